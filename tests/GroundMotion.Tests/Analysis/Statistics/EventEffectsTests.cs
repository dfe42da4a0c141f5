using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class EventEffectsTests
{
    private const double Tolerance = 1e-5;

    // The means of the events are 2, 5 and 11, and the mean of all is 6. The sum of squares is 84 between events, and
    // the mean square is 2 within them.
    private static readonly double[] Balanced = [1, 3, 4, 6, 10, 12];
    private static readonly string[] BalancedEvents = ["a", "a", "b", "b", "c", "c"];

    [Theory]
    // The mean square between events is 84 / 2 by REML, and 84 / 3 by ML.
    [InlineData(Likelihood.Reml, 42)]
    [InlineData(Likelihood.Ml, 28)]
    public void A_balanced_design_gives_the_analysis_of_variance(Likelihood likelihood, double meanSquare)
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects(Balanced, BalancedEvents, likelihood);

        fit.Bias.Should().BeApproximately(6, Tolerance);
        fit.BiasStandardError.Should().BeApproximately(Math.Sqrt(meanSquare / 6), Tolerance);
        fit.Tau.Should().BeApproximately(Math.Sqrt((meanSquare - 2) / 2), Tolerance);
        fit.Phi.Should().BeApproximately(Math.Sqrt(2), Tolerance);
    }

    [Theory]
    [InlineData("a", -4)]
    [InlineData("b", -1)]
    [InlineData("c", 5)]
    public void An_event_term_is_the_events_departure_from_the_bias_shrunk(string id, double departure)
    {
        RandomEffect effect = MixedEffects.FitEventEffects(Balanced, BalancedEvents).EventTerms[id];

        // With tau² = 20 and phi² = 2, the share that is kept is 2 tau² / (2 tau² + phi²) = 40 / 42.
        effect.Term.Should().BeApproximately(departure * 40 / 42, Tolerance);
        effect.StandardDeviation.Should().BeApproximately(Math.Sqrt(20 * 2 / 42.0), Tolerance);
        effect.Count.Should().Be(2);
    }

    [Theory]
    [InlineData(Likelihood.Reml)]
    [InlineData(Likelihood.Ml)]
    public void An_unbalanced_design_has_the_numbers_of_an_independent_fit(Likelihood likelihood)
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects(
            ExpectedEffects.Residuals,
            ExpectedEffects.EventIds,
            likelihood
        );
        fit.ShouldMatch("event", likelihood, Tolerance);
    }

    [Fact]
    public void Events_with_equal_means_give_a_tau_of_zero_and_no_standard_errors_of_the_scatter()
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects([1, 3, 0, 4], ["a", "a", "b", "b"]);

        // The squares about the mean of 2 sum to 10.
        fit.Tau.Should().BeApproximately(0, Tolerance);
        fit.Phi.Should().BeApproximately(Math.Sqrt(10 / 3.0), Tolerance);
        fit.TauStandardError.Should().BeNull();
        fit.PhiStandardError.Should().BeNull();
    }

    [Theory]
    [InlineData(101, 30)]
    [InlineData(402, 8)]
    public void Known_standard_deviations_are_recovered_with_the_stations_scatter_in_phi(int events, int perEvent)
    {
        Flatfile data = Synthetic.Draw("BA08", [Pga], events, perEvent, (0.3, 0.4, 0.5), _ => -0.25);

        MixedEffectsFit fit = Residuals.Compute(Gmpes.Get("BA08"), data, Pga).FitEventEffects();

        fit.Tau.Should().BeApproximately(0.3, 0.06);
        fit.Phi.Should().BeApproximately(double.Hypot(0.4, 0.5), 0.06);
    }

    [Fact]
    public void Events_of_one_record_each_give_the_bias_only()
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects([1, 1, 4], ["a", "b", "c"]);

        // The sample variance is 3, so the variance of the mean is 1.
        fit.Problem.Should().Match("every event has one record*");
        fit.Bias.Should().BeApproximately(2, 1e-12);
        fit.BiasStandardError.Should().BeApproximately(1, 1e-12);
        fit.Tau.Should().BeNull();
        fit.Phi.Should().BeNull();
    }

    [Fact]
    public void One_event_gives_the_mean_residual_and_phi()
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects([1, 1, 4], ["a", "a", "a"]);

        // The mean is 2, and the sample variance is 3.
        fit.Problem.Should().Match("there is one event only*");
        fit.Bias.Should().BeApproximately(2, 1e-12);
        fit.Phi.Should().BeApproximately(Math.Sqrt(3), 1e-12);
        fit.Tau.Should().BeNull();
    }

    [Fact]
    public void One_event_gives_no_standard_error_of_the_bias() =>
        MixedEffects.FitEventEffects([1, 1, 4], ["a", "a", "a"]).BiasStandardError.Should().BeNull();

    [Theory]
    [InlineData(new[] { -0.7 }, "a", -0.7, "there are fewer than three records")]
    [InlineData(new[] { 1.0, 2 }, "a a", 1.5, "there are fewer than three records")]
    [InlineData(new[] { 1.0, 2 }, "a b", 1.5, "there are fewer than three records")]
    [InlineData(new[] { 1.0, 1, 1 }, "a a b", 1, "the residuals do not scatter")]
    public void Residuals_that_cannot_be_split_give_their_mean_and_say_why(
        double[] residuals,
        string events,
        double mean,
        string problem
    )
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects(residuals, events.Split());

        fit.Problem.Should().Be(problem);
        fit.Bias.Should().Be(mean);
        fit.BiasStandardError.Should().BeNull();
        fit.Phi.Should().BeNull();
    }

    [Fact]
    public void No_residuals_give_no_bias()
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects([], []);
        fit.Problem.Should().Be("no record can be used");
        fit.Bias.Should().BeNull();
    }

    [Fact]
    public void A_search_that_stops_at_its_limit_says_so()
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects([1, 1, 2, 2, 4, 4], ["a", "a", "b", "b", "c", "c"]);
        fit.Problem.Should().Match("*the search stopped at its limit*");
    }

    [Theory]
    [InlineData(new[] { 1.0, 2 }, "There are 2 residuals and 3 ids.")]
    [InlineData(new[] { 1.0, double.NaN, 2 }, "Residual 1 is NaN*")]
    public void A_missing_residual_is_refused(double[] residuals, string message)
    {
        Action fit = () => MixedEffects.FitEventEffects(residuals, ["a", "a", "b"]);
        fit.Should().Throw<ArgumentException>().WithMessage(message);
    }
}
