using GroundMotion.Models;

namespace GroundMotion.Tests;

public class Idriss2014Tests
{
    private static readonly Idriss2014 Model = new();

    [Fact]
    public void It_predicts_RotD50_of_crustal_earthquakes_with_only_a_total_sigma()
    {
        Model.Info.Component.Should().Be(Component.RotD50);
        Model.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
        Model.Info.Sigmas.Should().Be(Sigmas.Total);
    }

    [Theory]
    [InlineData(Input.Magnitude, 5, 8.5)]
    [InlineData(Input.Rrup, 0, 150)]
    [InlineData(Input.Vs30, 450, double.PositiveInfinity)]
    public void It_states_its_range(Input input, double min, double max) =>
        Model.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    // The table has phi = 0.08 for PGA.
    [Theory]
    [InlineData(30, 0)]
    [InlineData(30.001, 0.08)]
    [InlineData(149.999, 0.08)]
    [InlineData(150, 0)]
    [InlineData(-90, 0)]
    public void Only_reverse_faulting_has_a_term(double rake, double term)
    {
        double difference = LnPga(Samples.Full with { Rake = rake }) - LnPga(Samples.Full with { Rake = 0 });
        difference.Should().BeApproximately(term, 1e-12);
    }

    // The table has xi = -0.854 for PGA.
    [Theory]
    [InlineData(300, 300)]
    [InlineData(1199, 1199)]
    [InlineData(2000, 1200)]
    public void Vs30_is_capped_at_1200_and_has_no_floor(double vs30, double used)
    {
        double difference = LnPga(Samples.Full with { Vs30 = vs30 }) - LnPga(Samples.Full with { Vs30 = 600 });
        difference.Should().BeApproximately(-0.854 * Math.Log(used / 600), 1e-12);
    }

    // At 1 s, sigma is 1.18 - 0.06 M.
    [Theory]
    [InlineData(4, 0.88)]
    [InlineData(7, 0.76)]
    [InlineData(8.5, 0.73)]
    public void Sigma_is_constant_below_M5_and_above_M7p5(double magnitude, double sigma) =>
        Model.Predict(Samples.Full with { Magnitude = magnitude }, Sa(1)).Sigma.Should().BeApproximately(sigma, 1e-12);

    [Fact]
    public void The_hinge_magnitude_takes_the_coefficients_of_smaller_earthquakes()
    {
        // At 0.05 s the two sets of coefficients do not quite meet.
        Prediction onHinge = Model.Predict(Samples.Full with { Magnitude = 6.75 }, Sa(0.05));
        Prediction below = Model.Predict(Samples.Full with { Magnitude = 6.75 - 1e-12 }, Sa(0.05));
        onHinge.LnMedian.Should().BeApproximately(below.LnMedian, 1e-10);
    }

    private static double LnPga(Scenario scenario) => Model.Predict(scenario, Pga).LnMedian;
}
