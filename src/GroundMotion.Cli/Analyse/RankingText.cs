using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>The words about a ranking that the terminal and the report share.</summary>
internal static class RankingText
{
    private const string RangeAdvice = "To rank without them, add --drop-out-of-range.";

    // With fewer records than this, chance alone can change the order of the models.
    private const int FewRecords = 10;

    /// <summary>The warnings of a study. Those about ranges are followed by the flag that helps.</summary>
    public static IEnumerable<string> Warnings(ResidualStudy study) =>
        study.Warnings.Select(warning => IsOfRanges(warning, study) ? WithRangeAdvice(warning) : warning);

    public static bool IsOfRanges(string warning, ResidualStudy study) =>
        study.Rankings.Any(ranking => ranking.RangeWarning == warning);

    public static string WithRangeAdvice(string rangeWarning) => $"{rangeWarning} {RangeAdvice}";

    /// <summary>A score with two decimals, or a dash if there is none.</summary>
    public static string TwoDecimals(double? number)
    {
        // A format of two sections gives no minus sign to a number that is rounded to 0.
        return number?.ToString("0.00;-0.00", CultureInfo.InvariantCulture) ?? "-";
    }

    /// <summary>The number of a model's records, or its span if the measures differ in it.</summary>
    public static string Records(RankedModel row) =>
        row.FewestRecords == row.MostRecords
            ? Invariant($"{row.MostRecords}")
            : Invariant($"{row.FewestRecords}-{row.MostRecords}");

    /// <summary>What a reader of a ranking's table must know, and why each other model is not in it.</summary>
    /// <param name="ranking">The ranking.</param>
    /// <param name="list">Lists measures in a sentence.</param>
    public static IEnumerable<string> Remarks(ModelRanking ranking, Func<IReadOnlyList<IntensityMeasure>, string> list)
    {
        if (ranking.Ranked.Count > 0 && ranking.MeasuresLeftOut.Count > 0)
            yield return $"The ranking leaves out {list(ranking.MeasuresLeftOut)}, where some models have no score.";
        if (ranking.EdrMeasures.Count > 0 && ranking.EdrMeasures.Count < ranking.Measures.Count)
            yield return $"EDR is the mean over {list(ranking.EdrMeasures)} only, because the others have none.";
        if (ranking.Ranked.Count > 1 && ranking.Ranked.Any(row => row.MostRecords < FewRecords))
            yield return Invariant($"With fewer than {FewRecords} records, a model's place may be due to chance.");
        foreach (UnrankedModel model in ranking.Unranked)
            yield return model.ToString();
    }

    /// <summary>Says what the bias is where the records are of one earthquake; null if they never are.</summary>
    public static string? OfOneEvent(ResidualStudy study)
    {
        const string Meaning = "the bias is the mean residual, and includes that earthquake's own term.";
        if (study.Summaries.All(summary => summary.EventCount <= 1))
            return $"The records are of one earthquake, so {Meaning}";
        if (study.Summaries.Any(summary => summary.EventCount == 1))
            return $"Some models or measures have records of only one earthquake. For them, {Meaning}";
        return null;
    }
}
