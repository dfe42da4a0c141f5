using GroundMotion.Geometry;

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
    /// <see cref="RecordingSet"/> of several recordings, its Vs30 and other site inputs serve only the stations that
    /// have none.
    /// </summary>
    public Scenario Scenario { get; init; }

    /// <summary>
    /// The earthquake of all the recordings. It gives each its magnitude, its mechanism and its distances, and makes
    /// them one event. The <see cref="Scenario"/> may then add only the site, and what the rupture lacks.
    /// </summary>
    public Rupture? Rupture { get; init; }

    /// <summary>
    /// The stations' positions, Vs30 and other site inputs, which replace those of the headers. A file that names no
    /// station is looked up by its own name, without the extension.
    /// </summary>
    public StationList? Stations { get; init; }

    internal void RequireNoInputTwice()
    {
        if (Rupture is null)
            return;

        Input ofRupture = RecordingScenario.SourceOf(Rupture).KnownInputs | InputText.Path;
        Input twice = Scenario.KnownInputs & ofRupture;
        if (twice != Input.None)
            throw new ArgumentException($"The rupture gives {twice.ColumnNames()}, so leave that out of the scenario.");
    }

    internal ScenarioRow? FindStation(RecordMetadata header) => Stations?.Find(header.StationId ?? header.FileStem);

    /// <summary>The number of samples that a component has once it is processed.</summary>
    internal long ProcessedLength(Accelerogram record) =>
        record.Values.Length + 2L * (Filter?.PadSamples(record.TimeStep) ?? 0);

    internal Accelerogram Process(Accelerogram record)
    {
        if (Filter is not null)
            return record.Process(Filter, TaperShare ?? Accelerogram.UsualTaperShare);

        if (RemoveMean)
            record = record.RemoveMean();
        return TaperShare is { } share ? record.Taper(share) : record;
    }
}
