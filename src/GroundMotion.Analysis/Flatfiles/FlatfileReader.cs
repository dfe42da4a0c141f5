namespace GroundMotion.Analysis;

/// <summary>Goes through a flatfile's rows, keeps or drops each record, and counts what it did.</summary>
internal sealed class FlatfileReader
{
    private const int MostRecords = 5_000_000;
    private const int MostValues = 200_000_000;
    private const int RowsBetweenReports = 4096;

    // The magnitudes of one earthquake may differ by this much through rounding.
    private const double MagnitudeTolerance = 0.05;

    private readonly TableReader _table;
    private readonly FlatfileHeader _header;
    private readonly FlatfileOptions _options;
    private readonly RoleCells _cells;
    private readonly RecordReader _recordReader;
    private readonly Remarks _remarks = new();
    private readonly Tallies _tallies = new();
    private readonly List<FlatfileRecord> _records = [];
    private readonly Dictionary<string, double> _firstMagnitudeOfEvent = [];

    private FlatfileReader(TableReader table, FlatfileHeader header, FlatfileOptions options)
    {
        _table = table;
        _header = header;
        _options = options;
        _cells = new(table, header);
        _recordReader = new(table, header, options, _remarks);
    }

    public static Flatfile Read(string path, FlatfileOptions options)
    {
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
        return new FlatfileReader(table, header, options).ReadAll();
    }

    private Flatfile ReadAll()
    {
        do
        {
            RequireRoom();
            ReadRow();
            if (_table.RowsRead % RowsBetweenReports == 0)
            {
                _options.Progress?.Report(_table.Progress);
                _options.CancellationToken.ThrowIfCancellationRequested();
            }
        } while (_table.Read());

        _options.Progress?.Report(1);
        NoticeAssumptions();
        return new(
            Path.GetFileName(_table.Path),
            _header.Layout.Name,
            [.. _header.Observations.Select(column => column.Observed)],
            [.. _records],
            _tallies.ToArray(),
            _table.Notices.AsReadOnly()
        );
    }

    private void RequireRoom()
    {
        int recordLimit = Math.Min(MostRecords, MostValues / _header.Observations.Length);
        if (_records.Count >= recordLimit)
        {
            throw _table.Error(
                Invariant($"a flatfile may have {MostRecords} records and {MostValues} values. ")
                    + "Ask for fewer measures, or filter it"
            );
        }
    }

    private void ReadRow()
    {
        _remarks.Clear();
        FlatfileRecord record = _recordReader.Read();
        bool isLate = _cells.IsTrue(Role.LateTriggered);
        if (Refusal(record, isLate) is { } refusal)
        {
            _tallies.Add(TallyKind.Dropped, refusal, record.Id);
            return;
        }

        CompareMagnitudeWithinEvent(record);
        if (isLate)
            _remarks.Add(TallyKind.Kept, "triggered late, and so missed the onset");
        _remarks.CountIn(_tallies, record.Id);
        _records.Add(record);
    }

    /// <summary>Why a record is dropped; null if it is kept.</summary>
    private string? Refusal(FlatfileRecord record, bool isLate)
    {
        if (record.EventId.Length == 0)
            return "no event id";
        if (isLate && _options.DropLateTriggered)
            return "triggered late";
        return _options.Refusal(record);
    }

    private void CompareMagnitudeWithinEvent(FlatfileRecord record)
    {
        if (record.Scenario.Magnitude is not { } magnitude)
            return;

        bool isFirstOfEvent = _firstMagnitudeOfEvent.TryAdd(record.EventId, magnitude);
        if (!isFirstOfEvent && Math.Abs(_firstMagnitudeOfEvent[record.EventId] - magnitude) > MagnitudeTolerance)
        {
            _remarks.Add(
                TallyKind.Kept,
                "the magnitude is not that of the event's first record, so two earthquakes may share an id"
            );
        }
    }

    private void NoticeAssumptions()
    {
        if (!_header.Has(Role.EventId))
            Notice("there is no event_id column, so each record counts as an earthquake of its own");

        bool hasSa = _header.Observations.Any(column => column.Observed.Measure.IsSpectral);
        if (hasSa && !_header.Layout.HasPseudoSa)
        {
            Notice(
                "the file does not say whether its SA is pseudo or absolute acceleration. "
                    + "It is taken as pseudo, which the models predict"
            );
        }
    }

    private void Notice(string text) => _table.Notices.Add($"{_table.Path}: {text}");
}
