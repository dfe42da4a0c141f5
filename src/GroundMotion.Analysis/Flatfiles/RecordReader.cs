namespace GroundMotion.Analysis;

/// <summary>Turns the current row of a flatfile into a record.</summary>
internal sealed class RecordReader
{
    private const double MedianPercentile = 50;
    private const double ModelDampingPercent = 5;

    private readonly TableReader _table;
    private readonly FlatfileHeader _header;
    private readonly FlatfileOptions _options;
    private readonly RoleCells _cells;
    private readonly RecordScenarios _scenarios;
    private readonly RecordIds _ids;

    public RecordReader(TableReader table, FlatfileHeader header, FlatfileOptions options, Remarks remarks)
    {
        _table = table;
        _header = header;
        _options = options;
        _cells = new(table, header);
        _scenarios = new(header, _cells, options.FallbackVs30, remarks);
        _ids = new(header.Layout, _cells, remarks);
    }

    public FlatfileRecord Read()
    {
        string id = _cells.Text(Role.Id) ?? Invariant($"{_table.RowsRead}");
        RequireSpectraThatModelsPredict();

        Scenario scenario = _scenarios.Read();
        double longestPeriod = LongestHorizontalPeriod();
        string eventId = _header.Has(Role.EventId) ? _ids.EventId() : id;
        return new(id, eventId, _ids.StationId(), scenario, Observations())
        {
            LongestPeriod = longestPeriod,
            LongestVerticalPeriod = LongestVerticalPeriod() ?? longestPeriod,
            OtherMagnitude = scenario.Magnitude is null ? OtherMagnitude() : double.NaN,
        };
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

        double damping = _cells.Number(Role.DampingPercent) ?? ModelDampingPercent;
        if (damping != ModelDampingPercent)
        {
            throw _table.Error(
                _header[Role.DampingPercent],
                Invariant($"the spectra are {damping}% damped, and models predict {ModelDampingPercent}%")
            );
        }
    }

    /// <summary>The longest usable period of the horizontals, s. It is infinite if the row sets no limit.</summary>
    private double LongestHorizontalPeriod()
    {
        if (_cells.Number(Role.LongestPeriod) is { } period)
            return period;
        if (_cells.Number(Role.LowestFrequency) is { } frequency)
            return 1 / frequency;

        double higherCorner = Math.Max(_cells.Number(Role.HighpassH1) ?? 0, _cells.Number(Role.HighpassH2) ?? 0);
        return RecordedMotion.UsableShareOfCorner / higherCorner;
    }

    /// <summary>The longest usable period of the vertical, s; null if the row has none of its own.</summary>
    private double? LongestVerticalPeriod()
    {
        if (_cells.Number(Role.LongestPeriodV) is { } period)
            return period;
        return RecordedMotion.UsableShareOfCorner / _cells.Number(Role.HighpassV);
    }

    /// <summary>Ms, or else ML; NaN if the row has neither, or an impossible one.</summary>
    private double OtherMagnitude()
    {
        double? other = _cells.Number(Role.Ms) ?? _cells.Number(Role.Ml);
        return other is { } magnitude && Input.Magnitude.Allows(magnitude) ? magnitude : double.NaN;
    }

    private double[] Observations()
    {
        ObservationColumn[] columns = _header.Observations;
        var values = new double[columns.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = Observation(columns[i]);
        return values;
    }

    /// <summary>One observation in the library's unit; NaN if the cell has none.</summary>
    private double Observation(in ObservationColumn column)
    {
        if (_table.Number(column.Index, unit: "") is not { } written)
            return double.NaN;

        double value = written * column.Factor;
        (IntensityMeasure measure, Channel channel) = column.Observed;
        double highestAcceleration = measure.IsSpectral ? RecordedMotion.HighestSa : RecordedMotion.HighestPga;
        if (measure.Unit == Unit.G && Math.Abs(value) > highestAcceleration)
        {
            throw _table.Error(
                column.Index,
                Invariant($"{Math.Abs(value):G4} g is more than was ever recorded. ")
                    + "If the file is in cm/s2, say so with --unit (in code, AccelerationUnit)"
            );
        }

        // The peak of a single component is signed.
        bool isSingleComponent = channel is Channel.H1 or Channel.H2 or Channel.Vertical;
        bool isSigned = isSingleComponent && !measure.IsSpectral;
        return isSigned ? Math.Abs(value) : value;
    }
}
