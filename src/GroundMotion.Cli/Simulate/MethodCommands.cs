using System.CommandLine;
using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion simulate stochastic</c></summary>
internal sealed class StochasticCommand() : SimulateCommand(
    "stochastic",
    "Simulate a point source or a finite fault by the stochastic method.",
    "DIR/summary.csv has the geometric mean over the trials, with the standard error of its logarithm.",
    "simulate stochastic case.json --out results --trials 100 --model BA08 --vs30 620")
{
    private readonly Option<double?> _trials = Flags.Number("--trials", "N", "Replaces the case's number of trials.");
    private readonly Option<double?> _records = Flags.Number("--records", "N", "How many trials to write as records at each site. The default is 1.");

    protected override IEnumerable<Symbol> OwnSymbols => [_trials, Seed, _records];

    protected override (Earthquake, Action<SimulationOptions, SimulationOutput>) Plan(ParseResult parsed, string path)
    {
        var simulation = StochasticSimulation.Load(path);
        simulation = simulation with { Trials = parsed.Whole(_trials) ?? simulation.Trials, Seed = parsed.Whole(Seed) ?? simulation.Seed };
        int records = (parsed.Whole(_records) ?? 1) is >= 0 and int count ? Math.Min(count, simulation.Trials) : throw new UsageException("--records cannot be negative.");
        return (simulation.Earthquake, Work);

        void Work(SimulationOptions options, SimulationOutput output)
        {
            output.Damping = simulation.Oscillator.Damping;
            foreach (EnsembleValue value in simulation.Run(output.Measures, options))
                output.Add(value.Site, value.Measure, value.GeometricMean, new() { { "se_ln", value.LnStandardError }, { "sd_ln", value.LnStandardDeviation } });
            foreach ((int index, Site site) in simulation.Sites.Index().Where(_ => records > 0))
            {
                Func<int, Accelerogram> motions = simulation.Motions(index);
                for (int trial = 0; trial < records; trial++)
                    output.Record(site, Invariant($"-{trial + 1}"), [motions(trial)]);
            }
        }
    }
}

/// <summary><c>groundmotion simulate layered</c></summary>
internal sealed class LayeredCommand() : SimulateCommand(
    "layered",
    "Compute three-component seismograms in flat layers.",
    "DIR/velocity.csv has north, east and up for each site, from the origin time.",
    "simulate layered case.json --out results --dt 0.05 --duration 40")
{
    private readonly Option<double?> _step = Flags.Number("--dt", "s", "The time between samples. The default follows from the frequencies.");
    private readonly Option<double?> _duration = Flags.Number("--duration", "s", "The time of the last sample. The default lets the surface waves pass.");

    protected override IEnumerable<Symbol> OwnSymbols => [_step, _duration];

    protected override (Earthquake, Action<SimulationOptions, SimulationOutput>) Plan(ParseResult parsed, string path)
    {
        var simulation = LayeredSimulation.Load(path);
        simulation = simulation with { TimeStep = parsed.GetValue(_step) ?? simulation.TimeStep, Duration = parsed.GetValue(_duration) ?? simulation.Duration };
        return (simulation.Earthquake, Work);

        void Work(SimulationOptions options, SimulationOutput output)
        {
            Direction[] directions = Enum.GetValues<Direction>();
            List<(string Name, double[] Values)> velocities = [];
            foreach (Seismogram seismogram in simulation.Run(options))
            {
                velocities.AddRange(directions.Select(direction => ($"{seismogram.Site.Name}_{direction.ToString().ToLowerInvariant()}", seismogram.Velocity(direction))));
                output.AddMotion(seismogram.Site, Array.ConvertAll(directions, seismogram.Acceleration), velocities[^3..].ConvertAll(velocity => Series.Peak(velocity.Values)));
                output.CutShort(seismogram.Site, velocities[^3..].Exists(velocity => Seismogram.IsCutShort(velocity.Values)));
            }

            OutputFile.WriteCsv(output.PathOf("velocity.csv"), ["time_s", .. velocities.Select(velocity => velocity.Name)], table =>
            {
                for (int i = 0; i < velocities[0].Values.Length; i++)
                    table.Number(Math.Round(i * simulation.TimeStep, 10)).Numbers([.. velocities.Select(velocity => velocity.Values[i])]).EndRow();
            });
            output.Notice("these motions hold only the frequencies of the moment rate, so their PGA and short periods are not those of an earthquake");
            if (simulation.IsCoarse)
                output.Notice("the samples are exact, but too far apart for peaks and spectra; lower --dt");
        }
    }
}

/// <summary><c>groundmotion simulate broadband</c></summary>
internal sealed class BroadbandCommand() : SimulateCommand(
    "broadband",
    "Merge layered low frequencies with stochastic high ones.",
    "DIR/summary.csv has north, east and their geometric mean.",
    "simulate broadband case.json --out results --model BA08,AC10 --vs30 450")
{
    protected override IEnumerable<Symbol> OwnSymbols => [Seed];

    protected override (Earthquake, Action<SimulationOptions, SimulationOutput>) Plan(ParseResult parsed, string path)
    {
        var simulation = BroadbandSimulation.Load(path);
        simulation = simulation with { Seed = parsed.Whole(Seed) ?? simulation.Seed };
        return (simulation.Earthquake, Work);

        void Work(SimulationOptions options, SimulationOutput output)
        {
            foreach (BroadbandMotion motion in simulation.Run(options))
            {
                output.AddMotion(motion.Site, [motion.North.Motion, motion.East.Motion]);
                output.CutShort(motion.Site, motion.IsCutShort);
                output.Describe(motion.Site, new()
                {
                    { "origin_time_s", motion.OriginTime }, { "matching_north_hz", motion.North.MatchingHz }, { "matching_east_hz", motion.East.MatchingHz }, { "scale_north", motion.North.Scale }, { "scale_east", motion.East.Scale },
                });
            }
        }
    }
}
