namespace GroundMotion.Tests;

public class PredictionTests
{
    private static readonly Prediction Own = new(new OwnModel().Info, Pga, Math.Log(0.2), 0.5);

    [Fact]
    public void A_log_normal_prediction_follows_the_normal_table()
    {
        Own.AtEpsilon(1).Should().BeApproximately(0.2 * Math.Exp(0.5), 1e-12);
        Own.Quantile(0.975).Should().BeApproximately(0.2 * Math.Exp(0.5 * 1.959964), 1e-6);
        Own.ExceedanceProbability(0.2 * Math.E).Should().BeApproximately(0.02275013, 1e-8);
        Own.ExceedanceProbability(0).Should().Be(1);
        Own.Invoking(p => p.Quantile(84)).Should().Throw<ArgumentException>().WithMessage("*0.84*");
    }

    [Fact]
    public void A_ratio_is_normal()
    {
        // Table 3 of Kalkan & Gülkan (2004): 0.835 - 0.019 M - 0.0007 Rjb on rock, with sigma 0.322.
        Prediction ratio = Gmpes
            .Get("KG04-VH")
            .Predict(
                new()
                {
                    Magnitude = 5,
                    Rjb = 100,
                    Vs30 = 700,
                },
                Pga
            );
        (ratio.Distribution, ratio.Unit).Should().Be((Distribution.Normal, Unit.Ratio));
        ratio.AtEpsilon(-1).Should().BeApproximately(0.67 - 0.322, 1e-12);
        ratio.ExceedanceProbability(0.67 + 2 * 0.322).Should().BeApproximately(0.02275013, 1e-8);
        ratio.LnMedian.Should().BeApproximately(Math.Log(0.67), 1e-12);
    }

    [Fact]
    public void Converting_carries_quantiles_and_levels_along()
    {
        Own.In(Unit.CentimetersPerSecondSquared).Median.Should().BeApproximately(196.133, 1e-9);
        Own.In(Unit.MetersPerSecondSquared).ExceedanceProbability(1.96133).Should().BeApproximately(0.5, 1e-12);
        Own.Invoking(p => p.In(Unit.CentimetersPerSecond))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*g cannot be converted to cm/s*");
    }

    [Theory]
    [InlineData("pga", "PGA")]
    [InlineData(" sa(0.20) ", "SA(0.2)")]
    [InlineData("1.0", "SA(1)")]
    public void Measures_are_read_and_written_alike_in_Turkish(string text, string written)
    {
        using var turkish = new TurkishCulture();
        Parse(text).ToString().Should().Be(written);
    }

    [Theory]
    [InlineData("SA(0,2)")]
    [InlineData("0")]
    [InlineData("SA(NaN)")]
    [InlineData("")]
    public void Other_text_is_no_measure(string text) => TryParse(text, out _).Should().BeFalse();
}
