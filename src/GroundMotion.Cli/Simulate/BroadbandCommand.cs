using System.CommandLine;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion simulate broadband</c></summary>
internal sealed class BroadbandCommand()
    : SimulateCommand(
        "broadband",
        "Merge layered low frequencies with stochastic high ones.",
        "DIR/summary.csv has north, east and their geometric mean.",
        "simulate broadband case.json --out results --model BA08,AC10 --vs30 450"
    )
{
    protected override IEnumerable<Symbol> OwnSymbols => [Seed];

    protected override SimulationPlan Plan(ParseResult parsed, string path)
    {
        var simulation = BroadbandSimulation.Load(path);
        simulation = simulation with { Seed = parsed.WholeNumber(Seed) ?? simulation.Seed };
        return new(
            simulation.Earthquake,
            simulation.Sites,
            simulation.Damping,
            simulation.Notices,
            EstimateSeconds,
            Run
        );

        double EstimateSeconds(IntensityMeasure[] measures, SimulationOptions options) =>
            simulation.EstimateRunTime(measures, options).TotalSeconds;

        void Run(SimulationOptions options, SimulationOutput output) => Simulate(simulation, options, output);
    }

    private static void Simulate(BroadbandSimulation simulation, SimulationOptions options, SimulationOutput output)
    {
        if (simulation.IsCoarse)
            output.NoticeCoarseStep(simulation.TimeStep);

        foreach (BroadbandMotion motion in simulation.Run(options))
        {
            output.AddRecord(motion.Site, [motion.North.Motion, motion.East.Motion]);
            output.AddValues(motion.Measure(output.Measures));
            output.AddSiteColumns(motion.Site, MatchingColumns(motion));
            if (motion.IsCutShort)
                output.NoticeCutShort(motion.Site);
        }
    }

    private static Row MatchingColumns(BroadbandMotion motion) =>
        new()
        {
            { "origin_time_s", motion.OriginTime },
            { "matching_north_hz", motion.North.MatchingHz },
            { "matching_east_hz", motion.East.MatchingHz },
            { "scale_north", motion.North.Scale },
            { "scale_east", motion.East.Scale },
        };
}
