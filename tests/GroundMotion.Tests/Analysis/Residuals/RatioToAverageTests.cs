using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>GA11-VH, which is log-normal and divides by the average horizontal, against records.</summary>
public class RatioToAverageTests : FlatfileScratch
{
    // This is the first scenario of the expected values, in which ln(V/H) of PGA is -0.640613.
    private const string Inputs = "mag,rake,dip,ztor,width,rrup,rjb,rx,vs30";
    private const string Site = "5,-180,90,0,3.89,30,30,30,400";
    private const double LnMedian = -0.640613;

    private static readonly IGmpe Model = Gmpes.Get("GA11-VH");

    [Theory]
    [InlineData("PGA_h1,PGA_h2", "0.1,0.4", 0.5)]
    [InlineData("PGA_h1,PGA_h2,PGA_larger,PGA_rotd50", "0.1,0.4,0.4,0.25", 0.5)]
    [InlineData("PGA_rotd50", "0.25", 0.4)]
    [InlineData("PGA_gmroti50", "0.25", 0.4)]
    [InlineData("PGA", "0.25", 0.4)]
    public void The_vertical_is_divided_by_a_mean(string columns, string cells, double ratio) =>
        ObservedFor("GA11-VH", Read($"{Inputs},PGA_v,{columns}\n{Site},0.1,{cells}\n"), Pga).Should().Equal(ratio);

    // At M 5 and 30 km, ln(larger / geometric mean) is 0.1260124 + 0.0074413 + 0.0033696 - 0.0003422.
    [Fact]
    public void The_larger_horizontal_is_converted_before_it_divides()
    {
        Residuals residuals = Residuals.Compute(Model, Read($"{Inputs},PGA_v,PGA_larger\n{Site},0.1,0.4\n"), Pga);

        residuals.Single().Observed.Should().BeApproximately(0.25 * Math.Exp(0.1364811), 1e-7);
        Worded(residuals.Tallies).Should().ContainMatch("1 kept: the larger horizontal is converted to the geom*");
    }

    [Theory]
    [InlineData("0.1,0.4,")]
    [InlineData("0.1,0.4,0")]
    [InlineData("0.1,,0.1")]
    public void A_record_without_the_vertical_or_a_mean_is_dropped(string cells)
    {
        Residuals residuals = Residuals.Compute(Model, Read($"{Inputs},PGA_h1,PGA_h2,PGA_v\n{Site},{cells}\n"), Pga);

        residuals.Should().BeEmpty();
        Worded(residuals.Tallies).Should().ContainMatch("1 dropped: no positive value of the ratio of the vertical*");
    }

    [Theory]
    [InlineData("1,1", 1)]
    [InlineData("0.99,5", 0)]
    [InlineData("5,0.99", 0)]
    public void Both_directions_must_be_usable_at_the_period(string longestPeriods, int count)
    {
        const string Columns = "SA(1)_rotd50,SA(1)_v,longest_period,longest_period_v";
        Flatfile data = Read($"{Inputs},{Columns}\n{Site},0.2,0.1,{longestPeriods}\n");

        ObservedFor("GA11-VH", data, Sa(1)).Should().HaveCount(count);
    }

    [Fact]
    public void The_residual_is_a_logarithm() =>
        Residuals
            .Compute(Model, OneRecord(), Pga)
            .Single()
            .Total.Should()
            .BeApproximately(Math.Log(0.5) - LnMedian, 2e-6);

    [Fact]
    public void A_stored_ratio_to_the_larger_horizontal_is_not_taken_for_it()
    {
        Flatfile data = Flatfile.Create(Component.VerticalToHorizontalRatio, [Pga], [("A", null, Samples.Full, [0.5])]);

        ObservedFor("GA11-VH", data, Pga).Should().BeEmpty();
    }

    [Fact]
    public void A_column_of_the_ratio_itself_has_no_unit()
    {
        var options = new FlatfileOptions { Component = Component.VerticalToAverageHorizontalRatio };

        ObservedFor("GA11-VH", Read($"{Inputs},PGV\n{Site},0.5\n", options), Pgv).Should().Equal(0.5);
    }

    [Fact]
    public void It_does_not_compete_with_a_normal_ratio_to_the_larger_horizontal()
    {
        ResidualStudy study = ResidualStudy.Run([Gmpes.Get("KG04-VH"), Model], OneRecord(), [Pga]);

        study.Rankings.Select(ranking => ranking.Ranked.Single().Model.Id).Should().Equal("KG04-VH", "GA11-VH");
        study.Summaries.Select(summary => summary.LlhWeight).Should().Equal(1, 1);
        study.Warnings.Should().ContainMatch("KG04-VH and GA11-VH are in separate rankings*");
    }

    [Fact]
    public void It_can_be_adjusted_and_stays_a_ratio()
    {
        // In each earthquake, one record lies 0.1 above the shift of 0.3, and the other lies 0.1 below it.
        Scenario scenario = Samples.Full;
        double lnMedian = Model.Predict(scenario, Pga).LnMedian;
        List<(string, string?, Scenario, double[])> records = [];
        for (int earthquake = 0; earthquake < 20; earthquake++)
        {
            records.Add(($"E{earthquake}", null, scenario, [Math.Exp(lnMedian + 0.4)]));
            records.Add(($"E{earthquake}", null, scenario, [Math.Exp(lnMedian + 0.2)]));
        }

        Flatfile data = Flatfile.Create(Model.Info.Component, [Pga], records);
        FittedModel adjusted = FittedModel.Adjust(Model, data, [Pga], new() { Terms = AdjustmentTerms.Constant });

        Prediction prediction = adjusted.Predict(scenario, Pga);
        prediction.Unit.Should().Be(Unit.Ratio);
        prediction.LnMedian.Should().BeApproximately(lnMedian + 0.3, 1e-9);
    }

    private Flatfile OneRecord() => Read($"{Inputs},PGA_h1,PGA_h2,PGA_v\n{Site},0.1,0.4,0.1\n");
}
