using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>What the report of <c>residuals</c> says, section by section.</summary>
internal sealed class ResidualReport(ResidualStudy study, ResidualTrends trends, Flatfile data, string fileName)
{
    // The sections of the best models are open when the page is loaded.
    private const int ModelsUnfolded = 3;

    // With many models, each gets the plots of one measure only, so that the page stays small.
    private const int ManyModels = 7;
    private const int MostMeasuresPlotted = 3;

    private static readonly ResidualPage.Column<RankedModel>[] RankingColumns =
    [
        new("Model", row => row.Model.Id),
        new("Rank", row => row.Rank),
        new("LLH", row => row.Llh),
        new("Weight", row => row.LlhWeight),
        new("EDR", row => row.Edr),
        new("Median LH", row => row.MedianLh),
        new("Bias", row => row.Bias),
        new("Fewest records", row => row.FewestRecords),
    ];

    private static readonly ResidualPage.Column<ResidualSummary>[] SummaryColumns =
    [
        new("Measure", summary => summary.Measure.ToString()),
        new("Records", summary => summary.Count),
        new("Events", summary => summary.EventCount),
        new("Bias", summary => summary.EventFit.Bias),
        new("± s.e.", summary => summary.EventFit.BiasStandardError),
        new("τ", summary => summary.EventFit.Tau),
        new("φ", summary => summary.EventFit.Phi),
        new("φ S2S", summary => summary.CrossedFit.PhiS2S),
        new("φ SS", summary => summary.CrossedFit.PhiSS),
        new("LLH", summary => summary.Scores?.Llh),
        new("EDR", summary => summary.Scores?.Edr),
        new("Why a number is missing", summary => string.Join("; ", summary.Notes)),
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

    public void Write(TextWriter writer)
    {
        var page = new ResidualPage(writer);
        ModelSummaries[] models = ModelSummaries.InOrderOfRank(study);
        page.Begin($"Residuals: {fileName}");
        WriteIntroduction(page);

        page.Heading("Ranking");
        foreach (ModelRanking ranking in study.Rankings)
            WriteRanking(page, ranking);

        if (study.Summaries.Any(ResidualPlots.IsInBiasPlot))
            page.Heading("Bias against period", ResidualPlots.Bias(models));

        page.Heading("Residuals against magnitude, distance and Vs30");
        WriteModels(page, models);

        page.Heading("What was dropped or estimated");
        WriteCounts(page);
        page.End();
    }

    private static void WriteRanking(ResidualPage page, ModelRanking ranking)
    {
        if (ranking.Ranked.Count > 0)
        {
            page.Paragraph(
                $"The {ranking.Kind.Word()} models, by their mean LLH over {string.Join(", ", ranking.Measures)}. "
                    + "Lower is better for LLH and EDR, and a perfect model has a median LH of 0.5."
            );
            page.Table(ranking.Ranked, RankingColumns);
        }

        if (ranking.Unranked.Count > 0)
        {
            string ids = string.Join(", ", ranking.Unranked.Select(model => model.Id));
            page.Paragraph($"Not ranked, for want of a sigma, of usable records or of a measure in common: {ids}.");
        }
    }

    /// <summary>Design codes are based on PGA, SA(0.2) and SA(1), so these measures are plotted first.</summary>
    private static bool IsKeyMeasure(ResidualSummary summary) =>
        summary.Measure is { Kind: MeasureKind.Pga } or { Period: 0.2 or 1 };

    private void WriteIntroduction(ResidualPage page)
    {
        int eventCount = data.Records.DistinctBy(record => record.EventId).Count();
        page.Paragraph(
            Invariant($"{data.Records.Count} records of {eventCount} events, in the {data.Layout} layout. ")
                + "A residual is ln(observed / median), and for V/H their difference, "
                + "so a negative one means that the model predicts too much. SA is 5%-damped pseudo-acceleration."
        );
        foreach (string warning in study.Warnings)
            page.Warning(warning);
    }

    private void WriteModels(ResidualPage page, ModelSummaries[] models)
    {
        page.Paragraph(
            Invariant($"Dots are records (up to {ResidualTrends.MostDots}; distances under 1 km are drawn at 1). ")
                + "Squares are the means of all records in a bin, ± one standard deviation."
        );

        int measuresPlotted = models.Length >= ManyModels ? 1 : MostMeasuresPlotted;
        for (int place = 0; place < models.Length; place++)
        {
            (ModelInfo model, ResidualSummary[] summaries) = models[place];
            page.BeginFold($"{model.Id}: {model.Name}", isOpen: place < ModelsUnfolded);
            IEnumerable<ResidualSummary> withRecords = summaries.Where(summary => summary.Count > 0);
            IEnumerable<ResidualSummary> keyMeasuresFirst = withRecords.OrderByDescending(IsKeyMeasure);
            ResidualSummary[] plotted = [.. keyMeasuresFirst.Take(measuresPlotted)];
            if (plotted.Length > 0)
                page.Picture(ResidualPlots.Trends(plotted, trends));
            page.Table(summaries, SummaryColumns);
            page.EndFold();
        }
    }

    private void WriteCounts(ResidualPage page)
    {
        foreach (string notice in data.Notices)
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

    /// <summary>
    /// Removes the folder from the path at the start of a notice, because the report may be sent to other people.
    /// </summary>
    private string WithoutFolder(string notice)
    {
        int start = notice.IndexOf(fileName, StringComparison.Ordinal);
        return start < 0 ? notice : notice[start..];
    }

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
