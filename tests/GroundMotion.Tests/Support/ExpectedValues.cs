using GroundMotion.Lanes;
using GroundMotion.Models;

namespace GroundMotion.Tests;

/// <summary>A scenario, and the row of a table that says what a model gives for it.</summary>
internal sealed record ExpectedCase(Scenario Scenario, Csv Row);

/// <summary>Reads the tables in <c>Data/models</c>, and holds a model to them.</summary>
internal static class ExpectedValues
{
    public const double Tolerance = 2e-6;

    /// <summary>The main table of a model. The subduction models have scenarios of their own, in their own folder.</summary>
    public static ExpectedCase[] TableOf(string id)
    {
        string folder = Gmpes.Get(id).Info.TectonicSetting == TectonicSetting.ShallowCrust ? "" : "subduction/";
        return Read($"{folder}{id}.csv", $"{folder}scenarios.csv");
    }

    /// <summary>A table in <c>absent-inputs</c>, for the usual scenarios with one input unknown.</summary>
    public static ExpectedCase[] Without(Input absent, string name) =>
        Array.ConvertAll(Read($"absent-inputs/{name}.csv", "scenarios.csv"), one =>
            one with
            {
                Scenario = one.Scenario.With(absent, null),
            }
        );

    /// <summary>A table whose rows hold their own inputs.</summary>
    public static ExpectedCase[] Read(string table) =>
        Array.ConvertAll(Rows(table), row => new ExpectedCase(row.ToScenario(), row));

    /// <summary>A table whose rows name the scenarios of another file.</summary>
    public static ExpectedCase[] Read(string table, string scenarios)
    {
        Dictionary<string, Scenario> byId = Rows(scenarios)
            .ToDictionary(row => row.Text("id"), row => row.ToScenario());
        return Array.ConvertAll(Rows(table), row => new ExpectedCase(byId[row.Text("id")], row));
    }

    /// <summary>Compares through the scalar, spectrum and batch calls, at every width.</summary>
    public static void Compare(IGmpe model, IReadOnlyCollection<ExpectedCase> cases)
    {
        List<Scenario> scenarios = [.. cases.Select(one => one.Scenario).Distinct()];
        List<IntensityMeasure> measures = [.. model.Info.Measures];
        cases.Select(one => one.Row.Measure).Should().NotBeEmpty().And.BeSubsetOf(measures);

        foreach (LaneWidth width in Samples.Widths)
        {
            Predictor predictor = model.Prepare(measures, width);
            PredictionTable batch = predictor.Run(ScenarioBatch.From(scenarios));
            var single = new PredictionTable(measures.Count, 1);
            foreach ((Scenario scenario, Csv row) in cases)
            {
                int measure = measures.IndexOf(row.Measure);
                predictor.Predict(scenario, single);
                Prediction direct = ((Gmpe)model).Definition.Predict(scenario, row.Measure, width);
                Prediction[] routes = [direct, single[measure, 0], batch[measure, scenarios.IndexOf(scenario)]];

                double error = routes.Select(actual => Error(actual, row)).Worst();
                error.Should().BeLessThan(Tolerance, "scenario {0}, {1} at {2}", row.Text("id"), row.Measure, width);
            }
        }
    }

    private static Csv[] Rows(string file) => Csv.Read(Repository.Data("models/" + file));

    private static double Error(Prediction actual, Csv row)
    {
        // The table of a ratio holds the ratio itself, and not its logarithm.
        double? ratio = row.Optional("ratio");
        double ofMedian = ratio is null ? actual.LnMedian - row["ln_median"] : actual.Median - ratio.Value;
        double[] errors =
        [
            ofMedian,
            Samples.Gap(actual.SigmaOrNull, row.Optional("sigma")),
            Samples.Gap(actual.Tau, row.Optional("tau")),
            Samples.Gap(actual.Phi, row.Optional("phi")),
        ];
        return errors.Worst();
    }
}
