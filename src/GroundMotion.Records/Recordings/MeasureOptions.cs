namespace GroundMotion.Records;

/// <summary>How a <see cref="Recording"/> is measured. Immutable.</summary>
public sealed record MeasureOptions
{
    /// <summary>
    /// The damping, and how short periods are treated. Unless set, those are 5% and NGA-West2's rule.
    /// </summary>
    public OscillatorOptions? Oscillator { get; init; }

    /// <summary>
    /// The share of the high-pass corner's period up to which periods are usable. If you set it, GMRotI50's angle is
    /// chosen from the usable periods alone, provided that there are any. If you do not, the share is 0.8, and the
    /// angle is chosen from all periods.
    /// </summary>
    public double? UsableShare { get; init; }

    /// <summary>
    /// The periods that may choose GMRotI50's angle. Unless set they are those of the measures or, if none has one, the
    /// NGA project's 22.
    /// </summary>
    public IReadOnlyList<double>? GMRotI50Periods { get; init; }
}
