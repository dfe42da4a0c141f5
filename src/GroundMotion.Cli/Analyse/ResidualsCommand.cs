using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion residuals</c></summary>
internal sealed class ResidualsCommand()
    : ToolCommand(
        "residuals",
        "Test and rank models against a flatfile of recorded motions.",
        "Read DIR/report.html first. "
            + "Residuals are ln(observed / median), so a negative bias means that the model predicts too much.\n"
            + "A terminal shows the ranking. A pipe or a file gets a row for each model and measure, "
            + "and the ranking then goes to standard error.\n"
            + FlatfileFlags.Details,
        "residuals records.csv --model KAAH15,ASB14,BA08-TR --im PGA,0.2,1 --out results",
        "residuals esm.csv --model all --estimate --min-mag 4 --max-distance 200 --out results"
    )
{
    // A spectrum that reaches this period, in s, is long enough to be ranked with all the others.
    private const double ShortestFullSpectrum = 1;

    private readonly Option<string[]> _models = Selection.ModelOption(required: true);
    private readonly Option<string?> _folder = Flags.Folder();
    private readonly FlatfileFlags _flatfile = new();

    protected override IEnumerable<Symbol> Symbols => [_models, _folder, .. _flatfile.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string folder = parsed.GetValue(_folder)!;
        string[] modelNames = parsed.Items(_models);
        SelectionOptions selection = _flatfile.Records(parsed);
        IntensityMeasure[]? named = _flatfile.Named(parsed);
        IGmpe[] models = ChooseModels(modelNames, named, terminal);
        FlatfileInput input = _flatfile.Read(parsed, terminal);
        Flatfile data = input.Data;
        bool isAll = Selection.IsAll(modelNames);
        models = ServedModels.WithoutRefused(models, data.RefusalOf, isAll, terminal);
        if (isAll)
            models = WithoutShortSpectra(models, named ?? data.Measures, terminal);

        var options = new ResidualStudyOptions
        {
            Selection = selection,
            ShouldTest = (model, measure) => IsChosen(model, measure, parsed, data),
            CancellationToken = terminal.Cancellation,
        };
        var run = new ResidualRun(models, input, named ?? data.Measures, options);

        ResidualStudy? study = null;
        string[] inputs = [.. _flatfile.Inputs(parsed), .. modelNames];
        List<string> folderNotices = OutputFolder.Write(folder, inputs, WriteFiles);
        terminal.Notices(folderNotices);
        terminal.Notices(ResidualNotices.Of(study!, selection));
        Print(study!, terminal);
        terminal.Say("wrote", Path.Combine(folder, ResidualRun.ReportName));

        void WriteFiles(Func<string, string> pathOf) => study = run.WriteFiles(pathOf, terminal);
    }

    /// <summary>With <c>all</c>, a model that has none of the measures stays, so that the ranking can say so.</summary>
    private static IGmpe[] ChooseModels(string[] names, IntensityMeasure[]? measures, Terminal terminal)
    {
        IGmpe[] withMeasures = [.. Selection.Prepare(names, measures, terminal).Select(prepared => prepared.Model)];
        return Selection.IsAll(names) ? Selection.Models(names, terminal) : withMeasures;
    }

    /// <summary>
    /// Models are ranked on the measures that all of them have. So one whose periods end early would keep the others
    /// from being ranked on the periods of most buildings.
    /// </summary>
    private static IGmpe[] WithoutShortSpectra(
        IGmpe[] models,
        IReadOnlyList<IntensityMeasure> measures,
        Terminal terminal
    )
    {
        IEnumerable<double> periods = measures.Where(measure => measure.IsSpectral).Select(measure => measure.Period);
        double longestPeriod = periods.DefaultIfEmpty().Max();
        double neededPeriod = Math.Min(longestPeriod, ShortestFullSpectrum);
        return ServedModels.WithoutRefused(models, RefusalOf, isAll: true, terminal);

        string? RefusalOf(IGmpe model)
        {
            ModelInfo info = model.Info;
            bool wouldBeRanked = info.Sigmas != Sigmas.None && measures.Any(info.Supports);
            if (!wouldBeRanked || info.Periods.Count == 0 || info.Periods[^1] >= neededPeriod)
                return null;

            return Invariant($"it ends at {info.Periods[^1]} s, and no model would be ranked on longer periods. ")
                + "To test it, name it.";
        }
    }

    private static void Print(ResidualStudy study, Terminal terminal)
    {
        if (terminal.OutputIsTerminal)
        {
            using var output = new StreamWriter(terminal.Output, leaveOpen: true) { NewLine = "\n" };
            new RankingPrinter(output).Print(study);
            return;
        }

        // Scripts read this table, so the ranking must not be mixed with it.
        PrintSummaries(study, terminal.Output);
        new RankingPrinter(terminal.Error).Print(study);
    }

    private static void PrintSummaries(ResidualStudy study, Stream output)
    {
        using var table = new AlignedTableWriter(
            output,
            ["model", "im", "n", "bias", "tau", "phi", "llh", "edr", "notes"]
        );
        foreach (ResidualSummary summary in study.Summaries)
        {
            MixedEffectsFit fit = summary.EventFit;
            table.Text(summary.Model.Id).Text(summary.Measure.ToString());
            table.Numbers(summary.Count, fit.Bias, fit.Tau, fit.Phi, summary.Scores?.Llh, summary.Scores?.Edr);
            table.Text(fit.Problem).EndRow();
        }

        table.Finish();
    }

    /// <summary>Whether the model has the measure, and <c>--im</c> or its default asks for it.</summary>
    private bool IsChosen(IGmpe model, IntensityMeasure measure, ParseResult parsed, Flatfile data) =>
        model.Info.Supports(measure) && _flatfile.Measures(parsed, data, model.Info.Supports).Contains(measure);
}
