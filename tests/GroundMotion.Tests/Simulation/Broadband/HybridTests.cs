using System.Numerics;
using GroundMotion.Records;
using GroundMotion.Simulation;
using MathNet.Numerics.IntegralTransforms;

namespace GroundMotion.Tests;

public class HybridTests
{
    private const int Length = 4096;
    private const double StepHz = 1 / 40.96;

    private static readonly Accelerogram Low = RandomRecord(seed: 1);
    private static readonly Accelerogram High = RandomRecord(seed: 2);
    private static readonly Complex[] LowSpectrum = Transform(Low);
    private static readonly Complex[] HighSpectrum = Transform(High);

    [Fact]
    public void Identical_inputs_come_back_unchanged()
    {
        var merged = Hybrid.Merge(Low, Low, new() { FrequencyHz = 2, ScaleHighBand = true });

        merged.Scale.Should().BeApproximately(1, 1e-12);
        merged.Motion.Samples.ToArray().Should().Equal(Low.Samples.ToArray(), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void The_bands_meet_where_their_velocity_spectra_are_closest()
    {
        // The bins from 70 to 94 lie within 0.3 Hz of 2 Hz.
        int expected = Enumerable.Range(70, 25).MinBy(VelocityGap);

        Merge(taperHz: 0.4, scale: false).MatchingHz.Should().BeApproximately(expected * StepHz, 1e-12);

        static double VelocityGap(int bin) => Math.Abs(HighSpectrum[bin].Magnitude - LowSpectrum[bin].Magnitude) / bin;
    }

    [Fact]
    public void The_scale_is_the_low_level_over_the_high_within_three_searches()
    {
        Hybrid merged = Merge(taperHz: 0.4, scale: true);

        // There are 36 whole bins in 0.9 Hz.
        int match = MatchingBin(merged);
        Range band = (match - 36)..(match + 37);
        double lowLevel = LowSpectrum[band].Sum(value => value.Magnitude);
        double highLevel = HighSpectrum[band].Sum(value => value.Magnitude);
        merged.Scale.Should().BeApproximately(lowLevel / highLevel, 1e-12);
    }

    [Fact]
    public void The_scale_is_one_unless_it_is_asked_for() => Merge(taperHz: 0.4, scale: false).Scale.Should().Be(1);

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.4, true)]
    [InlineData(0.4, false)]
    public void Outside_the_crossover_the_spectrum_is_one_bands_exactly(double taperHz, bool scale)
    {
        Hybrid merged = Merge(taperHz, scale);

        Complex[] spectrum = Transform(merged.Motion);
        for (int bin = 0; bin <= Length / 2; bin++)
        {
            double aboveMatchHz = (bin - MatchingBin(merged)) * StepHz;
            if (aboveMatchHz <= -taperHz)
                (spectrum[bin] - LowSpectrum[bin]).Magnitude.Should().BeLessThan(1e-10);
            else if (aboveMatchHz >= taperHz)
                (spectrum[bin] - merged.Scale * HighSpectrum[bin]).Magnitude.Should().BeLessThan(1e-10);
        }
    }

    // With a taper of 12 bins, these are cos² 30°, cos² 45° and cos² 60°.
    [Theory]
    [InlineData(-4, 0.75)]
    [InlineData(0, 0.5)]
    [InlineData(4, 0.25)]
    public void Within_the_crossover_the_low_band_fades_as_a_squared_cosine(int binsAboveMatch, double lowWeight)
    {
        Hybrid merged = Merge(taperHz: 12 * StepHz, scale: true);

        int bin = MatchingBin(merged) + binsAboveMatch;
        Complex expected = lowWeight * LowSpectrum[bin] + (1 - lowWeight) * merged.Scale * HighSpectrum[bin];
        (Transform(merged.Motion)[bin] - expected).Magnitude.Should().BeLessThan(1e-10);
    }

    [Fact]
    public void A_crossover_beyond_the_Nyquist_frequency_is_refused()
    {
        // The usual search and taper add 30% to the frequency, and the Nyquist frequency is 50 Hz.
        Action merge = () => Hybrid.Merge(Low, High, new() { FrequencyHz = 39 });

        merge.Should().Throw<ArgumentException>().WithMessage("*between 0 and the Nyquist frequency*");
    }

    private static Hybrid Merge(double taperHz, bool scale)
    {
        var matching = new MatchingOptions
        {
            FrequencyHz = 2,
            SearchHz = 0.3,
            TaperHz = taperHz,
            ScaleHighBand = scale,
        };
        return Hybrid.Merge(Low, High, matching);
    }

    private static int MatchingBin(Hybrid merged) => (int)Math.Round(merged.MatchingHz / StepHz);

    private static Accelerogram RandomRecord(ulong seed) =>
        new(Samples.Uniform(-0.3, 0.3).Draw(Length, seed), 0.01, Unit.G);

    private static Complex[] Transform(Accelerogram record)
    {
        Complex[] values = Array.ConvertAll(record.Samples.ToArray(), sample => new Complex(sample, 0));
        Fourier.Forward(values, FourierOptions.Matlab);
        return values;
    }
}
