using GroundMotion.Geometry;

namespace GroundMotion.Analysis;

/// <summary>All that is kept of a record, apart from its id and its observations.</summary>
internal readonly record struct RecordFields()
{
    /// <summary>The number of the event's id. Without one, the record's own id names its event.</summary>
    public required int Event { get; init; }

    /// <summary>The number of the station's code.</summary>
    public required int Station { get; init; }

    public required Scenario Scenario { get; init; }

    /// <summary>The inputs that few models use, and whose cells were impossible or could not be read.</summary>
    public Input UnusableCells { get; init; }

    public GeoPoint? Position { get; init; }

    /// <summary>The longest usable period of the horizontals, s.</summary>
    public double LongestPeriod { get; init; } = double.PositiveInfinity;

    /// <summary>The longest usable period of the vertical, s.</summary>
    public double LongestVerticalPeriod { get; init; } = double.PositiveInfinity;

    /// <summary>Ms or ML, for a record without a moment magnitude; NaN if there is none.</summary>
    public double OtherMagnitude { get; init; } = double.NaN;
}
