using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Runs the study of <c>residuals</c>, and writes its tables and its report.</summary>
internal sealed class ResidualRun(
    IGmpe[] models,
    Flatfile data,
    string dataPath,
    IReadOnlyList<IntensityMeasure> measures,
    ResidualStudyOptions options
)
{
    public const string ReportName = "report.html";

    private const int MostReasonsInError = 5;

    private readonly ResidualTrends _trends = new();

    /// <param name="pathOf">Turns a file's name into the path at which to write it.</param>
    /// <param name="terminal">Where to show progress.</param>
    public ResidualStudy WriteFiles(Func<string, string> pathOf, Terminal terminal)
    {
        using var recordTables = new ResidualRecordTables(pathOf);
        ResidualStudy study = terminal.WithProgress("Testing", progress => RunStudy(recordTables, progress));
        recordTables.Finish();
        ResidualTables.Write(study, _trends, pathOf);
        RequireUsableRecords(study);

        var report = new ResidualReport(study, _trends, data, Path.GetFileName(dataPath));
        OutputFile.WriteText(pathOf(ReportName), report.Write);
        return study;
    }

    private ResidualStudy RunStudy(ResidualRecordTables recordTables, IProgress<double> progress)
    {
        return ResidualStudy.Run(models, data, measures, options with { OnResiduals = Keep, Progress = progress });

        void Keep(Residuals residuals, ResidualSummary summary)
        {
            recordTables.Add(residuals, summary);
            _trends.Add(residuals, summary);
        }
    }

    private void RequireUsableRecords(ResidualStudy study)
    {
        if (study.Summaries.Any(summary => summary.Count > 0))
            return;

        IEnumerable<string> reasons = data
            .Tallies.Select(tally => tally.ToString())
            .Concat(ResidualNotices.Of(study, options.Selection))
            .Take(MostReasonsInError);
        throw new InvalidDataException($"{dataPath}: no record can be used. {string.Join("; ", reasons)}");
    }
}
