using GroundMotion.Lanes;
using GroundMotion.Models;

namespace GroundMotion.Tests;

public class CampbellBozorgnia2014Tests
{
    // This is c10 of PGA.
    private const double C10 = 0.72;

    private static readonly CampbellBozorgnia2014 Global = new();

    // Above every k1 the site term is linear, so each other term passes unchanged into the median.
    private static readonly Scenario OnRock = Samples.Full with { Vs30 = 1200 };

    // Here f_M, f_Z and the taper of the dip are 1 and f_R is a half. R1 is 0 and R2 is 53 km.
    private static readonly Scenario Thin = OnRock with
    {
        Magnitude = 6.5,
        Ztor = 0,
        Width = 0,
        Rrup = 20,
        Rjb = 10,
        Rx = 0,
    };

    [Theory]
    [InlineData("PGA", -5.640186)]
    [InlineData("SA(0.25)", -5.905558)]
    public void The_floor_at_PGA_stops_short_of_a_quarter_second(string measure, double lnMedian)
    {
        // The expected values were computed outside this library, with the floor of OpenQuake and HAZ.
        var scenario = new Scenario
        {
            Magnitude = 4,
            Rake = -90,
            Dip = 60,
            Ztor = 20,
            Width = 1.13,
            HypocenterDepth = 20,
            Rrup = 44.66,
            Rjb = 40,
            Rx = -40,
            Vs30 = 1200,
            Z2p5Km = 0.5,
        };

        Prediction prediction = Global.Predict(scenario, IntensityMeasure.Parse(measure));

        prediction.LnMedian.Should().BeApproximately(lnMedian, ExpectedValues.Tolerance);
    }

    [Theory]
    [InlineData(-30, 0)]
    [InlineData(-30.001, -0.212)]
    [InlineData(-149.999, -0.212)]
    [InlineData(-150, 0)]
    [InlineData(90, 0)]
    public void Only_normal_faulting_strictly_within_its_limits_changes_the_median(double rake, double c9)
    {
        double change = LnPga(OnRock with { Rake = rake }) - LnPga(OnRock with { Rake = 0 });

        change.Should().BeApproximately(c9, 1e-12);
    }

    [Theory]
    [InlineData(0, 0.241)]
    [InlineData(5, 0.241 + 1.474 / 2 - 0.715 / 4)]
    [InlineData(31.5, 1 - 0.337 / 2 - 0.27 / 4)]
    [InlineData(200, 0)]
    public void The_hanging_wall_term_rises_to_R1_and_then_fades(double rx, double fRx)
    {
        // R1 is 10 km, and the taper of the dip is 2/3. The values of f_Rx are from h1 to h6 of PGA.
        Scenario scenario = Thin with { Dip = 60, Width = 20, Rx = rx };

        HangingWallTerm(scenario).Should().BeApproximately(C10 * fRx * 0.5 * 2 / 3, 1e-10);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e-9, 0)]
    public void Where_R2_equals_R1_the_hanging_wall_term_takes_its_limit(double rx, double fRx)
    {
        // At this magnitude R2 = 62 M - 350 is 0, as R1 is. For PGA, a2 is 0.167.
        const double Magnitude = 350.0 / 62;
        const double FM = (Magnitude - 5.5) * (1 + 0.167 * (Magnitude - 6.5));
        Scenario scenario = Thin with { Magnitude = Magnitude, Rx = rx };

        foreach (LaneWidth width in Samples.Widths)
            HangingWallTerm(scenario, width).Should().BeApproximately(C10 * fRx * 0.5 * FM, 1e-10);
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(8, 10, -0.25)]
    [InlineData(1, 10, -1)]
    public void The_taper_with_distance_is_1_on_the_rupture_and_has_a_floor(double rrup, double rjb, double fR) =>
        HangingWallTerm(Thin with { Rrup = rrup, Rjb = rjb }).Should().BeApproximately(C10 * fR, 1e-10);

    [Theory]
    [InlineData(16.66, 1 - 0.06 * 16.66)]
    [InlineData(16.661, 0)]
    public void The_hanging_wall_term_ends_below_a_depth(double ztor, double fZ) =>
        HangingWallTerm(Thin with { Ztor = ztor }).Should().BeApproximately(C10 * 0.5 * fZ, 1e-10);

    [Theory]
    [InlineData(80, 0)]
    [InlineData(180, -0.0035 * 100)]
    public void Italy_and_Japan_differ_only_beyond_80_km(double rrup, double difference)
    {
        Scenario scenario = OnRock with { Rrup = rrup };

        double regional = new CampbellBozorgnia2014ItalyJapan().Predict(scenario, Pga).LnMedian;

        (regional - LnPga(scenario)).Should().BeApproximately(difference, 1e-12);
    }

    [Theory]
    [InlineData(Input.Magnitude, 3.3, 8.5)]
    [InlineData(Input.Rrup, 0, 300)]
    [InlineData(Input.Vs30, 150, 1500)]
    [InlineData(Input.Z2p5Km, 0, 10)]
    [InlineData(Input.Ztor, 0, 20)]
    [InlineData(Input.HypocenterDepth, 0, 20)]
    [InlineData(Input.Dip, 15, 90)]
    public void The_model_states_its_range(Input input, double min, double max) =>
        Global.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Theory]
    [InlineData(8, 90, 0)]
    [InlineData(8.01, 31, 1)]
    [InlineData(8.01, 149, 1)]
    [InlineData(8.01, 30, 0)]
    [InlineData(8.01, 150, 0)]
    [InlineData(7.5, -90, 0)]
    [InlineData(7.51, -31, 1)]
    [InlineData(7.51, -149, 1)]
    [InlineData(7.51, -30, 0)]
    [InlineData(7.51, -150, 0)]
    public void Dip_slip_faulting_has_lower_largest_magnitudes(double magnitude, double rake, int notices) =>
        Global.Check(new() { Magnitude = magnitude, Rake = rake }).Should().HaveCount(notices);

    [Theory]
    [InlineData("CB14")]
    [InlineData("CB14-ITJP")]
    public void The_model_says_what_it_predicts(string id)
    {
        ModelInfo info = Gmpes.Get(id).Info;

        info.Component.Should().Be(Component.RotD50);
        info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    private static double LnPga(Scenario scenario, LaneWidth width = LaneWidth.Scalar) =>
        ((Gmpe)Global).Definition.Predict(scenario, Pga, width).LnMedian;

    private static double HangingWallTerm(Scenario scenario, LaneWidth width = LaneWidth.Scalar) =>
        LnPga(scenario, width) - LnPga(scenario with { Rx = -1e-9 }, width);
}
