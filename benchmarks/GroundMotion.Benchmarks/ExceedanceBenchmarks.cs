using GroundMotion.Hazard;

namespace GroundMotion.Benchmarks;

/// <summary>Truncated exceedance probabilities of 10,000 predictions at 20 levels. A unit is one probability.</summary>
public class ExceedanceBenchmarks : IWorkload
{
    private const double BudgetYardsticks = 0.26;

    internal static readonly double[] Levels = [.. Enumerable.Range(0, 20).Select(i => 0.005 * Math.Pow(1.4, i))];

    private readonly PredictionTable _table = new(1, SiteWorkload.Count);
    private readonly double[] _probabilities = new double[SiteWorkload.Count * Levels.Length];

    [GlobalSetup]
    public void Setup() => Gmpes.Get("BA08").Prepare([IntensityMeasure.Pga]).Predict(SiteWorkload.Batch(), _table);

    [Benchmark]
    public void Probabilities() => Exceedance.Probabilities(_table, 0, Levels, _probabilities, Truncation.BothSides(3));

    public Work Describe(string method) => new(Units: _probabilities.Length, BudgetYardsticks * Yardstick.BudgetScale);
}
