using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class RuptureSitesTests
{
    // The fault is vertical, and runs east from 30°E, 40°N to 30.3°E. A tenth of a degree of latitude is 11.12 km.
    private static readonly Rupture Near = RuptureFile.Read(Repository.Data("faults/ruptures/near.xml"));

    [Fact]
    public void The_rupture_replaces_the_earthquake_and_keeps_the_site()
    {
        var given = new Scenario
        {
            Magnitude = 5,
            Rjb = 1,
            Vs30 = 400,
            IsAftershock = true,
        };

        Scenario scenario = new RuptureSites(Near).Apply(given, new GeoPoint(30.15, 40.1));

        scenario.Magnitude.Should().Be(6.5);
        scenario.Rjb.Should().BeApproximately(11.12, 0.02);
        scenario.Vs30.Should().Be(400);
        scenario.IsAftershock.Should().BeTrue();
    }

    [Fact]
    public void Swapped_coordinates_get_a_notice() =>
        NoticesFor(Near, new GeoPoint(40.1, 30.1), new GeoPoint(40.2, 30.3))
            .Should()
            .ContainSingle()
            .Which.Should()
            .Contain("would be 11 km from it with longitude and latitude swapped");

    [Fact]
    public void A_swap_is_noticed_where_the_two_coordinates_are_alike()
    {
        var plane = RupturePlane.FromStrike(new GeoPoint(37, 38), strike: 90, dip: 90, lengthKm: 20, widthKm: 10);

        NoticesFor(new Rupture(7, 0, [plane]), new GeoPoint(38.1, 37.1)).Should().ContainMatch("*swapped*");
    }

    [Fact]
    public void Sites_that_are_all_far_away_get_a_notice() =>
        NoticesFor(Near, new GeoPoint(-122, 38)).Should().ContainMatch("*check that the sites belong*");

    [Fact]
    public void One_near_site_shows_that_the_files_belong_together() =>
        NoticesFor(Near, new GeoPoint(40.1, 30.1), new GeoPoint(30.1, 40.1)).Should().BeEmpty();

    [Fact]
    public void A_site_at_an_ordinary_distance_gets_no_notice() =>
        NoticesFor(Near, new GeoPoint(30, 42)).Should().BeEmpty();

    [Fact]
    public void No_sites_get_no_notice() => NoticesFor(Near).Should().BeEmpty();

    private static IReadOnlyList<string> NoticesFor(Rupture rupture, params GeoPoint[] positions)
    {
        var sites = new RuptureSites(rupture);
        foreach (GeoPoint position in positions)
            sites.Apply(new Scenario(), position);
        return sites.Notices;
    }
}
