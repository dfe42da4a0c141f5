using GroundMotion.Models;

namespace GroundMotion.Tests;

/// <summary>Every model against values from other programs, which <c>Data/README.md</c> names.</summary>
public class ExpectedValueTests
{
    private const double Tolerance = ExpectedValues.Tolerance;

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Model_matches_its_table_through_every_call_at_every_width(string id) =>
        ExpectedValues.Compare(Gmpes.Get(id), ExpectedValues.TableOf(id));

    [Theory]
    [InlineData("BJF97", "no-rake", Input.Rake)]
    [InlineData("BSSA14", "no-rake", Input.Rake)]
    [InlineData("BSSA14", "no-z1pt0", Input.Z1p0Meters)]
    public void Model_matches_its_table_without_an_optional_input(string id, string name, Input absent) =>
        ExpectedValues.Compare(Gmpes.Get(id), ExpectedValues.Without(absent, $"{id}.{name}"));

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
}
