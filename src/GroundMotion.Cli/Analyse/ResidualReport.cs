using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>What the report of <c>residuals</c> says, section by section.</summary>
internal sealed class ResidualReport(ResidualStudy study, FlatfileInput input, ResidualFigures figures)
{
    // The sections of the best models are open when the page is loaded.
    private const int ModelsUnfolded = 3;

    // From this share of unused records on, the ranking has a warning beside it.
    private const double LargeShare = 0.2;

    private static readonly ResidualPage.Column<RankedModel>[] RankingColumns =
    [
        new("Model", row => row.Model.Id),
        new("Rank", row => row.Rank),
        new("LLH", row => row.Llh),
        new("Weight", row => row.LlhWeight),
        new("EDR", row => row.Edr),
        new("Median LH", row => row.MedianLh),
        new("Bias", row => row.Bias),
        new("Records", RankingText.Records, isNumber: true),
        new("Outside range", row => row.OutOfRangeCount),
    ];

    private static readonly ResidualPage.Column<ResidualSummary>[] SummaryColumns =
    [
        new("Measure", summary => summary.Measure.ToString()),
        new("Records", summary => summary.Count),
        new("Outside range", summary => summary.OutOfRangeCount),
        new("Events", summary => summary.EventCount),
        new("Bias", summary => summary.EventFit.Bias),
        new("± s.e.", summary => summary.EventFit.BiasStandardError),
        new("τ", summary => summary.EventFit.Tau),
        new("φ", summary => summary.EventFit.Phi),
        new("φ S2S", summary => summary.CrossedFit.PhiS2S),
        new("φ SS", summary => summary.CrossedFit.PhiSS),
        new("LLH", summary => summary.Scores?.Llh),
        new("EDR", summary => summary.Scores?.Edr),
        new("Notes", summary => string.Join("; ", summary.Notes)),
    ];

    private static readonly ResidualPage.Column<SharedTally>[] CountColumns =
    [
        new("Fate", row => row.Tally.Kind.ToString()),
        new("Records", row => row.Tally.Count),
        new("Reason", row => row.Tally.Reason),
        new("First id", row => row.Tally.FirstRecordId),
        new("Models", row => row.Models),
        new("Measures", row => row.Measures),
    ];

    private Flatfile Data => input.Data;

    public void Write(ResidualPage page, Terminal terminal)
    {
        ModelSummaries[] models = ModelSummaries.InOrderOfRank(study);
        page.Begin($"Residuals: {Path.GetFileName(input.Path)}");
        WriteWarnings(page);
        WriteIntroduction(page, terminal);

        page.Heading("Ranking");
        WriteRankings(page);

        if (study.Summaries.Any(ResidualPlots.IsInBiasPlot))
        {
            page.Heading("Bias against period");
            page.Picture(new("bias", "The bias of each model", ResidualPlots.Bias(models)));
        }

        page.Heading("Each model against the records");
        WriteModels(page, models, terminal.Cancellation);

        page.Heading("What was dropped or estimated");
        WriteCounts(page);
        page.End();
    }

    private static string ListOf(IReadOnlyList<IntensityMeasure> measures) => string.Join(", ", measures);

    /// <summary>The warnings about ranges are not here, because each stands beside its ranking.</summary>
    private void WriteWarnings(ResidualPage page)
    {
        foreach (string warning in Data.Warnings)
            page.Warning(WithoutFolder(warning));
        foreach (string warning in study.Warnings.Where(warning => !RankingText.IsOfRanges(warning, study)))
            page.Warning(warning);
    }

    private void WriteIntroduction(ResidualPage page, Terminal terminal)
    {
        string records = Display.Count(Data.Records.Count, "record");
        string events = Display.Count(Data.Records.DistinctBy(record => record.EventId).Count(), "earthquake");
        page.Paragraph(
            $"This report compares ground motion models with {records} of {events}, read in the {Data.Layout} layout. "
                + "The last section counts the records that were dropped. "
                + "A residual is ln(observed / median), so it is negative where the model predicts too much. "
                + "For a model with normal scatter, such as KG04-VH, it is the difference of the two. "
                + "V/H is the ratio of the vertical to the horizontal motion. "
                + "SA is the pseudo-spectral acceleration with 5% damping."
        );
        page.Paragraph($"GroundMotion {terminal.Version} made this report with the following command.");
        page.Command(terminal.CommandLine);
    }

