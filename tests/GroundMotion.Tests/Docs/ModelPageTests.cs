using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>The pages that compare models must agree with the library and with each other.</summary>
public class ModelPageTests
{
    // The tables have two decimals.
    private const double Rounding = 0.005 + 1e-9;

    private static readonly string[][] Scores = TableUnder("analysis.md", "| Model | PGA bias |");

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Each_model_has_a_heading_in_the_reference(string id)
    {
        string[] pages = Directory.GetFiles(Path.Combine(Repository.Root, "docs", "models"));
        IEnumerable<string> headings = pages
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith("## ", StringComparison.Ordinal));

        headings.SelectMany(heading => heading.Split(' ', ',')).Should().Contain(id);
    }

    [Fact]
    public void The_recommended_models_have_the_best_scores_in_the_table_of_residuals()
    {
        string[][] recommended = TableUnder("choosing-a-model.md", "| Rank | Model |");
        string[][] scored = [.. Scores.Where(row => row[5] != "")];
        double[] best = [.. scored.Select(MeanLlh).Order().Take(recommended.Length)];

        recommended.Should().NotBeEmpty();
        foreach ((int place, string[] row) in recommended.Index())
        {
            MeanLlh(scored.Single(score => score[0] == row[1])).Should().BeApproximately(best[place], 2 * Rounding);
            Number(row[2]).Should().Be(Gmpes.Get(row[1]).Info.Periods[^1]);
        }
    }

    [ConformanceFact]
    public void The_table_of_residuals_is_what_the_library_computes()
    {
        Flatfile data = Flatfile.Read(Repository.Reference("reference/residuals/turkey-records.csv"));

        Scores.Should().NotBeEmpty();
        foreach (string[] row in Scores)
        {
            ShouldMatch(row[1..4], Residuals.Compute(Gmpes.Get(row[0]), data, Pga));
            if (row[4] != "")
                ShouldMatch(row[4..7], Residuals.Compute(Gmpes.Get(row[0]), data, Sa(1)));
        }
    }

    private static void ShouldMatch(string[] cells, Residuals residuals)
    {
        residuals.FitEventEffects().Bias.Should().BeApproximately(Number(cells[0]), Rounding);
        if (residuals.Scores is not { } scores)
            return;

        scores.Llh.Should().BeApproximately(Number(cells[1]), Rounding);
        scores.Edr.Should().BeApproximately(Number(cells[2]), Rounding);
    }

    private static double MeanLlh(string[] row) => (Number(row[2]) + Number(row[5])) / 2;

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>The cells of the table whose header starts with the given text.</summary>
    private static string[][] TableUnder(string page, string header)
    {
        IEnumerable<string> lines = File.ReadLines(Path.Combine(Repository.Root, "docs", page));
        IEnumerable<string> fromHeader = lines.SkipWhile(line => !line.StartsWith(header, StringComparison.Ordinal));
        IEnumerable<string> rows = fromHeader.Skip(2).TakeWhile(line => line.StartsWith('|'));
        return [.. rows.Select(row => row[1..^1].Split('|', StringSplitOptions.TrimEntries))];
    }
}
