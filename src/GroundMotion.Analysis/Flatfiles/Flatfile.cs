namespace GroundMotion.Analysis;

/// <summary>Recorded motions, one earthquake at one station a record, in the library's units. Immutable and safe to share between threads.</summary>
public sealed class Flatfile
{
    internal Flatfile(
        string source,
        string layout,
        Observed[] columns,
        FlatfileRecord[] records,
        IReadOnlyList<Tally> tallies,
        IReadOnlyList<string> notices
    )
    {
        (Source, Layout, Columns, Records, Tallies, Notices) = (
            source,
            layout,
            columns,
            records.AsReadOnly(),
            tallies,
            notices
        );
        Measures = IntensityMeasure.Sorted(columns.Select(column => column.Measure)).AsReadOnly();
    }

    /// <summary>The name of the layout that was recognised.</summary>
    public string Layout { get; }

    /// <summary>The records that were kept.</summary>
    public IReadOnlyList<FlatfileRecord> Records { get; }

    /// <summary>The measures that have a column.</summary>
    public IReadOnlyList<IntensityMeasure> Measures { get; }

    /// <summary>The records that were dropped on reading, or that something must be said of.</summary>
    public IReadOnlyList<Tally> Tallies { get; }

    /// <summary>How the file was read, such as the unit of its accelerations.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The file's name without its folder.</summary>
    internal string Source { get; }

    internal Observed[] Columns { get; }

    /// <summary>Reads text or xlsx in the plain, ESM, eGSIM, NGA-West2 or KB layout, of up to 5 million records and 200 million values.</summary>
    /// <exception cref="InvalidDataException">The file cannot be read without guessing. The message gives the cause and the place.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static Flatfile Read(string path, FlatfileOptions? options = null) =>
        FlatfileReader.Read(path, options ?? new(), progress: null);

    /// <summary>Makes a flatfile from records in memory.</summary>
    /// <param name="component">The component that was observed.</param>
    /// <param name="measures">The measures.</param>
    /// <param name="records">Each record's event, station, scenario, and a value for each measure in g, cm/s or cm (NaN where it has none).</param>
    /// <exception cref="ArgumentException">A record has another number of values, or an impossible input.</exception>
    public static Flatfile Create(
        Component component,
        IEnumerable<IntensityMeasure> measures,
        IEnumerable<(string EventId, string? StationId, Scenario Scenario, double[] Observed)> records
    )
    {
        ArgumentNullException.ThrowIfNull(measures);
        ArgumentNullException.ThrowIfNull(records);
        Observed[] columns = [.. measures.Select(measure => new Observed(measure, component.ToChannel()))];
        return new("records in memory", "memory", columns, [.. records.Select(Copy)], [], []);

        FlatfileRecord Copy((string EventId, string? StationId, Scenario Scenario, double[] Observed) record, int index)
        {
            record.Scenario.Values.RequirePossible();
            return record.Observed.Length == columns.Length && record.EventId is not null
                ? new(
                    Invariant($"{index + 1}"),
                    record.EventId,
                    record.StationId,
                    record.Scenario,
                    [.. record.Observed]
                )
                : throw new ArgumentException(
                    Invariant(
                        $"Record {index + 1} needs an event and {columns.Length} values, and has {record.Observed.Length}."
                    )
                );
        }
    }

    /// <summary>The records that meet a condition, such as those of events left out of a fit. The others are counted as dropped.</summary>
    public Flatfile Where(Func<FlatfileRecord, bool> keep)
    {
        ILookup<bool, FlatfileRecord> split = Records.ToLookup(keep);
        return new(
            Source,
            Layout,
            Columns,
            [.. split[true]],
            split[false].Any()
                ? [.. Tallies, new(TallyKind.Dropped, "not selected", split[false].Count(), split[false].First().Id)]
                : Tallies,
            Notices
        );
    }
}
