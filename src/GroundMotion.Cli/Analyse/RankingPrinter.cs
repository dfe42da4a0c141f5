using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Shows the rankings of a study to a person, in lines that fit a narrow terminal.</summary>
internal sealed class RankingPrinter(TextWriter writer)
{
    private const int LineWidth = 80;
    private const string Gap = "  ";
    private const int ModelColumn = 1;

    // A longer id is cut, so that the numbers keep their room.
    private const int LongestId = 20;

    private static readonly string[] Header = ["rank", "model", "llh", "weight", "edr", "bias", "n", "out_of_range"];

    public void Print(ResidualStudy study)
    {
        foreach ((int index, ModelRanking ranking) in study.Rankings.Index())
        {
            if (index > 0)
                writer.WriteLine();
            Print(ranking);
        }

        if (RankingText.OfOneEvent(study) is { } remark)
            WriteWrapped(remark);
    }

    private static string ShortList(IReadOnlyList<IntensityMeasure> measures) =>
        Names.ShortList([.. measures.Select(measure => measure.ToString())]);

    private static string[] CellsOf(RankedModel row) =>
        [
            Invariant($"{row.Rank}"),
            Shorten(SafeText.ForTerminal(row.Model.Id)),
            RankingText.TwoDecimals(row.Llh),
            RankingText.TwoDecimals(row.LlhWeight),
            RankingText.TwoDecimals(row.Edr),
            RankingText.TwoDecimals(row.Bias),
            RankingText.Records(row),
            Invariant($"{row.OutOfRangeCount}"),
        ];

    private static string Shorten(string id)
    {
        // The settings of two branches of a model may differ anywhere, so they are shown in full.
        if (id.Contains('@', StringComparison.Ordinal))
            return id;

        // Both ends are kept, because the ids of related models often differ only at the end.
        const int KeptAtEachEnd = LongestId / 2 - 1;
        return id.Length <= LongestId ? id : $"{id[..KeptAtEachEnd]}..{id[^KeptAtEachEnd..]}";
    }

    private void Print(ModelRanking ranking)
    {
        if (ranking.Ranked.Count > 0)
        {
            WriteWrapped($"The {ranking.Kind.Word()} models for {ShortList(ranking.Measures)}, with the best first:");
            WriteTable([
                [.. Header],
                .. ranking.Ranked.Select(CellsOf),
            ]);
        }

        foreach (string remark in RankingText.Remarks(ranking, ShortList))
            WriteWrapped(remark);
    }

    private void WriteTable(string[][] rows)
    {
        for (int column = 0; column < Header.Length; column++)
        {
            int width = rows.Max(row => row[column].Length);
            foreach (string[] row in rows)
                row[column] = column == ModelColumn ? row[column].PadRight(width) : row[column].PadLeft(width);
        }

        foreach (string[] row in rows)
            writer.WriteLine(string.Join(Gap, row));
    }

    private void WriteWrapped(string text)
    {
        string[] words = SafeText.ForTerminal(text).Split(' ');
        string line = words[0];
        foreach (string word in words.Skip(1))
        {
            if (line.Length + 1 + word.Length <= LineWidth)
            {
                line += $" {word}";
                continue;
            }

            writer.WriteLine(line);
            line = word;
        }

        writer.WriteLine(line);
    }
}
