using GroundMotion.Models;

namespace GroundMotion.Tests;

public class Campbell1997Tests
{
    private static readonly Campbell1997 Horizontal = new();
    private static readonly Campbell1997Vertical Vertical = new();
    private static readonly Scenario HardRock = Samples.Full with { Vs30 = 800 };

    [Theory]
    [InlineData("C97", Component.GeometricMean)]
    [InlineData("C97-V", Component.Vertical)]
    public void It_states_its_component_setting_and_measures(string id, Component component)
    {
        ModelInfo info = Gmpes.Get(id).Info;

        info.Component.Should().Be(component);
        info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
        info.MeasureSummary.Should().Be("PGA, PGV, SA from 0.05 to 4 s");
    }

    [Theory]
    [InlineData(Input.Magnitude, 5, 8)]
    [InlineData(Input.Rrup, 0, 60)]
    [InlineData(Input.Vs30, 180, double.PositiveInfinity)]
    [InlineData(Input.Z2p5Km, 0, 10)]
    public void It_states_its_range(Input input, double min, double max)
    {
        Horizontal.Info.Ranges.Should().Contain(new InputRange(input, min, max));
        Vertical.Info.Ranges.Should().Contain(new InputRange(input, min, max));
    }

    [Theory]
    [InlineData(22.5, 0)]
    [InlineData(157.5, 180)]
    public void A_rake_on_a_limit_is_reverse(double limit, double strikeSlip) =>
        ClassLimit.ShouldLieAt(rake => LnPga(HardRock with { Rake = rake }), limit, own: 90, strikeSlip);

    [Fact]
    public void Normal_faulting_is_strike_slip() =>
        LnPga(HardRock with { Rake = -90 }).Should().Be(LnPga(HardRock with { Rake = 0 }));

    [Theory]
    [InlineData(400, 200, 450)]
    [InlineData(500, 450, 800)]
    public void A_site_on_a_limit_is_in_the_softer_class(double limit, double softer, double stiffer) =>
        ClassLimit.ShouldLieAt(vs30 => LnPga(Samples.Full with { Vs30 = vs30 }), limit, softer, stiffer);

    // A site 4 km from a rupture that reaches the surface is 5 km from its part below 3 km.
    [Fact]
    public void The_distance_is_to_the_seismogenic_part_of_the_rupture() =>
        LnPga(HardRock with { Rrup = 4, Rjb = 4 }).Should().Be(LnPga(HardRock with { Rrup = 5, Rjb = 0 }));

    [Theory]
    [InlineData("C97", 300, 0)]
    [InlineData("C97", 450, 0)]
    [InlineData("C97", 800, 0.5)]
    [InlineData("C97", 800, 8)]
    [InlineData("C97-V", 300, 0)]
    [InlineData("C97-V", 450, 0)]
    [InlineData("C97-V", 800, 0.5)]
    [InlineData("C97-V", 800, 8)]
    public void Basement_at_the_surface_is_hard_rock_on_which_depth_has_no_effect(string id, double vs30, double depth)
    {
        IGmpe model = Gmpes.Get(id);
        Scenario site = HardRock with { Vs30 = vs30, Z2p5Km = depth };

        IEnumerable<double> gaps = model.Info.Measures.Select(measure =>
            model.Predict(site, measure).Distance(model.Predict(HardRock, measure))
        );

        gaps.Worst().Should().BeLessThan(1e-12);
    }

    [Theory]
    [InlineData(7.39, 0.889 - 0.0691 * 7.39)]
    [InlineData(7.4, 0.38)]
    public void Sigma_is_constant_from_its_limit(double magnitude, double sigma) =>
        Horizontal.Predict(HardRock with { Magnitude = magnitude }, Pga).Sigma.Should().BeApproximately(sigma, 1e-12);

    // At 1 s, c2 is 1.59 and c3 is 0.66. The only other term of magnitude in the ratio is c5 M R, with R = 13 km.
    [Fact]
    public void The_spectral_shape_goes_on_falling_below_its_reference_magnitude()
    {
        double change = LnSaOverPga(magnitude: 3.7) - LnSaOverPga(magnitude: 4.7);

        change.Should().BeApproximately(1.59 * Math.Tanh(-0.66) + 0.001 * 13, 1e-12);

        static double LnSaOverPga(double magnitude)
        {
            Scenario scenario = HardRock with { Magnitude = magnitude };
            return Horizontal.Predict(scenario, Sa(1)).LnMedian - LnPga(scenario);
        }
    }

    private static double LnPga(Scenario scenario) => Horizontal.Predict(scenario, Pga).LnMedian;
}
