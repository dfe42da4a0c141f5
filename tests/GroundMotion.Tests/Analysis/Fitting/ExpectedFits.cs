using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>
/// The invented records of <c>Data/fitting</c>, and what a separate NumPy and SciPy program fitted to them. There are
/// 36 records of 8 events, and two of them lack SA(1). The adjustments are of OZ04.
/// </summary>
internal static class ExpectedFits
{
    // Both programs find a minimum by searching, which gives about half of the digits of a double.
    private const double RelativeTolerance = 1e-5;
    private const double AbsoluteTolerance = 1e-7;

    private static readonly Csv[] Rows = Csv.Read(Repository.Data("fitting/expected-models.csv"));

    public static string RecordsPath { get; } = Repository.Data("fitting/records.csv");

    public static Flatfile Records { get; } = Flatfile.Read(RecordsPath);

    /// <summary>The measures that the program fitted in a case.</summary>
    public static IntensityMeasure[] Measures(string caseName) =>
        [.. RowsOf(caseName).Select(row => row.Measure).Distinct()];

    /// <summary>Checks that a model has the values of a case, in their order, and no others.</summary>
    public static void ShouldMatch(this FittedModel model, string caseName)
    {
        model.FittedMeasures.Should().NotBeEmpty().And.Equal(Measures(caseName));
        foreach (IntensityMeasure measure in model.FittedMeasures)
            ShouldMatch(model.Coefficients(measure), caseName, measure);
    }

    /// <summary>Checks that the tool printed the values of a case, in their order, and no others.</summary>
    public static void ShouldMatch(this Csv[] printed, string caseName)
    {
        printed.Select(row => row.Measure).Should().NotBeEmpty().And.Equal(Measures(caseName));
        foreach (Csv row in printed)
        {
            IEnumerable<string> filled = row.Columns.Skip(1).Where(column => row.Optional(column) is not null);
            ShouldMatch(filled.ToDictionary(column => column, column => row[column]), caseName, row.Measure);
        }
    }

    private static void ShouldMatch(
        IReadOnlyDictionary<string, double> actual,
        string caseName,
        IntensityMeasure measure
    )
    {
        Csv[] expected = [.. RowsOf(caseName).Where(row => row.Measure == measure)];
        actual.Keys.Should().Equal(expected.Select(row => row.Text("name")));
        foreach (Csv row in expected)
        {
            string name = row.Text("name");
            double tolerance = RelativeTolerance * Math.Abs(row["value"]) + AbsoluteTolerance;
            actual[name].Should().BeApproximately(row["value"], tolerance, "that is {0} of {1}", name, measure);
        }
    }

    private static IEnumerable<Csv> RowsOf(string caseName) => Rows.Where(row => row.Text("case") == caseName);
}
