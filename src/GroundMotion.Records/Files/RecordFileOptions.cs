namespace GroundMotion.Records;

/// <summary>
/// The values that a file of plain columns may lack. The other formats give these values themselves, and overrule these
/// options with a notice. Immutable.
/// </summary>
public sealed record RecordFileOptions
{
    /// <summary>The time between samples, s, where there is no time column.</summary>
    public double? TimeStep { get; init; }

    /// <summary>The unit of acceleration, where no header gives it.</summary>
    public Unit? AccelerationUnit { get; init; }
}
