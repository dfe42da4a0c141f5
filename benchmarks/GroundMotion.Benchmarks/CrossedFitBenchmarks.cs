using GroundMotion.Analysis;

namespace GroundMotion.Benchmarks;

/// <summary>The crossed REML fit of 100,000 records, 1,500 events and 2,500 stations. A unit is one fit.</summary>
[WarmupCount(0), IterationCount(2)]
public class CrossedFitBenchmarks : IWorkload
{
    private const double BudgetSeconds = 8;

    private readonly SyntheticRecords _records = new(100_000);

    [Benchmark]
    public void Crossed() => MixedEffects.FitCrossedEffects(_records.Residuals, _records.Events, _records.Stations);

    public Work Describe(string method) => new(Units: 1, Yardstick.FromSeconds(BudgetSeconds));
}
