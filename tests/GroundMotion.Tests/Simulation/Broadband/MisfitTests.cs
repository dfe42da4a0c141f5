using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class MisfitTests
{
    private static readonly double[] RandomSamples = Samples.Uniform(-0.3, 0.3).Draw(600, seed: 1);

    [Theory]
    [InlineData(333.32, 513.78, -0.35)]
    [InlineData(333.32, 407.69, -0.18)]
    [InlineData(70.69, 90.78, -0.22)]
    [InlineData(70.69, 66.47, 0.06)]
    [InlineData(741.36, 805.88, -0.08)]
    [InlineData(584.37, 739.51, -0.21)]
    [InlineData(41.10, 24.82, 0.66)]
    [InlineData(55.76, 27.89, 1.00)]
    [InlineData(82.27, 24.72, 2.33)]
    [InlineData(71.30, 17.33, 3.11)]
    public void Misfits_of_peaks_are_those_printed_by_Ozmen(double simulated, double observed, double printed)
    {
        var misfit = new Misfit(Scaled(simulated), Scaled(observed), splitHz: 2);

        misfit.Pga.Should().BeApproximately(printed, 0.005);
        misfit.Pgv.Should().BeApproximately(printed, 0.005);
    }

    [Fact]
    public void Each_peak_has_its_own_misfit()
    {
        // The spike is twice as high as the plateau, and has half its area.
        var spike = new Accelerogram([0, 2, 0, 0, 0, 0], 0.01, Unit.G);
        var plateau = new Accelerogram([0, 1, 1, 1, 1, 0], 0.01, Unit.G);

        var misfit = new Misfit(spike, plateau, splitHz: 2);

        misfit.Pga.Should().BeApproximately(1, 1e-12);
        misfit.Pgv.Should().BeApproximately(-0.5, 1e-12);
    }

    [Theory]
    [InlineData(100, 2)]
    [InlineData(0.1, 1)]
    public void Misfits_of_spectra_are_the_absolute_common_logarithm_of_a_constant_ratio(double ratio, double expected)
    {
        var misfit = new Misfit(Scaled(ratio), Scaled(1), splitHz: 2);

        misfit.ResponseSpectrum.Should().BeApproximately(expected, 1e-9);
        misfit.LowFourier.Should().BeApproximately(expected, 1e-9);
        misfit.HighFourier.Should().BeApproximately(expected, 1e-9);
    }

    [Fact]
    public void A_band_without_frequencies_has_no_misfit()
    {
        new Misfit(Scaled(2), Scaled(1), splitHz: 0.01).LowFourier.Should().BeNull();
        new Misfit(Scaled(2), Scaled(1), splitHz: 10).HighFourier.Should().BeNull();
    }

    [Fact]
    public void A_record_without_motion_is_refused()
    {
        Func<Misfit> compare = () => new(Scaled(1), Scaled(0), splitHz: 1);

        compare.Should().Throw<ArgumentException>().WithMessage("A misfit needs motion in both*");
    }

    [Theory]
    [InlineData(0, "north")]
    [InlineData(91, "east")]
    [InlineData(180, "north")]
    [InlineData(45, null)]
    public void A_horizontal_is_paired_with_the_component_along_its_line(double azimuth, string? expected)
    {
        Accelerogram? partner = Misfit.FindPartner(ThreeComponents(), Horizontal("observed", azimuth));

        (partner?.Metadata.Name).Should().Be(expected);
    }

    [Fact]
    public void A_vertical_is_paired_with_the_vertical() =>
        Misfit.FindPartner(ThreeComponents(), Vertical("observed")).Metadata.Name.Should().Be("up");

    [Fact]
    public void A_stochastic_trial_is_paired_with_any_horizontal_and_no_vertical()
    {
        Accelerogram trial = StochasticSimulation.Parse(SmallCases.Point).Motion(0, 0);

        Misfit.FindPartner([trial], Horizontal("observed", 45)).Should().BeSameAs(trial);
        Misfit.FindPartner([trial], Vertical("observed")).Should().BeNull();
    }

    [Fact]
    public void A_recorded_component_of_unknown_direction_is_not_paired_with_north_or_east()
    {
        var observed = new Accelerogram(RandomSamples, 0.01, Unit.G);

        Misfit.FindPartner(ThreeComponents(), observed).Should().BeNull();
    }

    [Fact]
    public void A_channel_of_one_constant_value_has_no_misfit()
    {
        var dead = new Accelerogram([0.1, 0.1, 0.1, 0.1], 0.01, Unit.G);

        Func<Misfit> compare = () => new Misfit(Scaled(1), dead, splitHz: 1);

        compare.Should().Throw<ArgumentException>().WithMessage("A misfit needs motion*");
    }

    private static Accelerogram Scaled(double factor) =>
        new(Array.ConvertAll(RandomSamples, value => factor * value), 0.01, Unit.CentimetersPerSecondSquared);

    private static Accelerogram[] ThreeComponents() => [Horizontal("north", 0), Horizontal("east", 90), Vertical("up")];

    private static Accelerogram Horizontal(string name, double azimuth) =>
        new(RandomSamples, 0.01, Unit.G, new() { Name = name, Azimuth = azimuth });

    private static Accelerogram Vertical(string name) =>
        new(RandomSamples, 0.01, Unit.G, new() { Name = name, IsVertical = true });
}
