using GroundMotion.Models;

namespace GroundMotion.Tests;

public class AbrahamsonEtAl2014Tests
{
    private static readonly AbrahamsonEtAl2014 Model = new();

    // This is above the Vlin of PGA, so that the site term is linear and each other term simply adds.
    private static readonly Scenario Rock = Samples.Full with { Vs30 = 900 };

    [Fact]
    public void It_matches_its_table_without_Z1p0() =>
        ExpectedValues.Compare(Model, ExpectedValues.Without(Input.Z1p0Meters, "ASK14.no-z1pt0"));

    [Fact]
    public void It_matches_its_table_with_Ry0_and_CRjb() =>
        ExpectedValues.Compare(Model, ExpectedValues.Read("extra-inputs/ASK14.csv"));

    [Fact]
    public void It_predicts_RotD50_of_crustal_earthquakes()
    {
        Model.Info.Component.Should().Be(Component.RotD50);
        Model.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    [Theory]
    [InlineData(Input.Magnitude, 3, 8.5)]
    [InlineData(Input.Rrup, 0, 300)]
    [InlineData(Input.Vs30, 180, 1000)]
    [InlineData(Input.Z1p0Meters, 0, 3000)]
    public void It_states_its_range(Input input, double min, double max) =>
        Model.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    // The table has a12 = -0.1 for PGA.
    [Theory]
    [InlineData(-30, 0)]
    [InlineData(-30.001, -0.1)]
    [InlineData(-149.999, -0.1)]
    [InlineData(-150, 0)]
    [InlineData(90, 0)]
    public void Only_normal_faulting_has_a_term(double rake, double term) =>
        (LnPga(Rock with { Rake = rake }) - LnPga(Rock with { Rake = 0 })).Should().BeApproximately(term, 1e-12);

    // The table has a14 = -0.3 for PGA.
    [Theory]
    [InlineData(true, 0.0, -0.3)]
    [InlineData(true, 10.0, -0.15)]
    [InlineData(true, 15.0, 0)]
    [InlineData(true, null, 0)]
    [InlineData(false, 0.0, 0)]
    public void The_aftershock_term_needs_the_flag_and_CRjb(bool isAftershock, double? crjb, double term)
    {
        Scenario scenario = Rock with { IsAftershock = isAftershock, CRjb = crjb };
        (LnPga(scenario) - LnPga(Rock)).Should().BeApproximately(term, 1e-12);
    }

    [Fact]
    public void An_aftershock_without_CRjb_gets_a_notice()
    {
        Notice notice = Model.Check(Rock with { IsAftershock = true }).Should().ContainSingle().Subject;

        notice.Kind.Should().Be(NoticeKind.NoEffect);
        notice.Message.Should().StartWith("IsAftershock has no effect on ASK14 without CRjb");
    }

    [Theory]
    [InlineData("ASK14", 0.0)]
    [InlineData("AS08", null)]
    public void An_aftershock_flag_that_has_an_effect_gets_no_notice(string id, double? crjb) =>
        Gmpes.Get(id).Check(Rock with { IsAftershock = true, CRjb = crjb }).Should().BeEmpty();

    [Theory]
    [InlineData("ASK14", 10, 0)]
    [InlineData("ASK14", 12, 1)]
    [InlineData("AS08", 12, 0)]
    public void Ry0_beyond_Rjb_gets_a_notice_where_it_is_used(string id, double ry0, int notices) =>
        Gmpes.Get(id).Check(Rock with { Rjb = 10, Ry0 = ry0 }).Should().HaveCount(notices);

    // At Rx = 0, a13 T1 T2 T3 T4 is 0.6 × 1 × 1.1 × 0.25 × 0.99 = 0.16335. T5 is 1 - 10/30 from Rjb, or 1 - Ry0/5.
    [Theory]
    [InlineData(null, 0.1089)]
    [InlineData(0.0, 0.16335)]
    [InlineData(4.0, 0.03267)]
    public void A_site_at_an_Rx_of_zero_is_on_the_hanging_wall(double? ry0, double term)
    {
        Scenario onTrace = Rock with { Rx = 0, Ry0 = ry0 };
        (LnPga(onTrace) - LnPga(onTrace with { Rx = -1e-9 })).Should().BeApproximately(term, 1e-12);
    }

    [Fact]
    public void A_rupture_without_width_has_no_hanging_wall()
    {
        Scenario line = Rock with { Width = 0, Rx = 0 };
        LnPga(line).Should().Be(LnPga(line with { Rx = -1 }));
    }

    [Fact]
    public void An_unknown_Z1p0_equals_that_of_its_own_relation()
    {
        double median = Relations.Z1p0Meters(500, Model.Info.Z1Relation);

        Prediction unknown = Model.Predict(Samples.Full with { Z1p0Meters = null }, Sa(3));
        Prediction given = Model.Predict(Samples.Full with { Z1p0Meters = median }, Sa(3));

        unknown.Distance(given).Should().BeLessThan(1e-12);
    }

    [Fact]
    public void Phi_may_be_less_than_that_of_site_amplification()
    {
        // Up to M 4, phi is s1, which is 0.359 at 10 s for a measured Vs30.
        Scenario small = Rock with { Magnitude = 4, IsVs30Measured = true };
        Model.Predict(small, Sa(10)).Phi.Should().BeApproximately(0.359, 1e-12);
    }

    private static double LnPga(Scenario scenario) => Model.Predict(scenario, Pga).LnMedian;
}
