using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class FourierSpectrumTests
{
    private static readonly Accelerogram Spike = Sampled(time => time == 1 ? 1 : 0, 1000);

    [Fact]
    public void A_spike_of_one_g_has_the_flat_spectrum_g_dt() =>
        new FourierSpectrum(Spike).Smoothed(3.3).Should().BeApproximately(9.80665, 1e-9);

    [Fact]
    public void H_over_V_takes_the_geometric_mean_of_the_horizontals()
    {
        Accelerogram half = Mix(0.5, Spike, 0, Spike);
        IReadOnlyList<double> ratios = new HorizontalPair(Spike, half).HorizontalToVertical(half, [1]);
        ratios[0].Should().BeApproximately(Math.Sqrt(2), 1e-9);
    }

    [Fact]
    public void Amplitudes_and_their_frequencies_match_NumPy()
    {
        var spectrum = new FourierSpectrum(North);
        foreach (Csv expected in Expected("fourier-bins"))
        {
            int bin = (int)expected["bin"];
            (bin * spectrum.FrequencyStepHz).ShouldMatch(expected, "frequency_hz");
            spectrum.Amplitudes[bin].ShouldMatch(expected, "amplitude_cm_s");
        }
    }

    [Fact]
    public void Smoothing_with_another_bandwidth_matches_NumPy()
    {
        var pair = new HorizontalPair(North, East);
        foreach (Csv expected in Expected("fourier-bins"))
        {
            double hertz = expected["frequency_hz"];
            new FourierSpectrum(North).Smoothed(hertz, bandwidth: 20).ShouldMatch(expected, "smoothed_b20_cm_s");
            pair.HorizontalToVertical(Up, [hertz], bandwidth: 20)[0].ShouldMatch(expected, "h_over_v_b20");
        }
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(26)]
    public void A_frequency_outside_the_spectrum_is_refused(double hertz)
    {
        Action smooth = () => new FourierSpectrum(North).Smoothed(hertz);
        smooth.Should().Throw<ArgumentException>().WithMessage("Smoothing needs a frequency from 0.09766 to 25 Hz*");
    }
}
