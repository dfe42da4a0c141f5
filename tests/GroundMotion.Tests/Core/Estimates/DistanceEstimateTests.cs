namespace GroundMotion.Tests;

public class DistanceEstimateTests
{
    private static readonly IGmpe As08 = Gmpes.Get("AS08");
    private static readonly Csv[] Rows = Csv.Read(Repository.Data("inputs/distances-from-rjb.csv"));

    // These are the sites that Estimate can reach: outside the surface projection, and 50° from the strike.
    private static readonly Csv[] TypicalRows =
    [
        .. Rows.Where(row => Math.Abs(row["azimuth"]) == 50 && row["rjb"] != 0),
    ];

    private static readonly Scenario NoDistance = new()
    {
        Magnitude = 5,
        Rake = 180,
        HypocenterDepth = 12,
        Vs30 = 400,
    };

    [Fact]
    public void Rx_and_Rrup_match_nga_at_every_azimuth()
    {
        foreach (Csv row in Rows)
        {
            var section = new CrossSection(row["ztor"], row["width"], row["dip"]);
            double rx = section.Rx(row["rjb"], row["azimuth"], row.Optional("rrup_given"));
            rx.Should().BeApproximately(row["rx"], 1e-6);
            section.Rrup(row["rjb"], rx).Should().BeApproximately(row["rrup"], 1e-6);
        }
    }

    [Theory]
    [InlineData(Input.Rx, "rx")]
    [InlineData(Input.Rrup, "rrup")]
    public void Distances_from_Rjb_match_nga_on_either_side(Input distance, string column)
    {
        TypicalRows.Should().NotBeEmpty();
        foreach (Csv row in TypicalRows)
        {
            Scenario given = AllDistances(row) with { Rrup = null, Rx = null };
            Scenario estimated = As08.Estimate(given, SideOf(row)).Scenario;
            estimated[distance].Should().BeApproximately(row[column], 1e-6);
        }
    }

    [Fact]
    public void Rjb_is_found_again_from_Rrup_and_the_side()
    {
        foreach (Csv row in TypicalRows)
        {
            Scenario given = AllDistances(row) with { Rjb = null, Rx = null };
            Scenario estimated = As08.Estimate(given, SideOf(row)).Scenario;
            estimated.Rjb.Should().BeApproximately(row["rjb"], 1e-4);
        }
    }

    [Fact]
    public void Rjb_is_found_again_from_Rrup_and_Rx()
    {
        foreach (Csv row in TypicalRows)
        {
            Scenario given = AllDistances(row) with { Rjb = null };
            As08.Estimate(given).Scenario.Rjb.Should().BeApproximately(row["rjb"], 1e-4);
        }
    }

    // A width of 20 km at a dip of 60° has a projection that is 10 km wide.
    [Theory]
    [InlineData(-7, 7)]
    [InlineData(4, 0)]
    [InlineData(25, 15)]
    public void With_Rx_alone_the_site_is_beside_the_rupture(double rx, double rjb)
    {
        Scenario given = NoDistance with { Dip = 60, Width = 20, Ztor = 2, Rx = rx };
        As08.Estimate(given).Scenario.Rjb.Should().BeApproximately(rjb, 1e-12);
    }

    [Fact]
    public void Repi_is_preferred_to_Rx_alone() =>
        As08.Estimate(NoDistance with { Rx = 3, Repi = 20 }).Scenario.Rjb.Should().Be(20);

    [Fact]
    public void An_Rrup_under_the_depth_of_the_rupture_gives_an_Rjb_of_0() =>
        As08.Estimate(NoDistance with { Rake = 90, Ztor = 5, Rrup = 4 }).Scenario.Rjb.Should().Be(0);

    // With the hypocentre 12 km deep, the right triangle has sides of 5, 12 and 13 km.
    [Theory]
    [InlineData("ASB14-RHYP", Input.Repi, 5, 13)]
    [InlineData("ASB14-RHYP", Input.Rjb, 5, 13)]
    [InlineData("ASB14-REPI", Input.Rhypo, 13, 5)]
    [InlineData("ASB14-REPI", Input.Rhypo, 11, 0)]
    [InlineData("ASB14-REPI", Input.Rjb, 5, 5)]
    [InlineData("ASB14", Input.Rhypo, 13, 5)]
    public void A_point_source_gives_the_distance_of_the_model(string id, Input given, double value, double expected)
    {
        IGmpe model = Gmpes.Get(id);
        Scenario estimated = model.Estimate(NoDistance.With(given, value)).Scenario;
        estimated[model.Info.Distance].Should().BeApproximately(expected, 1e-12);
    }

    private static Scenario AllDistances(Csv row) => row.ToScenario() with { Magnitude = 6, Vs30 = 400 };

    private static EstimateOptions SideOf(Csv row) =>
        new() { Side = row["azimuth"] > 0 ? FaultSide.HangingWall : FaultSide.Footwall };
}
