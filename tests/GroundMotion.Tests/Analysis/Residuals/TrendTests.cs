using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class TrendTests
{
    // The records lie at 10, 20, 30 and 40 km.
    private static readonly Residuals FourRecords = Residuals.Compute(
        new InventedModel(),
        InventedRecords.WithResiduals(("a", -0.5), ("a", 0.1), ("a", 0.7), ("a", 0.2)),
        Pga
    );

    [Fact]
    public void An_interval_holds_its_lower_limit_and_empty_ones_are_left_out()
    {
        IReadOnlyList<TrendBin> bins = FourRecords.Trend(Input.Rjb);
        bins.Select(bin => bin.From).Should().Equal(10, 20, 35);
        bins.Select(bin => bin.To).Should().Equal(20, 35, 50);
        bins.Select(bin => bin.Count).Should().Equal(1, 2, 1);
    }

    [Fact]
    public void A_bin_has_the_mean_and_the_sample_standard_deviation_of_its_residuals()
    {
        TrendBin bin = FourRecords.Trend(Input.Rjb)[1];
        bin.Mean.Should().BeApproximately(0.4, 1e-12);
        bin.StandardDeviation.Should().BeApproximately(0.6 / Math.Sqrt(2), 1e-12);
    }

    [Fact]
    public void A_single_record_has_no_standard_deviation() =>
        FourRecords.Trend(Input.Rjb)[0].StandardDeviation.Should().BeNull();

    [Fact]
    public void Records_that_lack_the_input_are_left_out() => FourRecords.Trend(Input.Vs30).Should().BeEmpty();

    [Theory]
    [InlineData(Input.Magnitude, 0, 0, 0.5)]
    [InlineData(Input.Magnitude, 10, 10, 10.5)]
    [InlineData(Input.Rrup, 0, 0, 2)]
    [InlineData(Input.Repi, 120, 100, 150)]
    [InlineData(Input.Repi, 250, 200, 300)]
    [InlineData(Input.Repi, 700, 500, 1000)]
    [InlineData(Input.Rhypo, 20_100, 1000, 20_101)]
    [InlineData(Input.Vs30, 150, 0, 180)]
    [InlineData(Input.Vs30, 10_000, 1500, 10_001)]
    public void Every_possible_value_has_an_interval(Input input, double value, double from, double to)
    {
        Scenario scenario = new Scenario { Magnitude = 6 }.With(input, value);
        Flatfile data = Flatfile.Create(Component.GeometricMean, [Pga], [("a", null, scenario, [1])]);

        TrendBin bin = Residuals.Compute(new InventedModel(), data, Pga).Trend(input).Single();
        bin.From.Should().Be(from);
        bin.To.Should().Be(to);
    }

    [Fact]
    public void Another_input_is_refused()
    {
        Action trend = () => FourRecords.Trend(Input.Dip);
        trend.Should().Throw<ArgumentException>().WithMessage("A trend is against*not Dip.");
    }
}
