using static GroundMotion.Tests.SubductionCase;

namespace GroundMotion.Tests;

public class ZhaoEtAl2006Tests
{
    [Theory]
    [InlineData("ZH06", TectonicSetting.ShallowCrust)]
    [InlineData("ZH06-INTER", TectonicSetting.SubductionInterface)]
    [InlineData("ZH06-SLAB", TectonicSetting.SubductionSlab)]
    public void Each_form_states_its_setting_and_component(string id, TectonicSetting setting)
    {
        ModelInfo model = Gmpes.Get(id).Info;

        model.TectonicSetting.Should().Be(setting);
        model.Component.Should().Be(Component.GeometricMean);
    }

    [Theory]
    [InlineData("ZH06")]
    [InlineData("ZH06-INTER")]
    [InlineData("ZH06-SLAB")]
    public void Each_form_states_its_range(string id)
    {
        InputRange[] expected =
        [
            new(Input.Magnitude, 5, 8.3),
            new(Input.Rrup, 0, 500),
            new(Input.HypocenterDepth, 0, 125),
        ];

        Gmpes.Get(id).Info.Ranges.Should().Equal(expected);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(300)]
    [InlineData(600)]
    [InlineData(1100)]
    public void A_site_on_a_limit_is_in_the_softer_class(double vs30) =>
        ShouldChangeClassAt("ZH06", vs30, limitIsStiffer: false);

    [Theory]
    [InlineData(45, 0)]
    [InlineData(45.000001, 0.251)]
    [InlineData(134.999999, 0.251)]
    [InlineData(135, 0)]
    [InlineData(-90, 0)]
    public void Only_reverse_faulting_in_the_crust_adds_FR(double rake, double added)
    {
        double strikeSlip = LnMedian("ZH06", OnRock with { Rake = 0 }, Pga);

        LnMedian("ZH06", OnRock with { Rake = rake }, Pga).Should().BeApproximately(strikeSlip + added, 1e-12);
    }

    [Theory]
    [InlineData("ZH06-INTER")]
    [InlineData("ZH06-SLAB")]
    public void The_subduction_forms_take_no_rake(string id) =>
        Gmpes.Get(id).Info.UsedInputs.Should().NotHaveFlag(Input.Rake);

    [Theory]
    [InlineData(15, 0)]
    [InlineData(16, 1)]
    [InlineData(125, 110)]
    [InlineData(200, 110)]
    public void The_depth_counts_from_15_to_125_km(double depth, double countedKm)
    {
        // For PGA, e is 0.01412.
        double atSurface = LnMedian("ZH06-SLAB", OnRock with { HypocenterDepth = 0 }, Pga);

        double atDepth = LnMedian("ZH06-SLAB", OnRock with { HypocenterDepth = depth }, Pga);

        (atDepth - atSurface).Should().BeApproximately(0.01412 * countedKm, 1e-12);
    }

    [Theory]
    [InlineData(7, 0.11, 0.005)]
    [InlineData(8, 0.45, 0.005)]
    [InlineData(9, 2.0, 0.05)]
    public void PGA_of_the_slab_grows_with_magnitude_without_a_cap(double magnitude, double pga, double rounding)
    {
        Scenario scenario = OnRock with { Magnitude = magnitude, HypocenterDepth = 80 };

        Gmpes.Get("ZH06-SLAB").Predict(scenario, Pga).Median.Should().BeApproximately(pga, rounding);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    public void The_slab_takes_a_distance_under_100_m_as_100_m(double rrup)
    {
        double atFloor = LnMedian("ZH06-SLAB", OnRock with { Rrup = 0.1 }, Pga);

        LnMedian("ZH06-SLAB", OnRock with { Rrup = rrup }, Pga).Should().Be(atFloor);
        LnMedian("ZH06-SLAB", OnRock with { Rrup = 0.11 }, Pga).Should().BeLessThan(atFloor);
    }

    [Theory]
    [InlineData("ZH06")]
    [InlineData("ZH06-INTER")]
    public void The_other_forms_have_no_least_distance(string id) =>
        LnMedian(id, OnRock with { Rrup = 0 }, Pga)
            .Should()
            .BeGreaterThan(LnMedian(id, OnRock with { Rrup = 0.05 }, Pga));

    [Fact]
    public void PGA_does_not_stand_in_for_a_shorter_period() =>
        Gmpes.Get("ZH06").Info.MeasureSummary.Should().Be("PGA, SA from 0.05 to 5 s");
}
