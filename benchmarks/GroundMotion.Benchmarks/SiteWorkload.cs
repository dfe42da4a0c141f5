using System.Runtime.Intrinsics;

namespace GroundMotion.Benchmarks;

/// <summary>One M 7 reverse rupture at 10,000 random sites.</summary>
internal static class SiteWorkload
{
    public const int Count = 10_000;

    /// <summary>Budgets are doubled without 512-bit vectors.</summary>
    public static double BudgetScale => Vector512.IsHardwareAccelerated ? 1 : 2;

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
