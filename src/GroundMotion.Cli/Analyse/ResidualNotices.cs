using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Turns the counts and warnings of a study into messages for the terminal.</summary>
internal static class ResidualNotices
{
    private const int MostNamesListed = 4;

    /// <summary>
    /// Each count once, with the models and measures that share it, and then the warnings. The counts of the flatfile
    /// itself are left out, since they were shown when it was read.
    /// </summary>
    public static IEnumerable<string> Of(ResidualStudy study, SelectionOptions? selection)
    {
        IEnumerable<StudyTally> ofModels = study.Tallies.Where(entry => entry.Model is not null);
        IEnumerable<string> counts = ofModels
            .GroupBy(entry => entry.Tally)
            .Select(alike => Describe([.. alike], selection));
        return counts.Concat(study.Warnings);
    }

    private static string Describe(StudyTally[] alike, SelectionOptions? selection)
    {
        Tally tally = alike[0].Tally;
        string models = ShortList(alike.Select(entry => entry.Model!.Id));
        if (alike[0].Measure is not null)
        {
            string measures = ShortList(alike.Select(entry => $"{entry.Measure}"));
            return $"{models} for {measures}: {tally}";
        }

        bool lacksInputs = tally.Kind == TallyKind.Dropped && tally.Reason.StartsWith("no ", StringComparison.Ordinal);
        string hint = lacksInputs && selection?.Estimate is null ? "; see --estimate" : "";
        return $"{models}: {tally}{hint}";
    }

    private static string ShortList(IEnumerable<string> names)
    {
        string[] distinct = [.. names.Distinct()];
        if (distinct.Length <= MostNamesListed)
            return string.Join(", ", distinct);
        return Invariant($"{distinct[0]}, {distinct[1]} and {distinct.Length - 2} more");
    }
}
