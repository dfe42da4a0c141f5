using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

/// <summary>The peaks, intensities and durations of one component.</summary>
public class MeasureTests
{
    // This is 0.1 g, or 0.980665 m/s², for 10 s.
    private static readonly Accelerogram Constant = Sampled(_ => 0.1, 1001);

    [Fact]
    public void A_constant_acceleration_reaches_the_velocity_a_t() =>
        (Constant.Pgv / 980.665).Should().BeApproximately(1, 1e-12);

    [Fact]
    public void A_constant_acceleration_reaches_the_displacement_half_a_t_squared() =>
        (Constant.Pgd / 4903.325).Should().BeApproximately(1, 1e-12);

    [Fact]
    public void The_CAV_of_a_constant_acceleration_is_a_t() =>
        (Constant.CavMetersPerSecond / 9.80665).Should().BeApproximately(1, 1e-12);

    [Fact]
    public void The_Arias_intensity_of_a_constant_acceleration_is_pi_a_squared_t_over_twice_g() =>
        (Constant.AriasMetersPerSecond / (Math.PI / 2 * 0.980665)).Should().BeApproximately(1, 1e-12);

    [Fact]
    public void A_constant_acceleration_spends_nine_tenths_of_its_time_between_5_and_95_per_cent() =>
        (Constant.SignificantDuration() / 9).Should().BeApproximately(1, 1e-12);

    [Fact]
    public void Velocity_and_displacement_keep_the_sign_of_the_acceleration()
    {
        // Over 1 s at -1 m/s², the velocity is -t m/s and the displacement -t²/2 m.
        var record = new Accelerogram([-1, -1, -1], 0.5, Unit.MetersPerSecondSquared);
        record.Velocity().Should().Equal([0.0, -50, -100], IsClose);
        record.Displacement().Should().Equal([0, -12.5, -50], IsClose);

        static bool IsClose(double actual, double expected) => Math.Abs(actual - expected) < 1e-12;
    }

    [Fact]
    public void Peaks_intensities_and_durations_match_SciPy()
    {
        Csv expected = Expected("components")[0];
        North.Pga.ShouldMatch(expected, "pga_g");
        North.Pgv.ShouldMatch(expected, "pgv_cm_s");
        North.Pgd.ShouldMatch(expected, "pgd_cm");
        North.AriasMetersPerSecond.ShouldMatch(expected, "arias_m_s");
        North.CavMetersPerSecond.ShouldMatch(expected, "cav_m_s");
        North.SignificantDuration(0.05, 0.75).ShouldMatch(expected, "d5_75_s");
        North.SignificantDuration().ShouldMatch(expected, "d5_95_s");
    }

    [Fact]
    public void The_usable_period_is_a_share_of_the_corner_period()
    {
        Accelerogram filtered = North.Described(new() { HighPassHz = 0.25 });
        filtered.LongestUsablePeriod().Should().Be(3.2);
        filtered.LongestUsablePeriod(0.5).Should().Be(2);
    }

    [Fact]
    public void A_record_with_no_corner_has_no_usable_period() => North.LongestUsablePeriod().Should().BeNull();
}
