using GroundMotion.Geometry;

namespace GroundMotion.Tests;

public class OpenQuakeGeometryTests
{
    private static string OwnFolder => Repository.Data("inputs");

    private static string ReferenceFolder => Repository.Reference("reference/inputs");

    [Fact]
    public void The_shapes_of_planes_match_OpenQuake() => CompareShapes(OwnFolder);

    [ConformanceFact]
    public void The_shapes_of_real_planes_match_OpenQuake() => CompareShapes(ReferenceFolder);

    [Fact]
    public void Distances_match_OpenQuake() => CompareDistances(OwnFolder, ruptureCount: 4);

    [ConformanceFact]
    public void Distances_to_real_ruptures_match_OpenQuake() => CompareDistances(ReferenceFolder, ruptureCount: 8);

    [Fact]
    public void A_plane_built_from_its_strike_has_the_expected_corners()
    {
        Csv row = ReadPlanes(OwnFolder).Single(row => row.Text("rupture") == "dateline-thrust");

        var plane = RupturePlane.FromStrike(Point(row, "tl"), strike: 30, dip: 20, lengthKm: 50, widthKm: 30);

        GapKm(plane.TopRight, Point(row, "tr")).Should().BeLessThan(1e-3);
        GapKm(plane.BottomRight, Point(row, "br")).Should().BeLessThan(1e-3);
        GapKm(plane.BottomLeft, Point(row, "bl")).Should().BeLessThan(1e-3);
    }

    private static void CompareShapes(string folder)
    {
        foreach (Csv row in ReadPlanes(folder))
        {
            RupturePlane plane = Plane(row);
            string name = row.Text("rupture");
            plane.Strike.Should().BeApproximately(row["strike"], 1e-3, name);
            plane.Dip.Should().BeApproximately(row["dip"], 1e-3, name);
            plane.Length.Should().BeApproximately(row["length"], 1e-3, name);
            plane.Width.Should().BeApproximately(row["width"], 1e-3, name);
        }
    }

    private static void CompareDistances(string folder, int ruptureCount)
    {
        ILookup<string, Csv> planesByRupture = ReadPlanes(folder).ToLookup(row => row.Text("rupture"));
        planesByRupture.Should().HaveCount(ruptureCount);

        Csv[] sites = Csv.Read(Path.Combine(folder, "rupture-distances.csv"));
        foreach (IGrouping<string, Csv> sitesOfRupture in sites.GroupBy(row => row.Text("rupture")))
        {
            Csv[] planes = [.. planesByRupture[sitesOfRupture.Key]];
            var rupture = new Rupture(7, 0, planes.Select(Plane), Point(planes[0], "hypo"));
            CompareSites(rupture, [.. sitesOfRupture]);
        }
    }

    /// <summary>Measures the sites both all at once and one at a time.</summary>
    private static void CompareSites(Rupture rupture, Csv[] rows)
    {
        GeoPoint[] sites = [.. rows.Select(row => new GeoPoint(row["lon"], row["lat"]))];
        var distances = new SiteDistances(sites);
        var batch = new ScenarioBatch(sites.Length);
        distances.Fill(rupture, batch);

        // The Rx and Ry0 of several planes are measured on a map, which is not quite the same as OpenQuake's.
        double mapTolerance = rupture.Planes.Count > 1 ? 0.15 : 1e-4;
        foreach ((int site, Csv row) in rows.Index())
        {
            CompareScenario(batch[site], row, mapTolerance);
            CompareScenario(rupture.ScenarioAt(sites[site]), row, mapTolerance);
            distances.Ry0[site].Should().BeApproximately(row["ry0"], mapTolerance, row.Text("rupture"));
        }
    }

    private static void CompareScenario(Scenario actual, Csv row, double rxTolerance)
    {
        string name = row.Text("rupture");
        actual.Rrup.Should().BeApproximately(row["rrup"], 1e-4, name);
        actual.Rjb.Should().BeApproximately(row["rjb"], 1e-4, name);
        actual.Repi.Should().BeApproximately(row["repi"], 1e-4, name);
        actual.Rhypo.Should().BeApproximately(row["rhypo"], 1e-4, name);
        actual.Rx.Should().BeApproximately(row["rx"], rxTolerance, name);
    }

    private static Csv[] ReadPlanes(string folder) => Csv.Read(Path.Combine(folder, "ruptures.csv"));

    private static RupturePlane Plane(Csv row) =>
        new(Point(row, "tl"), Point(row, "tr"), Point(row, "br"), Point(row, "bl"));

    private static GeoPoint Point(Csv row, string name) =>
        new(row[name + "_lon"], row[name + "_lat"], row[name + "_depth"]);

    private static double GapKm(GeoPoint a, GeoPoint b) => a.DistanceKmTo(b) + Math.Abs(a.DepthKm - b.DepthKm);
}
