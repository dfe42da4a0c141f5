using GroundMotion.Geometry;

namespace GroundMotion.Analysis;

/// <summary>Turns the current row of a flatfile into a record.</summary>
internal sealed class RecordReader
{
    private const double MedianPercentile = 50;
    private const double ModelDampingPercent = 5;
    private const double ModelDampingRatio = 0.05;

    // Spectra are not computed for less damping than this, so a smaller number is a ratio.
    private const double LeastDampingPercent = 0.5;

    // Other programs write these where a value is missing.
    private static readonly double[] OtherMissingCodes = [-999.9, -999.99, -9999, -9999.9, -9999.99, -99999];

    private readonly TableReader _table;
    private readonly FlatfileHeader _header;
    private readonly FlatfileOptions _options;
    private readonly RecordStore _store;
    private readonly RoleCells _cells;
    private readonly RecordIds _ids;
    private readonly RecordSites _sites;
    private readonly RecordScenarios _scenarios;
    private readonly UsablePeriods _periods;
    private readonly OneEarthquake? _earthquake;
    private readonly double[] _values;

    public RecordReader(
        TableReader table,
        FlatfileHeader header,
        FlatfileOptions options,
        RecordStore store,
        Remarks remarks
    )
    {
        _table = table;
        _header = header;
        _options = options;
        _store = store;
        _cells = new(table, header);
        _ids = new(table, header, _cells, remarks);
        _sites = new(table, header, options.Stations, remarks);
        _scenarios = new(header, _cells, _sites, options.FallbackVs30, remarks);
        _periods = new(_cells, remarks);
        _earthquake = options.Rupture is { } rupture ? new(table, rupture, remarks) : null;
        _values = new double[header.Observations.Length];
    }

    /// <summary>The doubts about the rupture, once every row has been read.</summary>
    public IEnumerable<string> Warnings => _earthquake?.Warnings() ?? [];

    public string Id() => _ids.RecordId();

    public RecordFields Read(string id)
    {
        RequireSpectraThatModelsPredict();

        string? stationId = _ids.StationId();
        ScenarioRow? listed = _sites.Find(stationId);
        GeoPoint? position = listed?.Position ?? _sites.OwnPosition();
        Scenario scenario = _scenarios.Read(listed);
        string? eventId = EventId(id, scenario.Magnitude);
        if (_earthquake is not null && position is { } site)
            scenario = _earthquake.Apply(scenario, site);

        double longestPeriod = _periods.Horizontal();
        return new()
        {
            Event = _store.Events.NumberOf(eventId),
            Station = _store.Stations.NumberOf(stationId),
            Scenario = scenario,
            UnusableCells = _header.Scenario.UnusableCells & ~scenario.KnownInputs,
            Position = position,
            LongestPeriod = longestPeriod,
            LongestVerticalPeriod = _periods.Vertical() ?? longestPeriod,
            OtherMagnitude = scenario.Magnitude is null ? OtherMagnitude() : double.NaN,
        };
    }

    /// <summary>The row's observations. They are valid until the next row's are read.</summary>
    public ReadOnlySpan<double> Observations()
    {
        for (int i = 0; i < _values.Length; i++)
            _values[i] = Observation(_header.Observations[i]);
        return _values;
    }

    private string? EventId(string recordId, double? statedMagnitude)
    {
        if (_earthquake is not null)
            return _earthquake.EventId(_ids.EventId(), statedMagnitude);
        return _header.Has(Role.EventId) ? _ids.EventId() : _ids.OwnEventId(recordId);
    }

    private void RequireSpectraThatModelsPredict()
    {
        double percentile = _cells.Number(Role.RotdPercentile) ?? MedianPercentile;
        if (percentile != MedianPercentile && _options.Component is null)
        {
            throw _table.Error(
                _header[Role.RotdPercentile],
                Invariant($"the spectra are RotD{percentile}, which no model predicts. Use the RotD50 flatfile")
            );
        }

        // In a user's own file of peaks, a column of this name is about something else, such as the soil.
        if (_header.Layout.IsPlain && !_header.HasSpectra)
            return;

        double damping = _cells.Number(Role.DampingPercent) ?? ModelDampingPercent;
        if (damping is not (ModelDampingPercent or ModelDampingRatio))
        {
            double percent = damping < LeastDampingPercent ? damping * 100 : damping;
            throw _table.Error(
                _header[Role.DampingPercent],
                Invariant($"the spectra are {percent:G4}% damped, and models predict {ModelDampingPercent}%")
            );
        }
    }

    /// <summary>Ms, or else ML; NaN if the row has neither, or an impossible one.</summary>
    private double OtherMagnitude()
    {
        double? other = _cells.Number(Role.Ms) ?? _cells.Number(Role.Ml);
        return other is { } magnitude && Input.Magnitude.Allows(magnitude) ? magnitude : double.NaN;
    }

    /// <summary>One observation in the library's unit; NaN if the cell has none.</summary>
    private double Observation(in ObservationColumn column)
    {
        if (_table.Number(column.Index, unit: "") is not { } written)
            return double.NaN;

        double value = written * column.Factor;
        (IntensityMeasure measure, Channel channel) = column.Observed;
        double highestAcceleration = measure.IsSpectral ? RecordedMotion.HighestSa : RecordedMotion.HighestPga;
        bool isTooHigh = measure.Unit == Unit.G && Math.Abs(value) > highestAcceleration;

        // The peak of a single component is signed. Any other negative value is dropped and counted later.
        bool isSingleComponent = channel is Channel.H1 or Channel.H2 or Channel.Larger or Channel.Vertical;
        bool isSigned = isSingleComponent && !measure.IsSpectral;
        if ((isSigned || isTooHigh) && OtherMissingCodes.Contains(written))
        {
            throw _table.Error(
                column.Index,
                Invariant($"{written} looks like a code for a missing value. Leave the cell empty, or write -999")
            );
        }

        if (isTooHigh)
        {
            throw _table.Error(
                column.Index,
                Invariant($"{Math.Abs(value):G4} g is more than was ever recorded. ")
                    + "If the file is in cm/s2, say so with --unit (in code, AccelerationUnit)"
            );
        }

        return isSigned ? Math.Abs(value) : value;
    }
}
