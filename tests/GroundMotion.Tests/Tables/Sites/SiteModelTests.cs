using System.Text;
using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class SiteModelTests : TableTests
{
    private const string TwoSites = """
        <site id="Düzce" lon="31.15" lat="40.85" vs30="270" vs30Type="measured" z1pt0="300" z2pt5="1.125"/>
        <site lat="40.75" lon="31.61" id="Bolu" vs30="760" vs30Type="inferred" z1pt0="-999" ampcode="B"/>
        """;

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void Each_site_has_its_id_position_and_ground(string encoding)
    {
        ScenarioRow[] sites = ReadSites(Write("a.xml", Model(TwoSites), Encoding.GetEncoding(encoding)));

        sites.Select(site => site.Id).Should().Equal("Düzce", "Bolu");
        sites[1].Position.Should().Be(new GeoPoint(longitude: 31.61, latitude: 40.75));
        GroundOf(sites[0]).Should().Be((270, true, 300, 1.125));
        GroundOf(sites[1]).Should().Be((760, false, null, null));
    }

    [Fact]
    public void Any_other_attribute_can_be_kept() =>
        ReadSites(WriteModel(TwoSites), "ampcode").Select(site => site.Cells[0]).Should().Equal("", "B");

    [Fact]
    public void A_custom_id_serves_in_XML() =>
        ReadSites(WriteModel("<site custom_site_id='s_0' lon='31' lat='41'/>")).Single().Id.Should().Be("s_0");

    [Fact]
    public void A_custom_id_serves_in_CSV() =>
        ReadSites(Write("a.csv", "custom_site_id,lon,lat\ns_0,31,41")).Single().Id.Should().Be("s_0");

    [Fact]
    public void An_unknown_type_of_Vs30_counts_as_inferred_with_a_notice()
    {
        string path = WriteModel("<site lon='31' lat='41' vs30Type='proxy'/>");

        ReadSites(path).Single().Scenario.IsVs30Measured.Should().BeFalse();
        NoticesOf(path).Single().Should().Match("*\"proxy\"*counts as inferred");
    }

    [Theory]
    [InlineData("<site lon='31' lat='41' z2pt5='2300'/>", "line 4, z2pt5: 2300 km is impossible*")]
    [InlineData("<site lon='31' lat='41'/>\n<site lon='31'/>", "line 5, lat: a site needs a position")]
    [InlineData("<site lon='31' lat='41'/><Site lon='31' lat='41'/>", "*Line 4 has \"Site\" among the sites*")]
    [InlineData("<site lon='31' lat='41'>", "*no site model that can be read*Line 5*")]
    [InlineData("", "the site model has no sites.")]
    public void A_bad_site_is_reported_with_its_line(string sites, string message) =>
        SitesShouldBeRefused(WriteModel(sites), message);

    [Fact]
    public void No_entity_is_resolved()
    {
        string model = "<nrml><siteModel><site lon='&x;' lat='41'/></siteModel></nrml>";

        SitesShouldBeRefused(Write("a.xml", "<!DOCTYPE nrml [<!ENTITY x '31'>]>" + model), "*has a DOCTYPE*");
    }

    [Theory]
    [InlineData("<nrml><sourceModel/></nrml>", "an OpenQuake source model")]
    [InlineData("<nrml><logicTree/></nrml>", "an OpenQuake logic tree")]
    [InlineData("<nrml><singlePlaneRupture/></nrml>", "an OpenQuake rupture")]
    [InlineData("<?xml version='1.0'?><kml/>", "XML that holds \"kml\"")]
    [InlineData("""{"features":[{"properties":{"rupture type":"rupture extent"}}]}""", "a ShakeMap rupture")]
    [InlineData("""{"features":[{"properties":{"vs30":400}}]}""", "GeoJSON whose features are not")]
    [InlineData("""[{"lon":31,"lat":41}]""", "JSON without a list of features")]
    public void Other_XML_and_JSON_are_refused_by_name(string text, string kind) =>
        SitesShouldBeRefused(Write("a.txt", text), $"the file is {kind}*");

    [Theory]
    [InlineData("[1] Sites")]
    [InlineData("<draft> sites")]
    [InlineData("{sites}")]
    public void A_title_in_brackets_leaves_a_table_a_table(string title) =>
        ReadSites(Write("a.csv", title + "\nlon,lat\n31,41")).Should().ContainSingle();

    [ConformanceFact]
    public void OpenQuakes_own_site_model_is_read()
    {
        ScenarioRow site = ReadSites(Repository.Reference("data/downloads/openquake/site_model.xml")).Single();

        site.Position.Should().Be(new GeoPoint(longitude: -77.6146, latitude: 8.4448));
        GroundOf(site).Should().Be((760, false, 50, 0.2));
    }

    [ConformanceTheory]
    [InlineData("openquake/europe-gmm-tree.xml", "an OpenQuake logic tree")]
    [InlineData("openquake/middle-east-gmm-tree.xml", "an OpenQuake logic tree")]
    [InlineData("shakemap/dinar-1995-rupture.json", "a ShakeMap rupture")]
    [InlineData("afad-zip/ASCSample.zip", "no Excel workbook, but a zip archive")]
    public void Other_downloads_are_refused_by_name(string file, string kind) =>
        SitesShouldBeRefused(Repository.Reference($"data/downloads/{file}"), $"the file is {kind}*");

    private static (double? Vs30, bool IsMeasured, double? Z1p0, double? Z2p5) GroundOf(ScenarioRow site) =>
        (site.Scenario.Vs30, site.Scenario.IsVs30Measured, site.Scenario.Z1p0Meters, site.Scenario.Z2p5Km);

    private static string Model(string sites) =>
        $"""
            <?xml version="1.0" encoding="utf-8"?>
            <nrml xmlns="http://openquake.org/xmlns/nrml/0.5">
            <siteModel>
            {sites}
            </siteModel>
            </nrml>
            """;

    private string WriteModel(string sites) => Write("a.xml", Model(sites));
}
