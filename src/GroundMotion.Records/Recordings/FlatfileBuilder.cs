namespace GroundMotion.Records;

/// <summary>
/// Gathers measured recordings into a flatfile of the plain layout, which <c>Flatfile.Read</c> of GroundMotion.Analysis
/// reads. It keeps their values and no samples. It is not safe to share between threads.
/// </summary>
public sealed class FlatfileBuilder
{
    // These have columns even where no recording knows them, for the user to fill in.
    private static readonly Input[] UsualInputs =
    [
        Input.Magnitude,
        Input.Rake,
        Input.HypocenterDepth,
        Input.Repi,
        Input.Rhypo,
        Input.Rjb,
        Input.Rrup,
        Input.Vs30,
    ];

    private static readonly ComponentColumn[] ComponentColumns =
    [
        new("h1", motion => motion.H1),
        new("h2", motion => motion.H2),
        new("v", motion => motion.Vertical),
        new("rotd50", motion => motion.Rotated?.RotD50),
        new("gmroti50", motion => motion.Rotated?.GMRotI50),
    ];

    private readonly List<Row> _rows = [];

    /// <summary>Adds a row. Where rows differ in their measures or inputs, the file has the columns of all.</summary>
    /// <exception cref="ArgumentException">The recording was not measured at 5% damping.</exception>
    public void Add(RecordingMeasures measured)
    {
        ArgumentNullException.ThrowIfNull(measured);
        _rows.Add(new Row(measured));
    }

    /// <summary>Writes the rows as CSV. A failed write leaves an existing file as it was.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Write(string path)
    {
        IEnumerable<Input> knownInputs = _rows.SelectMany(row => row.Scenario.KnownInputs.Each());
        Input[] inputs = [.. UsualInputs.Union(knownInputs)];
        IntensityMeasure[] measures = [.. _rows.SelectMany(row => row.Values.Keys).Distinct()];
        OutputFile.WriteCsv(path, Header(inputs, measures), WriteRows);

        void WriteRows(TableWriter table)
        {
            foreach (Row row in _rows)
                row.Write(table, inputs, measures);
        }
    }

    private static List<string> Header(Input[] inputs, IntensityMeasure[] measures)
    {
        List<string> header = ["id", "event_id", "station_id"];
        header.AddRange(inputs.Select(input => input.ColumnName()));
        header.AddRange("magnitude_type", "longest_period", "longest_period_v");
        foreach (IntensityMeasure measure in measures)
            header.AddRange(ComponentColumns.Select(column => $"{measure}_{column.Suffix} ({measure.Unit.Symbol()})"));
        return header;
    }

    private sealed record ComponentColumn(string Suffix, Func<MeasuredMotion, double?> ValueOf);

    /// <summary>What the file says of one recording.</summary>
    private sealed class Row
    {
        private readonly string _id;
        private readonly string _eventId;
        private readonly string? _stationId;
        private readonly string? _magnitudeType;
        private readonly double? _longestPeriod;
        private readonly double? _longestVerticalPeriod;

        public Row(RecordingMeasures measured)
        {
            Recording recording = measured.Recording;
            _id = recording.Metadata.FileName;
            _eventId = recording.Metadata.EventId ?? recording.Name;
            _stationId = recording.Metadata.StationId;
            _magnitudeType = recording.MagnitudeType;
            _longestPeriod = measured.LongestUsablePeriod;
            _longestVerticalPeriod = recording.Vertical?.LongestUsablePeriod();
            Scenario = recording.Scenario;
            foreach (MeasuredMotion motion in measured)
            {
                motion.RequireModelDamping();
                Values[motion.Measure] = Array.ConvertAll(ComponentColumns, column => column.ValueOf(motion));
            }
        }

        public Scenario Scenario { get; }

        /// <summary>For each measure, a value for each of the component columns.</summary>
        public OrderedDictionary<IntensityMeasure, double?[]> Values { get; } = [];

        public void Write(TableWriter table, Input[] inputs, IntensityMeasure[] measures)
        {
            table.Text(_id).Text(_eventId).Text(_stationId);
            foreach (Input input in inputs)
                table.Number(Scenario[input]);

            table.Text(_magnitudeType).Number(IfFinite(_longestPeriod)).Number(IfFinite(_longestVerticalPeriod));
            foreach (IntensityMeasure measure in measures)
            {
                double?[] cells = Values.GetValueOrDefault(measure) ?? new double?[ComponentColumns.Length];
                table.Numbers(cells);
            }

            table.EndRow();
        }

        private static double? IfFinite(double? period) => period is { } value && double.IsFinite(value) ? value : null;
    }
}
