using GroundMotion.Geometry;
using GroundMotion.Hazard;

namespace GroundMotion.Benchmarks;

/// <summary>
/// A whole hazard sum with BSSA14-CHTR: ruptures, distances, 1,000 sites, 10 measures and 20 levels. A unit is one
/// probability.
/// </summary>
[WarmupCount(1), IterationCount(3)]
public class HazardBenchmarks : IWorkload
{
    private const int Ruptures = 10_000;
    private const int Sites = 1000;
    private const double AnnualRate = 1e-5;

    private static readonly IntensityMeasure[] Measures =
    [
        IntensityMeasure.Pga,
        .. new[] { 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 2, 3 }.Select(IntensityMeasure.Sa),
    ];
    private static readonly GeoPoint[] Grid = [.. Enumerable.Range(0, Sites).Select(GridPoint)];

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
        new(Units: (double)Ruptures * Sites * Measures.Length * ExceedanceBenchmarks.Levels.Length);

    /// <summary>A site of a grid that has 40 sites from west to east.</summary>
    private static GeoPoint GridPoint(int site)
    {
        int column = site % 40;
        int row = site / 40;
        return new(28 + 0.08 * column, 40 + 0.06 * row);
    }

    /// <summary>The ruptures start at 100 places along a fault, and grow longer and larger with their number.</summary>
    private static Rupture CreateRupture(int number)
    {
        var start = new GeoPoint(28 + 0.025 * (number % 100), 40.7);
        var plane = RupturePlane.FromStrike(start, strike: 90, dip: 80, lengthKm: 10 + number / 100, widthKm: 15);
        double magnitude = 5.5 + 2.0 * number / Ruptures;
        return new(magnitude, Mechanism.StrikeSlip, [plane]);
    }

    private HazardCurves Sum(int first, int end)
    {
        var curves = new HazardCurves(Sites, Measures, ExceedanceBenchmarks.Levels)
        {
            Truncation = Truncation.BothSides(3),
        };
        var distances = new SiteDistances(Grid);
        double[] vs30 = [.. Enumerable.Range(0, Sites).Select(site => 200.0 + site % 700)];
        var batch = new ScenarioBatch(Sites) { Vs30 = vs30 };
        for (int number = first; number < end; number++)
        {
            distances.Fill(CreateRupture(number), batch);
            curves.Add(_models, batch, AnnualRate);
        }

        return curves;
    }
}
