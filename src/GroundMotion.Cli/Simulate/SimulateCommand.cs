using System.CommandLine;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary>
/// What the three methods of <c>simulate</c> share: the case, the folder, the measures, and the models to compare with.
/// </summary>
internal abstract class SimulateCommand(string name, string summary, string details, params string[] examples)
    : ToolCommand(name, summary, details + SharedDetails, examples)
{
    private const string SharedDetails =
        "\nIt also writes records that spectra reads, sites.csv, and three plots. "
        + "PGA and SA are in g, and velocities in cm/s. A case's keys name their units.";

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

    /// <summary>Reads the case, and applies the method's own flags to it.</summary>
    protected abstract SimulationPlan Plan(ParseResult parsed, string path);

    protected sealed override void Run(ParseResult parsed, Terminal terminal)
    {
        string casePath = parsed.GetValue(_case)!;
        string folder = parsed.GetValue(_folder)!;
        IGmpe[] models = ReadModels(parsed, terminal);
        IntensityMeasure[] measures = ReadMeasures(parsed);
        var options = new SimulationOptions
        {
            Threads = parsed.WholeNumber(_threads) ?? Environment.ProcessorCount,
            CancellationToken = terminal.Cancellation,
        };
        SimulationPlan plan = Plan(parsed, casePath);
        terminal.Notices(plan.Notices.Select(notice => $"{casePath}: {notice}"));

        string[] inputs = [casePath, .. parsed.Items(_models)];
        List<string> folderNotices = OutputFolder.Write(folder, inputs, WriteFiles);
        terminal.Notices(folderNotices);
        terminal.Say("wrote", folder);

        void WriteFiles(Func<string, string> pathOf)
        {
            var siteModels = new SiteModels(plan, models, parsed.GetValue(_vs30));
            var output = new SimulationOutput(plan, siteModels, measures, pathOf, terminal);
            RunTime.Announce(plan.EstimateSeconds(output.Measures, options), terminal);
            terminal.WithProgress(
                "Simulating",
                progress => plan.Simulate(options with { Progress = progress }, output),
                show: true
            );
            output.Finish();
            terminal.Notices(output.Notices());
            output.PrintPeaks(terminal.Output);
        }
    }

    private IGmpe[] ReadModels(ParseResult parsed, Terminal terminal)
    {
        IGmpe[] models = Selection.Models(parsed.Items(_models), terminal);
        bool hasModels = models.Length > 0;
        bool hasVs30 = parsed.GetValue(_vs30).HasValue;
        if (hasModels != hasVs30)
            throw new UsageException("--model and --vs30 go together.");

        IGmpe[] others = [.. models.Where(model => model.Info.Component.Kind() != ComponentKind.Horizontal)];
        foreach (string id in others.Select(model => model.Info.Id))
        {
            if (!Selection.IsAll(parsed.Items(_models)))
                throw new UsageException($"Simulations are compared with horizontal models, and {id} is none.");
            terminal.Notice($"{id} is left out, because simulations are compared with horizontal models");
        }

        return [.. models.Except(others)];
    }

    private IntensityMeasure[] ReadMeasures(ParseResult parsed)
    {
        IntensityMeasure[]? asked = Selection.Measures(parsed.Items(_measures));
        return asked ?? [.. Selection.UsualMeasures.Except([IntensityMeasure.Pgd])];
    }
}