    private void WriteRankings(ResidualPage page)
    {
        foreach (ModelRanking ranking in study.Rankings)
            WriteRanking(page, ranking);
        if (RankingText.OfOneEvent(study) is { } remark)
            page.Paragraph($"{remark} A model may therefore do better or worse for the next earthquake.");
        page.Definitions(ReportGlossary.OfRanking);
    }

    private void WriteRanking(ResidualPage page, ModelRanking ranking)
    {
        if (ranking.Ranked.Count > 0)
        {
            string scope = ranking.Measures.Count > 1 ? "the mean over" : "that of";
            page.Paragraph(
                $"The {ranking.Kind.Word()} models are ranked by their log-likelihood score (LLH), "
                    + $"and lower is better. Each score is {scope} {ListOf(ranking.Measures)}."
            );
            page.Table(ranking.Ranked, RankingColumns);
            WarnOfUnusedRecords(page, ranking);
        }

        if (ranking.RangeWarning is { } warning)
            page.Warning(RankingText.WithRangeAdvice(warning));
        foreach (string remark in RankingText.Remarks(ranking, ListOf))
            page.Paragraph(remark);
    }

    /// <summary>The introduction counts the file's records, so a ranking that rests on far fewer must say so.</summary>
    private void WarnOfUnusedRecords(ResidualPage page, ModelRanking ranking)
    {
        int inFile = Data.Records.Count;
        int mostUsed = ranking.Ranked.Max(row => row.MostRecords);
        if (inFile - mostUsed < LargeShare * inFile)
            return;

        page.Warning(
            Invariant($"None of these models could use more than {mostUsed} of the {inFile} records. ")
                + "The last section says why the others were dropped."
        );
    }

    private void WriteModels(ResidualPage page, ModelSummaries[] models, CancellationToken cancellation)
    {
        page.Paragraph(
            "Click a model's name to open or close its section. The table has every measure, and the figures show "
                + Invariant($"up to three. A panel shows at most {PlotData.MostDots} records or earthquakes, ")
                + Invariant($"and distances under {PlotData.LeastDrawn} km are drawn at {PlotData.LeastDrawn} km.")
        );
        page.Definitions(ReportGlossary.OfModels);

        foreach ((int place, (ModelInfo model, ResidualSummary[] summaries)) in models.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            page.BeginFold($"{model.Id}: {model.Name}", isOpen: place < ModelsUnfolded);
            foreach (ReportFigure figure in figures.Of(model))
                page.Picture(figure);
            page.Table(summaries, SummaryColumns);
            page.EndFold();
        }
    }

    private void WriteCounts(ResidualPage page)
    {
        foreach (string notice in input.EarthquakeNotices.Concat(Data.Notices))
            page.Paragraph($"{WithoutFolder(notice)}.");

        if (study.Tallies.Count == 0)
        {
            page.Paragraph("Every record was used as it is.");
            return;
        }

        IEnumerable<SharedTally> rows = study
            .Tallies.GroupBy(count => (count.Tally, IsOfFile: count.Model is null))
            .Select(alike => new SharedTally([.. alike]))
            .OrderBy(row => row.Tally.Kind);
        page.Table(rows, CountColumns);
    }

    /// <summary>Shortens the flatfile's path in a message to the name that the report's title has.</summary>
    private string WithoutFolder(string message) =>
        message.Replace(input.Path, Path.GetFileName(input.Path), StringComparison.Ordinal);

    /// <summary>A count, with the models and measures that share it.</summary>
    private sealed class SharedTally(StudyTally[] alike)
    {
        public Tally Tally => alike[0].Tally;

        public string Models => ListOrAll(alike.Select(count => count.Model?.Id));

        public string Measures => ListOrAll(alike.Select(count => count.Measure?.ToString()));

        private static string ListOrAll(IEnumerable<string?> names) =>
            names.Contains(null) ? "all" : string.Join(", ", names.Distinct());
    }
}
