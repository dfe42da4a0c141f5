using GroundMotion.Geometry;
using GroundMotion.Hazard;

namespace GroundMotion.Benchmarks;

/// <summary>Truncated exceedance probabilities of 10,000 predictions at 20 levels. A unit is one probability.</summary>
public class ExceedanceBenchmarks : IWorkload
{
    internal static readonly double[] Levels = [.. Enumerable.Range(0, 20).Select(i => 0.005 * Math.Pow(1.4, i))];

    private readonly PredictionTable _table = new(1, SiteWorkload.Count);
    private readonly double[] _probabilities = new double[SiteWorkload.Count * Levels.Length];

    [GlobalSetup]
    public void Setup() => Gmpes.Get("BA08").Prepare([IntensityMeasure.Pga]).Predict(SiteWorkload.Batch(), _table);

    [Benchmark]
    public void Probabilities() => Exceedance.Probabilities(_table, 0, Levels, _probabilities, Truncation.BothSides(3));

    public Work Describe(string method) => new(_probabilities.Length, 0.26 * SiteWorkload.BudgetScale);
}

/// <summary>A whole hazard sum with BSSA14-CHTR: ruptures, distances, 1,000 sites, 10 measures and 20 levels. A unit is one probability.</summary>
[WarmupCount(1), IterationCount(3)]
public class HazardBenchmarks : IWorkload
{
    private const int Ruptures = 10_000,
        Sites = 1000;

    private static readonly IntensityMeasure[] Measures =
    [
        IntensityMeasure.Pga,
        .. new[] { 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 2, 3 }.Select(IntensityMeasure.Sa),
    ];
    private static readonly GeoPoint[] Grid =
    [
        .. Enumerable.Range(0, Sites).Select(i => new GeoPoint(28 + 0.08 * (i % 40), 40 + 0.06 * (i / 40))),
    ];

    private readonly LogicTree _models = new((Gmpes.Get("BSSA14-CHTR"), 1));

    [Benchmark]
    public void OneThread() => Sum(0, Ruptures);

    [Benchmark]
    public void TwoThreads()
    {
        Task<HazardCurves> other = Task.Run(() => Sum(Ruptures / 2, Ruptures));
        Sum(0, Ruptures / 2).Merge(other.Result);
    }

    public Work Describe(string method) =>
        new((double)Ruptures * Sites * Measures.Length * ExceedanceBenchmarks.Levels.Length);

    private HazardCurves Sum(int first, int end)
    {
        var curves = new HazardCurves(Sites, Measures, ExceedanceBenchmarks.Levels)
        {
            Truncation = Truncation.BothSides(3),
        };
        var (distances, batch) = (
            new SiteDistances(Grid),
            new ScenarioBatch(Sites) { Vs30 = Enumerable.Range(0, Sites).Select(i => 200.0 + i % 700).ToArray() }
        );
        for (int i = first; i < end; i++)
        {
            var plane = RupturePlane.FromStrike(
                new(28 + 0.025 * (i % 100), 40.7),
                strike: 90,
                dip: 80,
                lengthKm: 10 + i / 100,
                widthKm: 15
            );
            distances.Fill(new(5.5 + 2.0 * i / Ruptures, Mechanism.StrikeSlip, [plane]), batch);
            curves.Add(_models, batch, 1e-5);
        }

        return curves;
    }
}
