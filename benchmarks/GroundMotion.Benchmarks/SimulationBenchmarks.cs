using GroundMotion.Simulation;

namespace GroundMotion.Benchmarks;

/// <summary>
/// The two Düzce cases of the tests, on one thread. A unit is one trial at one site with PGA, PGV and 12 oscillators,
/// or one whole layered run.
/// </summary>
[WarmupCount(2), IterationCount(6)]
public class SimulationBenchmarks : IWorkload
{
    private const int Trials = 25;
    private const double StochasticBudgetSeconds = 0.01;
    private const double LayeredBudgetSeconds = 0.3;

    private static readonly SimulationOptions OneThread = new() { Threads = 1 };
    private static readonly IntensityMeasure[] Measures =
    [
        IntensityMeasure.Pga,
        IntensityMeasure.Pgv,
        .. new[] { 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 2, 3, 5, 10 }.Select(IntensityMeasure.Sa),
    ];

    private readonly StochasticSimulation _stochastic = LoadStochastic();
    private readonly LayeredSimulation _layered = LoadLayered();

    [Benchmark]
    public void Stochastic() => _stochastic.Run(Measures, OneThread);

    [Benchmark]
    public void Layered()
    {
        // The time series are part of the work that is timed, so each is asked for.
        foreach (var seismogram in _layered.Run(OneThread))
        {
            foreach (Direction direction in Enum.GetValues<Direction>())
                _ = seismogram.Velocity(direction);
        }
    }

    public Work Describe(string method)
    {
        if (method == nameof(Layered))
            return new(Units: 1, Yardstick.FromSeconds(LayeredBudgetSeconds));

        return new(Units: Trials * _stochastic.Sites.Count, Yardstick.FromSeconds(StochasticBudgetSeconds));
    }

    private static StochasticSimulation LoadStochastic()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "stochastic-duzce-1999.json");
        return StochasticSimulation.Load(path) with { Trials = Trials };
    }

    private static LayeredSimulation LoadLayered()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "layered-duzce-elastic.json");
        return LayeredSimulation.Load(path) with { TimeStep = 0.1, Duration = 60 };
    }
}
