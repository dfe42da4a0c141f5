using GroundMotion.Models;

namespace GroundMotion.Tests;

public class AbrahamsonSilva1997Tests
{
    private static readonly AbrahamsonSilva1997 Horizontal = new();
    private static readonly AbrahamsonSilva1997Vertical Vertical = new();

    // This is a reverse M 7 at 13 km on the hanging wall, on rock.
    private static readonly Scenario Near = Samples.Full;

    [Theory]
    [InlineData("AS97", Component.GeometricMean)]
    [InlineData("AS97-V", Component.Vertical)]
    public void It_states_its_component_setting_and_range(string id, Component component)
    {
        ModelInfo info = Gmpes.Get(id).Info;

        info.Component.Should().Be(component);
        info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
        info.Ranges.Should().Equal(new InputRange(Input.Magnitude, 4.5, 8), new InputRange(Input.Rrup, 0, 200));
    }

    [Theory]
    [InlineData(22.5, 45, 0)]
    [InlineData(67.5, 90, 45)]
    [InlineData(112.5, 90, 135)]
    [InlineData(157.5, 135, 180)]
    public void A_rake_on_a_limit_is_in_the_class_nearer_to_reverse(double limit, double own, double other) =>
        ClassLimit.ShouldLieAt(rake => LnPga(Near with { Rake = rake }), limit, own, other);

    // Above M 6.4, f3 is a6, which is 0.26 for PGA.
    [Theory]
    [InlineData(90, 0.26)]
    [InlineData(45, 0.13)]
    [InlineData(-90, 0)]
    public void Oblique_faulting_has_half_the_term_of_reverse_and_normal_has_none(double rake, double term) =>
        (LnPga(Near with { Rake = rake }) - LnPga(Near with { Rake = 0 })).Should().BeApproximately(term, 1e-12);

    [Fact]
    public void A_site_on_the_limit_is_deep_soil() =>
        ClassLimit.ShouldLieAt(vs30 => LnPga(Near with { Vs30 = vs30 }), limit: 400, own: 200, other: 800);

    [Fact]
    public void A_dip_on_the_limit_has_a_hanging_wall() =>
        ClassLimit.ShouldLieAt(dip => LnPga(Near with { Dip = dip }), limit: 70, own: 45, other: 90);

    [Fact]
    public void A_site_over_the_top_edge_is_on_the_footwall() =>
        ClassLimit.ShouldLieAt(rx => LnPga(Near with { Rx = rx }), limit: 0, own: -10, other: 10);

    // a9 is 0.37 for PGA.
    [Theory]
    [InlineData(4, 0)]
    [InlineData(6, 0.5)]
    [InlineData(8, 1)]
    [InlineData(18, 1)]
    [InlineData(24.3, 0.1)]
    [InlineData(25, 0)]
    public void The_hanging_wall_tapers_to_25_km_whatever_the_rake(double rrup, double taper)
    {
        Scenario hangingWall = Near with { Rake = -90, Rrup = rrup };

        double term = LnPga(hangingWall) - LnPga(hangingWall with { Rx = -1 });

        term.Should().BeApproximately(0.37 * taper, 1e-12);
    }

    [Theory]
    [InlineData("AS97")]
    [InlineData("AS97-V")]
    public void The_magnitude_is_capped(string id)
    {
        IGmpe model = Gmpes.Get(id);

        Prediction beyond = model.Predict(Near with { Magnitude = 9 }, Sa(1));

        beyond.Should().Be(model.Predict(Near with { Magnitude = 8.5 }, Sa(1)));
    }

    [Theory]
    [InlineData("AS97", 0.01)]
    [InlineData("AS97", 0.02)]
    [InlineData("AS97-V", 0.01)]
    [InlineData("AS97-V", 0.02)]
    public void The_shortest_periods_equal_PGA(string id, double period)
    {
        IGmpe model = Gmpes.Get(id);

        model.Predict(Near, Sa(period)).Distance(model.Predict(Near, Pga)).Should().Be(0);
    }

    // At M 6.4 the slope against ln √(Rrup² + c4²) is a3, and c4 is 2.5 km at this period.
    [Fact]
    public void The_vertical_slope_at_one_and_a_half_seconds_is_not_that_of_OpenQuake()
    {
        Scenario onFault = Near with { Magnitude = 6.4, Rrup = 0 };
        Scenario far = onFault with { Rrup = 100 };

        double decay = Vertical.Predict(far, Sa(1.5)).LnMedian - Vertical.Predict(onFault, Sa(1.5)).LnMedian;

        decay.Should().BeApproximately(-0.7285 * Math.Log(double.Hypot(100, 2.5) / 2.5), 1e-12);
    }

    private static double LnPga(Scenario scenario) => Horizontal.Predict(scenario, Pga).LnMedian;
}
