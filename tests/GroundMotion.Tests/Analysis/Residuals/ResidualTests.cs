using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class ResidualTests
{
    private const double Rounding = 1e-12;

    private static readonly Flatfile ThreeRecords = InventedRecords.WithResiduals(("b", 0.5), ("a", 0.2), ("b", -1));

    [Fact]
    public void The_total_is_the_logarithm_of_observed_over_median()
    {
        var model = new InventedModel { LnMedian = (_, _) => Math.Log(0.4) };
        Residual residual = Residuals.Compute(model, OneRecord(Component.GeometricMean, 0.1), Pga).Single();

        residual.Observed.Should().Be(0.1);
        residual.Prediction.Median.Should().BeApproximately(0.4, Rounding);
        residual.Total.Should().BeApproximately(-Math.Log(4), Rounding);
    }

    [Fact]
    public void The_total_of_a_ratio_is_the_difference()
    {
        const Component Ratio = Component.VerticalToHorizontalRatio;
        var model = new InventedModel { Component = Ratio, LnMedian = (_, _) => Math.Log(0.6) };
        Residuals.Compute(model, OneRecord(Ratio, 0.9), Pga).Single().Total.Should().BeApproximately(0.3, Rounding);
    }

    [Fact]
    public void Each_record_keeps_its_own_prediction_across_batches()
    {
        Flatfile data = Flatfile.Create(Component.GeometricMean, [Pga], Enumerable.Range(0, 9000).Select(RecordAt));
        var model = new InventedModel { RequiredInputs = Input.Rjb, LnMedian = (scenario, _) => -scenario.Rjb.Value };

        IEnumerable<double> totals = Residuals.Compute(model, data, Pga).Select(residual => residual.Total);
        totals.Should().Equal(Enumerable.Range(0, 9000).Select(distance => (double)distance));

        static (string, string?, Scenario, double[]) RecordAt(int distance) =>
            ("a", null, new() { Rjb = distance }, [1]);
    }

    [Fact]
    public void Z_is_the_total_over_sigma()
    {
        Residuals residuals = Residuals.Compute(new InventedModel(), ThreeRecords, Pga);
        residuals[0].Z.Should().BeApproximately(1, Rounding);
        residuals[2].Z.Should().BeApproximately(-2, Rounding);
    }

    [Fact]
    public void A_model_without_a_sigma_has_no_z() =>
        Residuals.Compute(new InventedModel { Sigmas = Sigmas.None }, ThreeRecords, Pga)[0].Z.Should().BeNull();

    [Fact]
    public void Events_are_counted_in_the_order_in_which_they_first_appear()
    {
        IReadOnlyDictionary<string, int> counts = Residuals
            .Compute(new InventedModel(), ThreeRecords, Pga)
            .RecordsPerEvent;
        counts.Keys.Should().Equal("b", "a");
        counts.Values.Should().Equal(2, 1);
    }

    [Fact]
    public void An_events_mean_is_that_of_its_totals()
    {
        Residuals residuals = Residuals.Compute(new InventedModel(), ThreeRecords, Pga);
        residuals.EventMeans["b"].Should().BeApproximately(-0.25, Rounding);
        residuals.EventMeans["a"].Should().BeApproximately(0.2, Rounding);
    }

    [Fact]
    public void The_within_event_residual_by_the_mean_is_the_total_less_that()
    {
        Residuals residuals = Residuals.Compute(new InventedModel(), ThreeRecords, Pga);
        residuals.WithinEventByMean(residuals[0]).Should().BeApproximately(0.75, Rounding);
        residuals.WithinEventByMean(residuals[1]).Should().Be(0);
    }

    [Fact]
    public void A_residual_of_another_event_is_refused()
    {
        Residuals residuals = Residuals.Compute(new InventedModel(), ThreeRecords, Pga);
        Residual foreign = Residuals.Compute(new InventedModel(), InventedRecords.WithResiduals(("z", 0)), Pga)[0];

        Action ask = () => residuals.WithinEventByMean(foreign);
        ask.Should().Throw<ArgumentException>().WithMessage("*not one of those of OWN for PGA*");
    }

    // In balanced data REML is the analysis of variance. The mean squares are 0.02 within events and 0.72 between them,
    // so the bias is 0.2, and an event's term is its mean less the bias, times (0.72 - 0.02) / 0.72.
    [Fact]
    public void The_within_event_residual_of_a_fit_is_the_total_less_the_bias_and_the_event_term()
    {
        Flatfile data = InventedRecords.WithResiduals(
            ("a", 0.1),
            ("a", 0.3),
            ("b", 0.7),
            ("b", 0.9),
            ("c", -0.5),
            ("c", -0.3)
        );
        Residuals residuals = Residuals.Compute(new InventedModel(), data, Pga);
        residuals[2].WithinEvent(residuals.FitEventEffects()).Should().BeApproximately(0.7 - 0.2 - 0.6 * 35 / 36, 1e-6);
    }

    [Fact]
    public void A_fit_without_event_terms_gives_no_within_event_residual()
    {
        Flatfile oneRecordEach = InventedRecords.WithResiduals(("a", 0.1), ("b", 0.3), ("c", 0.7));
        Residuals residuals = Residuals.Compute(new InventedModel(), oneRecordEach, Pga);
        residuals[0].WithinEvent(residuals.FitEventEffects()).Should().BeNull();
    }

    // Abrahamson & Youngs (1992), eq. 10: τ² Σr / (n τ² + φ²), with τ = 0.3 and φ = 0.4.
    [Fact]
    public void The_models_own_event_terms_are_shrunk_means()
    {
        Residuals residuals = Residuals.Compute(new InventedModel(), ThreeRecords, Pga);
        residuals.ModelEventTerms["b"].Should().BeApproximately(0.09 * -0.5 / 0.34, Rounding);
        residuals.ModelEventTerms["a"].Should().BeApproximately(0.09 * 0.2 / 0.25, Rounding);
    }

    // The posterior mean weighs each residual by 1/φ², and 0 by 1/τ².
    [Fact]
    public void A_record_with_a_smaller_phi_weighs_more_in_the_models_own_event_term()
    {
        var model = new InventedModel { Phi = scenario => scenario.Rjb == 10 ? 0.4 : 0.2, RequiredInputs = Input.Rjb };
        double expected = (0.5 / 0.16 - 1 / 0.04) / (1 / 0.09 + 1 / 0.16 + 1 / 0.04);
        Residuals.Compute(model, ThreeRecords, Pga).ModelEventTerms["b"].Should().BeApproximately(expected, Rounding);
    }

    [Fact]
    public void A_model_without_tau_and_phi_has_no_event_terms_of_its_own() =>
        Residuals
            .Compute(new InventedModel { Sigmas = Sigmas.Total }, ThreeRecords, Pga)
            .ModelEventTerms.Should()
            .BeEmpty();

    [Fact]
    public void A_crossed_fit_can_be_cancelled()
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get("OZ04"), Flatfile.Read(InventedRecords.Path), Pga);
        Action fit = () => residuals.FitCrossedEffects(Likelihood.Reml, new CancellationToken(canceled: true));
        fit.Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Maximum_likelihood_gives_a_smaller_tau_than_REML()
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get("OZ04"), Flatfile.Read(InventedRecords.Path), Pga);
        residuals.FitEventEffects(Likelihood.Ml).Tau.Should().BeLessThan(residuals.FitEventEffects().Tau.Value);
        residuals.FitCrossedEffects(Likelihood.Ml).Tau.Should().BeLessThan(residuals.FitCrossedEffects().Tau.Value);
    }

    private static Flatfile OneRecord(Component component, double observed) =>
        Flatfile.Create(component, [Pga], [("a", null, new Scenario { Magnitude = 6 }, [observed])]);
}
