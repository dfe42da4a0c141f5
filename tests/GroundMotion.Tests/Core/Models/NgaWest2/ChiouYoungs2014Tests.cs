using GroundMotion.Models;

namespace GroundMotion.Tests;

public class ChiouYoungs2014Tests
{
    private static readonly ChiouYoungs2014 Global = new();
    private static readonly IGmpe Italy = new ChiouYoungs2014Italy();

    // At 1130 m/s there is no nonlinear site term, so each term of the rock motion passes unchanged into the median.
    private static readonly Scenario OnRock = Samples.Full with { Vs30 = 1130 };

    [Fact]
    public void CY14_matches_its_table_without_Z1() =>
        ExpectedValues.Compare(Global, ExpectedValues.Without(Input.Z1p0Meters, "CY14.no-z1pt0"));

    [Theory]
    [InlineData(0.0, -3.105150)]
    [InlineData(null, -2.102537)]
    public void A_Z1_of_zero_is_a_depth_and_not_unknown(double? z1Meters, double lnMedian)
    {
        // The expected values were computed outside this library, with zero taken as a depth, as in pygmm and HAZ.
        var scenario = new Scenario
        {
            Magnitude = 7,
            Rake = 0,
            Dip = 90,
            Ztor = 0,
            Rrup = 10,
            Rjb = 10,
            Rx = 10,
            Vs30 = 300,
            Z1p0Meters = z1Meters,
        };

        Global.Predict(scenario, Sa(3)).LnMedian.Should().BeApproximately(lnMedian, ExpectedValues.Tolerance);
    }

    [Theory]
    [InlineData(30, 0.165)]
    [InlineData(150, 0.165)]
    [InlineData(-60, -0.255)]
    [InlineData(-120, -0.255)]
    [InlineData(29.999, 0)]
    [InlineData(150.001, 0)]
    [InlineData(-59.999, 0)]
    [InlineData(-120.001, 0)]
    public void A_rake_on_the_limit_of_a_class_is_dip_slip(double rake, double coefficient)
    {
        // At M 8.5 the mean Ztor is 0 for every mechanism. For PGA, c1c = -c1a = -0.165 and c1d = -c1b = 0.255.
        Scenario strikeSlip = OnRock with { Magnitude = 8.5, Rake = 0 };

        double change = LnPga(Global, strikeSlip with { Rake = rake }) - LnPga(Global, strikeSlip);

        change.Should().BeApproximately(coefficient * (1 - 1 / Math.Cosh(8)), 1e-10);
    }

    [Fact]
    public void The_hanging_wall_begins_at_an_Rx_of_zero()
    {
        // For PGA this adds c9 c9a cos δ [1 - √(3² + 4²) / (9 + 1)], where c9 = 0.9228 and c9a = 0.1202.
        Scenario onTrace = OnRock with { Dip = 60, Ztor = 4, Rrup = 9, Rjb = 3, Rx = 0 };

        double change = LnPga(Global, onTrace) - LnPga(Global, onTrace with { Rx = -1e-9 });

        change.Should().BeApproximately(0.9228 * 0.1202 * 0.5 * 0.5, 1e-10);
    }

    [Theory]
    [InlineData(0.3, true)]
    [InlineData(0.4, false)]
    public void The_spectrum_is_floored_at_PGA_up_to_three_tenths_of_a_second(double period, bool isFloored)
    {
        // So small and close an earthquake has little energy at these periods.
        Scenario small = OnRock with { Magnitude = 3, Rrup = 1, Rjb = 0 };

        double abovePga = Global.Predict(small, Sa(period)).LnMedian - LnPga(Global, small);

        if (isFloored)
            abovePga.Should().BeApproximately(0, 1e-12);
        else
            abovePga.Should().BeLessThan(-0.1);
    }

    [Theory]
    [InlineData(6, 1)]
    [InlineData(6.001, 1.5817)]
    [InlineData(6.899, 1.5817)]
    [InlineData(6.9, 1)]
    public void The_attenuation_of_Italy_holds_strictly_between_two_magnitudes(double magnitude, double factor)
    {
        // These are cgamma1, cgamma2 and cgamma3 of PGA.
        double gamma = -0.007146 - 0.006758 / Math.Cosh(magnitude - 4.2542);
        Scenario scenario = OnRock with { Magnitude = magnitude, Rrup = 100 };

        double change = LnPga(Italy, scenario) - LnPga(Global, scenario);

        change.Should().BeApproximately((factor - 1) * gamma * 100, 1e-10);
    }

    [Theory]
    [InlineData(Input.Magnitude, 3.5, 8.5)]
    [InlineData(Input.Rrup, 0, 300)]
    [InlineData(Input.Ztor, 0, 20)]
    [InlineData(Input.Vs30, 180, 1500)]
    public void The_model_states_its_range(Input input, double min, double max) =>
        Global.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Theory]
    [InlineData(8, 90, 0)]
    [InlineData(8.01, 30, 1)]
    [InlineData(8.01, 150, 1)]
    [InlineData(8.01, -60, 1)]
    [InlineData(8.01, -120, 1)]
    [InlineData(8.01, 29, 0)]
    [InlineData(8.01, 151, 0)]
    [InlineData(8.01, -59, 0)]
    [InlineData(8.01, -121, 0)]
    public void Dip_slip_faulting_has_a_lower_largest_magnitude(double magnitude, double rake, int notices) =>
        Global.Check(new() { Magnitude = magnitude, Rake = rake }).Should().HaveCount(notices);

    [Theory]
    [InlineData("CY14")]
    [InlineData("CY14-IT")]
    public void The_model_says_what_it_predicts(string id)
    {
        ModelInfo info = Gmpes.Get(id).Info;

        info.Component.Should().Be(Component.RotD50);
        info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
        info.Z1Relation.Should().Be(Z1Relation.ChiouYoungs2014);
    }

    private static double LnPga(IGmpe model, Scenario scenario) => model.Predict(scenario, Pga).LnMedian;
}
