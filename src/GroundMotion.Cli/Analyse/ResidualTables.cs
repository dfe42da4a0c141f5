using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Writes the CSV files of <c>residuals</c> that need no records, once the study has run.</summary>
internal static class ResidualTables
{
    private static readonly string[] StationColumns = ["model", "im", "station_id", "n", "station_term"];
    private static readonly string[] TrendColumns = ["model", "im", "against", "from", "to", "n", "mean", "sd"];
    private static readonly string[] CountColumns = ["model", "im", "kind", "n", "reason", "first_id"];

    private static readonly string[] RankingColumns =
    [
        "component",
        "rank",
        "model",
        "llh",
        "llh_weight",
        "edr",
        "median_lh",
        "bias",
        "fewest_records",
        "most_records",
        "out_of_range",
        "measures",
        "notes",
    ];

    private static readonly Statistic[] Statistics =
    [
        new("n", summary => summary.Count),
        new("events", summary => summary.EventCount),
        new("stations", summary => summary.StationCount),
        new("mean", summary => summary.Mean),
        new("sd", summary => summary.StandardDeviation),
        new("bias", summary => summary.EventFit.Bias),
        new("se_bias", summary => summary.EventFit.BiasStandardError),
        new("tau", summary => summary.EventFit.Tau),
        new("se_tau", summary => summary.EventFit.TauStandardError),
        new("phi", summary => summary.EventFit.Phi),
        new("se_phi", summary => summary.EventFit.PhiStandardError),
        new("bias_crossed", summary => summary.CrossedFit.Bias),
        new("tau_crossed", summary => summary.CrossedFit.Tau),
        new("phi_s2s", summary => summary.CrossedFit.PhiS2S),
        new("phi_ss", summary => summary.CrossedFit.PhiSS),
        new("llh", summary => summary.Scores?.Llh),
        new("llh_weight", summary => summary.LlhWeight),
        new("edr", summary => summary.Scores?.Edr),
        new("median_lh", summary => summary.Scores?.MedianLh),
        new("mean_z", summary => summary.Scores?.MeanZ),
        new("median_z", summary => summary.Scores?.MedianZ),
        new("sd_z", summary => summary.Scores?.StandardDeviationZ),
        new("multivariate_score", summary => summary.Scores?.MultivariateScore),
    ];

    private static readonly string[] SummaryColumns =
    [
        "model",
        "im",
        .. Statistics.Select(statistic => statistic.Column),
        "notes",
    ];

    public static void Write(ResidualStudy study, ResidualTrends trends, Func<string, string> pathOf)
    {
        OutputFile.WriteCsv(pathOf("summary.csv"), SummaryColumns, table => WriteStatistics(table, study));
        OutputFile.WriteCsv(pathOf("ranking.csv"), RankingColumns, table => WriteRankings(table, study));
        OutputFile.WriteCsv(pathOf("stations.csv"), StationColumns, table => WriteStations(table, study));
        OutputFile.WriteCsv(pathOf("trends.csv"), TrendColumns, table => WriteTrends(table, study, trends));
        OutputFile.WriteCsv(pathOf("counts.csv"), CountColumns, table => WriteCounts(table, study));
    }

    public static void WriteModelAndMeasure(TableWriter table, ResidualSummary summary) =>
        table.Text(summary.Model.Id).Text(summary.Measure.ToString());

    private static void WriteStatistics(TableWriter table, ResidualStudy study)
    {
        foreach (ResidualSummary summary in study.Summaries)
        {
            WriteModelAndMeasure(table, summary);
            foreach (Statistic statistic in Statistics)
                table.Number(statistic.ValueOf(summary));
            table.Text(string.Join("; ", summary.Notes)).EndRow();
        }
    }

    private static void WriteRankings(TableWriter table, ResidualStudy study)
    {
        foreach (ModelRanking ranking in study.Rankings)
        {
            foreach (RankedModel row in ranking.Ranked)
                WriteRanked(table, ranking, row);
            foreach (UnrankedModel row in ranking.Unranked)
                WriteUnranked(table, ranking, row);
        }
    }

    private static void WriteRanked(TableWriter table, ModelRanking ranking, RankedModel row)
    {
        table.Text(ranking.Kind.Word()).Number(row.Rank).Text(row.Model.Id);
        table.Numbers(row.Llh, row.LlhWeight, row.Edr, row.MedianLh, row.Bias);
        table.Numbers(row.FewestRecords, row.MostRecords, row.OutOfRangeCount);
        table.Text(string.Join(' ', ranking.Measures));
        table.Text(string.Join("; ", NotesOf(ranking, row))).EndRow();
    }

    private static IEnumerable<string> NotesOf(ModelRanking ranking, RankedModel row)
    {
        if (row.FewestEvents == 1)
            yield return "with one event the bias is the mean residual, and includes that event's own term";
        if (row.Edr is null)
            yield return "the records are too few or too alike for an EDR";
        else if (ranking.EdrMeasures.Count < ranking.Measures.Count)
            yield return $"the EDR is the mean over {string.Join(' ', ranking.EdrMeasures)} only";
    }

    private static void WriteUnranked(TableWriter table, ModelRanking ranking, UnrankedModel row)
    {
        table.Text(ranking.Kind.Word()).Number(null).Text(row.Model.Id);
        int firstEmpty = Array.IndexOf(RankingColumns, "llh");
        for (int column = firstEmpty; column < RankingColumns.Length - 1; column++)
            table.Text(null);
        table.Text($"not ranked, because {row.Reason}").EndRow();
    }

    private static void WriteStations(TableWriter table, ResidualStudy study)
    {
        foreach (ResidualSummary summary in study.Summaries)
        {
            foreach ((string stationId, RandomEffect effect) in summary.CrossedFit.StationTerms)
            {
                WriteModelAndMeasure(table, summary);
                table.Text(stationId).Numbers(effect.Count, effect.Term).EndRow();
            }
        }
    }

    private static void WriteTrends(TableWriter table, ResidualStudy study, ResidualTrends trends)
    {
        foreach (ResidualSummary summary in study.Summaries)
        {
            foreach (ResidualTrend trend in trends[summary])
                WriteBins(table, summary, trend);
        }
    }

    private static void WriteBins(TableWriter table, ResidualSummary summary, ResidualTrend trend)
    {
        foreach (TrendBin bin in trend.Bins)
        {
            WriteModelAndMeasure(table, summary);
            table.Text(trend.Input.ColumnName());
            table.Numbers(bin.From, bin.To, bin.Count, bin.Mean, bin.StandardDeviation).EndRow();
        }
    }

    private static void WriteCounts(TableWriter table, ResidualStudy study)
    {
        foreach (StudyTally count in study.Tallies)
        {
            Tally tally = count.Tally;
            table.Text(count.Model?.Id).Text(count.Measure?.ToString());
            table.Text(tally.Kind.ToString().ToLowerInvariant()).Number(tally.Count);
            table.Text(tally.Reason).Text(tally.FirstRecordId).EndRow();
        }
    }

    /// <summary>A column of numbers in summary.csv.</summary>
    private sealed record Statistic(string Column, Func<ResidualSummary, double?> ValueOf);
}
