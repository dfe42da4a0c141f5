using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class CrossedEffectsTests
{
    // Each residual is 1, plus -3 or 3 for its event, plus -4, 0 or 4 for its station, plus a rest of (1, -2, 1) in
    // the first event and its opposite in the second. The mean squares are 54 for events, 32 for stations and 6 for
    // the rest.
    private static readonly double[] Balanced = [-5, -4, 3, -1, 6, 7];
    private static readonly string[] Events = ["a", "a", "a", "b", "b", "b"];
    private static readonly string[] Stations = ["x", "y", "z", "x", "y", "z"];

    [Fact]
    public void A_balanced_design_gives_the_analysis_of_variance()
    {
        MixedEffectsFit fit = MixedEffects.FitCrossedEffects(Balanced, Events, Stations);

        fit.Bias.Should().BeApproximately(1, 1e-4);
        fit.BiasStandardError.Should().BeApproximately(Math.Sqrt((54 + 32 - 6) / 6.0), 1e-4);
        fit.Tau.Should().BeApproximately(Math.Sqrt((54 - 6) / 3.0), 1e-4);
        fit.PhiS2S.Should().BeApproximately(Math.Sqrt((32 - 6) / 2.0), 1e-4);
        fit.PhiSS.Should().BeApproximately(Math.Sqrt(6), 1e-4);
        fit.Phi.Should().BeApproximately(Math.Sqrt(13 + 6), 1e-4);
    }

    [Fact]
    public void The_terms_of_a_balanced_design_are_its_departures_shrunk()
    {
        MixedEffectsFit fit = MixedEffects.FitCrossedEffects(Balanced, Events, Stations);

        // The share that is kept is 1 less the mean square of the rest over that of the factor.
        fit.EventTerms["a"].Term.Should().BeApproximately(-3 * (1 - 6 / 54.0), 1e-4);
        fit.EventTerms["a"].Count.Should().Be(3);
        fit.StationTerms["z"].Term.Should().BeApproximately(4 * (1 - 6 / 32.0), 1e-4);
        fit.StationTerms["z"].Count.Should().Be(2);
    }

    [Fact]
    public void Each_factor_keeps_its_own_numbers_where_the_stations_are_the_fewer()
    {
        MixedEffectsFit fit = MixedEffects.FitCrossedEffects(Balanced, eventIds: Stations, stationIds: Events);

        fit.Tau.Should().BeApproximately(Math.Sqrt((32 - 6) / 2.0), 1e-4);
        fit.PhiS2S.Should().BeApproximately(Math.Sqrt((54 - 6) / 3.0), 1e-4);
        fit.EventTerms["z"].Term.Should().BeApproximately(4 * (1 - 6 / 32.0), 1e-4);
        fit.StationTerms["a"].Term.Should().BeApproximately(-3 * (1 - 6 / 54.0), 1e-4);
    }

    [Theory]
    [InlineData(Likelihood.Reml)]
    [InlineData(Likelihood.Ml)]
    public void An_unbalanced_design_has_the_numbers_of_an_independent_fit(Likelihood likelihood)
    {
        MixedEffectsFit fit = MixedEffects.FitCrossedEffects(
            ExpectedEffects.Residuals,
            ExpectedEffects.EventIds,
            ExpectedEffects.StationIds,
            likelihood
        );
        fit.ShouldMatch("crossed", likelihood, tolerance: 1e-5);
    }

    [Theory]
    [InlineData(101, 30)]
    [InlineData(402, 8)]
    public void Known_standard_deviations_are_recovered_whichever_factor_is_the_larger(int events, int perEvent)
    {
        Flatfile data = Synthetic.Draw("BA08", [Pga], events, perEvent, (0.3, 0.4, 0.5), _ => -0.25);

        MixedEffectsFit fit = Residuals.Compute(Gmpes.Get("BA08"), data, Pga).FitCrossedEffects();

        fit.Tau.Should().BeApproximately(0.3, 0.06);
        fit.PhiS2S.Should().BeApproximately(0.4, 0.06);
        fit.PhiSS.Should().BeApproximately(0.5, 0.02);
        fit.Bias.Should().BeApproximately(-0.25, 3 * fit.BiasStandardError.Value);
    }

    [Fact]
    public void An_absent_effect_comes_out_near_zero()
    {
        Flatfile data = Synthetic.Draw("BA08", [Pga], 50, 30, (0, 0, 0.5));

        MixedEffectsFit fit = Residuals.Compute(Gmpes.Get("BA08"), data, Pga).FitCrossedEffects();

        fit.Tau.Should().BeInRange(0, 0.08);
        fit.PhiS2S.Should().BeInRange(0, 0.1);
    }

    [Theory]
    [InlineData("a b c d", new[] { "1", "2", "3", null }, "no station recorded more than one event*")]
    [InlineData("a a a a", new[] { "1", "2", "3", null }, "no station recorded more than one event*")]
    [InlineData("a b c d", new[] { "1", "1", "2", "2" }, "no event has more than one station*")]
    public void Effects_that_cannot_be_told_apart_give_a_reason_in_place_of_numbers(
        string events,
        string?[] stations,
        string problem
    )
    {
        MixedEffectsFit fit = MixedEffects.FitCrossedEffects([0.1, -0.4, 0.3, 0.9], events.Split(), stations);

        fit.Problem.Should().Match(problem);
        fit.Tau.Should().BeNull();
    }

    [Fact]
    public void A_search_that_stops_at_its_limit_says_so()
    {
        // Each residual is exactly its event's 0, 1 or 3 plus its station's 0 or 0.5, so phi_SS tends to 0.
        MixedEffectsFit fit = MixedEffects.FitCrossedEffects(
            [0, 0.5, 1, 1.5, 3, 3.5],
            ["a", "a", "b", "b", "c", "c"],
            ["1", "2", "1", "2", "1", "2"]
        );
        fit.Problem.Should().Match("*stopped at its limit, so its numbers are not reliable*");
    }

    [Fact]
    public void Too_few_station_ids_are_refused()
    {
        Action fit = () => MixedEffects.FitCrossedEffects(Balanced, Events, Stations[1..]);
        fit.Should().Throw<ArgumentException>().WithMessage("There are 6 residuals and 5 ids.");
    }

    [Fact]
    public void A_fit_past_its_size_is_refused()
    {
        const int Records = 12_000;
        double[] residuals = Samples.Uniform(-1, 1).Draw(Records);
        string[] events = [.. Enumerable.Range(0, Records).Select(record => $"{record / 2}")];
        string[] stations = [.. Enumerable.Range(0, Records).Select(record => $"{record % 5999}")];

        Action fit = () => MixedEffects.FitCrossedEffects(residuals, events, stations);

        fit.Should().Throw<ArgumentException>().WithMessage("*at most 5000 events*6000 and 5999*");
    }

    [Fact]
    public void A_cancelled_fit_gives_no_result()
    {
        var cancelled = new CancellationToken(canceled: true);
        Action fit = () => MixedEffects.FitCrossedEffects(Balanced, Events, Stations, Likelihood.Reml, cancelled);
        fit.Should().Throw<OperationCanceledException>();
    }
}
