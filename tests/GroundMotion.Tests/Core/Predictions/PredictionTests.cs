namespace GroundMotion.Tests;

public class PredictionTests
{
    private static readonly ModelInfo TotalOnly = RoundNumberModel.Description with { Sigmas = Sigmas.Total };

    // The median is 0.2 g and sigma is 0.5. The expected values are from a table of the normal distribution.
    private static readonly Prediction LogNormal = new(TotalOnly, Pga, Math.Log(0.2), sigma: 0.5);

    // Table 3 of Kalkan & Gülkan (2004) gives 0.835 - 0.019 M - 0.0007 Rjb = 0.67 on rock, with sigma 0.322.
    private static readonly Scenario OnRock = new()
    {
        Magnitude = 5,
        Rjb = 100,
        Vs30 = 700,
    };
    private static readonly Prediction Ratio = Gmpes.Get("KG04-VH").Predict(OnRock, Pga);

    [Fact]
    public void A_log_normal_motion_grows_by_a_factor_with_epsilon() =>
        LogNormal.AtEpsilon(1).Should().BeApproximately(0.2 * Math.Exp(0.5), 1e-12);

    [Fact]
    public void Epsilon_is_positive_above_the_median() =>
        LogNormal.Epsilon(0.2 * Math.E).Should().BeApproximately(2, 1e-12);

    [Fact]
    public void A_quantile_follows_the_normal_table() =>
        LogNormal.Quantile(0.975).Should().BeApproximately(0.2 * Math.Exp(0.5 * 1.959964), 1e-6);

    [Fact]
    public void The_probability_of_exceedance_follows_the_normal_table() =>
        LogNormal.ExceedanceProbability(0.2 * Math.E).Should().BeApproximately(0.02275013, 1e-8);

    [Fact]
    public void A_level_of_0_is_always_exceeded() => LogNormal.ExceedanceProbability(0).Should().Be(1);

    [Theory]
    [InlineData(0.9, 1)]
    [InlineData(1, 0)]
    [InlineData(1.1, 0)]
    public void With_a_sigma_of_0_only_a_level_under_the_median_is_exceeded(double level, double probability)
    {
        var certain = new Prediction(TotalOnly, Pga, lnMedian: 0, sigma: 0);
        certain.ExceedanceProbability(level).Should().Be(probability);
    }

    [Fact]
    public void A_percentile_is_refused_as_a_probability()
    {
        Action act = () => LogNormal.Quantile(84);
        act.Should().Throw<ArgumentException>().WithMessage("*0.84*");
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void An_impossible_level_is_refused(double level)
    {
        Action act = () => LogNormal.Epsilon(level);
        act.Should().Throw<ArgumentException>().WithMessage("A level of * g is impossible*");
    }

    [Fact]
    public void An_epsilon_must_be_finite()
    {
        Action act = () => LogNormal.AtEpsilon(double.NaN);
        act.Should().Throw<ArgumentException>().WithMessage("Epsilon must be finite*");
    }

    [Fact]
    public void A_ratio_has_no_unit_and_a_normal_distribution()
    {
        Ratio.Unit.Should().Be(Unit.Ratio);
        Ratio.Distribution.Should().Be(Distribution.Normal);
    }

    [Fact]
    public void A_ratio_gives_the_logarithm_of_its_median() =>
        Ratio.LnMedian.Should().BeApproximately(Math.Log(0.67), 1e-12);

    [Fact]
    public void A_ratio_scatters_by_differences()
    {
        Ratio.AtEpsilon(-1).Should().BeApproximately(0.67 - 0.322, 1e-12);
        Ratio.ExceedanceProbability(0.67 + 2 * 0.322).Should().BeApproximately(0.02275013, 1e-8);
    }

    [Fact]
    public void A_negative_ratio_has_an_epsilon() =>
        Ratio.Epsilon(0.67 - 3 * 0.322).Should().BeApproximately(-3, 1e-12);

    [Fact]
    public void Each_standard_deviation_is_kept_as_itself()
    {
        var prediction = new Prediction(RoundNumberModel.Description, Pga, 0, sigma: 0.5, tau: 0.3, phi: 0.4);

        prediction.Sigma.Should().Be(0.5);
        prediction.Tau.Should().Be(0.3);
        prediction.Phi.Should().Be(0.4);
    }

    [Fact]
    public void Tau_and_phi_are_absent_where_only_the_total_is_published()
    {
        LogNormal.Tau.Should().BeNull();
        LogNormal.Phi.Should().BeNull();
    }

    [Fact]
    public void A_trend_line_has_no_sigma()
    {
        var trend = new Prediction(TotalOnly with { Sigmas = Sigmas.None }, Pga, lnMedian: 0);
        Action act = () => _ = trend.Sigma;
        act.Should().Throw<InvalidOperationException>().WithMessage("ROUND has no standard deviation*");
    }

    [Fact]
    public void Converting_carries_the_median_and_levels_along()
    {
        LogNormal.In(Unit.CentimetersPerSecondSquared).Median.Should().BeApproximately(196.133, 1e-9);
        LogNormal.In(Unit.MetersPerSecondSquared).ExceedanceProbability(1.96133).Should().BeApproximately(0.5, 1e-12);
    }

    [Fact]
    public void Converting_to_another_quantity_is_refused()
    {
        Action act = () => LogNormal.In(Unit.CentimetersPerSecond);
        act.Should().Throw<ArgumentException>().WithMessage("*g cannot be converted to cm/s*");
    }

    [Fact]
    public void A_prediction_in_words_has_its_unit_and_decimal_points()
    {
        using var turkish = new TurkishCulture();
        LogNormal.In(Unit.MetersPerSecondSquared).ToString().Should().Be("ROUND PGA: 1.961 m/s2, sigma 0.500");
    }
}
