using GroundMotion.Simulation;

namespace GroundMotion.Benchmarks;

/// <summary>The two Düzce cases of the tests, on one thread. A unit is one trial at one site with PGA, PGV and 12 oscillators, or one whole layered run.</summary>
[WarmupCount(2), IterationCount(6)]
public class SimulationBenchmarks : IWorkload
{
    private const int Trials = 25;

    private static readonly SimulationOptions OneThread = new() { Threads = 1 };
    private static readonly IntensityMeasure[] Measures =
    [
        IntensityMeasure.Pga,
        IntensityMeasure.Pgv,
        .. new[] { 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 2, 3, 5, 10 }.Select(IntensityMeasure.Sa),
    ];

    private readonly StochasticSimulation _stochastic = StochasticSimulation.Load(
        Path.Combine(AppContext.BaseDirectory, "stochastic-duzce-1999.json")
    ) with
    {
        Trials = Trials,
    };
    private readonly LayeredSimulation _layered = LayeredSimulation.Load(
        Path.Combine(AppContext.BaseDirectory, "layered-duzce-elastic.json")
    ) with
    {
        TimeStep = 0.1,
        Duration = 60,
    };

    [Benchmark]
    public void Stochastic() => _stochastic.Run(Measures, OneThread);

    [Benchmark]
    public void Layered() =>
        _ = _layered
            .Run(OneThread)
            .SelectMany(seismogram => Enum.GetValues<Direction>().Select(seismogram.Velocity))
            .ToArray();

    public Work Describe(string method) =>
        method == nameof(Layered)
            ? new(1, 0.3e9 / Yardstick.ReferenceNanoseconds)
            : new(Trials * _stochastic.Sites.Count, 10e6 / Yardstick.ReferenceNanoseconds);
}
