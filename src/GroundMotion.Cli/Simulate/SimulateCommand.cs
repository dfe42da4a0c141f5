using System.CommandLine;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary>What the three methods of <c>simulate</c> share: the case, the folder, the measures, and the models to compare with.</summary>
internal abstract class SimulateCommand(string name, string summary, string details, params string[] examples)
    : ToolCommand(
        name,
        summary,
        details
            + "\nIt also writes records that spectra reads, sites.csv, and three plots. PGA and SA are in g, and velocities in cm/s. A case's keys name their units.",
        examples
    )
{
    private readonly Argument<string> _case = new("CASE.json") { Description = "The case file." };
    private readonly Option<string?> _folder = Flags.Folder();
    private readonly Option<string[]> _measures = Selection.MeasureOption("PGA, PGV and the 22 NGA periods");
    private readonly Option<string[]> _models = Selection.ModelOption(required: false);
    private readonly Option<double?> _vs30 = Flags.Number(
        "--vs30",
        "m/s",
        "The Vs30 for --model. Inputs that the case lacks are estimated."
    );
    private readonly Option<double?> _threads = Flags.Number(
        "--threads",
        "N",
        "The default is all cores. The results do not depend on it."
    );

    protected Option<double?> Seed { get; } =
        Flags.Number("--seed", "N", "Replaces the case's seed of random numbers.");

    protected sealed override IEnumerable<Symbol> Symbols =>
        [_case, _folder, .. OwnSymbols, _measures, _models, _vs30, _threads];

    protected abstract IEnumerable<Symbol> OwnSymbols { get; }

    /// <summary>Reads the case, and returns its earthquake and the work that fills the output.</summary>
    protected abstract (Earthquake Earthquake, Action<SimulationOptions, SimulationOutput> Work) Plan(
        ParseResult parsed,
        string path
    );

    protected sealed override void Run(ParseResult parsed, Terminal terminal)
    {
        (string path, string folder) = (parsed.GetValue(_case)!, parsed.GetValue(_folder)!);
        IGmpe[] models = Selection.Models(parsed.Items(_models));
        if (models.Length > 0 != parsed.GetValue(_vs30).HasValue)
            throw new UsageException("--model and --vs30 go together.");
        if (Array.Find(models, model => model.Info.Component.Kind() != ComponentKind.Horizontal) is { } other)
            throw new UsageException($"Simulations are compared with horizontal models, and {other.Info.Id} is none.");

        IntensityMeasure[] measures = Selection.Measures(parsed.Items(_measures))
            ?? [.. Selection.UsualMeasures.Except([IntensityMeasure.Pgd])];
        var options = new SimulationOptions
        {
            Threads = parsed.Whole(_threads) ?? Environment.ProcessorCount,
            CancellationToken = terminal.Cancellation,
        };
        (Earthquake earthquake, Action<SimulationOptions, SimulationOutput> work) = Plan(parsed, path);
        terminal.Notices(OutputFolder.Write(folder, [path, .. parsed.Items(_models)], pathOf =>
            {
                var output = new SimulationOutput(
                    earthquake,
                    measures,
                    models,
                    parsed.GetValue(_vs30),
                    pathOf,
                    terminal.Cancellation
                );
                terminal.WithProgress(
                    "Simulating",
                    progress => work(options with { Progress = progress }, output),
                    show: true
                );
                output.Finish();
                terminal.Notices(output.Notices);
                output.PrintPeaks(terminal.Output);
            }));
        terminal.Say("wrote", folder);
    }
}
