namespace GroundMotion.Records;

/// <summary>How files become recordings. No sample is changed unless you ask. Immutable.</summary>
public sealed record RecordingOptions
{
    /// <summary>The time step and the unit, for files of plain columns that do not give them.</summary>
    public RecordFileOptions? FileOptions { get; init; }

    /// <summary>How the two horizontals are put on one time axis.</summary>
    public ComponentAlignment Alignment { get; init; }

    /// <summary>Whether to subtract each component's mean. With a <see cref="Filter"/> that is always done.</summary>
    public bool RemoveMean { get; init; }

    /// <summary>
    /// The share of each end to taper, up to 0.5. Unless set it is 0.05 with a <see cref="Filter"/>, and none without.
    /// </summary>
    public double? TaperShare { get; init; }

    /// <summary>The filter for each component, which is applied by <see cref="Accelerogram.Process"/>.</summary>
    public Butterworth? Filter { get; init; }

    /// <summary>
    /// What you know of the scenario. Each input that it has replaces that of the headers. In a
    /// <see cref="RecordingSet"/> of several recordings, its Vs30 serves only the stations that have none.
    /// </summary>
    public Scenario Scenario { get; init; }

    internal Accelerogram Process(Accelerogram record)
    {
        if (Filter is not null)
            return record.Process(Filter, TaperShare ?? Accelerogram.UsualTaperShare);

        if (RemoveMean)
            record = record.RemoveMean();
        return TaperShare is { } share ? record.Taper(share) : record;
    }
}
