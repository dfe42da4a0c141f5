using GroundMotion.Models;

namespace GroundMotion.Tests;

public class GulerceAbrahamson2011Tests
{
    private static readonly GulerceAbrahamson2011Ratio Model = new();

    // From VLIN on the site term is linear, so the rock PGA has no effect.
    private static readonly Scenario Rock = Samples.Full with { Vs30 = 1100 };

    [Fact]
    public void It_predicts_a_log_normal_ratio_to_the_average_horizontal_of_crustal_earthquakes()
    {
        Model.Info.Component.Should().Be(Component.VerticalToAverageHorizontalRatio);
        Model.Info.Component.Kind().Should().Be(ComponentKind.Ratio);
        Model.Info.Distribution.Should().Be(Distribution.LogNormal);
        Model.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    [Theory]
    [InlineData(Input.Magnitude, 5, 8.5)]
    [InlineData(Input.Rrup, 0, 200)]
    [InlineData(Input.Vs30, 150, 1500)]
    public void It_states_its_range(Input input, double min, double max) =>
        Model.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Fact]
    public void It_needs_what_AS08_needs_but_for_the_depth_of_soil() =>
        Model.Info.RequiredInputs.Should().Be(Gmpes.Get("AS08").Info.RequiredInputs & ~Input.Z1p0Meters);

    [Fact]
    public void Every_measure_is_a_ratio() =>
        Model.Info.Measures.Should().OnlyContain(measure => Model.Predict(Rock, measure).Unit == Unit.Ratio);

    [Fact]
    public void The_ratio_cannot_be_converted_to_an_acceleration()
    {
        Action convert = () => Model.Predict(Rock, Pga).In(Unit.CentimetersPerSecondSquared);

        convert.Should().Throw<ArgumentException>().WithMessage("A value in ratio cannot be converted*");
    }

    [Fact]
    public void A_sigma_multiplies_the_ratio()
    {
        // From M 7 on, phi is s2 and tau is s4.
        double factor = Math.Exp(double.Hypot(0.333, 0.161));

        Prediction ratio = Model.Predict(Rock, Pga);

        ratio.AtEpsilon(1).Should().BeApproximately(ratio.Median * factor, 1e-12);
        ratio.Epsilon(ratio.Median / factor).Should().BeApproximately(-1, 1e-12);
    }

    // For PGV, neither a6 nor a7 is 0.
    [Theory]
    [InlineData(30, 0, 90)]
    [InlineData(150, 180, 90)]
    [InlineData(-60, 0, -90)]
    [InlineData(-120, -180, -90)]
    public void A_rake_on_a_limit_is_strike_slip(double limit, double strikeSlip, double dipSlip) =>
        ClassLimit.ShouldLieAt(rake => LnRatio(Rock with { Rake = rake }, Pgv), limit, strikeSlip, dipSlip);

    // The formula for shorter periods would give V1 = 702.1 m/s.
    [Fact]
    public void At_two_seconds_the_site_term_is_constant_from_700()
    {
        double onRock = LnRatio(Rock, Sa(2));

        LnRatio(Rock with { Vs30 = 700 }, Sa(2)).Should().BeApproximately(onRock, 1e-12);
        LnRatio(Rock with { Vs30 = 699 }, Sa(2)).Should().NotBeApproximately(onRock, 1e-4);
    }

    [Theory]
    [InlineData(20, false)]
    [InlineData(-20, false)]
    [InlineData(20, true)]
    public void Soft_soil_responds_to_the_rock_PGA_of_AS08(double rx, bool isAftershock)
    {
        // These are the coefficients of PGA. At 1100 m/s and with no soil, AS08 gives its PGA1100.
        const double Vlin = 865.1;
        const double A10 = -1.23;
        const double B = -1.186;
        Scenario rock = Rock with { Rx = rx, IsAftershock = isAftershock, Z1p0Meters = 0 };
        double p = Gmpes.Get("AS08").Predict(rock, Pga).Median;
        double x = 200 / Vlin;
        double f5 = A10 * Math.Log(x) - B * Math.Log((p + 1.88 * Math.Pow(x, 1.18)) / (p + 1.88));

        double siteTerm = LnRatio(rock with { Vs30 = 200 }, Pga) - LnRatio(rock with { Vs30 = Vlin }, Pga);

        siteTerm.Should().BeApproximately(f5, 1e-10);
    }

    private static double LnRatio(Scenario scenario, IntensityMeasure measure) =>
        Model.Predict(scenario, measure).LnMedian;
}
