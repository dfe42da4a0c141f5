using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class NoiseTests
{
    [Fact]
    public void A_seed_gives_the_same_normal_numbers_in_every_release()
    {
        var values = new double[3];

        new Noise(seed: 7, site: 2, trial: 3).FillNormal(values);

        // These are from SplitMix64 and the polar method, written in Python.
        double[] expected = [-0.5475735711400271, 0.8295923857646732, -0.45686223379895824];
        values.Should().Equal(expected, (ours, theirs) => Math.Abs(ours - theirs) < 1e-14);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(4 + 3, 1)]
    [InlineData(4 + 15, 0.1)]
    [InlineData(4 + 16 + 1, 0.0707107)]
    [InlineData(4 + 16 + 3, 0)]
    public void The_window_peaks_at_epsilon_and_falls_to_eta_between_two_ramps(int sample, double expected)
    {
        // There are 16 samples between ramps of 4. Halfway down, a ramp is sin 45° of the last value.
        double[] weights = new NoiseWindow(Epsilon: 0.25, Eta: 0.1, Taper: 0.25).Weights(duration: 8, timeStep: 0.5);

        weights.Should().HaveCount(24);
        weights[sample].Should().BeApproximately(expected, 1e-7);
    }
}
