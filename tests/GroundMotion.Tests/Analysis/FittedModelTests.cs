using GroundMotion.Analysis;
using GroundMotion.Lanes;

namespace GroundMotion.Tests;

public class FittedModelTests : Scratch
{
    private const string FirstVersion = """
        { "format": "groundmotion-model", "version": 1, "id": "MINE", "form": "adjusted", "description": "", "distance": "rjb", "base": "BA08",
          "ranges": { "mag": [4, 7], "rjb": [0, 200], "vs30": [200, 900] },
          "measures": [{ "im": "PGA", "constant": 0.1, "c_mag": 0.5, "M_hinge": 6, "c_dist": 0.01, "R_hinge": 50, "c_site": -0.2, "V_hinge": 400, "sigma": 0.5, "tau": 0.3, "phi": 0.4, "n": 9 }] }
        """;

    [Theory]
    [InlineData(
        ModelForm.KalkanGulkanVertical,
        "C1 C2 C3 C4 C5 C6 C7 h",
        new[] { 0.04712, 0.37977, -0.00533, 0.04305, -0.94101, 0.27028, 0.03138, 7.708, 0.62746, 0.60962, 0.57004 }
    )]
    [InlineData(
        ModelForm.KalkanGulkanRatio,
        "C1 C2 C3 C4 C5",
        new[] { 0.84120, -0.02013, -0.000657, -0.03588, -0.14570, 0.32084, 0.26773, 0.28192 }
    )]
    public void The_shipped_records_give_the_refit_made_with_SciPy(ModelForm form, string names, double[] expected)
    {
        var model = FittedModel.Fit(form, Flatfile.Read(Repository.Example("kalkan-gulkan-2004-records.csv")), [Pga]);
        (names + " sigma_rock sigma_soil sigma_soft_soil")
            .Split()
            .Zip(expected, (name, value) => (model.Coefficients(Pga)[name] - value) / (name == "h" ? 100 : 1))
            .Worst()
            .Should()
            .BeLessThan(6e-6);
        model.Coefficients(Pga)["n"].Should().Be(100);
    }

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
        FittedModel.Fit(form, data, [Pga, Sa(1)]).Save(PathOf("fit.json"));
        var model = FittedModel.Load(PathOf("fit.json"));
        data.Records.Take(2000)
            .Select(record =>
                model.Predict(record.Scenario, Sa(1)).LnMedian - Gmpes.Get(id).Predict(record.Scenario, Sa(1)).LnMedian
            )
            .Worst()
            .Should()
            .BeLessThan(tolerance);
        model
            .Predict(Samples.Full, Pga)
            .Tau.Should()
            .Match(tau => form == ModelForm.OzbeyMixedEffects ? Math.Abs(tau.Value - 0.01) < 0.002 : tau == null);
    }

    [Fact]
    public void A_site_class_without_records_takes_the_nearest_and_says_so()
    {
        var model = FittedModel.Fit(
            ModelForm.OzbeyLeastSquares,
            Synthetic.Draw("OZ04", [Pga], 30, 10, (0, 0, 0.1)).Where(record => record.Scenario.Vs30 >= 180),
            [Pga]
        );
        model.Coefficients(Pga)["f"].Should().Be(model.Coefficients(Pga)["e"]);
        model.Notices.Should().ContainMatch("*no record is on class D*");
        model.Check(Samples.Full with { Vs30 = 170 }).Should().ContainSingle(notice => notice.Input == Input.Vs30);
    }

    [Fact]
    public void Records_that_cannot_determine_a_form_are_refused() =>
        FluentActions
            .Invoking(() =>
                FittedModel.Fit(ModelForm.OzbeyLeastSquares, Synthetic.Draw("OZ04", [Pga], 2, 50, (0, 0, 0.1)), [Pga])
            )
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*2 different magnitudes*");

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, 0.5)]
    public void Known_hinge_terms_are_recovered_and_smoothing_leaves_constant_ones_alone(
        bool stepwise,
        double smoothing
    )
    {
        IntensityMeasure[] measures = [Pga, Sa(0.2), Sa(0.3), Sa(1)];
        Flatfile data = Synthetic.Draw("BA08", measures, 300, 20, (0.2, 0, 0.3), x =>
            0.5 * Math.Min(x.Magnitude.Value - 6.75, 0)
            + 0.004 * Math.Max(x.Rjb.Value - 100, 0)
            - 0.4 * Math.Max(Math.Log(x.Vs30.Value / 450), 0)
        );
        var model = FittedModel.Adjust(
            Gmpes.Get("BA08"),
            data,
            measures,
            new() { Stepwise = stepwise, Smoothing = smoothing }
        );
        IReadOnlyDictionary<string, double> fit = model.Coefficients(Sa(0.3));

        // Stepwise, the first term takes up the mean of the later ones.
        new[] { fit["c_mag"] / 0.5, fit["c_dist"] / 0.004, fit["c_site"] / -0.4, fit["tau"] / 0.2, fit["phi"] / 0.3 }
            .Select(ratio => ratio - 1)
            .Worst()
            .Should()
            .BeLessThan(stepwise ? 0.45 : 0.1);
        fit["c_mag"].Should().BeApproximately(model.Coefficients(Pga)["c_mag"], 1e-6);
        Math.Abs(Residuals.Compute(model, data, Sa(1)).FitEventEffects().Bias.Value).Should().BeLessThan(0.05);
    }

    [Fact]
    public void Smoothing_is_a_Gaussian_mean_in_ln_period()
    {
        // The second model's records differ from the first by a magnitude slope that changes with period.
        IntensityMeasure[] measures = [Sa(1), Sa(5)];
        Flatfile data = Synthetic.Draw("BA08-TR", measures, 30, 5, (0.1, 0, 0.1));
        double[] raw = Slopes(0),
            smooth = Slopes(Math.Log(5));
        smooth[0]
            .Should()
            .BeApproximately((raw[0] + Math.Exp(-0.5) * raw[1]) / (1 + Math.Exp(-0.5)), 1e-12)
            .And.NotBeApproximately(raw[0], 0.05);

        double[] Slopes(double width) =>
            [
                .. measures.Select(measure =>
                    FittedModel
                        .Adjust(Gmpes.Get("BA08"), data, measures, new() { Smoothing = width })
                        .Coefficients(measure)["c_mag"]
                ),
            ];
    }

    [Fact]
    public void An_adjusted_model_agrees_through_every_call_after_saving_even_on_a_fitted_base()
    {
        IntensityMeasure[] fitted = [Pga, Sa(0.13), Sa(1)],
            asked = [Sa(0.45), Pga, Sa(0.14), Sa(1), Sa(0.3)];
        Flatfile data = Synthetic.Draw("AC10", fitted, 30, 10, (0.2, 0, 0.3));
        var model = FittedModel.Adjust(
            FittedModel.Adjust(Gmpes.Get("KAAH15"), data, fitted),
            data,
            fitted,
            new() { Terms = AdjustmentTerms.Constant }
        );
        model.Save(PathOf("twice.json"));
        Scenario[] scenarios = Samples.Scenarios.Draw(263);
        foreach (LaneWidth width in Samples.Widths)
        {
            Predictor predictor = FittedModel.Load(PathOf("twice.json")).Prepare(asked, width);
            PredictionTable many = predictor.Run(ScenarioBatch.From(scenarios)),
                one = new(asked.Length, 9);
            predictor.Predict(scenarios[0], one);
            asked
                .SelectMany(
                    (measure, m) =>
                        scenarios
                            .Select((scenario, row) => many[m, row].Distance(model.Predict(scenario, measure)))
                            .Append(one[m, 0].Distance(many[m, 0]))
                )
                .Worst()
                .Should()
                .BeLessThan(1e-10);
        }

        model.Info.Supports(Sa(2)).Should().BeFalse();
    }

    [Fact]
    public void A_file_of_the_first_version_gives_its_equation()
    {
        var scenario = new Scenario
        {
            Magnitude = 5,
            Rjb = 70,
            Vs30 = 800,
        };
        Prediction prediction = FittedModel.Load(Write("v1.json", FirstVersion)).Predict(scenario, Pga);
        (prediction.LnMedian - Gmpes.Get("BA08").Predict(scenario, Pga).LnMedian)
            .Should()
            .BeApproximately(0.1 - 0.5 + 0.2 - 0.2 * Math.Log(2), 1e-12);
        (prediction.Sigma, prediction.Tau, prediction.Phi).Should().Be((0.5, 0.3, 0.4));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "version is 2*")]
    [InlineData("\"c_mag\"", "\"c_mga\"", "measures[0].c_mag is missing*c_mga*")]
    [InlineData("\"n\"", "\"colour\"", "measures[0].colour is not a known key*")]
    [InlineData("\"sigma\": 0.5", "\"sigma\": -1", "measures[0].sigma = -1 is impossible*")]
    [InlineData("\"MINE\"", "\"ba08\"", "*an id that no built-in model has*")]
    [InlineData("\"PGA\"", "\"SA(20)\"", "BA08 has no SA(20)*")]
    [InlineData("]", "", "line 2: this is not valid JSON*")]
    public void A_damaged_file_is_refused_by_its_key(string old, string changed, string message) =>
        FluentActions
            .Invoking(() => FittedModel.Load(Write("m.json", FirstVersion.Replace(old, changed))))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*m.json: " + message);
}
