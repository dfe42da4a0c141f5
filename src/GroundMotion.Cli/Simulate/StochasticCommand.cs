using System.CommandLine;
using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion simulate stochastic</c></summary>
internal sealed class StochasticCommand()
    : SimulateCommand(
        "stochastic",
        "Simulate a point source or a finite fault by the stochastic method.",
        "DIR/summary.csv has the geometric mean over the trials, with the standard error of its logarithm.",
        "simulate stochastic case.json --out results --trials 100 --model BA08 --vs30 620"
    )
{
    private readonly Option<double?> _trials = Flags.Number("--trials", "N", "Replaces the case's number of trials.");
    private readonly Option<double?> _records = Flags.Number(
        "--records",
        "N",
        "How many trials to write as records at each site. The default is 1."
    );

    protected override IEnumerable<Symbol> OwnSymbols => [_trials, Seed, _records];

    protected override SimulationPlan Plan(ParseResult parsed, string path)
    {
        var simulation = StochasticSimulation.Load(path);
        simulation = simulation with
        {
            Trials = parsed.WholeNumber(_trials) ?? simulation.Trials,
            Seed = parsed.WholeNumber(Seed) ?? simulation.Seed,
        };
        int records = parsed.WholeNumber(_records) ?? 1;
        if (records < 0)
            throw new UsageException("--records cannot be negative.");

        return new(
            simulation.Earthquake,
            simulation.Sites,
            simulation.Damping,
            simulation.Notices,
            EstimateSeconds,
            Run
        );

        double EstimateSeconds(IntensityMeasure[] measures, SimulationOptions options) =>
            simulation.EstimateRunTime(measures, options).TotalSeconds
            + SecondsForRecords(simulation, records, options);

        void Run(SimulationOptions options, SimulationOutput output) => Simulate(simulation, records, options, output);
    }

    /// <summary>The trials that become records are computed again, on one thread, and are then written.</summary>
    private static double SecondsForRecords(StochasticSimulation simulation, int records, SimulationOptions options)
    {
        if (records == 0)
            return 0;

        StochasticSimulation written = simulation with { Trials = Math.Min(records, simulation.Trials) };
        TimeSpan computing = written.EstimateRunTime(measures: [], options with { Threads = 1 });

        // Each sample has a time and an acceleration.
        double numbersPerRecord = 2.0 * written.Motion(site: 0, trial: 0).Samples.Length;
        return computing.TotalSeconds + RunTime.SecondsToWrite(numbersPerRecord * written.Trials * written.Sites.Count);
    }

    private static void Simulate(
        StochasticSimulation simulation,
        int records,
        SimulationOptions options,
        SimulationOutput output
    )
    {
        if (simulation.IsCoarse)
            output.NoticeCoarseStep(simulation.TimeStep);

        output.AddValues(simulation.Run(output.Measures, options));
        foreach ((int index, Site site) in simulation.Sites.Index())
        {
            IEnumerable<Accelerogram> firstTrials = simulation.Motions(index).Take(records);
            foreach ((int trial, Accelerogram motion) in firstTrials.Index())
                output.AddRecord(site, [motion], suffix: Invariant($"-{trial + 1}"));
        }
    }
}
