using GroundMotion.Geometry;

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
        Columns columns = ChooseColumns();
        string[] ids = FlatfileIds.Of([.. _rows.Select(row => row.Path)]);
        OutputFile.WriteCsv(path, Header(columns), WriteRows);

        void WriteRows(TableWriter table)
        {
            foreach ((Row row, string id) in _rows.Zip(ids))
                row.Write(table, id, columns);
        }
    }

    private Columns ChooseColumns()
    {
        Input known = _rows.Aggregate(Input.None, (inputs, row) => inputs | row.Scenario.KnownInputs);
        Input[] specialInputs = [.. (known & InputText.Special).Each()];

        // The other inputs keep the order in which the rows first have them.
        IEnumerable<Input> ownInputs = _rows.SelectMany(row => row.OwnInputs.Each());
        IEnumerable<Input> allInputs = _rows.SelectMany(row => row.Scenario.KnownInputs.Each());
        Input[] firstInputs = [.. UsualInputs.Union(ownInputs).Except(specialInputs)];
        Input[] lastInputs = [.. allInputs.Except(firstInputs).Except(specialInputs)];

        IntensityMeasure[] measures = [.. _rows.SelectMany(row => row.Values.Keys).Distinct()];
        bool hasSensorDepth = _rows.Any(row => row.SensorDepthMeters > 0);
        return new Columns(firstInputs, measures, lastInputs, hasSensorDepth, specialInputs);
    }

    private static List<string> Header(Columns columns)
    {
        List<string> header = ["id", "event_id", "station_id"];
        header.AddRange(columns.FirstInputs.Select(input => input.ColumnName()));
        header.AddRange(["magnitude_type", "longest_period", "longest_period_v"]);
        foreach (IntensityMeasure measure in columns.Measures)
            header.AddRange(ComponentColumns.Select(column => $"{measure}_{column.Suffix} ({measure.Unit.Symbol()})"));

        header.AddRange(["lon", "lat"]);
        header.AddRange(columns.LastInputs.Select(input => input.ColumnName()));
        if (columns.HasSensorDepth)
            header.Add("sensor_depth_m");
        header.AddRange(columns.SpecialInputs.Select(input => input.ColumnName()));
        return header;
    }

    /// <summary>
    /// The columns that depend on the rows. The inputs that only a rupture or a list of stations gives come last, so
    /// that the other columns are in the same places with and without those. The inputs that few models use end the
    /// row.
    /// </summary>
    private sealed record Columns(
        Input[] FirstInputs,
        IntensityMeasure[] Measures,
        Input[] LastInputs,
        bool HasSensorDepth,
        Input[] SpecialInputs
    );

    private sealed record ComponentColumn(string Suffix, Func<MeasuredMotion, double?> ValueOf);

    /// <summary>What the file says of one recording.</summary>
    private sealed class Row
    {
        private readonly string? _eventId;
        private readonly GeoPoint? _position;
        private readonly string? _stationId;
        private readonly string? _magnitudeType;
        private readonly double? _longestPeriod;
        private readonly double? _longestVerticalPeriod;

        public Row(RecordingMeasures measured)
        {
            Recording recording = measured.Recording;
            Path = recording.Metadata.SourcePath ?? recording.Metadata.FileName;
            OwnInputs = recording.OwnInputs;
            SensorDepthMeters = recording.Metadata.SensorDepthMeters;
            _eventId = recording.EventId;
            _position = recording.StationPosition;
            _stationId = recording.Metadata.StationId;
            _magnitudeType = recording.MagnitudeType;
            _longestPeriod = measured.LongestUsablePeriod;
            _longestVerticalPeriod = measured.LongestUsableVerticalPeriod;
            Scenario = recording.Scenario;
            foreach (MeasuredMotion motion in measured)
            {
                motion.RequireModelDamping();
                Values[motion.Measure] = Array.ConvertAll(ComponentColumns, column => column.ValueOf(motion));
            }
        }

        public string Path { get; }

        public Input OwnInputs { get; }

        public double? SensorDepthMeters { get; }

        public Scenario Scenario { get; }

        /// <summary>For each measure, a value for each of the component columns.</summary>
        public OrderedMap<IntensityMeasure, double?[]> Values { get; } = [];

        public void Write(TableWriter table, string id, Columns columns)
        {
            // A recording that names no earthquake is an event of its own.
            table.Text(id).Text(_eventId ?? id).Text(_stationId);
            foreach (Input input in columns.FirstInputs)
                table.Number(Scenario[input]);

            table.Text(_magnitudeType).Number(IfFinite(_longestPeriod)).Number(IfFinite(_longestVerticalPeriod));
            foreach (IntensityMeasure measure in columns.Measures)
            {
                double?[] cells = Values.GetValueOrDefault(measure) ?? new double?[ComponentColumns.Length];
                table.Numbers(cells);
            }

            table.Number(_position?.Longitude).Number(_position?.Latitude);
            foreach (Input input in columns.LastInputs)
                table.Number(Scenario[input]);
            if (columns.HasSensorDepth)
                table.Number(SensorDepthMeters);
            foreach (Input input in columns.SpecialInputs)
                table.Number(Scenario[input]);
            table.EndRow();
        }

        private static double? IfFinite(double? period) => period is { } value && double.IsFinite(value) ? value : null;
    }
}
