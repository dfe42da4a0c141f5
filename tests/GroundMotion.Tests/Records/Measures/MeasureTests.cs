using GroundMotion.Records;

namespace GroundMotion.Tests;

public class MeasureTests
{
    private static readonly IntensityMeasure[] Measures = [Pga, Pgv, Pgd, Sa(0.013), Sa(0.05), Sa(0.3), Sa(4)];

    internal static Accelerogram Noise(ulong seed, int count = 700, RecordMetadata? metadata = null) =>
        new(Samples.Uniform(-0.3, 0.3).Draw(count, seed), 0.01, Unit.G, metadata);

    [Theory]
    [InlineData(0.02, 0.05)]
    [InlineData(1, 0)]
    [InlineData(200, 0.3)]
    public void A_step_overshoots_as_the_closed_form_says(double dampedPeriod, double damping)
    {
        // The first peak comes at half the damped period, which is a sample here.
        double root = Math.Sqrt(1 - damping * damping),
            period = dampedPeriod * root;
        OscillatorResponse response = Of(_ => 0.2, 20_001).Response(period, new() { Damping = damping });
        response.PseudoAcceleration.Should().BeApproximately(0.2 * (1 + Math.Exp(-Math.PI * damping / root)), 1e-9);
        response
            .Displacement.Should()
            .BeApproximately(response.PseudoAcceleration * 980.665 * Math.Pow(period / (2 * Math.PI), 2), 1e-6);
    }

    [Fact]
    public void Resonance_amplifies_by_one_over_twice_the_damping_and_more_in_absolute_terms()
    {
        OscillatorResponse response = Of(t => double.SinPi(t), 20_000).Response(2, new() { Damping = 0.1 });
        response.PseudoAcceleration.Should().BeApproximately(5, 1e-3);
        response.AbsoluteAcceleration.Should().BeApproximately(5 * Math.Sqrt(1.04), 2e-3);
    }

    [Fact]
    public void Subdividing_equals_resampling_the_record()
    {
        double[] coarse = Noise(1).Values;
        var fine = new Accelerogram(
            [
                .. Enumerable
                    .Range(0, 4 * coarse.Length - 3)
                    .Select(i => double.Lerp(coarse[i / 4], coarse[(i + 3) / 4], i % 4 / 4.0)),
            ],
            0.0025,
            Unit.G
        );
        Noise(1)
            .Response(0.03)
            .Should()
            .Match<OscillatorResponse>(ours =>
                Math.Abs(ours.PseudoAcceleration - fine.Response(0.03, null).PseudoAcceleration) < 1e-12
                && Math.Abs(ours.AbsoluteAcceleration - fine.Response(0.03, null).AbsoluteAcceleration) < 1e-12
            );
    }

