using GroundMotion.Geometry;
using static GroundMotion.Tests.EquatorMap;

namespace GroundMotion.Tests;

/// <summary>Planes that are no rectangles. The expected values are worked by hand on a flat earth.</summary>
public class TrueSurfaceTests
{
    // These four lie in the plane that dips at 45° to the south of the equator, down to 10 km.
    private static readonly Dictionary<string, RupturePlane> Shapes = new()
    {
        ["trapezoid"] = new(At(0, 0), At(20, 0), At(30, 10, 10), At(-10, 10, 10)),
        ["parallelogram"] = new(At(0, 0), At(20, 0), At(30, 10, 10), At(10, 10, 10)),
        ["apex down"] = new(At(0, 0), At(20, 0), At(10, 10, 10), At(10, 10, 10)),
        ["apex up"] = new(At(10, 0), At(10, 0), At(20, 10, 10), At(0, 10, 10)),

        // These three are vertical.
        ["uneven top"] = new(At(0, 0), At(20, 0, 6), At(20, 0, 10), At(0, 0, 10)),
        ["apex left"] = new(At(0, 0), At(20, 0), At(20, 0, 10), At(0, 0)),
        ["dent"] = new(At(0, 0, 10), At(20, 0), At(20, 0, 20), At(16, 0, 11)),
    };

    [Theory]
    [InlineData("trapezoid", -5, 9, 6.377, 0)] // The nearest point is on the left edge, at (-4.67, 4.67, 4.67).
    [InlineData("trapezoid", 10, 6, 4.243, 0)] // 6 sin 45°.
    [InlineData("trapezoid", 33, 14, 11.045, 5)] // The nearest points are (29, 9, 9) and the corner (30, 10).
    [InlineData("parallelogram", 0, 9, 7.348, 6.364)] // The nearest points are (3, 3, 3) and (4.5, 4.5).
    [InlineData("apex down", 0, 9, 7.348, 6.364)]
    [InlineData("apex up", 1, 0, 7.348, 6.364)] // The nearest points are (7, 3, 3) and (5.5, 4.5).
    [InlineData("uneven top", 20, 0, 5.747, 0)] // 20 × 6 / √(20² + 6²).
    [InlineData("uneven top", 25, 0, 7.810, 5)] // √(5² + 6²).
    [InlineData("apex left", 10, -4, 4, 4)]
    [InlineData("dent", 0, 0, 8.944, 0)] // 20 × 10 / √(20² + 10²).
    public void Distances_are_to_the_true_surface(string shape, double east, double south, double rrup, double rjb)
    {
        Scenario scenario = new Rupture(7, 90, [Shapes[shape]]).ScenarioAt(At(east, south));

        scenario.Rrup.Should().BeApproximately(rrup, 0.05);
        scenario.Rjb.Should().BeApproximately(rjb, 0.01);
    }

    [Theory]
    [InlineData("trapezoid", 30, 14.142, 45)]
    [InlineData("parallelogram", 20, 14.142, 45)]
    [InlineData("apex down", 10, 14.142, 45)]
    [InlineData("apex up", 10, 14.142, 45)]
    [InlineData("uneven top", 20, 7, 90)]
    [InlineData("apex left", 20, 5, 90)]
    [InlineData("dent", 12, 10.833, 90)] // The shoelace formula gives an area of 130 km².
    public void Length_and_width_are_means_that_give_the_area(string shape, double length, double width, double dip)
    {
        RupturePlane plane = Shapes[shape];

        plane.Length.Should().BeApproximately(length, 0.05);
        plane.Width.Should().BeApproximately(width, 0.05);
        plane.Strike.Should().BeApproximately(90, 0.01);

        // On the sphere, a straight edge of 40 km sinks 0.03 km, which steepens the trapezoid by almost 0.1°.
        plane.Dip.Should().BeApproximately(dip, 0.1);
    }

    [Fact]
    public void A_site_above_the_plane_has_an_Rjb_of_exactly_zero() =>
        new Rupture(7, 90, [Shapes["trapezoid"]]).ScenarioAt(At(-5, 9)).Rjb.Should().Be(0);

