namespace GroundMotion.Records;

/// <summary>
/// What a file of plain columns may not say of itself. The other formats say it all, and ignore this. Immutable.
/// </summary>
public sealed record RecordFileOptions
{
    /// <summary>The time between samples, s, where there is no time column.</summary>
    public double? TimeStep { get; init; }

    /// <summary>The unit of acceleration, where no header gives it.</summary>
    public Unit? AccelerationUnit { get; init; }
}
