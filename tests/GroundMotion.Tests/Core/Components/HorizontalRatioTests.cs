namespace GroundMotion.Tests;

public class HorizontalRatioTests
{
    [Fact]
    public void Every_pair_of_components_has_the_ratio_of_ShakeMap()
    {
        Csv[] rows = Csv.Read(Repository.Data("components/bk17.csv"));
        rows.Should().HaveCount(900);
        foreach (Csv row in rows)
        {
            Horizontal from = Enum.Parse<Horizontal>(row.Text("from"));
            Horizontal to = Enum.Parse<Horizontal>(row.Text("to"));
            HorizontalRatio ratio = HorizontalRatio.Find(to, from, row.Measure)!.Value;
            ratio.Ln(row.Optional("mag"), row.Optional("rrup")).Should().BeApproximately(row["ln_ratio"], 5e-6);
        }
    }

    // This is the paper's c0.
    [Fact]
    public void Unknown_inputs_leave_the_constant() => LargerToMean(Pga)!.Value.Ln(null, null).Should().Be(0.1260124);

    [Fact]
    public void A_period_between_two_is_interpolated_in_its_logarithm()
    {
        double[] ln = [.. new[] { 1, Math.Sqrt(1.1), 1.1 }.Select(period => LargerToMean(Sa(period))!.Value.Ln(7, 10))];
        ln[1].Should().BeApproximately((ln[0] + ln[2]) / 2, 1e-12);
    }

    [Theory]
    [InlineData("PGD")]
    [InlineData("SA(0.005)")]
    [InlineData("SA(11)")]
    public void A_measure_outside_the_paper_has_no_ratio(string measure) =>
        LargerToMean(Parse(measure)).Should().BeNull();

    private static HorizontalRatio? LargerToMean(IntensityMeasure measure) =>
        HorizontalRatio.Find(Horizontal.Larger, Horizontal.GM, measure);
}
