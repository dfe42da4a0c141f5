namespace GroundMotion.Benchmarks;

/// <summary>One M 7 reverse rupture at 10,000 random sites.</summary>
internal static class SiteWorkload
{
    public const int Count = 10_000;

    public static ScenarioBatch Batch()
    {
        var random = new Random(1999);
        double[] rjb = Uniform(0, 200);
        double[] rrup = [.. rjb.Select(distance => distance + 3)];
        return new(Count)
        {
            Magnitude = 7,
            Rake = Mechanism.Reverse,
            Dip = 45,
            Ztor = 1,
            Width = 18,
            HypocenterDepth = 9,
            Rjb = rjb,
            Repi = rjb,
            Rrup = rrup,
            Rhypo = rrup,
            Rx = rjb.Select(distance => random.Next(2) == 0 ? distance : -distance).ToArray(),
            Vs30 = Uniform(180, 1080),
            Z1p0Meters = Uniform(20, 620),
            Z2p5Km = Uniform(0.5, 4.5),
        };

        double[] Uniform(double min, double max) =>
            [.. Enumerable.Range(0, Count).Select(_ => min + (max - min) * random.NextDouble())];
    }

    /// <summary>The rows of a batch, one by one.</summary>
    public static Scenario[] Scenarios(ScenarioBatch batch) =>
        [.. Enumerable.Range(0, batch.Count).Select(row => batch[row])];

    /// <summary>The spectrum workload: one scenario in each call, with the magnitude changing from call to call.</summary>
    public static void PredictSpectra(Predictor predictor, Scenario[] scenarios, PredictionTable table)
    {
        for (int i = 0; i < scenarios.Length; i++)
        {
            // The magnitude goes from 5 to 8 in tenths, and then starts again.
            double magnitude = 5 + i % 31 * 0.1;
            predictor.Predict(scenarios[i] with { Magnitude = magnitude }, table);
        }
    }

    /// <summary>
    /// PGA and those of BA08's 21 periods that the model's range holds. MS-IST has its own few measures.
    /// </summary>
    public static IntensityMeasure[] Measures(ModelInfo model)
    {
        if (model.Id == "MS-IST")
            return [.. model.Measures];

        IEnumerable<IntensityMeasure> spectral = Gmpes.Get("BA08").Info.Periods.Select(IntensityMeasure.Sa);
        return [IntensityMeasure.Pga, .. spectral.Where(model.Supports)];
    }
}
