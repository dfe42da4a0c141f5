using GroundMotion.Geometry;
using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class SimulatedEarthquakeTests
{
    // This is for a sphere of radius 6371 km.
    private const double KmPerDegree = 111.195;

    // The hand calculations are on a flat map, and the library's are on a sphere.
    private const double FlatMapKm = 0.02;

    [Fact]
    public void A_point_sources_scenario_has_its_distances_to_the_hypocentre()
    {
        var simulation = StochasticSimulation.Parse(SmallCases.Point);

        Scenario scenario = simulation.Earthquake.ScenarioAt(simulation.Sites[0]);

        // The triangles are 3-4-5 and 5-12-13.
        Scenario expected = new()
        {
            Magnitude = 5.5,
            Rake = 90,
            HypocenterDepth = 12,
            Repi = 5,
            Rjb = 5,
            Rhypo = 13,
            Rrup = 13,
        };
        ShouldBeNear(scenario, expected, 1e-3);
    }

    [Fact]
    public void A_faults_scenario_has_its_shape_and_its_distances()
    {
        var simulation = LayeredSimulation.Parse(SmallCases.LayeredFault);

        Scenario scenario = simulation.Earthquake.ScenarioAt(simulation.Sites[0]);

        // The hypocentre is 2 km north, 4 cos 60° east and 2 + 4 sin 60° deep. The site is on the footwall.
        Scenario expected = new()
        {
            Magnitude = 5.8,
            Rake = 140,
            Dip = 60,
            Ztor = 2,
            Width = 6,
            HypocenterDepth = 5.464,
            Rjb = 12,
            Rx = -12,
            Ry0 = 0,
            Rrup = double.Hypot(12, 2),
            Repi = double.Hypot(3, 14),
            Rhypo = double.Hypot(double.Hypot(3, 14), 5.464),
        };
        ShouldBeNear(scenario, expected, FlatMapKm);
    }

    [Fact]
    public void The_plane_runs_along_strike_from_the_origin_and_dips_to_the_right()
    {
        RupturePlane plane = LayeredSimulation.Parse(SmallCases.LayeredFault).Earthquake.Planes.Single();

        ShouldLieAt(plane.TopLeft, north: 0, east: 0, depth: 2);
        ShouldLieAt(plane.BottomRight, north: 8, east: 3, depth: 7.196);
    }

    [Fact]
    public void A_point_source_has_no_plane() =>
        StochasticSimulation.Parse(SmallCases.Point).Earthquake.Planes.Should().BeEmpty();

    [Fact]
    public void A_stochastic_hypocentre_is_the_centre_of_its_subfault()
    {
        GeoPoint hypocenter = StochasticSimulation.Parse(SmallCases.StochasticFault).Earthquake.Hypocenter;

        // That centre is 3 km along strike and 5 km down dip.
        ShouldLieAt(hypocenter, north: 3, east: 2.5, depth: 6.330);
    }

    [Fact]
    public void A_broadband_hypocentre_is_that_of_the_case() =>
        ShouldLieAt(BroadbandSimulation.Parse(SmallCases.Broadband).Earthquake.Hypocenter, 2, 2, 5.464);

    [Fact]
    public void Point_sources_have_the_magnitude_of_their_summed_moments()
    {
        // The moments add to 10^17.05 N·m.
        TwoPointSources().Magnitude.Should().BeApproximately((17.05 - 9.05) / 1.5, 1e-4);
    }

    [Fact]
    public void Point_sources_start_at_the_earliest() => ShouldLieAt(TwoPointSources().Hypocenter, 4, -1, 7);

    [Fact]
    public void A_case_without_an_origin_lies_around_the_zero_meridian_and_the_equator()
    {
        var simulation = StochasticSimulation.Parse(SmallCases.Point);

        simulation.Earthquake.IsLocal.Should().BeTrue();
        ShouldLieAt(simulation.Earthquake.PositionOf(simulation.Sites[1]), north: 21, east: 28, depth: 0);
    }

    [Fact]
    public void A_case_with_an_origin_lies_on_the_earth()
    {
        string json = SmallCases.Point.WithKeys(""" "origin": { "latitude": 60, "longitude": 30 } """);
        var simulation = StochasticSimulation.Parse(json);

        GeoPoint position = simulation.Earthquake.PositionOf(simulation.Sites[0]);

        // At 60° a degree of longitude is half as long.
        simulation.Earthquake.IsLocal.Should().BeFalse();
        position.Latitude.Should().BeApproximately(60 + 3 / KmPerDegree, 1e-4);
        position.Longitude.Should().BeApproximately(30 - 2 * 4 / KmPerDegree, 1e-4);
    }

    private static SimulatedEarthquake TwoPointSources()
    {
        string json = SmallCases.LayeredFault.WithKeys(
            """
            "fault": null,
            "sources": [
              { "north_km": 0, "east_km": 0, "depth_km": 5, "delay_s": 2,
                "strike_deg": 10, "dip_deg": 50, "rake_deg": 30, "moment_n_m": 1e17 },
              { "north_km": 4, "east_km": -1, "depth_km": 7, "delay_s": 1,
                "moment_tensor_n_m": [0, 0, 0, 1.22e16, 0, 0] }
            ]
            """
        );
        return LayeredSimulation.Parse(json).Earthquake;
    }

    private static void ShouldLieAt(GeoPoint point, double north, double east, double depth)
    {
        (point.Latitude * KmPerDegree).Should().BeApproximately(north, FlatMapKm);
        (point.Longitude * KmPerDegree).Should().BeApproximately(east, FlatMapKm);
        point.DepthKm.Should().BeApproximately(depth, FlatMapKm);
    }

    private static void ShouldBeNear(Scenario actual, Scenario expected, double tolerance)
    {
        actual.KnownInputs.Should().Be(expected.KnownInputs);
        Numbers(actual).Should().Equal(Numbers(expected), (ours, theirs) => Samples.Gap(ours, theirs) < tolerance);

        static double?[] Numbers(Scenario scenario) =>
            [.. scenario.KnownInputs.Each().Select(input => scenario[input])];
    }
}
