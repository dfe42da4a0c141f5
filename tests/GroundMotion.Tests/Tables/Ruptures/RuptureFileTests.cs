using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class RuptureFileTests : Scratch
{
    // Both faults strike north from 30°E, 40°N, and dip at 45° to the east, from a depth of 2 km to one of 12 km.
    private const string SimpleFault = """
        <simpleFaultGeometry>
          <posList>30 40 30 40.5</posList>
          <dip>45</dip>
          <upperSeismoDepth>2</upperSeismoDepth>
          <lowerSeismoDepth>12</lowerSeismoDepth>
        </simpleFaultGeometry>
        """;

    private const string ComplexFault = """
        <complexFaultGeometry>
          <faultTopEdge><posList>30 40 2 30 40.2 2 30 40.5 2</posList></faultTopEdge>
          <faultBottomEdge><posList>30.1174 40 12 30.1177 40.2 12 30.1183 40.5 12</posList></faultBottomEdge>
        </complexFaultGeometry>
        """;

    private static readonly string Duzce = Repository.Example("duzce-1999-rupture.xml");

    [Fact]
    public void The_earthquake_is_read_as_it_is_written()
    {
        Rupture rupture = RuptureFile.Read(Duzce);

        rupture.Magnitude.Should().Be(7.1);
        rupture.Rake.Should().Be(-170);
        rupture.Hypocenter.Should().Be(new GeoPoint(31.2, 40.82, 11.2));
    }

    [Fact]
    public void A_plane_has_the_strike_dip_and_size_that_Ozmen_gives()
    {
        RupturePlane plane = RuptureFile.Read(Duzce).Planes.Single();

        plane.Strike.Should().BeApproximately(264, 0.3);
        plane.Dip.Should().BeApproximately(64, 0.1);
        plane.Width.Should().BeApproximately(25, 0.1);

        // The 65 km are along the surface. At its middle depth, the plane is shorter by 11.2 km in 6371 km.
        plane.Length.Should().BeApproximately(65 * (1 - 11.2 / 6371), 0.01);
    }

    [Theory]
    [InlineData("simpleFaultRupture", SimpleFault)]
    [InlineData("complexFaultRupture", ComplexFault)]
    public void Faults_given_by_their_edges_become_planes(string kind, string geometry)
    {
        Rupture rupture = ReadFault(kind, geometry);

        rupture.Dip.Should().BeApproximately(45, 0.03);
        rupture.Ztor.Should().BeApproximately(2, 0.03);
        rupture.Width.Should().BeApproximately(10 * Math.Sqrt(2), 0.03);
    }

    [Fact]
    public void A_simple_fault_dips_to_the_right_of_its_trace()
    {
        RupturePlane plane = ReadFault("simpleFaultRupture", SimpleFault.Replace(">45<", ">30<")).Planes.Single();

        // At a depth of 12 km the fault lies 12 / tan 30° = 20.785 km east, and a degree there is 85.18 km.
        plane.BottomLeft.Longitude.Should().BeApproximately(30 + 20.785 / 85.18, 1e-4);
    }

    [Fact]
    public void A_rake_and_a_hypocentre_may_be_absent()
    {
        Rupture rupture = ReadFault("simpleFaultRupture", SimpleFault);

        rupture.Rake.Should().BeNull();
        rupture.Hypocenter.Should().BeNull();
    }

    [Theory]
    [InlineData("<nrml", "<!DOCTYPE nrml [<!ENTITY m \"7\">]><nrml", "*may not have a DOCTYPE*")]
    [InlineData(">7.1<", ">7,1<", "*line 5: magnitude \"7,1\" is not a number")]
    [InlineData(">-170<", ">-999<", "*line 6: rake \"-999\" is not a number")]
    [InlineData("lat=\"40.82\"", "lat=\"140.82\"", "*line 7: A latitude of 140.82*")]
    [InlineData("lat=\"40.82\"", "", "*line 7: hypocenter has no lat")]
    [InlineData("singlePlaneRupture", "griddedRupture", "*a griddedRupture is not read*")]
    [InlineData("singlePlaneRupture", "source", "*one rupture element*there are 0")]
    [InlineData("<topRight", "<right", "*needs one topRight, and has 0")]
    [InlineData("</nrml>", "", "*not closed*")]
    public void A_bad_rupture_file_is_reported_with_its_cause(string original, string changed, string message)
    {
        string path = Write("r.xml", File.ReadAllText(Duzce).Replace(original, changed));

        Action read = () => RuptureFile.Read(path);

        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    [Theory]
    [InlineData(">45<", ">0.01<", "*Width = * is impossible*")]
    [InlineData(">12<", ">1<", "*lowerSeismoDepth must be deeper than upperSeismoDepth")]
    [InlineData("30 40.5<", "30 40.5 30 40<", "*the trace ends where it starts*")]
    public void An_impossible_simple_fault_is_refused(string original, string changed, string message)
    {
        Action read = () => ReadFault("simpleFaultRupture", SimpleFault.Replace(original, changed));

        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    [Theory]
    [InlineData("<nrml><sourceModel><singlePlaneRupture/></sourceModel></nrml>", "an OpenQuake source model")]
    [InlineData("<nrml><logicTree/></nrml>", "an OpenQuake logic tree")]
    [InlineData("<nrml><siteModel/></nrml>", "an OpenQuake site model")]
    [InlineData("<shakemap-data><stationlist/></shakemap-data>", "a ShakeMap station list")]
    [InlineData("<!DOCTYPE stationlist []><stationlist/>", "a ShakeMap station list")]
    [InlineData("""{"features": [{"properties": {"station_type": "seismic"}}]}""", "a ShakeMap station list")]
    [InlineData("""{"features": [{"properties": {"slip": 1.2}}]}""", "a finite-fault model of slip")]
    [InlineData("""{"features": []}""", "GeoJSON without the \"metadata\"")]
    [InlineData("[1, 2]", "JSON without a list of \"features\"")]
    [InlineData("% FINITE-SOURCE RUPTURE MODEL", "FSP format")]
    [InlineData("<!DOCTYPE html><html></html>", "a web page")]
    [InlineData("station,lon,lat", "a table or other text")]
    [InlineData(" ", "the file is empty")]
    public void Another_kind_of_file_is_refused_by_its_name(string text, string name)
    {
        Action read = () => RuptureFile.Read(Write("file", text));

        read.Should().Throw<InvalidDataException>().WithMessage($"*{name}*");
    }

    [ConformanceFact]
    public void Other_downloads_are_refused_by_their_names()
    {
        Dictionary<string, string> names = new()
        {
            ["shakemap/dinar-1995-stationlist.json"] = "a ShakeMap station list",
            ["openquake/site_model.xml"] = "an OpenQuake site model",
            ["openquake/europe-gmm-tree.xml"] = "an OpenQuake logic tree",
        };
        foreach ((string file, string name) in names)
        {
            Action read = () => RuptureFile.Read(Repository.Reference($"data/downloads/{file}"));
            read.Should().Throw<InvalidDataException>().WithMessage($"*this is {name}, not a rupture*");
        }
    }

    [ConformanceFact]
    public void The_published_Turkish_ruptures_are_read()
    {
        string[] paths = Directory.GetFiles(Repository.Reference("data/flatfiles/afad"), "*.xml");

        IEnumerable<int> planeCounts = paths.Select(path => RuptureFile.Read(path).Planes.Count);

        planeCounts.Order().Should().Equal(1, 1, 1, 1, 1, 1, 1, 1, 15);
    }

    private Rupture ReadFault(string kind, string geometry)
    {
        string path = Write("r.xml", $"<nrml><{kind}><magnitude>7</magnitude>{geometry}</{kind}></nrml>");
        return RuptureFile.Read(path);
    }
}
