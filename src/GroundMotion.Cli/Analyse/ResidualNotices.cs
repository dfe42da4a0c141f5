using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Turns the counts and warnings of a study into messages for the terminal.</summary>
internal static class ResidualNotices
{
    private const int MostCounts = 8;

    /// <summary>
    /// The counts and then the warnings. If the counts are many, only the first are shown, and those of dropped records
    /// come before the others.
    /// </summary>
    public static IEnumerable<string> Of(ResidualStudy study)
    {
        string[] counts = [.. Counts(study)];
        List<string> notices = [.. counts.Take(MostCounts)];
        if (counts.Length > MostCounts)
            notices.Add($"counts.csv and {ResidualRun.ReportName} list these and the other counts of records");
        return notices.Concat(RankingText.Warnings(study));
    }

    /// <summary>
    /// Each count once, with the models and measures that share it. The counts of the flatfile itself are left out,
    /// since they were shown when it was read.
    /// </summary>
    public static IEnumerable<string> Counts(ResidualStudy study) =>
        study
            .Tallies.Where(entry => entry.Model is not null)
            .GroupBy(entry => entry.Tally)
            .OrderBy(alike => alike.Key.Kind)
            .Select(alike => Describe([.. alike]));

    private static string Describe(StudyTally[] alike)
    {
        Tally tally = alike[0].Tally;
        string models = Names.ShortList([.. alike.Select(entry => entry.Model!.Id).Distinct()]);
        if (alike[0].Measure is not null)
        {
            string measures = Names.ShortList([.. alike.Select(entry => $"{entry.Measure}").Distinct()]);
            return $"{models} for {measures}: {tally}";
        }

        string hint = alike[0].EstimableInputs != Input.None ? "; see --estimate" : "";
        return $"{models}: {tally}{hint}";
    }
}
