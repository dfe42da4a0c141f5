namespace GroundMotion.Analysis;

/// <summary>Finds the problems with the records on which models are ranked.</summary>
internal static class StudyWarnings
{
    // From this share on, the records outside a model's range can decide its place.
    private const double LargeShare = 0.2;

    /// <summary>The warning for models with many records outside their range; null if there are none.</summary>
    public static string? OfRanges(IEnumerable<RankedModel> ranked)
    {
        string[] counts = [.. ranked.Where(HasManyOutOfRange).Select(CountOutOfRange)];
        if (counts.Length == 0)
            return null;

        return $"Many records lie outside the range of {Names.ShortList(counts)}. "
            + "A model is not meant for such records, so the ranking may be different without them.";
    }

    /// <summary>The warning for rivals that were scored on different records; null if there are none.</summary>
    public static string? OfRecordSets(IEnumerable<ResidualSummary[]> groupsOfRivals)
    {
        if (groupsOfRivals.All(HaveSameRecords))
            return null;
        return "The models were not all scored on the same records, "
            + "so their scores and weights are not strictly comparable.";
    }

    private static bool HasManyOutOfRange(RankedModel row) =>
        (double)row.OutOfRangeCount / row.MostRecords >= LargeShare;

    private static string CountOutOfRange(RankedModel row) =>
        Invariant($"{row.Model.Id} ({row.OutOfRangeCount} of {row.MostRecords})");

    private static bool HaveSameRecords(ResidualSummary[] rivals) =>
        rivals.All(rival => rival.RecordSetHash == rivals[0].RecordSetHash);
}
