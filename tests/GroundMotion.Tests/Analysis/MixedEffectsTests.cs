using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class MixedEffectsTests
{
    [Fact]
    public void A_balanced_design_gives_the_analysis_of_variance()
    {
        // Means 2, 5 and 11; the mean squares are 42 between and 2 within, so tau² = (42 - 2) / 2.
        MixedEffectsFit fit = MixedEffects.FitEventEffects([1, 3, 4, 6, 10, 12], ["a", "a", "b", "b", "c", "c"]);
        new[]
        {
            fit.Bias - 6,
            fit.Tau - Math.Sqrt(20),
            fit.Phi - Math.Sqrt(2),
            fit.BiasStandardError - Math.Sqrt(7),
            fit.EventTerms["c"].Term - 5 * 40 / 42.0,
        }
            .Select(error => error.Value)
            .Worst()
            .Should()
            .BeLessThan(1e-5);
    }

    [Theory]
    [InlineData(101, 30)]
    [InlineData(402, 8)]
    public void Known_standard_deviations_are_recovered_whichever_factor_is_the_larger(int events, int perEvent)
    {
        Residuals residuals = Residuals.Compute(
            Gmpes.Get("BA08"),
            Synthetic.Draw("BA08", [Pga], events, perEvent, (0.3, 0.4, 0.5), _ => -0.25),
            Pga
        );
        MixedEffectsFit oneWay = residuals.FitEventEffects(),
            crossed = residuals.FitCrossedEffects();
        new[]
        {
            crossed.Tau - 0.3,
            crossed.PhiS2S - 0.4,
            3 * (crossed.PhiSS - 0.5),
            oneWay.Tau - 0.3,
            oneWay.Phi - double.Hypot(0.4, 0.5),
        }
            .Select(error => error.Value)
            .Worst()
            .Should()
            .BeLessThan(0.06);
        crossed.Bias.Should().BeApproximately(-0.25, 3 * crossed.BiasStandardError.Value);
    }

    [Fact]
    public void An_absent_effect_comes_out_near_zero() =>
        Residuals
            .Compute(Gmpes.Get("BA08"), Synthetic.Draw("BA08", [Pga], 50, 30, (0, 0, 0.5)), Pga)
            .FitCrossedEffects()
            .Should()
            .Match<MixedEffectsFit>(fit => fit.Tau < 0.08 && fit.PhiS2S < 0.1);

    [Theory]
    [InlineData("a b c d", "every event has one record*")]
    [InlineData("a a a a", "there is one event only*")]
    public void What_the_data_cannot_give_is_said_in_place_of_a_number(string events, string problem)
    {
        MixedEffectsFit fit = MixedEffects.FitEventEffects([0.1, -0.4, 0.3, 0.9], events.Split());
        fit.Problem.Should().Match(problem);
        fit.Tau.Should().BeNull();
        MixedEffects
            .FitCrossedEffects([0.1, -0.4, 0.3, 0.9], events.Split(), ["1", "2", "3", null])
            .Problem.Should()
            .Match("no station recorded more than one event*");
    }

    [Fact]
    public void A_crossed_fit_past_its_size_is_refused() =>
        FluentActions
            .Invoking(() =>
                MixedEffects.FitCrossedEffects(
                    [.. Samples.Uniform(-1, 1).Draw(12_000)],
                    [.. Enumerable.Range(0, 12_000).Select(i => $"{i / 2}")],
                    [.. Enumerable.Range(0, 12_000).Select(i => $"{i % 5999}")]
                )
            )
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*at most 5000 events*6000 and 5999*");

    [Fact]
    public void The_true_model_scores_as_theory_says_and_gets_the_most_weight()
    {
        Flatfile data = Synthetic.Draw("BA08", [Pga], 4000, 1, (0, 0, 0.564));
        Scores right = Residuals.Compute(Gmpes.Get("BA08"), data, Pga).Scores,
            wrong = Residuals.Compute(Gmpes.Get("BA08-TR"), data, Pga).Scores;
        right.MedianLh.Should().BeApproximately(0.5, 0.03);
        right.Llh.Should().BeApproximately(Math.Log2(0.564 * Math.Sqrt(2 * Math.PI * Math.E)), 0.05);
        wrong.Edr.Should().BeGreaterThan(right.Edr.Value);
        Scores.LlhWeights([1, 2, 2]).Should().Equal(0.5, 0.25, 0.25);
    }

    [Fact]
    public void A_trend_shows_where_a_model_misses()
    {
        IReadOnlyList<TrendBin> bins = Residuals
            .Compute(
                Gmpes.Get("BA08"),
                Synthetic.Draw("BA08", [Pga], 20, 20, (0, 0, 0), x => x.Rjb >= 100 ? 1 : 0),
                Pga
            )
            .Trend(Input.Rjb);
        bins.Sum(bin => bin.Count).Should().Be(400);
        bins.Select(bin => bin.Mean - (bin.From >= 100 ? 1 : 0)).Worst().Should().BeLessThan(1e-9);
    }
}
