using GroundMotion.Analysis;
using GroundMotion.Lanes;

namespace GroundMotion.Tests;

public class ModelFileTests : Scratch
{
    private const string FirstVersion = """
        { "format": "groundmotion-model", "version": 1, "id": "MINE", "form": "adjusted", "description": "",
          "distance": "rjb", "base": "BA08", "ranges": { "mag": [4, 7], "rjb": [0, 200], "vs30": [200, 900] },
          "measures": [{ "im": "PGA", "constant": 0.1, "c_mag": 0.5, "M_hinge": 6, "c_dist": 0.01, "R_hinge": 50,
                         "c_site": -0.2, "V_hinge": 400, "sigma": 0.5, "tau": 0.3, "phi": 0.4, "n": 9 }] }
        """;

    private static readonly Scenario PastEveryHinge = new()
    {
        Magnitude = 5,
        Rjb = 70,
        Vs30 = 800,
    };

    [Fact]
    public void A_file_of_the_first_version_gives_its_equation()
    {
        var model = FittedModel.Load(Write("v1.json", FirstVersion));

        double adjusted = model.Predict(PastEveryHinge, Pga).LnMedian;
        double unadjusted = Gmpes.Get("BA08").Predict(PastEveryHinge, Pga).LnMedian;

        // The terms are 0.1 + 0.5 (5 - 6) + 0.01 (70 - 50) - 0.2 ln(800 / 400).
        (adjusted - unadjusted).Should().BeApproximately(0.1 - 0.5 + 0.2 - 0.2 * Math.Log(2), 1e-12);
    }

    [Theory]
    [InlineData("CY14")]
    [InlineData("BooreAtkinson2008")]
    [InlineData("BA08@ay14_epsilon=1")]
    public void A_file_still_opens_when_a_later_model_has_taken_its_id(string id)
    {
        var model = FittedModel.Load(Write("v1.json", FirstVersion.Replace("MINE", id, StringComparison.Ordinal)));

        model.Info.Id.Should().Be(id);
        model.Predict(PastEveryHinge, Pga).Sigma.Should().Be(0.5);
    }

    [Fact]
    public void A_file_of_the_first_version_gives_its_standard_deviations()
    {
        Prediction prediction = FittedModel.Load(Write("v1.json", FirstVersion)).Predict(PastEveryHinge, Pga);

        prediction.Sigma.Should().Be(0.5);
        prediction.Tau.Should().Be(0.3);
        prediction.Phi.Should().Be(0.4);
    }

    [Theory]
    [InlineData(ModelForm.OzbeyMixedEffects)]
    [InlineData(ModelForm.KalkanGulkanVertical)]
    [InlineData(ModelForm.KalkanGulkanRatio)]
    [InlineData(ModelForm.MalciogluSafak)]
    public void Saving_keeps_every_value_and_the_description(ModelForm form)
    {
        var model = FittedModel.Fit(form, ExpectedFits.Records, [Pga], new() { Id = "MINE" });

        var loaded = FittedModel.Load(Save(model));

        loaded.Coefficients(Pga).Should().BeEquivalentTo(model.Coefficients(Pga));
        loaded.Info.Id.Should().Be("MINE");
        loaded.Info.Ranges.Should().Equal(model.Info.Ranges);
        loaded.Info.Remarks.Should().Be(model.Info.Remarks);
    }

    [Fact]
    public void Saving_keeps_the_distance_of_an_adjustment()
    {
        var options = new AdjustOptions { Distance = Input.Repi, DistanceHingeKm = 5 };
        var model = FittedModel.Adjust(Gmpes.Get("OZ04"), ExpectedFits.Records, [Pga], options);

        var loaded = FittedModel.Load(Save(model));

        loaded.Predict(Samples.Full, Pga).Distance(model.Predict(Samples.Full, Pga)).Should().Be(0);
    }

    [Fact]
    public void An_adjustment_of_a_users_own_model_loads_with_that_model()
    {
        var own = new OwnModel();
        var model = FittedModel.Adjust(own, ExpectedFits.Records, [Pga]);

        var loaded = FittedModel.Load(Save(model), own);

        loaded.Predict(Samples.Full, Pga).Distance(model.Predict(Samples.Full, Pga)).Should().Be(0);
    }

    [Fact]
    public void An_adjusted_model_agrees_through_every_call_after_saving_even_on_a_fitted_base()
    {
        FittedModel model = AdjustedTwice([Pga, Sa(0.13), Sa(1)]);
        var loaded = FittedModel.Load(Save(model));
        IntensityMeasure[] asked = [Sa(0.45), Pga, Sa(0.14), Sa(1), Sa(0.3)];
        Scenario[] scenarios = Samples.Scenarios.Draw(263);

        foreach (LaneWidth width in Samples.Widths)
        {
            Predictor predictor = loaded.Prepare(asked, width);
            PredictionTable batch = predictor.Run(ScenarioBatch.From(scenarios));
            var single = new PredictionTable(asked.Length, 9);
            predictor.Predict(scenarios[0], single);

            foreach ((int index, IntensityMeasure measure) in asked.Index())
            {
                Prediction[] expected = Array.ConvertAll(scenarios, scenario => model.Predict(scenario, measure));
                IEnumerable<double> gaps = expected.Select((prediction, row) => batch[index, row].Distance(prediction));
                gaps.Worst().Should().BeLessThan(1e-10);
                single[index, 0].Distance(batch[index, 0]).Should().BeLessThan(1e-10);
            }
        }
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "version is 2*")]
    [InlineData("\"c_mag\"", "\"c_mga\"", "measures[0].c_mag is missing*c_mga*")]
    [InlineData("\"n\"", "\"colour\"", "measures[0].colour is not a known key*")]
    [InlineData("\"sigma\": 0.5", "\"sigma\": -1", "measures[0].sigma = -1 is impossible*")]
    [InlineData("\"V_hinge\": 400", "\"V_hinge\": 0", "measures[0].V_hinge = 0 is impossible*")]
    [InlineData("\"MINE\"", "\"ba08\"", "*an id that no built-in model has*")]
    [InlineData("\"BA08\"", "\"OWN\"", "base is *OWN*, which is not built in*")]
    [InlineData("[4, 7]", "[7, 4]", "ranges.mag must be a least and a greatest value*")]
    [InlineData("[4, 7]", "[4]", "ranges.mag must be a least and a greatest value*")]
    [InlineData("\"measures\": [", "\"measures\": [], \"old\": [", "measures is empty*")]
    [InlineData("\"PGA\"", "\"PGX\"", "measures[0].im must be a measure*")]
    [InlineData("\"PGA\"", "\"SA(20)\"", "BA08 has no SA(20)*")]
    [InlineData("]", "", "line 2: this is not valid JSON*")]
    public void A_damaged_file_is_refused_by_its_key(string old, string changed, string message)
    {
        string path = Write("m.json", FirstVersion.Replace(old, changed));
        Action load = () => FittedModel.Load(path);
        load.Should().Throw<InvalidDataException>().WithMessage("*m.json: " + message);
    }

    private static FittedModel AdjustedTwice(IntensityMeasure[] measures)
    {
        Flatfile data = Synthetic.Draw("AC10", measures, 30, 10, (0.2, 0, 0.3));
        var once = FittedModel.Adjust(Gmpes.Get("KAAH15"), data, measures);
        return FittedModel.Adjust(once, data, measures, new() { Terms = AdjustmentTerms.Constant });
    }

    private string Save(FittedModel model)
    {
        string path = PathOf("model.json");
        model.Save(path);
        return path;
    }
}
