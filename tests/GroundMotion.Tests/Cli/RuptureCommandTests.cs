using System.Text.Json;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class RuptureCommandTests : Scratch
{
    private static readonly string Duzce = Repository.Example("duzce-1999-rupture.xml");

    [Fact]
    public void Sites_get_their_distances_and_a_fallback_is_marked()
    {
        Csv expected = Csv.Read(Repository.Data("inputs/rupture-distances.csv"))[0];
        string sites = Write(
            "sites.csv",
            $"Station;Latitude;Longitude;VS30\n0301;{expected.Text("lat")};{expected.Text("lon")};300\n<b>;41;31;None\n"
        );

        Predict(Duzce, sites, "").Fails(1, "row 3, vs30*1 of the 2 rows have no vs30*--vs30");
        Csv[] rows = Predict(Duzce, sites, "--vs30 400 --format csv", "--plot", PathOf("map.svg")).Rows;

        (rows[0].Text("id"), rows[0].Text("notices"), rows[1].Text("notices"))
            .Should()
            .Be(("0301", "", "Vs30 400 m/s is the fallback from --vs30"));
        rows[0]["rjb"].Should().BeApproximately(expected["rjb"], 1e-4);
        File.ReadAllText(PathOf("map.svg")).Should().Contain("Fault outline").And.Contain("PGA (g)");

        JsonElement feature = JsonDocument
            .Parse(Predict(Duzce, sites, "--vs30 400 --format geojson").Succeeds().Output)
            .RootElement.GetProperty("features")[1];
        feature.GetProperty("geometry").GetProperty("coordinates").Deserialize<double[]>().Should().Equal(31, 41);
        feature.GetProperty("properties").GetProperty("median").GetDouble().Should().Be(rows[1]["median"]);
    }

    [ConformanceFact]
    public void Kahramanmaras_goes_from_two_files_to_a_table_and_a_map()
    {
        string rupture = Repository.Reference("data/flatfiles/afad/2023-kahramanmaras-rupture-usgs.xml"),
            sites = Repository.Reference("data/flatfiles/afad/2023-kahramanmaras-stations.csv");
        Predict(rupture, sites, "").Fails(1, "85 of the 242 rows have no vs30");
        Csv[] rows = Predict(rupture, sites, "--vs30 400 --format csv", "--plot", PathOf("map.svg")).Rows;
        (rows.Length, rows.Count(row => row.Text("notices").Contains("fallback"))).Should().Be((242, 85));
        Directory
            .GetFiles(Path.GetDirectoryName(rupture), "*.xml")
            .Select(path => RuptureFile.Read(path).Planes.Count)
            .Order()
            .Should()
            .Equal(1, 1, 1, 1, 1, 1, 1, 1, 15);
    }

    [Fact]
    public void Estimates_let_all_models_be_compared_and_are_reported()
    {
        Tool("predict --model AS08 --im PGA --mag 7 --rjb 20 --vs30 400").Fails(1, "Or use --estimate");
        Csv[] rows = Tool(
            "predict --model all --im PGA --mag 7 --rjb 20 --vs30 400 --estimate --format csv --plot",
            PathOf("all.svg")
        ).Rows;
        rows.Select(row => row.Text("model")).Should().Equal(Gmpes.Ids);
        rows.Single(row => row.Text("model") == "AS08").Text("notices").Should().Contain("Dip 90 degrees is estimated");
        rows.Single(row => row.Text("model") == "BA08").Text("notices").Should().BeEmpty();
    }

    [Theory]
    [InlineData("<nrml", "<!DOCTYPE nrml [<!ENTITY m \"7\">]><nrml", "*may not have a DOCTYPE*")]
    [InlineData(">7.1<", ">7,1<", "*line 5: magnitude \"7,1\" is not a number")]
    [InlineData("lat=\"40.82\"", "lat=\"140.82\"", "*line 7: A latitude of 140.82*")]
    [InlineData("singlePlaneRupture", "griddedRupture", "*a griddedRupture is not read*")]
    [InlineData("<topRight", "<right", "*needs one topRight, and has 0")]
    [InlineData("</nrml>", "", "*not closed*")]
    public void A_bad_rupture_file_is_reported_with_its_cause(string old, string changed, string message) =>
        FluentActions
            .Invoking(() => RuptureFile.Read(Write("r.xml", File.ReadAllText(Duzce).Replace(old, changed))))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage(message);

    [Theory]
    [InlineData(
        "simpleFaultRupture",
        "<simpleFaultGeometry><posList>30 40 30 40.5</posList><dip>45</dip><upperSeismoDepth>2</upperSeismoDepth><lowerSeismoDepth>12</lowerSeismoDepth></simpleFaultGeometry>"
    )]
    [InlineData(
        "complexFaultRupture",
        "<complexFaultGeometry><faultTopEdge><posList>30 40 2 30 40.2 2 30 40.5 2</posList></faultTopEdge>"
            + "<faultBottomEdge><posList>30.1174 40 12 30.1177 40.2 12 30.1183 40.5 12</posList></faultBottomEdge></complexFaultGeometry>"
    )]
    public void Faults_given_by_their_edges_become_planes(string kind, string geometry)
    {
        Geometry.Rupture rupture = RuptureFile.Read(
            Write("r.xml", $"<nrml><{kind}><magnitude>7</magnitude>{geometry}</{kind}></nrml>")
        );
        new[] { rupture.Dip - 45, rupture.Ztor - 2, rupture.Width - 10 * Math.Sqrt(2) }
            .Worst()
            .Should()
            .BeLessThan(0.03);
    }

    private static ToolResult Predict(string rupture, string sites, string flags, params string[] more) =>
        Tool($"predict --model BSSA14-CHTR --im PGA {flags}", ["--rupture", rupture, "--sites", sites, .. more]);
}
