using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class AdjustmentTests
{
    private static readonly Flatfile Records = ExpectedFits.Records;
    private static readonly IGmpe Oz04 = Gmpes.Get("OZ04");
    private static readonly IGmpe Ba08 = Gmpes.Get("BA08");

    private static readonly IntensityMeasure[] HingedMeasures = [Pga, Sa(0.2), Sa(0.3), Sa(1)];
    private static readonly Flatfile Hinged = Synthetic.Draw(
        "BA08",
        HingedMeasures,
        300,
        20,
        (0.2, 0, 0.3),
        KnownTerms
    );

    [Fact]
    public void A_joint_fit_by_REML_has_the_values_of_an_independent_one() => ShouldMatch("reml", new());

    [Fact]
    public void A_joint_fit_by_ML_has_the_values_of_an_independent_one() =>
        ShouldMatch("ml", new() { Likelihood = Likelihood.Ml });

    [Fact]
    public void A_stepwise_fit_has_the_values_of_an_independent_one() =>
        ShouldMatch("stepwise", new() { Stepwise = true });

    [Fact]
    public void A_stepwise_fit_takes_the_constant_last()
    {
        AdjustmentTerms allTerms = new AdjustOptions().Terms | AdjustmentTerms.Constant;
        ShouldMatch("stepwise-with-constant", new() { Stepwise = true, Terms = allTerms });
    }

    [Fact]
    public void Only_the_chosen_terms_are_fitted() =>
        ShouldMatch("magnitude-and-constant", new() { Terms = AdjustmentTerms.Magnitude | AdjustmentTerms.Constant });

    [Fact]
    public void The_hinges_and_the_distance_can_be_chosen()
    {
        var options = new AdjustOptions
        {
            MagnitudeHinge = 6,
            DistanceHingeKm = 60,
            Vs30Hinge = 400,
            Distance = Input.Rrup,
        };
        ShouldMatch("other-hinges", options);
    }

    [Fact]
    public void A_smoothed_fit_has_the_values_of_an_independent_one() =>
        ShouldMatch("smoothed", new() { Smoothing = 0.8 });

    [Theory]
    [InlineData(false, 0, 0.1)]
    [InlineData(false, 0.5, 0.1)]
    // Stepwise, the first term takes up the mean of the later ones.
    [InlineData(true, 0, 0.45)]
    public void Known_hinge_terms_and_scatter_are_recovered(bool stepwise, double smoothing, double allowedShare)
    {
        IReadOnlyDictionary<string, double> fit = AdjustHinged(stepwise, smoothing).Coefficients(Sa(0.3));

        fit["c_mag"].Should().BeApproximately(0.5, allowedShare * 0.5);
        fit["c_dist"].Should().BeApproximately(0.004, allowedShare * 0.004);
        fit["c_site"].Should().BeApproximately(-0.4, allowedShare * 0.4);
        fit["tau"].Should().BeApproximately(0.2, allowedShare * 0.2);
        fit["phi"].Should().BeApproximately(0.3, allowedShare * 0.3);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 0.5)]
    [InlineData(true, 0)]
    public void A_slope_that_all_measures_share_is_the_same_for_each_even_when_smoothed(bool stepwise, double smoothing)
    {
        FittedModel model = AdjustHinged(stepwise, smoothing);
        model.Coefficients(Sa(0.3))["c_mag"].Should().BeApproximately(model.Coefficients(Pga)["c_mag"], 1e-6);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 0.5)]
    [InlineData(true, 0)]
    public void The_adjusted_model_has_no_bias_against_its_records(bool stepwise, double smoothing)
    {
        var residuals = Residuals.Compute(AdjustHinged(stepwise, smoothing), Hinged, Sa(1));
        residuals.FitEventEffects().Bias.Should().BeApproximately(0, 0.05);
    }

    [Fact]
    public void Smoothing_is_a_Gaussian_mean_in_ln_period()
    {
        // BA08-TR differs from BA08 by a magnitude slope that changes with period.
        IntensityMeasure[] measures = [Sa(1), Sa(5)];
        Flatfile data = Synthetic.Draw("BA08-TR", measures, 30, 5, (0.1, 0, 0.1));
        var raw = FittedModel.Adjust(Ba08, data, measures);
        double atOneSecond = raw.Coefficients(Sa(1))["c_mag"];
        double atFiveSeconds = raw.Coefficients(Sa(5))["c_mag"];

        var smoothed = FittedModel.Adjust(Ba08, data, measures, new() { Smoothing = Math.Log(5) });

        // The two periods lie one width apart.
        double weight = Math.Exp(-0.5);
        double expected = (atOneSecond + weight * atFiveSeconds) / (1 + weight);
        double actual = smoothed.Coefficients(Sa(1))["c_mag"];
        actual.Should().BeApproximately(expected, 1e-12).And.NotBeApproximately(atOneSecond, 0.05);
    }

    [Fact]
    public void With_no_term_only_the_scatter_is_new()
    {
        // The residuals 1, 3 and -1, -3 of two events have a mean square of 2 within events. With no bias, the mean
        // square between events is 2 (2² + 2²) / 2 = 8, so tau² = (8 - 2) / 2.
        Flatfile data = WithResiduals(("a", 1), ("a", 3), ("b", -1), ("b", -3));

        var model = FittedModel.Adjust(Oz04, data, [Pga], new() { Terms = AdjustmentTerms.None });

        Prediction prediction = model.Predict(Samples.Full, Pga);
        prediction.LnMedian.Should().BeApproximately(Oz04.Predict(Samples.Full, Pga).LnMedian, 1e-12);
        prediction.Tau.Should().BeApproximately(Math.Sqrt(3), 1e-6);
        prediction.Phi.Should().BeApproximately(Math.Sqrt(2), 1e-6);
    }

    [Fact]
    public void Events_of_one_record_each_give_a_total_sigma_only()
    {
        // The mean is 2, and the sample variance is (1 + 1 + 4) / 2.
        Flatfile data = WithResiduals(("a", 1), ("b", 1), ("c", 4));

        var model = FittedModel.Adjust(Oz04, data, [Pga], new() { Terms = AdjustmentTerms.Constant });

        model.Coefficients(Pga)["constant"].Should().BeApproximately(2, 1e-12);
        model.Coefficients(Pga)["sigma"].Should().BeApproximately(Math.Sqrt(3), 1e-12);
        model.Info.Sigmas.Should().Be(Sigmas.Total);
        model.Notices.Should().ContainMatch("PGA: every event has one record*a total sigma only");
    }

    [Fact]
    public void A_term_with_no_record_past_its_hinge_is_zero_and_says_so()
    {
        var model = FittedModel.Adjust(Oz04, Records, [Pga], new() { DistanceHingeKm = 200 });

        model.Coefficients(Pga).Should().Contain("c_dist", 0).And.NotContainKey("se_c_dist");
        model.Notices.Should().Contain("PGA: no record lies past the hinge of c_dist, so that is 0");
    }

    [Fact]
    public void The_ranges_are_the_records_own_and_the_base_models_others()
    {
        var model = FittedModel.Adjust(Oz04, Records, [Pga], new() { Distance = Input.Rrup });

        InputRange[] expected =
        [
            new(Input.Magnitude, 4.6, 7.4),
            new(Input.Rrup, 9.1, 179.1),
            new(Input.Vs30, 150, 900),
            new(Input.Rjb, 0, 200),
            new(Input.Rake, 30, 150) { IsExclusion = true },
        ];
        model.Info.Ranges.Should().Equal(expected);
    }

    [Fact]
    public void The_periods_are_those_that_the_fitted_ones_span()
    {
        var model = FittedModel.Adjust(Ba08, Records, [Sa(0.2), Sa(0.5)]);

        model.Info.Periods.Should().Equal(0.2, 0.25, 0.3, 0.4, 0.5);
        model.Info.Supports(Sa(2)).Should().BeFalse();
    }

    [Theory]
    [InlineData(false, Likelihood.Reml, 0, "jointly by REML")]
    [InlineData(false, Likelihood.Ml, 0.5, "jointly by ML, smoothed over 0.5 in ln T")]
    [InlineData(true, Likelihood.Reml, 0, "stepwise")]
    public void The_remarks_give_the_method(bool stepwise, Likelihood likelihood, double smoothing, string method)
    {
        var options = new AdjustOptions
        {
            Stepwise = stepwise,
            Likelihood = likelihood,
            Smoothing = smoothing,
        };
        var model = FittedModel.Adjust(Oz04, Records, [Sa(1)], options);
        model.Info.Remarks.Should().Be($"Fitted to 34 records of records.csv, {method}.");
    }

    [Fact]
    public void Records_of_one_event_are_refused() =>
        ShouldRefuse(Records.Where(record => record.EventId == "E7"), new(), "PGA has records of one event only*");

    [Fact]
    public void A_stepwise_fit_is_refused_where_every_event_has_one_record()
    {
        Flatfile data = WithResiduals(("a", 1), ("b", 1), ("c", 4));
        ShouldRefuse(data, new() { Stepwise = true }, "PGA cannot be adjusted stepwise: every event has one record*");
    }

    [Fact]
    public void Terms_that_the_records_cannot_tell_apart_are_refused()
    {
        Flatfile onOneVs30 = WithResiduals(("a", 1), ("a", 3), ("b", -1), ("b", -3));
        var options = new AdjustOptions { Terms = AdjustmentTerms.Constant | AdjustmentTerms.Site };
        ShouldRefuse(onOneVs30, options, "The 4 records of PGA cannot tell constant, c_site apart*");
    }

    [Theory]
    [InlineData(20, 100, 450, 0)]
    [InlineData(6, -1, 450, 0)]
    [InlineData(6, 100, 0, 0)]
    [InlineData(6, 100, 450, -1)]
    [InlineData(6, 100, 450, double.NaN)]
    public void An_impossible_hinge_or_smoothing_is_refused(
        double magnitude,
        double distance,
        double vs30,
        double width
    )
    {
        var options = new AdjustOptions
        {
            MagnitudeHinge = magnitude,
            DistanceHingeKm = distance,
            Vs30Hinge = vs30,
            Smoothing = width,
        };
        ShouldRefuse(Records, options, Invariant($"Hinges of M {magnitude}, {distance} km and {vs30} m/s*impossible."));
    }

    [Fact]
    public void A_distance_that_can_be_negative_is_refused() =>
        ShouldRefuse(Records, new() { Distance = Input.Rx }, "The distance must be Rrup, Rjb, Repi or Rhypo, not Rx.");

    [Fact]
    public void A_model_that_is_not_log_normal_is_refused_before_the_fit()
    {
        Action adjust = () => FittedModel.Adjust(Gmpes.Get("KG04-VH"), Records.Where(_ => false), [Pga]);
        adjust.Should().Throw<ArgumentException>().WithMessage("KG04-VH is not log-normal*");
    }

    private static double KnownTerms(Scenario scenario)
    {
        double magnitudeTerm = 0.5 * Math.Min(scenario.Magnitude.Value - 6.75, 0);
        double distanceTerm = 0.004 * Math.Max(scenario.Rjb.Value - 100, 0);
        double siteTerm = -0.4 * Math.Max(Math.Log(scenario.Vs30.Value / 450), 0);
        return magnitudeTerm + distanceTerm + siteTerm;
    }

    private static FittedModel AdjustHinged(bool stepwise, double smoothing) =>
        FittedModel.Adjust(Ba08, Hinged, HingedMeasures, new() { Stepwise = stepwise, Smoothing = smoothing });

    /// <summary>Records of one scenario, whose PGA has these residuals against OZ04.</summary>
    private static Flatfile WithResiduals(params (string EventId, double Residual)[] records)
    {
        double median = Oz04.Predict(Samples.Full, Pga).Median;
        return Flatfile.Create(Component.GeometricMean, [Pga], records.Select(Observe));

        (string, string, Scenario, double[]) Observe((string EventId, double Residual) record) =>
            (record.EventId, null, Samples.Full, [median * Math.Exp(record.Residual)]);
    }

    private static void ShouldMatch(string caseName, AdjustOptions options) =>
        FittedModel.Adjust(Oz04, Records, ExpectedFits.Measures(caseName), options).ShouldMatch(caseName);

    private static void ShouldRefuse(Flatfile data, AdjustOptions options, string message)
    {
        Action adjust = () => FittedModel.Adjust(Oz04, data, [Pga], options);
        adjust.Should().Throw<ArgumentException>().WithMessage(message);
    }
}
