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
        IGmpe model = Gmpes.Get(id);
        foreach (Csv row in Csv.Read(Repository.Data("ozmen-2019-gmpe-values.csv")))
        {
            var scenario = new Scenario
            {
                Magnitude = row["mag"],
                Rjb = Math.Max(row["rjb"], 1),
                Vs30 = 450,
                Rake = Mechanism.StrikeSlip,
            };

            double pga = model.Predict(scenario, Pga).In(Unit.CentimetersPerSecondSquared).Median;
            double pgv = model.Predict(scenario, Pgv).Median;

            (row[column + "_pga"] / pga).Should().BeApproximately(1, 0.035);
            (row[column + "_pgv"] / pgv).Should().BeApproximately(1, 0.035);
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

        Spectrum spectrum = new CampbellBozorgnia2008().PredictSpectrum(scenario, [0.2, 0.25, 0.3]);

        // These are from the R package nga, in which ln PGA is -0.606362 too.
        spectrum[0].LnMedian.Should().BeApproximately(-0.606362, Tolerance);
        spectrum[1].LnMedian.Should().BeApproximately(-0.606362, Tolerance);
        spectrum[2].LnMedian.Should().BeApproximately(-0.536783, Tolerance);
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
        var model = new BooreAtkinson2008();

        Prediction unspecified = model.Predict(scenario, Pga);
        Prediction strikeSlip = model.Predict(scenario with { Rake = 0 }, Pga);

        (unspecified.LnMedian - strikeSlip.LnMedian).Should().BeApproximately(-0.53804 + 0.50350, 1e-12);
        unspecified.Sigma.Should().Be(0.566);
        unspecified.Tau.Should().Be(0.265);
        strikeSlip.Sigma.Should().Be(0.564);
        strikeSlip.Tau.Should().Be(0.26);
    }

    [Theory]
    [InlineData(9.999, 0.5)]
    [InlineData(2.499, -1)]
    [InlineData(0, -20)]
    public void CY08_hanging_wall_taper_may_be_negative_down_to_its_floor(double rrup, double taper)
    {
        // The taper is 1 - √(3² + 4²) / (Rrup + 0.001). At 1130 m/s there is no nonlinear site term, and this far
        // from the trace the tanh is 1, so the hanging wall adds only the taper times c9, which is 0.79 for PGA.
        Scenario hangingWall = Samples.Full with { Rrup = rrup, Rjb = 3, Ztor = 4, Rx = 100, Vs30 = 1130 };
        var model = new ChiouYoungs2008();

        double onHangingWall = model.Predict(hangingWall, Pga).LnMedian;
        double onFootwall = model.Predict(hangingWall with { Rx = -100 }, Pga).LnMedian;

        (onHangingWall - onFootwall).Should().BeApproximately(0.79 * taper, 1e-10);
    }

    [Theory]
    [InlineData(7.21, 1.39 - 0.14 * 7.21)]
    [InlineData(7.22, 0.38)]
    public void SAD97_sigma_on_rock_is_constant_above_its_limit(double magnitude, double sigma)
    {
        // For PGA, the table has sigma0 = 1.39 and a least sigma of 0.38.
        Scenario rock = Samples.Full with { Magnitude = magnitude, Vs30 = 800 };

        new SadighEtAl1997().Predict(rock, Pga).Sigma.Should().BeApproximately(sigma, 1e-12);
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
            PredictionTable batch = predictor.Run(ScenarioBatch.From(scenarios));
            var single = new PredictionTable(measures.Count, 1);
            foreach (Csv row in expected)
            {
                string scenarioId = row.Text("id");
                int scenario = Array.FindIndex(Scenarios, candidate => candidate.Text("id") == scenarioId);
                int measure = measures.IndexOf(row.Measure);

                predictor.Predict(scenarios[scenario], single);
                Prediction direct = model.Definition.Predict(scenarios[scenario], row.Measure, width);
                Prediction[] routes = [direct, single[measure, 0], batch[measure, scenario]];

                double error = routes.Select(actual => Error(actual, row)).Worst();
                error.Should().BeLessThan(Tolerance, "scenario {0}, {1} at {2}", scenarioId, row.Measure, width);
            }
        }
    }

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
