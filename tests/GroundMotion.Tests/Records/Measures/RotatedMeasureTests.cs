using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class RotatedMeasureTests
{
    private static readonly IntensityMeasure[] Measures = [Pga, Pgv, Pgd, Sa(0.013), Sa(0.05), Sa(0.3), Sa(4)];
    private static readonly HorizontalPair Pair = new(North, East);

    [Theory]
    [InlineData(1, 0, 0, 1)]
    [InlineData(1, 0, 1, 0.01)]
    [InlineData(1, 0, -0.7, 0)]
    [InlineData(1, 0, 0, 0)]
    [InlineData(0, 0, 0, 1)]
    [InlineData(0, 0, 0, 0)]
    public void Every_percentile_equals_that_of_rotating_the_record_by_brute_force(
        double a,
        double b,
        double c,
        double d
    )
    {
        Accelerogram h1 = Mix(a, Noise(1), b, Noise(2));
        Accelerogram h2 = Mix(c, Noise(1), d, Noise(2));
        Accelerogram[] rotated = [.. Enumerable.Range(0, 180).Select(degrees => Along(degrees, h1, h2))];
        foreach (RotatedMeasure ours in new HorizontalPair(h1, h2).Measure(Measures))
        {
            double[] peaks = [.. rotated.Select(record => record.Measure(ours.Measure))];
            ours.H2.Should().BeApproximately(peaks[90], 1e-10);
            foreach ((int rank, double peak) in peaks.Order().Index())
                ours.RotD(100.0 * rank / 179).Should().BeApproximately(peak, 1e-10);
        }
    }

    [Fact]
    public void RotD50_and_GMRotI50_do_not_change_when_the_pair_is_turned_and_scale_with_it()
    {
        RotatedSpectrum plain = new HorizontalPair(Noise(1), Noise(2)).Measure(Measures);
        RotatedSpectrum turned = TurnedNoise(degrees: 37, scale: 3).Measure(Measures);
        foreach ((RotatedMeasure before, RotatedMeasure after) in plain.Zip(turned))
        {
            (after.RotD50 / before.RotD50).Should().BeApproximately(3, 1e-9);
            (after.GMRotI50 / before.GMRotI50).Should().BeApproximately(3, 1e-9);
        }
    }

    [Fact]
    public void The_angle_of_GMRotI50_turns_back_by_as_much_as_the_pair_is_turned()
    {
        int plain = new HorizontalPair(Noise(1), Noise(2)).Measure(Measures).GMRotI50Angle;
        int turned = TurnedNoise(degrees: 37, scale: 3).Measure(Measures).GMRotI50Angle;
        turned.Should().Be((plain + 90 - 37) % 90);
    }

    [Fact]
    public void Every_rotated_measure_matches_NumPy()
    {
        RotatedSpectrum spectrum = Pair.Measure(AllMeasures);
        spectrum.Select(ours => ours.Measure).Should().Equal(AllMeasures);
        foreach ((RotatedMeasure ours, Csv expected) in spectrum.Zip(ExpectedSpectra()))
        {
            ours.H1.ShouldMatch(expected, "h1");
            ours.H2.ShouldMatch(expected, "h2");
            ours.GeometricMean.ShouldMatch(expected, "geometric_mean");
            ours.RotD50.ShouldMatch(expected, "rotd50");
            ours.RotD100.ShouldMatch(expected, "rotd100");
            ours.GMRotD50.ShouldMatch(expected, "gmrotd50");
            ours.GMRotI50.ShouldMatch(expected, "gmroti50");
        }
    }

    [Fact]
    public void Other_percentiles_match_NumPy()
    {
        foreach (Csv expected in Expected("response"))
        {
            RotatedMeasure ours = Pair.Measure([Sa(expected["period"])])[0];
            ours.RotD(0).ShouldMatch(expected, "rotd0");
            ours.RotD(84).ShouldMatch(expected, "rotd84");
        }
    }

    [Fact]
    public void The_periods_that_are_given_choose_the_angle_of_GMRotI50()
    {
        RotatedSpectrum spectrum = Pair.Measure([Pga], gmRotI50Periods: [0.05, 0.1, 0.3, 1, 3]);
        spectrum.GMRotI50Angle.Should().Be((int)ExpectedAt(Pga)["gmroti50_angle"]);
        spectrum[0].GMRotI50.ShouldMatch(ExpectedAt(Pga), "gmroti50");
    }

    [Fact]
    public void The_NGA_periods_choose_the_angle_where_no_measure_has_a_period() =>
        Pair.Measure([Pga]).GMRotI50Periods.Should().Equal(NgaPeriods);

    [Fact]
    public void V_over_H_matches_SciPy()
    {
        foreach (Csv expected in ExpectedSpectra())
            Pair.VerticalToHorizontal(Up, expected.Measure).ShouldMatch(expected, "v_over_h");
    }

    [Fact]
    public void V_over_H_takes_the_larger_horizontal()
    {
        Accelerogram spike = Sampled(time => time == 1 ? 1 : 0, 1000);
        Accelerogram half = Mix(0.5, spike, 0, spike);
        new HorizontalPair(half, spike).VerticalToHorizontal(half, Sa(0.2)).Should().BeApproximately(0.5, 1e-9);
    }

    private static Accelerogram Along(int degrees, Accelerogram h1, Accelerogram h2) =>
        Mix(double.CosPi(degrees / 180.0), h1, double.SinPi(degrees / 180.0), h2);

    private static HorizontalPair TurnedNoise(int degrees, double scale)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180.0);
        Accelerogram h1 = Mix(scale * cos, Noise(1), scale * sin, Noise(2));
        Accelerogram h2 = Mix(-scale * sin, Noise(1), scale * cos, Noise(2));
        return new(h1, h2);
    }
}
