using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class TruncationTests
{
    [Fact]
    public void A_truncation_is_described_in_words_with_decimal_points()
    {
        using var turkish = new TurkishCulture();
        Truncation.None.ToString().Should().Be("untruncated");
        Truncation.NoScatter.ToString().Should().Be("no scatter");
        Truncation.Above(2.5).ToString().Should().Be("cut at +2.5 sigma");
        Truncation.BothSides(2.5).ToString().Should().Be("cut at ±2.5 sigma");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(31)]
    [InlineData(double.NaN)]
    public void An_impossible_cut_is_refused(double sigmas)
    {
        Action act = () => Truncation.Above(sigmas);
        act.Should().Throw<ArgumentException>().WithMessage("A truncation must be from 0.01 to 30 sigma*");
    }
}
