namespace GroundMotion.Analysis;

/// <summary>
/// Recorded motions in the library's units. Each record is of one earthquake at one station. Immutable and safe to
/// share between threads.
/// </summary>
public sealed class Flatfile
{
    internal Flatfile(string source, string layout, Observed[] columns, FlatfileRecord[] records)
    {
        Source = source;
        Layout = layout;
        Columns = columns;
        Records = records.AsReadOnly();
        Measures = IntensityMeasure.Sorted(columns.Select(column => column.Measure)).AsReadOnly();
    }

    /// <summary>The name of the layout that was recognised.</summary>
    public string Layout { get; }

    /// <summary>The records that were kept.</summary>
    public IReadOnlyList<FlatfileRecord> Records { get; }

    /// <summary>The measures that have a column.</summary>
    public IReadOnlyList<IntensityMeasure> Measures { get; }

    /// <summary>The counts of records that were dropped on reading, or that were kept with a remark.</summary>
    public IReadOnlyList<Tally> Tallies { get; internal init; } = [];

    /// <summary>How the file was read, such as the unit of its accelerations.</summary>
    public IReadOnlyList<string> Notices { get; internal init; } = [];

    /// <summary>
    /// Doubts about the whole file, such as a Vs30 that seems to be in km/s. Read them before you trust any result.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The file's name without its folder.</summary>
    internal string Source { get; }

    internal Observed[] Columns { get; }

    internal ColumnDoubts Doubts { get; init; } = new();

    /// <summary>
    /// Reads text or xlsx in the plain, ESM, GEM, eGSIM, NGA-West2 or KB layout, of up to 5 million records and 200
    /// million values. With <see cref="FlatfileOptions.Rupture"/> it also reads a list of stations and what they
    /// recorded, as GEM's CSV or ShakeMap's JSON.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The file cannot be read without guessing. The message gives the cause and the place.
    /// </exception>
    /// <exception cref="ArgumentException">An option is impossible.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static Flatfile Read(string path, FlatfileOptions? options = null) =>
        FlatfileReader.Read(path, options ?? new(), FlatfileLimits.OfThisProcess());

    /// <summary>Makes a flatfile from records in memory.</summary>
    /// <param name="component">The component that was observed.</param>
    /// <param name="measures">The measures.</param>
    /// <param name="records">
    /// Each record's event, station, scenario, and a value for each measure in g, cm/s or cm (NaN where it has none).
    /// </param>
    /// <exception cref="ArgumentException">
    /// A record does not have one value for each measure, or it has an impossible input.
    /// </exception>
    public static Flatfile Create(
        Component component,
        IEnumerable<IntensityMeasure> measures,
        IEnumerable<(string EventId, string? StationId, Scenario Scenario, double[] Observed)> records
    )
    {
        ArgumentNullException.ThrowIfNull(measures);
        ArgumentNullException.ThrowIfNull(records);
        Observed[] columns = [.. measures.Select(measure => new Observed(measure, component.ToChannel()))];

        var store = new RecordStore(columns.Length);
        var doubts = new InputDoubts();
        foreach ((string eventId, string? stationId, Scenario scenario, double[] observed) in records)
        {
            string id = Invariant($"{store.Count + 1}");
            RequirePossible(scenario);
            if (observed.Length != columns.Length || eventId is null)
            {
                throw new ArgumentException(
                    Invariant($"Record {id} needs an event and {columns.Length} values, and has {observed.Length}.")
                );
            }

            var fields = new RecordFields
            {
                Event = store.Events.NumberOf(eventId),
                Station = store.Stations.NumberOf(stationId),
                Scenario = scenario,
            };
            store.Add(id, fields, observed);
            doubts.Check(id, scenario);
        }

        return new("records in memory", "memory", columns, store.ToRecords()) { Warnings = [.. doubts.Warnings] };
    }

    /// <summary>
    /// The records that meet a condition, such as those of events left out of a fit. The others are counted as dropped.
    /// </summary>
    public Flatfile Where(Func<FlatfileRecord, bool> keep)
    {
        ILookup<bool, FlatfileRecord> byVerdict = Records.ToLookup(keep);
        FlatfileRecord[] kept = [.. byVerdict[true]];
        FlatfileRecord[] dropped = [.. byVerdict[false]];

        IReadOnlyList<Tally> tallies = Tallies;
        if (dropped.Length > 0)
            tallies = [.. Tallies, new(TallyKind.Dropped, "not selected", dropped.Length, dropped[0].Id)];
        return new(Source, Layout, Columns, kept)
        {
            Doubts = Doubts,
            Tallies = tallies,
            Notices = Notices,
            Warnings = Warnings,
        };
    }

    /// <summary>
    /// Why no record can be used for a model, or null if the file allows it. In the plain layout or a list of stations,
    /// a column <c>ry0</c>, <c>crjb</c>, <c>region</c>, <c>backarc</c> or <c>xvf</c> with any wrong cell may hold
    /// something else, so it is not read at all. For a model that uses that input, every record is then dropped.
    /// </summary>
    public string? RefusalOf(IGmpe model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Doubts.RefusalOf(model.Info);
    }

    internal void RequireMeasure(IntensityMeasure measure)
    {
        if (!Measures.Contains(measure))
            throw new ArgumentException($"{Source} has no {measure}. It has {string.Join(", ", Measures)}.");
    }

    private static void RequirePossible(in Scenario scenario)
    {
        foreach (Input input in scenario.KnownInputs.Each())
        {
            double value = scenario[input]!.Value;
            if (!input.Allows(value))
                throw new ArgumentException(input.Refusal(value));
        }
    }
}
