using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Turns the counts and warnings of a study into messages for the terminal.</summary>
internal static class ResidualNotices
{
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
        string models = Names.ShortList([.. alike.Select(entry => entry.Model!.Id).Distinct()]);
        if (alike[0].Measure is not null)
        {
            string measures = Names.ShortList([.. alike.Select(entry => $"{entry.Measure}").Distinct()]);
            return $"{models} for {measures}: {tally}";
        }

        // The reason for a record that lacks an input is "no" and the name of that input.
        bool lacksInputs = tally.Kind == TallyKind.Dropped && tally.Reason.StartsWith("no ", StringComparison.Ordinal);
        string hint = lacksInputs && selection?.Estimate is null ? "; see --estimate" : "";
        return $"{models}: {tally}{hint}";
    }
}
