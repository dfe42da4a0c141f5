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

    protected override (Earthquake, Action<SimulationOptions, SimulationOutput>) Plan(ParseResult parsed, string path)
    {
        var simulation = BroadbandSimulation.Load(path);
        simulation = simulation with { Seed = parsed.Whole(Seed) ?? simulation.Seed };
        return (simulation.Earthquake, Work);

        void Work(SimulationOptions options, SimulationOutput output)
        {
            output.CheckStep(simulation.Model);
            foreach (BroadbandMotion motion in simulation.Run(options))
            {
                output.AddMotion(motion.Site, [motion.North.Motion, motion.East.Motion]);
                output.CutShort(motion.Site, motion.IsCutShort);
                output.Describe(
                    motion.Site,
                    new()
                    {
                        { "origin_time_s", motion.OriginTime },
                        { "matching_north_hz", motion.North.MatchingHz },
                        { "matching_east_hz", motion.East.MatchingHz },
                        { "scale_north", motion.North.Scale },
                        { "scale_east", motion.East.Scale },
                    }
                );
            }
        }
    }
}
