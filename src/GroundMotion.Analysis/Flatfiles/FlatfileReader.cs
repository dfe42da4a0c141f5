namespace GroundMotion.Analysis;

/// <summary>Goes through a flatfile's rows, keeps or drops each record, and counts what it did.</summary>
internal sealed class FlatfileReader
{
    private const int RowsBetweenReports = 4096;

    private readonly TableReader _table;
    private readonly FlatfileHeader _header;
    private readonly FlatfileOptions _options;
    private readonly FlatfileLimits _limits;
    private readonly RoleCells _cells;
    private readonly RecordStore _store;
    private readonly RecordReader _recordReader;
    private readonly Repeats _repeats;
    private readonly EventMagnitudes _magnitudes;
    private readonly InputDoubts _doubts = new();
    private readonly Remarks _remarks = new();
    private readonly Tallies _tallies = new();

    private FlatfileReader(TableReader table, FlatfileHeader header, FlatfileOptions options, FlatfileLimits limits)
    {
        _table = table;
        _header = header;
        _options = options;
        _limits = limits;
        _cells = new(table, header);
        _store = new(header.Observations.Length);
        _recordReader = new(table, header, options, _store, _remarks);
        _repeats = new(table, header, _remarks);
        _magnitudes = new(_remarks);
    }

    public static Flatfile Read(string path, FlatfileOptions options, FlatfileLimits limits)
    {
        options.RequirePossible();
        options.CancellationToken.ThrowIfCancellationRequested();
        IEnumerable<string> mappedNames = options.Columns?.Values ?? [];
        HashSet<string> mappedKeys = [.. mappedNames.Select(name => Names.Key(name))];
        using var table = TableReader.Open(
            path,
            name => Layouts.IsKnownColumn(name) || mappedKeys.Contains(Names.Key(name)),
            "column names such as event_id, mag, rjb, vs30 and PGA"
        );
        if (!table.Read())
            throw new InvalidDataException($"{path}: there are no rows under the header.");

        FlatfileHeader.RequireWhole(table);
        FlatfileHeader header = table.AboutHeader(() => new FlatfileHeader(table, options));
        return new FlatfileReader(table, header, options, limits).ReadAll();
    }

    private Flatfile ReadAll()
    {
        do
        {
            string id = _recordReader.Id();
            if (KeepRow(id) is { } refusal)
                _tallies.Add(TallyKind.Dropped, refusal, id);
            if (_limits.Refusal(_store, _header.Observations.Length) is { } pastLimit)
                throw _table.Error(pastLimit);

            if (_table.RowsRead % RowsBetweenReports == 0)
            {
                _options.Progress?.Report(_table.Progress);
                _options.CancellationToken.ThrowIfCancellationRequested();
            }
        } while (_table.Read());

        _options.Progress?.Report(1);
        Observed[] columns = [.. _header.Observations.Select(column => column.Observed)];
        return new(Path.GetFileName(_table.Path), _header.LayoutName, columns, _store.ToRecords())
        {
            Doubts = _header.Doubts,
            Tallies = _tallies.ToArray(),
            Notices = _table.Notices.AsReadOnly(),
            Warnings = [.. _header.Warnings, .. _recordReader.Warnings, .. _doubts.Warnings, .. SpellingWarnings()],
        };
    }

    /// <summary>An id that is typed in two ways splits its group of records, which moves tau and phi.</summary>
    private IEnumerable<string> SpellingWarnings()
    {
        if (_header.Has(Role.EventId) && _store.Events.FirstAlikePair() is [string firstEvent, string secondEvent])
            yield return SpellingWarning("earthquakes", firstEvent, secondEvent);
        if (_store.Stations.FirstAlikePair() is [string firstStation, string secondStation])
            yield return SpellingWarning("stations", firstStation, secondStation);
    }

    private static string SpellingWarning(string things, string first, string second) =>
        $"The ids {Names.Quote(first)} and {Names.Quote(second)} differ only in letter case, "
        + $"and count as two {things}. If they are one, spell them alike.";

    /// <summary>Stores the current row's record and returns null, or else returns why it is dropped.</summary>
    private string? KeepRow(string id)
    {
        _remarks.Clear();
        if (RefusalOfInstrument() is { } ofInstrument)
            return ofInstrument;

        RecordFields record = _recordReader.Read(id);
        ReadOnlySpan<double> values = _recordReader.Observations();
        if (RefusalOf(record) is { } ofRecord)
            return ofRecord;
        if (_repeats.IsRepeat(record, values))
            return "an exact repeat of an earlier record";

        _magnitudes.Compare(record);
        if (_cells.IsTrue(Role.LateTriggered))
            _remarks.Add(TallyKind.Kept, "triggered late, and so missed the onset");
        _remarks.CountIn(_tallies, id);
        _doubts.Check(id, record.Scenario);
        _store.Add(id, record, values);
        return null;
    }

    /// <summary>Why the row is no recording of the ground's surface; null if it is one.</summary>
    private string? RefusalOfInstrument()
    {
        if (_cells.Text(Role.StationType) is { } type && Names.Key(type) == "macroseismic")
            return "a macroseismic observation, which is no recording";

        // Some files write a depth as a negative height.
        double depth = Math.Abs(_cells.Number(Role.SensorDepthM) ?? 0);
        if (depth > _options.MaxSensorDepthMeters)
            return Invariant($"the sensor is more than {_options.MaxSensorDepthMeters} m below the surface");
        if (depth > 0)
            _remarks.Add(TallyKind.Kept, "the sensor is below the surface");
        return null;
    }

    /// <summary>Why a record is dropped; null if it is kept.</summary>
    private string? RefusalOf(in RecordFields record)
    {
        if (record.Event == NumberedNames.None && _header.Has(Role.EventId))
            return "no event id";
        if (record.Position is null && _header.HasRupture)
            return "no position, and so no distance to the rupture";
        if (_options.DropLateTriggered && _cells.IsTrue(Role.LateTriggered))
            return "triggered late";
        return _options.Refusal(record);
    }
}
