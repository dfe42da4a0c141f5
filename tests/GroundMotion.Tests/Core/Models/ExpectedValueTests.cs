using GroundMotion.Lanes;
using GroundMotion.Models;

namespace GroundMotion.Tests;

/// <summary>Every model against values from other programs, which <c>Data/README.md</c> names.</summary>
public class ExpectedValueTests
{
    private const double Tolerance = 2e-6;

    private static readonly Csv[] Scenarios = Csv.Read(Repository.Data("models/scenarios.csv"));

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Model_matches_its_table_through_every_call_at_every_width(string id) =>
        Compare(id, $"models/{id}.csv", scenario => scenario);

    [Theory]
    [InlineData("BJF97", "no-rake", Input.Rake)]
    [InlineData("BSSA14", "no-rake", Input.Rake)]
    [InlineData("BSSA14", "no-z1pt0", Input.Z1p0Meters)]
    public void Model_matches_its_table_without_an_optional_input(string id, string name, Input absent) =>
        Compare(id, $"models/absent-inputs/{id}.{name}.csv", scenario => scenario.With(absent, null));

    [Theory]
    [InlineData("BA08", "ba08")]
    [InlineData("AC10", "ac10")]
    public void Model_matches_the_values_printed_by_Ozmen(string id, string column)
    {
        // The thesis does not state its inputs. These reproduce it, but for another rock PGA in its site term.
        foreach (Csv row in Csv.Read(Repository.Data("ozmen-2019-gmpe-values.csv")))
        {
            var scenario = new Scenario
            {
                Magnitude = row["mag"],
                Rjb = Math.Max(row["rjb"], 1),
                Vs30 = 450,
                Rake = Mechanism.StrikeSlip,
            };
            (row[column + "_pga"] / Gmpes.Get(id).Predict(scenario, Pga).In(Unit.CentimetersPerSecondSquared).Median)
                .Should()
                .BeApproximately(1, 0.035);
            (row[column + "_pgv"] / Gmpes.Get(id).Predict(scenario, Pgv).Median).Should().BeApproximately(1, 0.035);
        }
    }

    [Fact]
    public void CB08_spectrum_is_floored_at_PGA_up_to_a_quarter_second()
    {
        var scenario = new Scenario
        {
            Magnitude = 7,
            Rake = 90,
            Dip = 30,
            Ztor = 1,
            Rrup = 1,
            Rjb = 0,
            Vs30 = 150,
            Z2p5Km = 10,
        };
        new CampbellBozorgnia2008()
            .PredictSpectrum(scenario, [0.2, 0.25, 0.3])
            .Select(sa => sa.LnMedian)
            .Should()
            .Equal([-0.606362, -0.606362, -0.536783], (a, b) => Math.Abs(a - b) < Tolerance);
    }

    [Fact]
    public void BA08_without_a_rake_takes_the_unspecified_mechanism()
    {
        // Table 7 has e1 = -0.53804 and e2 = -0.50350 for PGA, and at 760 m/s there is no site term.
        var scenario = new Scenario
        {
            Magnitude = 7,
            Rjb = 10,
            Vs30 = 760,
        };
        Prediction unspecified = new BooreAtkinson2008().Predict(scenario, Pga),
            strikeSlip = new BooreAtkinson2008().Predict(scenario with { Rake = 0 }, Pga);
        (unspecified.LnMedian - strikeSlip.LnMedian).Should().BeApproximately(-0.53804 + 0.50350, 1e-12);
        (unspecified.Sigma, unspecified.Tau, strikeSlip.Sigma, strikeSlip.Tau).Should().Be((0.566, 0.265, 0.564, 0.26));
    }

    private static void Compare(string id, string file, Func<Scenario, Scenario> change)
    {
        var model = (Gmpe)Gmpes.Get(id);
        Csv[] expected = Csv.Read(Repository.Data(file));
        Scenario[] scenarios = [.. Scenarios.Select(row => change(row.ToScenario()))];
        List<IntensityMeasure> measures = [.. model.Info.Measures];
        expected.Select(row => row.Measure).Should().BeSubsetOf(measures);

        foreach (LaneWidth width in Samples.Widths)
        {
            Predictor predictor = model.Prepare(measures, width);
            PredictionTable batch = predictor.Run(ScenarioBatch.From(scenarios)),
                one = new(measures.Count, 1);
            foreach (Csv row in expected)
            {
                int scenario = Array.FindIndex(Scenarios, candidate => candidate.Text("id") == row.Text("id")),
                    measure = measures.IndexOf(row.Measure);
                predictor.Predict(scenarios[scenario], one);
                Prediction[] routes =
                [
                    model.Definition.Predict(scenarios[scenario], row.Measure, width),
                    one[measure, 0],
                    batch[measure, scenario],
                ];
                routes
                    .Select(actual => Error(actual, row))
                    .Worst()
                    .Should()
                    .BeLessThan(Tolerance, "scenario {0}, {1} at {2}", row.Text("id"), row.Measure, width);
            }
        }
    }

    private static double Error(Prediction actual, Csv row) =>
        new[]
        {
            row.Optional("ratio") is { } ratio ? actual.Median - ratio : actual.LnMedian - row["ln_median"],
            Samples.Gap(actual.SigmaOrNull, row.Optional("sigma")),
            Samples.Gap(actual.Tau, row.Optional("tau")),
            Samples.Gap(actual.Phi, row.Optional("phi")),
        }.Worst();
}
