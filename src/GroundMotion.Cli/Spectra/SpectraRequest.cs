using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>What the flags of <c>spectra</c> ask of each recording.</summary>
internal sealed record SpectraRequest
{
    /// <summary>The choice of <c>--table</c>, if there is one.</summary>
    public required string? Table { get; init; }

    public required IntensityMeasure[] Measures { get; init; }

    public required OscillatorOptions Oscillator { get; init; }

    public required double? UsableShare { get; init; }

    /// <summary>What the scenario flags give.</summary>
    public required Scenario Given { get; init; }

    /// <summary>Whether a rupture or a list of stations is given.</summary>
    public required bool HasEarthquakeFiles { get; init; }

    public required IGmpe[] Models { get; init; }

    /// <summary>Whether the models are those of <c>all</c>, so that one which lacks an input is left out.</summary>
    public required bool TakesAllModels { get; init; }

    public required string? PlotPath { get; init; }

    public required string? FlatfilePath { get; init; }
}
