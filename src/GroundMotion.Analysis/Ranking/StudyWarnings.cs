namespace GroundMotion.Analysis;

/// <summary>Finds the problems that affect a whole <see cref="ResidualStudy"/>.</summary>
internal static class StudyWarnings
{
    // A mean residual of 3 is a factor of 20. No model is that wrong on average, so the units are in doubt.
    private const double SuspectMeanResidual = 3;

    /// <summary>
    /// The warning for measures on which every model has a very large mean residual; null if there are none.
    /// </summary>
    public static string? OfUnits(IEnumerable<ResidualSummary> summaries)
    {
        IntensityMeasure[] suspect =
        [
            .. summaries
                .Where(summary => summary.Count > 0)
                .GroupBy(summary => summary.Measure)
                .Where(ofMeasure => ofMeasure.All(HasSuspectMean))
                .Select(ofMeasure => ofMeasure.Key),
        ];
        if (suspect.Length == 0)
            return null;

        string measures = Names.ShortList(Array.ConvertAll(suspect, measure => measure.ToString()));
        return $"Every model misses {measures} by more than a factor of 20. Check the file's units.";
    }

    /// <summary>The warning for rivals that were scored on different records; null if there are none.</summary>
    public static string? OfRecordSets(IEnumerable<ResidualSummary[]> groupsOfRivals)
    {
        if (groupsOfRivals.All(HaveSameRecords))
            return null;
        return "The models were not all scored on the same records, "
            + "so their scores and weights are not strictly comparable.";
    }

    private static bool HasSuspectMean(ResidualSummary summary) => Math.Abs(summary.Mean!.Value) > SuspectMeanResidual;

    private static bool HaveSameRecords(ResidualSummary[] rivals) =>
        rivals.All(rival => rival.RecordSetHash == rivals[0].RecordSetHash);
}
