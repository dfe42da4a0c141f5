using GroundMotion.Geometry;
using GroundMotion.Tables;
using static GroundMotion.Tests.EquatorMap;

namespace GroundMotion.Tests;

/// <summary>The shapes of faults in NRML. Values are OpenQuake's, or worked by hand on a flat earth.</summary>
public class NrmlSurfaceTests : Scratch
{
    private static readonly GeoPoint[] Top = [At(0, 0, 1), At(20, 0, 1)];
    private static readonly GeoPoint[] Bend = [At(0, 3, 5), At(7, 3, 5), At(20, 3, 5)];
    private static readonly GeoPoint[] Bottom = [At(0, 15, 10), At(20, 15, 10)];

    [Theory]
    [InlineData("trapezoid.xml")]
    [InlineData("bent-dipping.xml")]
    [InlineData("unequal-edges.xml")]
    [InlineData("dips-left.xml")]
    [InlineData("kite.xml")]
    public void Rrup_and_Rjb_match_OpenQuake(string file)
    {
        Rupture rupture = RuptureFile.Read(Sample(file));

        foreach ((GeoPoint site, Csv expected) in OpenQuakeDistances(file))
        {
            Scenario scenario = rupture.ScenarioAt(site);
            scenario.Rrup.Should().BeApproximately(expected["rrup"], 0.2);
            scenario.Rjb.Should().BeApproximately(expected["rjb"], 0.2);
        }
    }

    [Theory]
    [InlineData("trapezoid.xml", 1)]
    [InlineData("kite.xml", 1)]
    [InlineData("dips-left.xml", -1)]
    public void The_Rx_of_a_straight_fault_is_OpenQuakes_with_the_hanging_wall_positive(string file, int sign)
    {
        Rupture rupture = RuptureFile.Read(Sample(file));

        foreach ((GeoPoint site, Csv expected) in OpenQuakeDistances(file))
            rupture.ScenarioAt(site).Rx.Should().BeApproximately(sign * expected["rx"], 0.02);
    }

    [Fact]
    public void A_plane_that_dips_to_the_left_is_reversed_with_a_notice()
    {
        Rupture rupture = RuptureFile.Read(Sample("dips-left.xml"), out IReadOnlyList<string> notices);

        rupture.Planes.Single().Strike.Should().BeApproximately(270, 0.2);
        rupture.Dip.Should().BeApproximately(45, 0.1);
        notices.Should().ContainSingle().Which.Should().Match("*dips-left.xml: *the strike is reversed*");
    }

    [Fact]
    public void A_complex_fault_that_dips_to_the_left_is_reversed_as_a_whole()
    {
        string fault = Complex([Top[1], Top[0]], [Bend[2], Bend[1], Bend[0]]);

        Rupture rupture = Read(fault, out IReadOnlyList<string> notices);

        rupture.ScenarioAt(At(10, 2)).Rx.Should().BeApproximately(2, 0.01);
        notices.Should().ContainSingle().Which.Should().Contain("the strike is reversed");
    }

    [Fact]
    public void An_ordinary_fault_gets_no_notice()
    {
        RuptureFile.Read(Sample("trapezoid.xml"), out IReadOnlyList<string> notices);

        notices.Should().BeEmpty();
    }

    [Fact]
    public void An_intermediate_edge_bends_the_fault()
    {
        // The lower part falls 5 km in 12, and its plane is 3.75 km deep under the top edge.
        Scenario scenario = Read(Complex(Top, Bend, Bottom), out _).ScenarioAt(At(10, 12));

        scenario.Rrup.Should().BeApproximately((3.75 + 5) * 12 / 13, 0.03);
    }

    [Fact]
    public void An_intermediate_edge_is_no_top_edge()
    {
        // The two parts are 5 and 13 km wide, and dip at 53.13° and 22.62°.
        Scenario scenario = Read(Complex(Top, Bend, Bottom), out _).ScenarioAt(At(10, 12));

        scenario.Rx.Should().BeApproximately(12, 0.01);
        scenario.Ztor.Should().BeApproximately(1, 1e-9);
        scenario.Width.Should().BeApproximately(18, 0.03);
        scenario.Dip.Should().BeApproximately((5 * 53.13 + 13 * 22.62) / 18, 0.05);
    }

    [Fact]
    public void A_repeated_point_of_an_edge_loses_nothing()
    {
        GeoPoint[] bottom = [At(-10, 15, 10), At(0, 15, 10), At(20, 15, 10)];

        Rupture rupture = Read(Complex([Top[0], Top[0], Top[1]], bottom), out _);

        rupture.ScenarioAt(At(-5, 14)).Rjb.Should().Be(0);
    }

    [Fact]
    public void A_long_fault_follows_the_curve_of_the_earth()
    {
        // The straight line between the ends is 4.9 km deep in the middle.
        Rupture rupture = Read(Complex([At(0, 0), At(500, 0)], [At(0, 0, 15), At(500, 0, 15)]), out _);

        rupture.ScenarioAt(At(240, 0)).Rrup.Should().BeApproximately(0, 0.03);
    }

