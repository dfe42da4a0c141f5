namespace GroundMotion.Analysis;

/// <summary>Finds the problems with the records on which models are ranked.</summary>
internal static class StudyWarnings
{
    // From this share on, the records outside a model's range can decide its place.
    private const double LargeShare = 0.2;

    private const int MostOutliersNamed = 10;

    /// <summary>The warning for models with many records outside their range; null if there are none.</summary>
    public static string? OfRanges(IEnumerable<RankedModel> ranked)
    {
        string[] counts = [.. ranked.Where(HasManyOutOfRange).Select(CountOutOfRange)];
        if (counts.Length == 0)
            return null;

        return $"Many records lie outside the range of {Names.ShortList(counts)}. "
            + "A model is not meant for such records, so the ranking may be different without them.";
    }

    /// <summary>A warning for the models of each kind of subduction earthquake.</summary>
    public static IEnumerable<string> OfSettings(IEnumerable<ModelInfo> models)
    {
        IEnumerable<ModelInfo> ofSubduction = models.Where(model =>
            model.TectonicSetting != TectonicSetting.ShallowCrust
        );
        foreach (IGrouping<TectonicSetting, ModelInfo> group in ofSubduction.GroupBy(model => model.TectonicSetting))
        {
            string ids = Names.ShortList([.. group.Select(model => model.Id)]);
            string verb = group.Count() == 1 ? "is" : "are";
            yield return $"{ids} {verb} for {group.Key.Earthquakes()}, but records are not chosen by their tectonic "
                + "setting. Remove those of other earthquakes from the file.";
        }
    }

    /// <summary>A warning for each doubt about a column that only some of the models use.</summary>
    public static IEnumerable<string> OfColumns(ModelInfo[] models, Flatfile data)
    {
        foreach (string note in data.Doubts.NotesAbout(InputText.Special))
        {
            ModelInfo[] users = Array.FindAll(models, model => data.Doubts.NotesAbout(model.UsedInputs).Contains(note));
            if (users.Length > 0)
                yield return $"For {Names.ShortList([.. users.Select(model => model.Id)])}, {note}";
        }
    }

    /// <summary>The warning for records that are outliers for every model; null if there are none.</summary>
    public static string? OfOutliers(IEnumerable<ResidualSummary[]> groupsOfRivals)
    {
        FlatfileRecord[] outliers = [.. groupsOfRivals.SelectMany(OutliersOfAll).Distinct()];
        if (outliers.Length == 0)
            return null;

        string names = string.Join(", ", outliers.Take(MostOutliersNamed).Select(NameOf));
        if (outliers.Length > MostOutliersNamed)
            names += Invariant($" and {outliers.Length - MostOutliersNamed} more");

        return Invariant($"For every model, these records lie more than {ResidualSummary.OutlierSigmas} standard ")
            + $"deviations from the others: {names}. They weigh heavily in the scores and the bias. "
            + "Check them, and remove from the file any that are faulty.";
    }

    /// <summary>The warning for rivals that were scored on different records; null if there are none.</summary>
    public static string? OfRecordSets(IEnumerable<ResidualSummary[]> groupsOfRivals)
    {
        if (groupsOfRivals.All(HaveSameRecords))
            return null;
        return "The models were not all scored on the same records, "
            + "so their scores and weights are not strictly comparable.";
    }

    /// <summary>A warning for each kind of component whose models are in several rankings.</summary>
    public static IEnumerable<string> OfSplitRankings(IEnumerable<ModelRanking> rankings)
    {
        IEnumerable<ModelRanking> filled = rankings.Where(ranking => ranking.Ranked.Count > 0);
        foreach (IGrouping<ComponentKind, ModelRanking> ofKind in filled.GroupBy(ranking => ranking.Kind))
        {
            string[] winners = [.. ofKind.Select(ranking => ranking.Ranked[0].Model.Id)];
            if (winners.Length > 1)
            {
                yield return $"{string.Join(" and ", winners)} are in separate rankings, and their scores cannot be "
                    + "compared, because they differ in their distribution or in the denominator of their ratio.";
            }
        }
    }

    private static bool HasManyOutOfRange(RankedModel row) =>
        (double)row.OutOfRangeCount / row.MostRecords >= LargeShare;

    private static string CountOutOfRange(RankedModel row) =>
        Invariant($"{row.Model.Id} ({row.OutOfRangeCount} of {row.MostRecords})");

    private static IEnumerable<FlatfileRecord> OutliersOfAll(ResidualSummary[] rivals)
    {
        IEnumerable<FlatfileRecord> shared = rivals[0].Outliers;
        foreach (ResidualSummary rival in rivals.Skip(1))
            shared = shared.Intersect(rival.Outliers);
        return shared;
    }

    private static string NameOf(FlatfileRecord record) =>
        record.StationId is null ? $"id {record.Id}" : $"id {record.Id} (station {record.StationId})";

    private static bool HaveSameRecords(ResidualSummary[] rivals) =>
        rivals.All(rival => rival.RecordSetHash == rivals[0].RecordSetHash);
}
