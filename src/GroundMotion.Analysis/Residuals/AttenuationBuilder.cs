namespace GroundMotion.Analysis;

/// <summary>Sorts records into groups of similar earthquakes, and computes a curve of the model for each.</summary>
internal sealed class AttenuationBuilder(IGmpe model, Residuals residuals)
{
    private const int MostSeparateEvents = 3;
    private const double LastMagnitudeEdge = 7;
    private const int CurveSteps = 48;

    // A model that uses one of these gets it from the record that gives the curve its earthquake.
    private const Input FromTypicalRecord = Input.CRjb | Input.Region | Input.IsBackarc | Input.Xvf;

    // A curve reaches this factor beyond the records at either end, and covers at least 10 to 100 km.
    private const double Margin = 1.2;
    private const double LatestStart = 10;
    private const double EarliestEnd = 100;

    // The steps are even in the logarithm of the distance, so a curve cannot start at 0.
    private const double EarliestStart = 1;

    private readonly Input _distance = residuals.Info.Distance;
    private readonly double[] _distances = residuals.Column(residuals.Info.Distance);
    private readonly double[] _magnitudes = residuals.Column(Input.Magnitude);
    private readonly double[] _vs30s = residuals.Column(Input.Vs30);
    private readonly double[] _rxs = residuals.Column(Input.Rx);

    /// <summary>The groups, from the smallest earthquakes to the largest.</summary>
    public IReadOnlyList<Attenuation> Build()
    {
        IEnumerable<int> placed = Enumerable.Range(0, residuals.Count).Where(index => !double.IsNaN(_distances[index]));
        IEnumerable<Attenuation> groups = placed.GroupBy(GroupOf).Select(group => Describe([.. group]));
        return [.. groups.OrderBy(group => group.MinMagnitude)];
    }

    private double GroupOf(int record)
    {
        if (residuals.Events.Count <= MostSeparateEvents)
            return residuals.Events.Of[record];
        return Math.Min(Math.Floor(_magnitudes[record]), LastMagnitudeEdge);
    }

    private Attenuation Describe(int[] records)
    {
        int[] byMagnitude = [.. records.OrderBy(record => _magnitudes[record])];
        Residual typical = residuals[byMagnitude[records.Length / 2]];
        Scenario source = typical.Scenario;
        var scenario = new Scenario
        {
            Magnitude = source.Magnitude,
            Rake = source.Rake,
            Dip = source.Dip,
            Width = source.Width,
            Ztor = source.Ztor,
            HypocenterDepth = source.HypocenterDepth,
            IsAftershock = source.IsAftershock,
            Vs30 = MedianVs30(records),
        };
        foreach (Input input in (residuals.Info.UsedInputs & FromTypicalRecord).Each())
            scenario = scenario.With(input, source[input]);

        int[] eventOf = residuals.Events.Of;
        bool isOneEvent = records.All(record => eventOf[record] == eventOf[records[0]]);
        FaultSide side = UsualSide(records);
        IEnumerable<AttenuationPoint?> points = CurveDistances(scenario).Select(km => PointAt(km, scenario, side));
        return new()
        {
            EventId = isOneEvent ? typical.Record.EventId : null,
            RecordIndices = records.AsReadOnly(),
            MinMagnitude = _magnitudes[byMagnitude[0]],
            MaxMagnitude = _magnitudes[byMagnitude[^1]],
            Scenario = scenario,
            Side = side,
            Curve = [.. points.OfType<AttenuationPoint>()],
        };
    }

    /// <summary>Of two middle values this takes the higher, so that a station has the result.</summary>
    private double? MedianVs30(int[] records)
    {
        double[] known = [.. records.Select(record => _vs30s[record]).Where(double.IsFinite).Order()];
        return known.Length > 0 ? known[known.Length / 2] : null;
    }

    private FaultSide UsualSide(int[] records)
    {
        int onFootwall = records.Count(record => _rxs[record] < 0);
        int onHangingWall = records.Count(record => _rxs[record] >= 0);
        return onFootwall > onHangingWall ? FaultSide.Footwall : FaultSide.HangingWall;
    }

    /// <summary>The distances of a curve. They span the records of all groups, so that curves compare.</summary>
    private IEnumerable<double> CurveDistances(Scenario scenario)
    {
        IEnumerable<double> known = _distances.Where(double.IsFinite);
        double start = Math.Clamp(known.Min() / Margin, EarliestStart, LatestStart);
        start = Math.Max(start, LeastPossibleDistance(scenario));
        double end = Math.Max(Margin * Math.Max(known.Max(), start), EarliestEnd);
        for (int step = 0; step <= CurveSteps; step++)
            yield return start * Math.Pow(end / start, (double)step / CurveSteps);
    }

    /// <summary>No site is nearer to a buried source than its depth.</summary>
    private double LeastPossibleDistance(in Scenario scenario) =>
        _distance switch
        {
            Input.Rrup => scenario.Ztor ?? 0,
            Input.Rhypo => scenario.HypocenterDepth ?? 0,
            _ => 0,
        };

    /// <summary>The point at one distance; null if the model refuses it, as one of V/H does very far away.</summary>
    private AttenuationPoint? PointAt(double distance, Scenario scenario, FaultSide side)
    {
        try
        {
            Scenario complete = model.Estimate(scenario.With(_distance, distance), new() { Side = side }).Scenario;
            Prediction prediction = model.Predict(complete, residuals.Measure);
            return prediction.Median > 0 ? new(distance, prediction, residuals.IsOutOfRange(complete)) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
