using GroundMotion.Models;

namespace GroundMotion.Tests;

public class StewartEtAl2016Tests
{
    // These are the constants of PGA for each mechanism.
    private const double StrikeSlip = 0.2337;
    private const double Normal = 0.01562;
    private const double Reverse = 0.1538;
    private const double Unspecified = 0.1836;

    private static readonly StewartEtAl2016Vertical Global = new();

    [Fact]
    public void SBSA16_matches_its_table_without_a_rake() =>
        ExpectedValues.Compare(Global, ExpectedValues.Without(Input.Rake, "SBSA16-V.no-rake"));

    [Theory]
    [InlineData(30.0, StrikeSlip)]
    [InlineData(30.001, Reverse)]
    [InlineData(149.999, Reverse)]
    [InlineData(150.0, StrikeSlip)]
    [InlineData(-30.0, StrikeSlip)]
    [InlineData(-30.001, Normal)]
    [InlineData(-149.999, Normal)]
    [InlineData(-150.0, StrikeSlip)]
    [InlineData(null, Unspecified)]
    public void The_rake_chooses_the_constant(double? rake, double constant)
    {
        // At 760 m/s there is no site term.
        Scenario strikeSlip = Samples.Full with { Rake = 0, Vs30 = 760 };

        double change = LnPga(strikeSlip with { Rake = rake }) - LnPga(strikeSlip);

        change.Should().BeApproximately(constant - StrikeSlip, 1e-12);
    }

    [Theory]
    [InlineData(Input.Magnitude, 3, 8.5)]
    [InlineData(Input.Rjb, 0, 300)]
    [InlineData(Input.Vs30, 150, 1500)]
    public void The_model_states_its_range(Input input, double min, double max) =>
        Global.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Theory]
    [InlineData(7, -90, 0)]
    [InlineData(7.01, -31, 1)]
    [InlineData(7.01, -149, 1)]
    [InlineData(7.01, -30, 0)]
    [InlineData(7.01, -150, 0)]
    public void Normal_faulting_has_a_lower_largest_magnitude(double magnitude, double rake, int notices) =>
        Global.Check(new() { Magnitude = magnitude, Rake = rake }).Should().HaveCount(notices);

    [Theory]
    [InlineData("SBSA16-V")]
    [InlineData("SBSA16-V-CHTR")]
    public void The_model_says_what_it_predicts(string id)
    {
        ModelInfo info = Gmpes.Get(id).Info;

        info.Component.Should().Be(Component.Vertical);
        info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    private static double LnPga(Scenario scenario) => Global.Predict(scenario, Pga).LnMedian;
}
