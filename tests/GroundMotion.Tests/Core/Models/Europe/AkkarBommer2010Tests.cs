using GroundMotion.Models;

namespace GroundMotion.Tests;

public class AkkarBommer2010Tests
{
    private static readonly AkkarBommer2010 Model = new();

    [Fact]
    public void It_predicts_the_geometric_mean_of_crustal_earthquakes()
    {
        Model.Info.Component.Should().Be(Component.GeometricMean);
        Model.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    [Fact]
    public void It_has_the_64_periods_of_the_papers_and_not_that_of_SHARE()
    {
        Model.Info.MeasureSummary.Should().Be("PGA, PGV, SA from 0.01 to 3 s");
        Model.Info.Periods.Should().HaveCount(64);
    }

    [Fact]
    public void It_states_its_range() =>
        Model.Info.Ranges.Should().Equal(new InputRange(Input.Magnitude, 5, 7.6), new InputRange(Input.Rjb, 0, 100));

    [Theory]
    [InlineData(45, 90, 0)]
    [InlineData(135, 90, 180)]
    [InlineData(-45, -90, 0)]
    [InlineData(-135, -90, -180)]
    public void A_rake_on_a_limit_is_dip_slip(double limit, double dipSlip, double strikeSlip) =>
        ClassLimit.ShouldLieAt(rake => LnPga(Samples.Full with { Rake = rake }), limit, dipSlip, strikeSlip);

    [Theory]
    [InlineData(360, 200)]
    [InlineData(750, 1000)]
    public void A_site_on_a_limit_is_stiff_soil(double limit, double other) =>
        ClassLimit.ShouldLieAt(vs30 => LnPga(Samples.Full with { Vs30 = vs30 }), limit, own: 500, other);

    private static double LnPga(Scenario scenario) => Model.Predict(scenario, Pga).LnMedian;
}