    [Fact]
    public void Edges_with_more_points_between_them_than_the_limit_of_planes_are_read()
    {
        GeoPoint[] top = [.. Enumerable.Range(0, 901).Select(i => At(i * 400.0 / 900, 0))];
        GeoPoint[] bottom = [.. Enumerable.Range(0, 702).Select(i => At(i * 400.0 / 701, 10, 10))];

        Rupture rupture = Read(Complex(top, bottom), out _);

        rupture.ScenarioAt(At(200, 6)).Rrup.Should().BeApproximately(4.243, 0.03);
    }

    [Fact]
    public void A_kite_reaches_as_far_as_its_shorter_profile_and_says_so()
    {
        string kite = Kite([At(0, 0), At(0, 12, 9)], [At(20, 0), At(20, 4, 3)]);

        Rupture rupture = Read(kite, out IReadOnlyList<string> notices);

        rupture.ScenarioAt(At(1, 10)).Rjb.Should().BeApproximately(6, 0.01);
        notices.Should().ContainSingle().Which.Should().Contain("the profiles differ in length");
    }

    [Fact]
    public void Every_surface_of_a_rupture_counts()
    {
        string kite = Kite([At(30, 0), At(30, 4, 3)], [At(50, 0), At(50, 4, 3)]);

        Rupture rupture = Read(Complex(Top, Bottom) + kite, out _);

        rupture.ScenarioAt(At(10, 2)).Rjb.Should().Be(0);
        rupture.ScenarioAt(At(40, 2)).Rjb.Should().Be(0);
    }

    [Fact]
    public void Edges_that_run_against_each_other_are_refused() =>
        Refuses(Complex(Top, [Bottom[1], Bottom[0]]), "*line 1: The fault is twisted*");

    [Fact]
    public void Edges_out_of_order_are_refused() =>
        Refuses(Complex(Top, Bottom, Bend), "*each further edge must be deeper*");

    [Fact]
    public void A_fault_without_area_is_refused() =>
        Refuses(Complex([Top[0], Top[0]], [Bottom[0], Bottom[0]]), "*has no area*");

    [Fact]
    public void A_profile_that_runs_upward_is_refused() =>
        Refuses(Kite([Top[0], Bottom[0]], [Bottom[1], Top[1]]), "*a profile must run down the dip*");

    [Fact]
    public void A_single_profile_is_refused() =>
        Refuses(
            Kite([
                [Top[0], Bottom[0]],
            ]),
            "*two or more profiles*"
        );

    [Fact]
    public void A_rupture_without_a_surface_is_refused() => Refuses("", "*needs a planarSurface*and has none");

    [Fact]
    public void A_wrong_sign_that_stretches_the_fault_is_refused() =>
        Refuses(Complex([new(70, 0), new(-70, 0)], [new(70, 0, 9), new(-70, 0, 9)]), "*the limit is 5000 km*");

    [Fact]
    public void Too_many_points_are_refused() =>
        Refuses(Complex([.. Enumerable.Repeat(Top[0], 1002)], Bottom), "*1002 points, and the limit is 1001");

    [Fact]
    public void Too_many_edges_are_refused() =>
        Refuses(Complex([.. Enumerable.Repeat(Top, 101)]), "*101 edges, and the limit is 100");

    [Fact]
    public void Too_many_planes_are_refused() =>
        Refuses(Kite([.. Enumerable.Repeat(Top, 1002)]), "*more than 1000 planes or segments*");

    [Fact]
    public void Too_many_triangles_are_refused()
    {
        GeoPoint[][] edges =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(row => new[] { At(0, 3000 * (row % 2), row), At(3000, 3000 * (row % 2), row) }),
        ];

        Refuses(Complex(edges), "*more than 250000 triangles*");
    }

    private static string Sample(string file) => Repository.Data($"faults/ruptures/{file}");

    private static IEnumerable<(GeoPoint Site, Csv Expected)> OpenQuakeDistances(string file)
    {
        GeoPoint[] sites = [.. Csv.Read(Sample("sites.csv")).Select(row => new GeoPoint(row["lon"], row["lat"]))];
        Csv[] rows = Array.FindAll(Csv.Read(Sample("distances.csv")), row => row.Text("file") == file);
        rows.Should().HaveCount(7);
        return sites.Zip(rows);
    }

    private static string Line(string name, GeoPoint[] points) =>
        $"<{name}><posList>{PosList(points)}</posList></{name}>";

    private static string Complex(params GeoPoint[][] edges)
    {
        string between = string.Concat(edges[1..^1].Select(edge => Line("intermediateEdge", edge)));
        string lines = Line("faultTopEdge", edges[0]) + between + Line("faultBottomEdge", edges[^1]);
        return $"<complexFaultGeometry>{lines}</complexFaultGeometry>";
    }

    private static string Kite(params GeoPoint[][] profiles) =>
        $"<kiteSurface>{string.Concat(profiles.Select(profile => Line("profile", profile)))}</kiteSurface>";

    private Rupture Read(string surfaces, out IReadOnlyList<string> notices)
    {
        string text = $"<nrml><multiPlanesRupture><magnitude>7</magnitude>{surfaces}</multiPlanesRupture></nrml>";
        return RuptureFile.Read(Write("r.xml", text), out notices);
    }

    private void Refuses(string surfaces, string message)
    {
        Action read = () => Read(surfaces, out _);
        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }
}
