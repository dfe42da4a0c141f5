using static GroundMotion.Tests.SubductionCase;

namespace GroundMotion.Tests;

public class LinLee2008Tests
{
    [Theory]
    [InlineData("LL08-INTER", TectonicSetting.SubductionInterface)]
    [InlineData("LL08-SLAB", TectonicSetting.SubductionSlab)]
    public void Each_form_states_its_setting_and_component(string id, TectonicSetting setting)
    {
        ModelInfo model = Gmpes.Get(id).Info;

        model.TectonicSetting.Should().Be(setting);
        model.Component.Should().Be(Component.GeometricMean);
    }

    [Theory]
    [InlineData("LL08-INTER")]
    [InlineData("LL08-SLAB")]
    public void Each_form_states_its_range(string id)
    {
        InputRange[] expected =
        [
            new(Input.Magnitude, 5.3, 8.1),
            new(Input.Rhypo, 15, 630),
            new(Input.HypocenterDepth, 0, 161),
        ];

        Gmpes.Get(id).Info.Ranges.Should().Equal(expected);
    }

    [Fact]
    public void The_distance_is_that_to_the_hypocentre() =>
        Gmpes.Get("LL08-SLAB").Info.Distance.Should().Be(Input.Rhypo);

    [Fact]
    public void A_site_at_360_is_rock() => ShouldChangeClassAt("LL08-INTER", 360, limitIsStiffer: true);

    [Theory]
    [InlineData(0.12, 0.055, 0.935, -1.895)]
    [InlineData(0.85, -7.25, 1.565, -1.325)]
    public void The_disputed_medians_on_soil_are_those_of_HAZ(double period, double c1, double c2, double c3)
    {
        // This is the equation by hand. OpenQuake has -0.0551 and -7.35 for C1.
        double expected = c1 + c2 * 7.5 + c3 * Math.Log(120 + 0.99178 * Math.Exp(0.52632 * 7.5)) + 0.004 * 40;

        LnMedian("LL08-INTER", OnRock with { Vs30 = 300 }, Sa(period)).Should().BeApproximately(expected, 1e-10);
    }

    [Fact]
    public void The_disputed_median_on_rock_is_that_of_HAZ()
    {
        // This is the equation by hand. OpenQuake has -13.2 for C1.
        double expected =
            -13.39 + 1.805 * 7.5 - 1.135 * Math.Log(120 + 0.51552 * Math.Exp(0.63255 * 7.5)) + 0.0075 * 40;

        LnMedian("LL08-INTER", OnRock, Sa(5)).Should().BeApproximately(expected, 1e-10);
    }

    [Theory]
    [InlineData(300, "PGA", 0.6277)]
    [InlineData(300, "0.2", 0.6565)]
    [InlineData(300, "1", 0.8158)]
    [InlineData(300, "3", 0.8367)]
    [InlineData(800, "5", 0.7654)]
    public void The_disputed_sigmas_are_those_of_HAZ(double vs30, string measure, double sigma) =>
        Gmpes.Get("LL08-SLAB").Predict(OnRock with { Vs30 = vs30 }, Parse(measure)).Sigma.Should().Be(sigma);

    [Theory]
    [InlineData("LL08-INTER")]
    [InlineData("LL08-SLAB")]
    public void The_remarks_warn_of_the_disputed_values(string id) =>
        Gmpes.Get(id).Info.Remarks.Should().Match("*not checked against the paper*other sigmas on soil*");
}
