using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Runs the study of <c>residuals</c>, and writes its tables and its report.</summary>
internal sealed class ResidualRun(
    IGmpe[] models,
    FlatfileInput input,
    IReadOnlyList<IntensityMeasure> measures,
    ResidualStudyOptions options
)
{
    public const string ReportName = "report.html";

    private const int MostReasonsInError = 5;

    private readonly ResidualTrends _trends = new();
    private readonly PlottedMeasures _plotted = new(models.Length);

    /// <param name="pathOf">Turns a file's name into the path at which to write it.</param>
    /// <param name="terminal">Where to show progress. It also knows the command and the version.</param>
    public ResidualStudy WriteFiles(Func<string, string> pathOf, Terminal terminal)
    {
        using var recordTables = new ResidualRecordTables(pathOf);
        ResidualStudy study = terminal.WithProgress("Testing", progress => RunStudy(recordTables, progress));
        recordTables.Finish();
        ResidualTables.Write(study, _trends, pathOf);
        RequireUsableRecords(study);

        var report = new ResidualReport(study, input, new ResidualFigures(_trends, _plotted));
        OutputFile.WriteText(pathOf(ReportName), WriteReport);
        return study;

        void WriteReport(TextWriter writer) => report.Write(new ResidualPage(writer, pathOf, terminal), terminal);
    }

    private ResidualStudy RunStudy(ResidualRecordTables recordTables, IProgress<double> progress)
    {
        return ResidualStudy.Run(
            models,
            input.Data,
            measures,
            options with
            {
                OnResiduals = Keep,
                Progress = progress,
            }
        );

        void Keep(Residuals residuals, ResidualSummary summary)
        {
            recordTables.Add(residuals, summary);
            _trends.Add(residuals, summary);
            _plotted.Add(residuals, summary);
        }
    }

    private void RequireUsableRecords(ResidualStudy study)
    {
        if (study.Summaries.Any(summary => summary.Count > 0))
            return;

        if (study.Summaries.Count == 0)
        {
            string inFile = Names.ShortList([.. input.Data.Measures.Select(measure => measure.ToString())]);
            throw new InvalidDataException($"{input.Path} has {inFile}, and none of the models predicts that.");
        }

        IEnumerable<string> reasons = input
            .Data.Tallies.Select(tally => tally.ToString())
            .Concat(ResidualNotices.Counts(study, options.Selection))
            .Take(MostReasonsInError);
        throw new InvalidDataException($"{input.Path}: no record can be used. {string.Join("; ", reasons)}");
    }
}
