using System.CommandLine;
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

    protected override SimulationPlan Plan(ParseResult parsed, string path)
    {
        var simulation = LayeredSimulation.Load(path);
        simulation = simulation with
        {
            TimeStep = parsed.GetValue(_step) ?? simulation.TimeStep,
            Duration = parsed.GetValue(_duration) ?? simulation.Duration,
        };
        return new(
            simulation.Earthquake,
            simulation.Sites,
            simulation.Damping,
            simulation.Notices,
            EstimateSeconds,
            Run
        );

        double EstimateSeconds(IntensityMeasure[] measures, SimulationOptions options)
        {
            // Each sample has a time, three accelerations and three velocities.
            const int NumbersPerSample = 7;
            double samples = simulation.Sites.Count * simulation.Duration / simulation.TimeStep;
            TimeSpan computing = simulation.EstimateRunTime(measures, options);
            return computing.TotalSeconds + RunTime.SecondsToWrite(NumbersPerSample * samples);
        }

        void Run(SimulationOptions options, SimulationOutput output) => Simulate(simulation, options, output);
    }

    private static void Simulate(LayeredSimulation simulation, SimulationOptions options, SimulationOutput output)
    {
        Direction[] directions = Enum.GetValues<Direction>();
        List<VelocityColumn> velocities = [];
        foreach (Seismogram seismogram in simulation.Run(options))
        {
            foreach (Direction direction in directions)
            {
                string name = $"{seismogram.Site.Name}_{direction.ToString().ToLowerInvariant()}";
                velocities.Add(new(name, seismogram.Velocity(direction)));
            }

            output.AddRecord(seismogram.Site, Array.ConvertAll(directions, seismogram.Acceleration));
            output.AddValues(seismogram.Measure(output.Measures));
            if (seismogram.IsCutShort)
                output.NoticeCutShort(seismogram.Site);
        }

        WriteVelocities(output.PathOf("velocity.csv"), velocities, simulation.TimeStep);
        output.Notice(
            "these motions hold only the frequencies of the moment rate, "
                + "so their PGA and short periods are not those of an earthquake"
        );
        if (simulation.IsCoarse)
            output.Notice("the samples are exact, but too far apart for peaks and spectra; lower --dt");
    }

    private static void WriteVelocities(string path, List<VelocityColumn> columns, double timeStep)
    {
        OutputFile.WriteCsv(path, ["time_s", .. columns.Select(column => column.Name)], WriteRows);

        void WriteRows(TableWriter table)
        {
            for (int sample = 0; sample < columns[0].Samples.Length; sample++)
            {
                // Rounding keeps a time such as 3 × 0.1 from being written as 0.30000000000000004.
                table.Number(Math.Round(sample * timeStep, 10));
                foreach (VelocityColumn column in columns)
                    table.Number(column.Samples[sample]);
                table.EndRow();
            }
        }
    }

    private sealed record VelocityColumn(string Name, double[] Samples);
}
