using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>Scores and trends of many records that are drawn from a known model.</summary>
public class SyntheticResidualTests
{
    // The total sigma of BA08's PGA.
    private const double Sigma = 0.564;

    private static readonly Flatfile FromBa08 = Synthetic.Draw("BA08", [Pga], 4000, 1, (0, 0, Sigma));

    [Fact]
    public void The_true_model_has_a_median_likelihood_of_one_half() =>
        ScoresOf("BA08").MedianLh.Should().BeApproximately(0.5, 0.03);

    [Fact]
    public void The_true_models_llh_is_the_entropy_of_its_normal_distribution()
    {
        double entropyInBits = Math.Log2(Sigma * Math.Sqrt(2 * Math.PI * Math.E));
        ScoresOf("BA08").Llh.Should().BeApproximately(entropyInBits, 0.05);
    }

    [Fact]
    public void A_wrong_model_has_a_larger_edr_than_the_true_one() =>
        ScoresOf("BA08-TR").Edr.Should().BeGreaterThan(ScoresOf("BA08").Edr.Value);

    [Fact]
    public void One_more_bit_of_llh_halves_a_weight() => Scores.LlhWeights([1, 2, 2]).Should().Equal(0.5, 0.25, 0.25);

    [Fact]
    public void A_trend_shows_where_a_model_misses()
    {
        Flatfile data = Synthetic.Draw("BA08", [Pga], 20, 20, (0, 0, 0), scenario => Miss(scenario.Rjb.Value));

        IReadOnlyList<TrendBin> bins = Residuals.Compute(Gmpes.Get("BA08"), data, Pga).Trend(Input.Rjb);

        bins.Sum(bin => bin.Count).Should().Be(400);
        bins.Select(bin => bin.Mean - Miss(bin.From)).Worst().Should().BeLessThan(1e-9);

        static double Miss(double rjb) => rjb >= 100 ? 1 : 0;
    }

    private static Scores ScoresOf(string id) => Residuals.Compute(Gmpes.Get(id), FromBa08, Pga).Scores;
}
