using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class ShakeMapRuptureTests : Scratch
{
    // Two faults run east along the equator, where 0.1° is 11.12 km. The first dips south, and the second is vertical.
    private const string Invented = """
        {"type": "FeatureCollection",
         "metadata": {"id": "x", "mag": 6.5, "lon": 0.1, "lat": -0.05, "depth": 7, "mech": "ALL", "rake": 0.0},
         "features": [{"type": "Feature", "properties": {}, "geometry": {"type": "MultiPolygon", "coordinates": [[
           [[0, 0, 1], [0.1, 0, 1], [0.2, 0, 1], [0.2, -0.1, 12], [0.1, -0.1, 12], [0, -0.1, 12], [0, 0, 1]],
           [[0.5, 0, 2], [0.7, 0, 2], [0.7, 0, 12], [0.5, 0, 12], [0.5, 0, 2]]]]}}]}
        """;

    private const string NoMechanism = "\"mech\": \"ALL\", \"rake\": 0.0";

    [Fact]
    public void The_earthquake_is_read_whatever_the_files_name()
    {
        Rupture rupture = RuptureFile.Read(Write("rupture.xml", Invented));

        rupture.Magnitude.Should().Be(6.5);
        rupture.Hypocenter.Should().Be(new GeoPoint(0.1, -0.05, 7));
    }

    [Theory]
    [InlineData("1]],")]
    [InlineData("1]]], [")]
    public void Every_ring_is_a_fault_in_one_polygon_or_in_several(string betweenRings)
    {
        Rupture rupture = Read(Invented.Replace("1]],", betweenRings), out _);

        rupture.Planes.Should().HaveCount(3);
        rupture.ScenarioAt(new GeoPoint(0.15, -0.2)).Rjb.Should().BeApproximately(11.12, 0.01);
        rupture.ScenarioAt(new GeoPoint(0.6, 0)).Rrup.Should().BeApproximately(2, 0.02);
    }

    [Theory]
    [InlineData(NoMechanism, null)]
    [InlineData("\"rake\": 0", null)]
    [InlineData("\"mech\": \"ALL\", \"rake\": -75", -75.0)]
    [InlineData("\"mech\": \"SS\", \"rake\": 0", 0.0)]
    [InlineData("\"mech\": \"SS\"", 180.0)]
    [InlineData("\"mech\": \"RS\", \"rake\": 0", 90.0)]
    [InlineData("\"mech\": \"RS\", \"rake\": 110", 110.0)]
    [InlineData("\"mech\": \"nm\", \"rake\": null", -90.0)]
    public void The_rake_comes_from_the_rake_or_the_mechanism(string keys, double? rake)
    {
        Rupture rupture = Read(Invented.Replace(NoMechanism, keys), out IReadOnlyList<string> notices);

        rupture.Rake.Should().Be(rake);
        notices.Should().HaveCount(rake is null ? 1 : 0);
    }

    [Theory]
    [InlineData("\"x\"", "\"y\"", "*the rake is unknown*")]
    [InlineData(NoMechanism, "\"mech\": \"NM\", \"rake\": 90", "*rake of 90 degrees is used, though mech is \"NM\"")]
    [InlineData("\"depth\": 7", "\"depth\": 33", "*the hypocentre is 33 km deep, and the rupture 1 to 12 km*")]
    [InlineData("-0.1,", "0.1,", "*in 1 of its 2 parts, the fault dips to the left*")]
    public void A_doubt_gets_a_notice(string original, string changed, string notice)
    {
        Read(Invented.Replace(original, changed), out IReadOnlyList<string> notices);

        notices.Should().ContainMatch(notice);
    }

    [Theory]
    [InlineData("MultiPolygon", "Point", "*this is a ShakeMap point source*")]
    [InlineData("MultiPolygon", "LineString", "*geometry.type must be MultiPolygon or Polygon*")]
    [InlineData("\"ALL\"", "\"TF\"", "*metadata.mech must be SS, RS, NM or ALL, not \"TF\".")]
    [InlineData("\"mag\": 6.5,", "", "*metadata.mag is missing.")]
    [InlineData("6.5", "6.5, \"mag\": 7", "*metadata.mag is given twice.")]
    [InlineData("6.5", "\"6,5\"", "*metadata.mag must be a number, not \"6,5\".")]
    [InlineData("6.5", "6,5", "*line 2: this is not valid JSON*")]
    [InlineData("[0.7, 0, 2]", "[0.7, 0]", "*coordinates[0][1][1] must be a longitude, a latitude and a depth*")]
    [InlineData("[0.7, 0, 12]", "[0.7, 0, 12000]", "*coordinates[0][1][2]: A depth of 12000 km is impossible*")]
    [InlineData("[0.1, -0.1, 12], ", "", "*coordinates[0][0] must be the top edge, then the bottom edge backwards*")]
    [InlineData(", 2]", ", 20]", "*its top edge must come first*")]
    public void A_bad_file_is_reported_with_its_cause(string original, string changed, string message)
    {
        Action read = () => Read(Invented.Replace(original, changed), out _);

        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    [ConformanceFact]
    public void Dinar_is_one_plane_of_unknown_rake()
    {
        Rupture rupture = Download("dinar-1995");

        rupture.Magnitude.Should().Be(6.4);
        rupture.Rake.Should().BeNull();
        rupture.Ztor.Should().Be(0);
        rupture.Planes.Single().BottomLeft.DepthKm.Should().Be(17.3);
    }

    [ConformanceFact]
    public void Dinar_has_ShakeMaps_distances()
    {
        Rupture rupture = Download("dinar-1995");

        Scenario near = rupture.ScenarioAt(new GeoPoint(30.155, 38.06));
        Scenario far = rupture.ScenarioAt(new GeoPoint(30.294, 37.723));

        near.Rrup.Should().BeApproximately(1.323, 0.5);
        near.Rjb.Should().Be(0);
        far.Rrup.Should().BeApproximately(38.025, 0.5);
        far.Rjb.Should().BeApproximately(34.891, 0.5);
    }

    [ConformanceFact]
    public void Kahramanmaras_has_two_rings_of_15_and_2_planes()
    {
        Rupture rupture = Download("kahramanmaras-2023");

        rupture.Magnitude.Should().Be(7.8);
        rupture.Planes.Should().HaveCount(17);
        rupture.Ztor.Should().BeApproximately(1, 1e-9);
        rupture.Width.Should().BeApproximately(15, 0.01);
    }

    private static Rupture Download(string name) =>
        RuptureFile.Read(Repository.Reference($"data/downloads/shakemap/{name}-rupture.json"));

    private Rupture Read(string text, out IReadOnlyList<string> notices) =>
        RuptureFile.Read(Write("rupture.json", text), out notices);
}
