using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class FormFitTests : Scratch
{
    private static readonly Flatfile Records = ExpectedFits.Records;

    [Theory]
    [InlineData(ModelForm.OzbeyMixedEffects, "ozbey")]
    [InlineData(ModelForm.OzbeyLeastSquares, "ozbey-least-squares")]
    [InlineData(ModelForm.KalkanGulkanVertical, "kalkan-gulkan-v")]
    [InlineData(ModelForm.KalkanGulkanRatio, "kalkan-gulkan-vh")]
    [InlineData(ModelForm.MalciogluSafak, "malcioglu-safak")]
    public void Every_value_is_that_of_an_independent_fit(ModelForm form, string caseName) =>
        FittedModel.Fit(form, Records, ExpectedFits.Measures(caseName)).ShouldMatch(caseName);

    [Theory]
    [InlineData("C1", 0.04712, 6e-6)]
    [InlineData("C2", 0.37977, 6e-6)]
    [InlineData("C3", -0.00533, 6e-6)]
    [InlineData("C4", 0.04305, 6e-6)]
    [InlineData("C5", -0.94101, 6e-6)]
    [InlineData("C6", 0.27028, 6e-6)]
    [InlineData("C7", 0.03138, 6e-6)]
    [InlineData("h", 7.708, 6e-4)]
    [InlineData("sigma_rock", 0.62746, 6e-6)]
    [InlineData("sigma_soil", 0.60962, 6e-6)]
    [InlineData("sigma_soft_soil", 0.57004, 6e-6)]
    [InlineData("n", 100, 0)]
    public void The_shipped_records_give_the_vertical_refit_made_with_SciPy(
        string name,
        double expected,
        double tolerance
    ) => FitShippedRecords(ModelForm.KalkanGulkanVertical)[name].Should().BeApproximately(expected, tolerance);

    [Theory]
    [InlineData("C1", 0.84120)]
    [InlineData("C2", -0.02013)]
    [InlineData("C3", -0.000657)]
    [InlineData("C4", -0.03588)]
    [InlineData("C5", -0.14570)]
    [InlineData("sigma_rock", 0.32084)]
    [InlineData("sigma_soil", 0.26773)]
    [InlineData("sigma_soft_soil", 0.28192)]
    [InlineData("n", 100)]
    public void The_shipped_records_give_the_ratio_refit_made_with_SciPy(string name, double expected) =>
        FitShippedRecords(ModelForm.KalkanGulkanRatio)[name].Should().BeApproximately(expected, 6e-6);

    [Theory]
    [InlineData(ModelForm.OzbeyLeastSquares, "OZ04", 7.6, 0.02)]
    [InlineData(ModelForm.OzbeyMixedEffects, "OZ04", 7.6, 0.02)]
    [InlineData(ModelForm.MalciogluSafak, "MS-IST", 5.7, 0.1)]
    public void A_form_fitted_to_its_own_model_gives_that_model_back(
        ModelForm form,
        string id,
        double maxMagnitude,
        double tolerance
    )
    {
        Flatfile data = Synthetic.Draw(id, [Pga, Sa(1)], 200, 50, (0.01, 0, 0.02), maxMagnitude: maxMagnitude);
        IGmpe published = Gmpes.Get(id);

        FittedModel model = SavedAndLoaded(FittedModel.Fit(form, data, [Pga, Sa(1)]));

        data.Records.Take(2000).Select(record => Gap(record.Scenario)).Worst().Should().BeLessThan(tolerance);

        double Gap(Scenario scenario) =>
            model.Predict(scenario, Sa(1)).LnMedian - published.Predict(scenario, Sa(1)).LnMedian;
    }

    [Fact]
    public void A_mixed_effects_fit_predicts_the_scatter_of_its_records_in_natural_logs()
    {
        Flatfile data = Synthetic.Draw("OZ04", [Pga], 200, 50, (0.01, 0, 0.02));

        FittedModel model = SavedAndLoaded(FittedModel.Fit(ModelForm.OzbeyMixedEffects, data, [Pga]));

        Prediction prediction = model.Predict(Samples.Full, Pga);
        prediction.Tau.Should().BeApproximately(0.01, 0.002);
        prediction.Phi.Should().BeApproximately(0.02, 0.002);
    }

    [Theory]
    [InlineData(ModelForm.OzbeyLeastSquares)]
    [InlineData(ModelForm.MalciogluSafak)]
    public void A_fit_without_an_event_effect_predicts_no_tau(ModelForm form)
    {
        FittedModel model = SavedAndLoaded(FittedModel.Fit(form, Records, [Pga]));
        model.Predict(Samples.Full, Pga).Tau.Should().BeNull();
    }

    [Fact]
    public void The_ranges_are_those_of_the_records()
    {
        var model = FittedModel.Fit(ModelForm.MalciogluSafak, Records, [Pga]);
        InputRange[] expected =
        [
            new(Input.Magnitude, 4.6, 7.4),
            new(Input.Repi, 6.1, 199.9),
            new(Input.Vs30, 150, 900),
        ];
        model.Info.Ranges.Should().Equal(expected);
    }

    [Theory]
    [InlineData(ModelForm.OzbeyMixedEffects, "by maximum likelihood with an event effect")]
    [InlineData(ModelForm.OzbeyLeastSquares, "by least squares")]
    [InlineData(ModelForm.MalciogluSafak, "in two stages")]
    public void The_remarks_give_the_most_records_of_any_measure_and_the_method(ModelForm form, string method)
    {
        var model = FittedModel.Fit(form, Records, [Pga, Sa(1)]);
        model.Info.Remarks.Should().Be($"Fitted to 36 records of records.csv, {method}.");
    }

    [Fact]
    public void A_site_class_without_records_takes_the_nearest_and_says_so()
    {
        FittedModel model = FitWithoutClassD();

        IReadOnlyDictionary<string, double> values = model.Coefficients(Pga);
        values["f"].Should().Be(values["e"]).And.NotBe(0);
        values.Should().ContainKey("se_e").And.NotContainKey("se_f");
        model.Notices.Should().ContainMatch("*no record is on class D*");
    }

    [Fact]
    public void A_site_class_without_records_is_out_of_range()
    {
        Scenario onClassD = Samples.Full with { Vs30 = 170 };
        FitWithoutClassD().Check(onClassD).Should().ContainSingle(notice => notice.Input == Input.Vs30);
    }

    [Fact]
    public void A_middle_class_without_records_takes_the_stiffer_neighbour()
    {
        Flatfile data = Records.Where(record => record.Scenario.Vs30 is < 180 or > 360);
        FittedModel.Fit(ModelForm.OzbeyLeastSquares, data, [Pga]).ShouldMatch("ozbey-without-class-c");
    }

    [Fact]
    public void A_site_class_with_one_record_takes_the_sigma_of_all_records()
    {
        // The ratios are 0.5 + 0.1 (1, -1, -1, 1) at the corners of a square in magnitude and distance. No plane
        // explains any of that, so the residuals are ±0.1, and their standard deviation is √(0.04 / 3).
        string file = Write(
            "ratios.csv",
            """
            event_id,mag,rjb,vs30,PGA_h1,PGA_v
            a,5,10,700,1,0.6
            a,5,50,200,1,0.4
            b,7,10,200,1,0.4
            b,7,50,400,1,0.6
            """
        );

        var model = FittedModel.Fit(ModelForm.KalkanGulkanRatio, Flatfile.Read(file), [Pga]);

        model.Coefficients(Pga)["sigma_rock"].Should().BeApproximately(Math.Sqrt(0.04 / 3), 1e-12);
        model.Coefficients(Pga)["sigma_soft_soil"].Should().BeApproximately(0, 1e-12);
        model.Notices.Should().Contain("PGA: one record is on rock, so that takes the sigma of all records");
    }

    [Fact]
    public void A_site_class_without_records_is_not_said_to_have_one()
    {
        const string Text = """
            event_id,mag,rjb,vs30,PGA_h1,PGA_v
            a,5,10,400,1,0.6
            a,5,50,200,1,0.4
            b,7,10,200,1,0.4
            b,7,50,200,1,0.6
            """;
        var model = FittedModel.Fit(ModelForm.KalkanGulkanRatio, Flatfile.Read(Write("ratios.csv", Text)), [Pga]);

        model.Notices.Should().Contain("PGA: no record is on rock, so that takes the sigma of all records");
        model.Notices.Should().NotContainMatch("*one record is on rock*");
    }

    [Fact]
    public void The_ranges_leave_out_a_record_that_no_measure_used()
    {
        const string Text = """
            event_id,mag,rjb,vs30,PGA_h1,PGA_v
            a,5,10,700,1,0.6
            a,5,50,200,1,0.4
            b,7,10,200,1,0.4
            b,7,50,400,1,0.6
            c,8,300,1200,1,
            """;
        var model = FittedModel.Fit(ModelForm.KalkanGulkanRatio, Flatfile.Read(Write("ratios.csv", Text)), [Pga]);

        model.Info.Ranges.Select(range => range.Max).Should().Equal(7, 50, 700);
    }

    [Fact]
    public void A_built_in_id_is_refused_before_the_fit()
    {
        Flatfile none = Records.Where(_ => false);
        Action fit = () => FittedModel.Fit(ModelForm.OzbeyLeastSquares, none, [Pga], new() { Id = "BA08" });
        fit.Should().Throw<ArgumentException>().WithMessage("A fitted model needs an id that no built-in model has*");
    }

    [Fact]
    public void A_pseudo_depth_that_the_records_do_not_fix_stops_at_its_limit_and_says_so()
    {
        // A decay in R² is what the form tends to as h grows without limit.
        Flatfile data = Synthetic.Draw("OZ04", [Pga], 10, 10, (0, 0, 0.01), x => -0.002 * Math.Pow(x.Rjb.Value, 2));

        var model = FittedModel.Fit(ModelForm.OzbeyLeastSquares, data, [Pga]);

        model.Coefficients(Pga)["h"].Should().Be(100);
        model.Notices.Should().ContainMatch("PGA: the records do not fix the pseudo-depth*limit of 100 km*");
    }

    [Fact]
    public void Records_that_cannot_determine_a_form_are_refused()
    {
        Flatfile twoEvents = Synthetic.Draw("OZ04", [Pga], 2, 50, (0, 0, 0.1));
        Action fit = () => FittedModel.Fit(ModelForm.OzbeyLeastSquares, twoEvents, [Pga]);
        fit.Should().Throw<ArgumentException>().WithMessage("The 100 records*2 different magnitudes, 100 distances*");
    }

    [Fact]
    public void Mixed_effects_are_refused_where_every_event_has_one_record()
    {
        Flatfile data = Synthetic.Draw("OZ04", [Pga], 30, 1, (0, 0, 0.1));
        Action fit = () => FittedModel.Fit(ModelForm.OzbeyMixedEffects, data, [Pga]);
        fit.Should().Throw<ArgumentException>().WithMessage("*every event has one record*Fit it by least squares.");
    }

    [Fact]
    public void Too_few_records_are_refused_with_what_became_of_the_others()
    {
        Flatfile oneRecord = Records.Where(record => record.EventId == "E5");
        Action fit = () => FittedModel.Fit(ModelForm.OzbeyLeastSquares, oneRecord, [Pga]);
        fit.Should().Throw<ArgumentException>().WithMessage("*has 1 usable records of PGA*35 dropped: not selected*");
    }

    [Fact]
    public void A_fit_of_no_measure_is_refused()
    {
        Action fit = () => FittedModel.Fit(ModelForm.OzbeyLeastSquares, Records, []);
        fit.Should().Throw<ArgumentException>().WithMessage("Name at least one measure to fit.");
    }

    [Fact]
    public void A_measure_that_was_not_fitted_has_no_coefficients()
    {
        var model = FittedModel.Fit(ModelForm.OzbeyLeastSquares, Records, [Sa(1), Sa(0.2)]);
        Action ask = () => model.Coefficients(Sa(0.5));
        ask.Should().Throw<ArgumentException>().WithMessage("OZ04-FIT was fitted for SA(0.2), SA(1), not for SA(0.5).");
    }

    private static IReadOnlyDictionary<string, double> FitShippedRecords(ModelForm form)
    {
        var data = Flatfile.Read(Repository.Example("kalkan-gulkan-2004-records.csv"));
        return FittedModel.Fit(form, data, [Pga]).Coefficients(Pga);
    }

    private static FittedModel FitWithoutClassD()
    {
        Flatfile data = Records.Where(record => record.Scenario.Vs30 >= 180);
        return FittedModel.Fit(ModelForm.OzbeyLeastSquares, data, [Pga]);
    }

    private FittedModel SavedAndLoaded(FittedModel model)
    {
        model.Save(PathOf("fit.json"));
        return FittedModel.Load(PathOf("fit.json"));
    }
}
