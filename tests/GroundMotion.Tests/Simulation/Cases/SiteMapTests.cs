using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class SiteMapTests
{
    [Theory]
    [InlineData(0.2, 30, 22.239, 0)]
    [InlineData(0, 29.9, 0, -11.1195)]
    public void A_geographic_site_is_placed_in_km_from_the_origin(
        double latitude,
        double longitude,
        double northKm,
        double eastKm
    )
    {
        // At the equator a degree is 111.195 km both ways.
        string keys = Invariant(
            $$"""
            "origin": { "latitude": 0, "longitude": 30 },
            "sites": [{ "name": "A", "latitude": {{latitude}}, "longitude": {{longitude}} }]
            """
        );

        Site site = SitesOf(keys).Single();

        site.NorthKm.Should().BeApproximately(northKm, 1e-3);
        site.EastKm.Should().BeApproximately(eastKm, 1e-3);
    }

    [Fact]
    public void Grid_nodes_are_numbered_eastwards_from_the_south_west()
    {
        var sites = SitesOf(""" "sites": null, "grid": { "north_km": [0.1, 0.3, 0.2], "east_km": [-5, 6, 10] } """);

        var nodes = sites.Select(site => (site.Name, site.NorthKm, site.EastKm));
        nodes.Should().Equal(("node1", 0.1, -5), ("node2", 0.1, 5), ("node3", 0.3, -5), ("node4", 0.3, 5));
    }

    [Theory]
    [InlineData(""" "sites": [] """, "sites and grid must give from 1 to 10000 sites together, not 0*")]
    [InlineData(""" "sites": [{ "name": "", "north_km": 0, "east_km": 0 }] """, "sites[0].name is empty*")]
    [InlineData(""" "grid": { "north_km": [5, 0, 1] } """, "grid.north_km must be [first, last, step]*")]
    [InlineData(""" "grid": { "north_km": [0, 5, 0] } """, "grid.north_km must be [first, last, step]*")]
    [InlineData(""" "grid": { "north_km": [0, 100, 1], "east_km": [0, 99, 1] } """, "grid: 101 by 100 nodes*")]
    [InlineData(
        """
            "origin": { "latitude": 0, "longitude": 30 },
            "sites": [{ "name": "A", "latitude": 30, "longitude": 0 }]
            """,
        "*Are latitude and longitude swapped*"
    )]
    public void Bad_sites_are_refused(string keys, string message)
    {
        Action read = () => SitesOf(keys);

        read.Should().Throw<InvalidDataException>().WithMessage("the case: " + message);
    }

    private static IReadOnlyList<Site> SitesOf(string keys) =>
        StochasticSimulation.Parse(SmallCases.Point.WithKeys(keys)).Sites;
}
