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

    protected override (Earthquake, Action<SimulationOptions, SimulationOutput>) Plan(ParseResult parsed, string path)
    {
        var simulation = StochasticSimulation.Load(path);
        simulation = simulation with
        {
            Trials = parsed.Whole(_trials) ?? simulation.Trials,
            Seed = parsed.Whole(Seed) ?? simulation.Seed,
        };
        int records = (parsed.Whole(_records) ?? 1) is >= 0 and int count
            ? Math.Min(count, simulation.Trials)
            : throw new UsageException("--records cannot be negative.");
        return (simulation.Earthquake, Work);

        void Work(SimulationOptions options, SimulationOutput output)
        {
            output.CheckStep(simulation.Model);
            output.Damping = simulation.Oscillator.Damping;
            foreach (EnsembleValue value in simulation.Run(output.Measures, options))
            {
                output.Add(
                    value.Site,
                    value.Measure,
                    value.GeometricMean,
                    new() { { "se_ln", value.LnStandardError }, { "sd_ln", value.LnStandardDeviation } }
                );
            }

            foreach ((int index, Site site) in simulation.Sites.Index().Where(_ => records > 0))
            {
                Func<int, Accelerogram> motions = simulation.Motions(index);
                for (int trial = 0; trial < records; trial++)
                    output.Record(site, Invariant($"-{trial + 1}"), [motions(trial)]);
            }
        }
    }
}
