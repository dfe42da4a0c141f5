using GroundMotion.Engine;
using GroundMotion.Lanes;
using GroundMotion.Models;

namespace GroundMotion.Tests;

/// <summary>Invented adjustments to <see cref="OwnModel"/>, whose results are worked by hand.</summary>
public class AdjustedModelTests
{
    private static readonly OwnModel BaseModel = new();

    // The base model has 0.25 and 1 s, so it is interpolated to 0.5 s.
    private static readonly IntensityMeasure[] Measures = [Sa(0.5), Sa(1)];

    private static readonly CoefficientTable Fitted = new(
        Measures,
        new()
        {
            ["constant"] = [0.1, 0.5],
            ["c_mag"] = [0.3, 0.3],
            ["M_hinge"] = [6, 6],
            ["c_dist"] = [0.002, 0.002],
            ["R_hinge"] = [50, 50],
            ["c_site"] = [-0.2, -0.2],
            ["V_hinge"] = [400, 400],
            ["sigma"] = [0.5, 1.3],
            ["tau"] = [0.3, 0.5],
            ["phi"] = [0.4, 1.2],
        }
    );

    private static readonly ModelInfo Info = BaseModel.Info with
    {
        Measures = Measures,
        Sigmas = Sigmas.TotalTauPhi,
        RequiredInputs = Input.Magnitude | Input.Rjb | Input.Rrup | Input.Vs30,
    };

    private static readonly AdjustedModel Model = new(BaseModel, Fitted, Input.Rrup, Info);

    /// <summary>No hinge term acts here, and the base model's ln Y is -ln 10 - T.</summary>
    private static readonly Scenario Unadjusted = new()
    {
        Magnitude = 7,
        Rjb = 0,
        Rrup = 10,
        Vs30 = 300,
    };

    [Fact]
    public void The_constant_is_added_to_the_interpolated_base_model() =>
        ShouldHaveLnMedian(Unadjusted, Sa(0.5), -Math.Log(10) - 0.625 + 0.1);

    [Fact]
    public void The_magnitude_term_acts_below_its_hinge()
    {
        double ofBase = -3 - Math.Log(10) - 1;

        ShouldHaveLnMedian(Unadjusted with { Magnitude = 4 }, Sa(1), ofBase + 0.5 + 0.3 * (4 - 6));
    }

    [Fact]
    public void The_distance_term_acts_beyond_its_hinge_in_the_chosen_distance() =>
        ShouldHaveLnMedian(Unadjusted with { Rrup = 150 }, Sa(1), -Math.Log(10) - 1 + 0.5 + 0.002 * 100);

    [Fact]
    public void The_site_term_acts_above_its_hinge() =>
        ShouldHaveLnMedian(Unadjusted with { Vs30 = 800 }, Sa(1), -Math.Log(10) - 1 + 0.5 - 0.2 * Math.Log(2));

    [Fact]
    public void Results_are_interpolated_between_the_fitted_periods()
    {
        // This period is a quarter of the way from 0.5 to 1 s, on a logarithmic scale.
        IntensityMeasure measure = Sa(0.5 * Math.Pow(2, 0.25));

        ShouldHaveLnMedian(Unadjusted, measure, -Math.Log(10) + 0.75 * (0.1 - 0.625) + 0.25 * (0.5 - 1));
    }

    [Fact]
    public void The_fitted_standard_deviations_replace_those_of_the_base_model()
    {
        foreach (Prediction prediction in ByEveryRoute(Unadjusted, Sa(1)))
        {
            prediction.Sigma.Should().BeApproximately(1.3, 1e-12);
            prediction.Tau.Should().BeApproximately(0.5, 1e-12);
            prediction.Phi.Should().BeApproximately(1.2, 1e-12);
        }
    }

    private static void ShouldHaveLnMedian(Scenario scenario, IntensityMeasure measure, double expected)
    {
        foreach (Prediction prediction in ByEveryRoute(scenario, measure))
            prediction.LnMedian.Should().BeApproximately(expected, 1e-11);
    }

    /// <summary>The scalar call, the loop over measures and the last row of a long batch, at every width.</summary>
    private static IEnumerable<Prediction> ByEveryRoute(Scenario scenario, IntensityMeasure measure)
    {
        const int LastRow = 301;
        var batch = ScenarioBatch.From([.. Enumerable.Repeat(Unadjusted, LastRow), scenario]);
        var plan = new MeasurePlan(Info, [Sa(0.6), measure]);
        foreach (LaneWidth width in Samples.Widths)
        {
            var predictor = new Predictor(plan, Model.Prepare(plan, width));
            var single = new PredictionTable(2, batch.Count);
            predictor.Predict(scenario, single);

            yield return Model.Predict(scenario, measure, width);
            yield return single[1, 0];
            yield return predictor.Run(batch)[1, LastRow];
        }
    }
}
