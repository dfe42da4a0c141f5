using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class HazardCurveTests
{
    private static readonly HazardCurve Curve = new(
        Pga,
        site: 4,
        levels: [0.1, 0.4, 1.6, 3],
        annualRates: [1e-2, 1e-4, 1e-5, 0]
    );

    // 1000 years is halfway from 100 to 10,000 in the logarithm, so its level is √(0.1 × 0.4).
    [Theory]
    [InlineData(100, 0.1)]
    [InlineData(1000, 0.2)]
    [InlineData(10_000, 0.4)]
    [InlineData(100_000, 1.6)]
    public void Levels_are_interpolated_in_the_logarithms(double returnPeriodYears, double level) =>
        Curve.LevelAt(returnPeriodYears).Should().BeApproximately(level, 1e-12);

    [Fact]
    public void On_a_flat_stretch_the_highest_level_is_taken()
    {
        var flat = new HazardCurve(Pga, site: 0, levels: [0.1, 0.2, 0.4], annualRates: [0.01, 0.01, 0.001]);
        flat.LevelAt(100).Should().Be(0.2);
    }

    [Fact]
    public void Probabilities_are_those_of_a_Poisson_process()
    {
        // These are 1 - exp(-0.5) and 1 - exp(-0.005).
        IReadOnlyList<double> probabilities = Curve.Probabilities(years: 50);
        probabilities[0].Should().BeApproximately(0.39346934, 1e-8);
        probabilities[1].Should().BeApproximately(0.00498752, 1e-8);
        probabilities[3].Should().Be(0);
    }

    [Theory]
    [InlineData(99, "*99 years is off the end of the curve of PGA at site 4*Add levels below 0.1, unless*")]
    [InlineData(2e5, "*which runs from 100 to 1E+05 years. Add levels above 1.6.")]
    public void A_return_period_off_either_end_is_refused_with_advice(double returnPeriodYears, string message)
    {
        Action act = () => Curve.LevelAt(returnPeriodYears);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void A_curve_that_is_never_exceeded_has_no_level()
    {
        var empty = new HazardCurve(Pga, site: 0, levels: [0.1], annualRates: [0]);
        Action act = () => empty.LevelAt(475);
        act.Should().Throw<ArgumentException>().WithMessage("*on which no level is ever exceeded.");
    }
}
