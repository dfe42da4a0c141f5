namespace GroundMotion.Cli;

/// <summary>Draws what a model predicts on a chart.</summary>
internal static class ModelCurves
{
    private const int DistanceSteps = 80;

    /// <summary>
    /// Draws the median spectrum at the tabulated periods. It adds a band of ±1 sigma if <paramref name="band"/> is
    /// true and the model has a sigma.
    /// </summary>
    public static void Spectrum(
        this Chart chart,
        IGmpe model,
        int series,
        Scenario scenario,
        Unit unit,
        bool band,
        string? name = null
    )
    {
        if (model.Info.Periods.Count == 0)
            return;

        Prediction[] spectrum = [.. model.PredictSpectrum(scenario).Select(point => point.WithAccelerationIn(unit))];
        double[] periods = Array.ConvertAll(spectrum, point => point.Measure.Period);
        double[] medians = Array.ConvertAll(spectrum, point => point.Median);
        chart.Line(name ?? model.Info.Id, series, periods.Zip(medians));
        if (band && model.Info.Sigmas != Sigmas.None)
            chart.SigmaBand(series, periods, spectrum);
    }

    /// <summary>
    /// Draws the median against Rjb, from 1 km to <paramref name="farthestKm"/>. The other distances are estimated from
    /// Rjb.
    /// </summary>
    public static void AgainstDistance(
        this Chart chart,
        IGmpe model,
        int series,
        Scenario scenario,
        IntensityMeasure measure,
        Unit unit,
        double farthestKm,
        FaultSide side = FaultSide.HangingWall,
        bool band = false
    )
    {
        double[] distances = LogSpacedFromOne(farthestKm);
        Scenario[] moved = Array.ConvertAll(distances, rjb => MoveTo(rjb, side, scenario, model));
        double[] medians = model.Medians(moved, measure, unit);
        chart.Line(model.Info.Id, series, distances.Zip(medians));
        if (band && model.Info.Sigmas != Sigmas.None)
        {
            Prediction[] predictions = [.. moved.Select(site => model.Predict(site, measure).WithAccelerationIn(unit))];
            chart.SigmaBand(series, distances, predictions);
        }
    }

    /// <summary>The median of each scenario. The unit applies only to an acceleration.</summary>
    public static double[] Medians(this IGmpe model, Scenario[] scenarios, IntensityMeasure measure, Unit unit)
    {
        var table = new PredictionTable(1, scenarios.Length);
        model.Prepare([measure]).Predict(ScenarioBatch.From(scenarios), table);

        var medians = new double[scenarios.Length];
        for (int row = 0; row < medians.Length; row++)
            medians[row] = table[0, row].WithAccelerationIn(unit).Median;
        return medians;
    }

    /// <summary>Shades ±1 sigma about the medians of the predictions.</summary>
    public static void SigmaBand(this Chart chart, int series, double[] x, Prediction[] predictions)
    {
        IEnumerable<double> low = predictions.Select(prediction => prediction.AtEpsilon(-1));
        IEnumerable<double> high = predictions.Select(prediction => prediction.AtEpsilon(1));
        chart.Band(series, [.. x.Zip(low, high)]);
    }

    private static double[] LogSpacedFromOne(double last)
    {
        var values = new double[DistanceSteps + 1];
        for (int step = 0; step <= DistanceSteps; step++)
            values[step] = Math.Pow(last, (double)step / DistanceSteps);
        return values;
    }

    /// <summary>The scenario at another Rjb, with the other distances that the model needs estimated again.</summary>
    private static Scenario MoveTo(double rjb, FaultSide side, Scenario scenario, IGmpe model)
    {
        Scenario moved = scenario with { Rjb = rjb, Rx = null, Ry0 = null, Rrup = null, Repi = null, Rhypo = null };
        return model.Estimate(moved, new EstimateOptions { Side = side }).Scenario;
    }
}
