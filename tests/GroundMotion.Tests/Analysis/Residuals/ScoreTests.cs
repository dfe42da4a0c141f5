using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class ScoreTests
{
    private const double Rounding = 1e-12;

    // With a sigma of 0.5, z is 1, -2 and 0.4.
    private static readonly Flatfile ThreeRecords = InventedRecords.WithResiduals(("a", 0.5), ("a", -1), ("b", 0.2));

    private static Scores Usual => ScoresOf(new InventedModel());

    [Fact]
    public void Z_has_its_mean() => Usual.MeanZ.Should().BeApproximately(-0.2, Rounding);

    [Fact]
    public void Z_has_its_median() => Usual.MedianZ.Should().BeApproximately(0.4, Rounding);

    // The deviations from the mean are 1.2, -1.8 and 0.6.
    [Fact]
    public void The_standard_deviation_of_z_is_that_of_a_population() =>
        Usual.StandardDeviationZ.Should().BeApproximately(Math.Sqrt((1.44 + 3.24 + 0.36) / 3), Rounding);

    // The middle |z| is 1, and 31.73% of a normal distribution lies more than one sigma from its mean.
    [Fact]
    public void LH_is_the_probability_of_a_larger_miss() => Usual.MedianLh.Should().BeApproximately(0.3173105, 1e-7);

    // log₂(0.5 √(2π)) = 0.325748, and the mean of z² is 1.72, which is 1.240718 over 2 ln 2.
    [Fact]
    public void LLH_is_the_mean_of_the_negative_log_density_in_bits() =>
        Usual.Llh.Should().BeApproximately(1.566466, 1e-6);

    // The sigmas are 1, 2 and 3, so z is 0.5, -0.5 and 0.0667.
    [Fact]
    public void LLH_keeps_each_records_own_sigma()
    {
        var model = new InventedModel { Sigma = scenario => scenario.Rjb.Value / 10, RequiredInputs = Input.Rjb };
        double lnLikelihood = -Math.Log(1 * 2 * 3) - 1.5 * Math.Log(2 * Math.PI) - 0.5 * (0.25 + 0.25 + 0.04 / 9);
        ScoresOf(model).Llh.Should().BeApproximately(-lnLikelihood / 3 / Math.Log(2), Rounding);
    }

    // Event a has the covariance [0.25, 0.09; 0.09, 0.25], whose determinant is 0.0544. Event b has the variance 0.25.
    [Fact]
    public void The_multivariate_score_is_the_negative_log_density_of_all_the_records()
    {
        double squaresOfA = (0.25 * 0.25 + 0.25 * 1 + 2 * 0.09 * 0.5) / 0.0544;
        double squaresOfB = 0.04 / 0.25;
        double expected = 0.5 * (3 * Math.Log(2 * Math.PI) + Math.Log(0.0544 * 0.25) + squaresOfA + squaresOfB);
        Usual.MultivariateScore.Should().BeApproximately(expected, Rounding);
    }

    [Fact]
    public void A_model_without_tau_and_phi_has_no_multivariate_score() =>
        ScoresOf(new InventedModel { Sigmas = Sigmas.Total }).MultivariateScore.Should().BeNull();

    // In logarithms the observations are -1, 0 and 1 and the predictions -0.5, 0.5 and 0, so Σr² = 1.5.
    // The line through the predictions has the slope 0.25 and squared misses that sum to 0.375, so κ = 1.5 / 0.375.
    // With so small a sigma each MDE is the size of its residual, and their root mean square is √0.5.
    [Fact]
    public void EDR_is_the_root_of_kappa_times_the_norm_of_the_distances()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", -1), ("b", 0), ("c", 1));
        Dictionary<double, double> lnMedianAt = new()
        {
            [10] = -0.5,
            [20] = 0.5,
            [30] = 0,
        };
        var model = new InventedModel
        {
            LnMedian = (scenario, _) => lnMedianAt[scenario.Rjb.Value],
            Sigma = _ => 0.05,
            RequiredInputs = Input.Rjb,
        };
        Residuals.Compute(model, data, Pga).Scores.Edr.Should().BeApproximately(Math.Sqrt(4 * 0.5), 1e-9);
    }

    [Fact]
    public void Predictions_that_do_not_vary_have_no_EDR() => Usual.Edr.Should().BeNull();

    [Fact]
    public void Two_records_have_no_EDR()
    {
        Flatfile data = Flatfile.Read(InventedRecords.Path).Where(record => record.EventId == "E4");
        Residuals.Compute(Gmpes.Get("OZ04"), data, Pga).Scores.Edr.Should().BeNull();
    }

    [Fact]
    public void A_model_without_a_sigma_has_no_scores() =>
        ScoresOf(new InventedModel { Sigmas = Sigmas.None }).Should().BeNull();

    [Fact]
    public void A_sigma_of_0_gives_no_scores() => ScoresOf(new InventedModel { Sigma = _ => 0 }).Should().BeNull();

    [Fact]
    public void No_records_give_no_scores() =>
        ScoresOf(new InventedModel { RequiredInputs = Input.Vs30 }).Should().BeNull();

    [Theory]
    [InlineData(0)]
    [InlineData(5000)]
    public void Each_bit_of_LLH_halves_a_weight(double offset) =>
        Scores.LlhWeights([offset + 2, offset + 1, offset + 2]).Should().Equal(0.25, 0.5, 0.25);

    [Fact]
    public void An_LLH_that_is_no_number_is_refused()
    {
        Action weigh = () => Scores.LlhWeights([1, double.NaN]);
        weigh.Should().Throw<ArgumentException>().WithMessage("Every LLH must be a finite number.");
    }

    private static Scores? ScoresOf(IGmpe model) => Residuals.Compute(model, ThreeRecords, Pga).Scores;
}
