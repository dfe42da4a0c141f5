using GroundMotion.Models;

namespace GroundMotion.Tests;

public class BindiEtAl2014Tests
{
    private static readonly BindiEtAl2014 Model = new();

    [Fact]
    public void It_predicts_the_geometric_mean_of_crustal_earthquakes()
    {
        Model.Info.Component.Should().Be(Component.GeometricMean);
        Model.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    [Fact]
    public void It_has_no_row_for_the_shortest_period_of_HAZ() =>
        Model.Info.MeasureSummary.Should().Be("PGA, PGV, SA from 0.02 to 3 s");

    [Theory]
    [InlineData(Input.Magnitude, 4, 7.6)]
    [InlineData(Input.Rjb, 0, 300)]
    [InlineData(Input.Vs30, 150, 1200)]
    [InlineData(Input.HypocenterDepth, 0, 35)]
    public void It_states_its_range(Input input, double min, double max) =>
        Model.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Fact]
    public void It_has_no_unspecified_mechanism() => Model.Info.RequiredInputs.Should().HaveFlag(Input.Rake);

    [Theory]
    [InlineData(30, 0, 90)]
    [InlineData(150, 180, 90)]
    [InlineData(-30, 0, -90)]
    [InlineData(-150, -180, -90)]
    public void A_rake_on_a_limit_is_strike_slip(double limit, double strikeSlip, double dipSlip) =>
        ClassLimit.ShouldLieAt(LnPgaAtRake, limit, own: strikeSlip, other: dipSlip);

    private static double LnPgaAtRake(double rake) => Model.Predict(Samples.Full with { Rake = rake }, Pga).LnMedian;
}