    [Fact]
    public void A_warped_plane_is_measured_to_its_saddle()
    {
        // The depth is 10 + 10 v + 8 u v at (40 u, 40 v). The point (20, 20, 17) has the slopes 0.1 and 0.35, so its
        // normal meets the surface at (21.7, 25.95), after 17 √(1 + 0.1² + 0.35²) km.
        var plane = new RupturePlane(At(0, 0, 10), At(40, 0, 10), At(40, 40, 28), At(0, 40, 20));

        new Rupture(7, 90, [plane]).ScenarioAt(At(21.7, 25.95)).Rrup.Should().BeApproximately(18.091, 0.1);
    }

    [Fact]
    public void Rx_and_Ry0_are_measured_from_the_top_edge()
    {
        var sites = new SiteDistances([At(-5, 9)]);
        var batch = new ScenarioBatch(1);

        sites.Fill(new Rupture(7, 90, [Shapes["trapezoid"]]), batch);

        batch[0].Rx.Should().BeApproximately(9, 0.01);
        sites.Ry0[0].Should().BeApproximately(5, 0.01);
    }

    [Fact]
    public void Means_are_weighted_by_the_true_areas()
    {
        // The areas are 141.4 and 200 km².
        var vertical = new RupturePlane(At(20, 0), At(40, 0), At(40, 0, 10), At(20, 0, 10));

        var rupture = new Rupture(7, 90, [Shapes["apex down"], vertical]);

        rupture.Dip.Should().BeApproximately((141.4 * 45 + 200 * 90) / 341.4, 0.05);
    }

    [Fact]
    public void A_triangle_without_a_top_edge_does_not_count_for_Rx()
    {
        var rupture = new Rupture(7, 90, [Shapes["apex up"], Shapes["apex down"]]);

        rupture.ScenarioAt(At(5, 7)).Rx.Should().BeApproximately(7, 0.01);
    }

    [Fact]
    public void The_far_side_of_the_earth_is_far()
    {
        var antipode = new GeoPoint(-179.9, 0.05);

        new Rupture(7, 90, [Shapes["trapezoid"]]).ScenarioAt(antipode).Rjb.Should().BeGreaterThan(19_900);
    }

    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(60, 20)]
    [InlineData(1500, 300)]
    public void A_rectangle_keeps_its_own_formulas_at_any_size(double lengthKm, double widthKm)
    {
        var built = RupturePlane.FromStrike(new GeoPoint(30, 60, 2), strike: 70, dip: 15, lengthKm, widthKm);

        var fromCorners = new RupturePlane(built.TopLeft, built.TopRight, built.BottomRight, built.BottomLeft);

        fromCorners.TriangleCount.Should().Be(0);
    }

    [Fact]
    public void A_rectangle_with_rounded_corners_is_still_one()
    {
        var exact = RupturePlane.FromStrike(new GeoPoint(30, 40, 2), strike: 70, dip: 50, lengthKm: 40, widthKm: 15);

        var plane = new RupturePlane(
            exact.TopLeft,
            Round(exact.TopRight),
            Round(exact.BottomRight),
            Round(exact.BottomLeft)
        );

        plane.TriangleCount.Should().Be(0);

        static GeoPoint Round(GeoPoint point) =>
            new(Math.Round(point.Longitude, 3), Math.Round(point.Latitude, 3), Math.Round(point.DepthKm, 1));
    }

    [Fact]
    public void A_trapezoid_that_dips_to_the_left_is_refused()
    {
        Action act = () => _ = new RupturePlane(At(0, 0), At(20, 0), At(30, -10, 10), At(-10, -10, 10));
        act.Should().Throw<ArgumentException>().WithMessage("*dips to the left*");
    }

    [Fact]
    public void Filling_a_batch_allocates_nothing()
    {
        var sites = new SiteDistances([At(-5, 9), At(40, 40)]);
        var batch = new ScenarioBatch(2);
        var rupture = new Rupture(7, 0, Shapes.Values);
        sites.Fill(rupture, batch);

        long before = GC.GetAllocatedBytesForCurrentThread();
        sites.Fill(rupture, batch);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        allocated.Should().Be(0);
    }
}