    [Fact]
    public void A_constant_acceleration_has_its_textbook_measures()
    {
        Accelerogram record = Of(_ => 0.1, 1001);
        new[]
        {
            record.Pgv / 980.665,
            record.Pgd / 4903.325,
            record.CavMetersPerSecond / 9.80665,
            record.AriasMetersPerSecond / (Math.PI / 2 * 0.980665),
            record.SignificantDuration() / 9,
        }
            .Select(ratio => ratio - 1)
            .Worst()
            .Should()
            .BeLessThan(1e-12);
    }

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
        (Accelerogram h1, Accelerogram h2) = (Mix(a, Noise(1), b, Noise(2)), Mix(c, Noise(1), d, Noise(2)));
        Accelerogram[] rotated =
        [
            .. Enumerable
                .Range(0, 180)
                .Select(degrees => Mix(double.CosPi(degrees / 180.0), h1, double.SinPi(degrees / 180.0), h2)),
        ];
        foreach (RotatedMeasure ours in new HorizontalPair(h1, h2).Measure(Measures))
        {
            double[] peaks = [.. rotated.Select(record => record.Measure(ours.Measure))];
            peaks
                .Order()
                .Select((peak, rank) => ours.RotD(100.0 * rank / 179) - peak)
                .Append(ours.H2 - peaks[90])
                .Worst()
                .Should()
                .BeLessThan(1e-10);
        }
    }

    [Fact]
    public void RotD50_does_not_change_when_the_pair_is_turned_and_scales_with_it()
    {
        (double sin, double cos) = double.SinCosPi(37 / 180.0);
        RotatedSpectrum plain = new HorizontalPair(Noise(1), Noise(2)).Measure(Measures);
        RotatedSpectrum turned = new HorizontalPair(
            Mix(3 * cos, Noise(1), 3 * sin, Noise(2)),
            Mix(-3 * sin, Noise(1), 3 * cos, Noise(2))
        ).Measure(Measures);
        plain
            .Zip(turned)
            .SelectMany(pair =>
                new[] { pair.Second.RotD50 / pair.First.RotD50 - 3, pair.Second.GMRotI50 / pair.First.GMRotI50 - 3 }
            )
            .Worst()
            .Should()
            .BeLessThan(1e-9);
        turned.GMRotI50Angle.Should().Be((plain.GMRotI50Angle + 90 - 37) % 90);
    }

    [Theory]
    [InlineData(1, 2.0, null)]
    [InlineData(4, null, 2.0)]
    [InlineData(3, 2.0, 40.0)]
    [InlineData(5, 1.0, 2.0)]
    public void A_filter_passes_half_at_a_corner_with_no_shift_and_root_half_in_one_pass(
        int order,
        double? highPass,
        double? lowPass
    )
    {
        Accelerogram sine = Of(t => double.SinPi(4 * t), 6000);
        var filter = new Butterworth
        {
            Order = order,
            HighPassHz = highPass,
            LowPassHz = lowPass,
        };
        sine.Filter(filter)
            .Values.Zip(sine.Values, (after, before) => after - before / 2)
            .Skip(2500)
            .Take(1000)
            .Worst()
            .Should()
            .BeLessThan(1e-6);
        sine.Filter(filter with { IsCausal = true })
            .Values.Skip(5000)
            .Average(value => value * value)
            .Should()
            .BeApproximately(0.25, 1e-6);
        FluentActions
            .Invoking(() => sine.Filter(filter with { LowPassHz = 50 }))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*Nyquist*");
    }

    [Fact]
    public void A_spike_has_a_flat_Fourier_spectrum_and_ratios_follow_the_scale()
    {
        Accelerogram spike = Of(t => t == 1 ? 1 : 0, 1000),
            half = Mix(0.5, spike, 0, spike);
        new FourierSpectrum(spike).Smoothed(3.3).Should().BeApproximately(9.80665, 1e-9);
        new HorizontalPair(spike, half).HorizontalToVertical(half, [1])[0].Should().BeApproximately(Math.Sqrt(2), 1e-9);
        new HorizontalPair(half, spike).VerticalToHorizontal(half, Sa(0.2)).Should().BeApproximately(0.5, 1e-9);
    }

    [Fact]
    public void Components_are_aligned_by_what_is_known_and_never_by_a_guess()
    {
        var start = new DateTime(2023, 2, 6, 1, 17, 30, DateTimeKind.Utc);
        Accelerogram early = Noise(1, 100, new() { StartTime = start }),
            late = Noise(2, 100, new() { StartTime = start.AddSeconds(0.03) });
        new HorizontalPair(late, early).H1.Values.Should().Equal([0, 0, 0, .. late.Values]);
        new HorizontalPair(Noise(1, 10), Noise(2, 6), ComponentAlignment.Center)
            .H2.Values.Should()
            .Equal([0, 0, .. Noise(2, 6).Values, 0, 0]);

        Accelerogram peer = Noise(1, 6, new() { SharesFirstSample = true });
        new HorizontalPair(peer.Pad(2, 3), peer).H2.Values.Should().Equal([0, 0, .. peer.Values, 0, 0, 0]);
        Refuses(Noise(1, 10), Noise(2, 6), "*10 and 6 samples and no start times*");
        Refuses(early, Noise(2, 100, new() { StartTime = start.AddSeconds(0.005) }), "*whole number of steps*");
        Refuses(early, new(early.Samples, 0.02, Unit.G), "*different time steps, 0.01 and 0.02 s*");
        Refuses(Noise(1, 9, new() { Azimuth = 0 }), Noise(1, 9, new() { Azimuth = 180 }), "*not at right angles*");

        static void Refuses(Accelerogram a, Accelerogram b, string message) =>
            FluentActions
                .Invoking(() => new HorizontalPair(a, b))
                .Should()
                .Throw<ArgumentException>()
                .WithMessage(message);
    }

    private static Accelerogram Of(Func<double, double> atTime, int count) =>
        new([.. Enumerable.Range(0, count).Select(i => atTime(i / 100.0))], 0.01, Unit.G);

    private static Accelerogram Mix(double a, Accelerogram x, double b, Accelerogram y) =>
        new([.. x.Values.Zip(y.Values, (p, q) => a * p + b * q)], 0.01, Unit.G);
}
