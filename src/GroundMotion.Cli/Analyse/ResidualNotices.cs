using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Turns the counts and warnings of a study into messages for the terminal.</summary>
internal static class ResidualNotices
{
    private const int MostCounts = 6;

    /// <summary>
    /// The counts and then the warnings. If the counts are many, only the first are shown, and those of dropped records
    /// come before the others.
    /// </summary>
    public static IEnumerable<string> Of(ResidualStudy study, SelectionOptions? selection)
    {
        string[] counts = [.. Counts(study, selection)];
        List<string> notices = [.. counts.Take(MostCounts)];
        if (counts.Length > MostCounts)
            notices.Add($"counts.csv and {ResidualRun.ReportName} list these and the other counts of records");
        return notices.Concat(RankingText.Warnings(study));
    }

    /// <summary>
    /// Each count once, with the models and measures that share it. The counts of the flatfile itself are left out,
    /// since they were shown when it was read.
    /// </summary>
    public static IEnumerable<string> Counts(ResidualStudy study, SelectionOptions? selection)
    {
        IEnumerable<StudyTally> ofModels = study.Tallies.Where(entry => entry.Model is not null);
        IEnumerable<StudyTally> gravestFirst = ofModels.OrderBy(entry => entry.Tally.Kind).ThenBy(IsShownInRanking);
        return gravestFirst.GroupBy(entry => entry.Tally).Select(alike => Describe([.. alike], selection));
    }

    /// <summary>The remarks that hold for every measure of a model count the records outside its range.</summary>
    private static bool IsShownInRanking(StudyTally entry) => entry is { Tally.Kind: TallyKind.Kept, Measure: null };

    private static string Describe(StudyTally[] alike, SelectionOptions? selection)
    {
        Tally tally = alike[0].Tally;
        string models = Names.ShortList([.. alike.Select(entry => entry.Model!.Id).Distinct()]);
        if (alike[0].Measure is not null)
        {
            string measures = Names.ShortList([.. alike.Select(entry => $"{entry.Measure}").Distinct()]);
            return $"{models} for {measures}: {tally}";
        }

        return $"{models}: {tally}{Hint(alike[0].MissingInputs, selection)}";
    }

    /// <summary>Names the flags that can supply missing inputs. Vs30 is never estimated.</summary>
    private static string Hint(Input missing, SelectionOptions? selection)
    {
        List<string> flags = [];
        if (selection?.Estimate is null && (missing & ~Input.Vs30) != Input.None)
            flags.Add("--estimate");
        if (missing.HasFlag(Input.Vs30))
            flags.Add("--vs30");
        return flags.Count > 0 ? $"; see {string.Join(" and ", flags)}" : "";
    }
}
