using System.CommandLine;
using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion simulate layered</c></summary>
internal sealed class LayeredCommand()
    : SimulateCommand(
        "layered",
        "Compute three-component seismograms in flat layers.",
        "DIR/velocity.csv has north, east and up for each site, from the origin time.",
        "simulate layered case.json --out results --dt 0.05 --duration 40"
    )
{
    private readonly Option<double?> _step = Flags.Number(
        "--dt",
        "s",
        "The time between samples. The default follows from the frequencies."
    );
    private readonly Option<double?> _duration = Flags.Number(
        "--duration",
        "s",
        "The time of the last sample. The default lets the surface waves pass."
    );

    protected override IEnumerable<Symbol> OwnSymbols => [_step, _duration];

    protected override (Earthquake, Action<SimulationOptions, SimulationOutput>) Plan(ParseResult parsed, string path)
    {
        var simulation = LayeredSimulation.Load(path);
        simulation = simulation with
        {
            TimeStep = parsed.GetValue(_step) ?? simulation.TimeStep,
            Duration = parsed.GetValue(_duration) ?? simulation.Duration,
        };
        return (simulation.Earthquake, Work);

        void Work(SimulationOptions options, SimulationOutput output)
        {
            Direction[] directions = Enum.GetValues<Direction>();
            List<(string Name, double[] Values)> velocities = [];
            foreach (Seismogram seismogram in simulation.Run(options))
            {
                velocities.AddRange(
                    directions.Select(direction =>
                        (
                            $"{seismogram.Site.Name}_{direction.ToString().ToLowerInvariant()}",
                            seismogram.Velocity(direction)
                        )
                    )
                );
                output.AddMotion(
                    seismogram.Site,
                    Array.ConvertAll(directions, seismogram.Acceleration),
                    velocities[^3..].ConvertAll(velocity => Series.Peak(velocity.Values))
                );
                output.CutShort(
                    seismogram.Site,
                    velocities[^3..].Exists(velocity => Seismogram.IsCutShort(velocity.Values))
                );
            }

            OutputFile.WriteCsv(
                output.PathOf("velocity.csv"),
                ["time_s", .. velocities.Select(velocity => velocity.Name)],
                table =>
                {
                    for (int i = 0; i < velocities[0].Values.Length; i++)
                    {
                        table
                            .Number(Math.Round(i * simulation.TimeStep, 10))
                            .Numbers([.. velocities.Select(velocity => velocity.Values[i])])
                            .EndRow();
                    }
                }
            );
            output.Notice(
                "these motions hold only the frequencies of the moment rate, so their PGA and short periods are not those of an earthquake"
            );
            if (simulation.IsCoarse)
                output.Notice("the samples are exact, but too far apart for peaks and spectra; lower --dt");
        }
    }
}
