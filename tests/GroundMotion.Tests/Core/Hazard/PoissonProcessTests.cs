using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class PoissonProcessTests
{
    [Fact]
    public void Ten_per_cent_in_50_years_is_a_return_period_of_475_years() =>
        PoissonProcess.ReturnPeriodYears(0.1, 50).Should().BeApproximately(474.561, 1e-3);

    [Fact]
    public void A_return_period_of_2475_years_is_two_per_cent_in_50_years() =>
        PoissonProcess.Probability(1 / 2474.9158, 50).Should().BeApproximately(0.02, 1e-9);

    [Fact]
    public void A_small_probability_keeps_its_digits() =>
        PoissonProcess.Probability(1e-18, 1).Should().BeApproximately(1e-18, 1e-30);

    [Theory]
    [InlineData(-0.1, 50, "An annual rate of -0.1 *")]
    [InlineData(double.NaN, 50, "An annual rate of NaN *")]
    [InlineData(0.1, 0, "A time of 0 years *")]
    [InlineData(0.1, double.NaN, "A time of NaN years *")]
    public void An_impossible_rate_or_time_is_refused(double rate, double years, string message)
    {
        Action act = () => PoissonProcess.Probability(rate, years);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(10)]
    public void A_probability_lies_strictly_between_0_and_1(double probability)
    {
        Action act = () => PoissonProcess.ReturnPeriodYears(probability, 50);
        act.Should().Throw<ArgumentException>().WithMessage("*Ten per cent is 0.1.");
    }

    [Fact]
    public void A_rate_of_zero_gives_a_probability_without_a_sign()
    {
        double.IsNegative(PoissonProcess.Probability(0, years: 50)).Should().BeFalse();
        double.IsNegative(PoissonProcess.Probability(double.NegativeZero, years: 50)).Should().BeFalse();
    }
}
