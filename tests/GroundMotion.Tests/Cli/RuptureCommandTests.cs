using System.Text.Json;

namespace GroundMotion.Tests;

/// <summary><c>predict</c> with a rupture and a list of sites.</summary>
public class RuptureCommandTests : Scratch
{
    private const string OneSiteLacksVs30 =
        "Station;Latitude;Longitude;VS30\n0301;40.5557;31.9234;300\n<b>;41;31;None\n";

    private static readonly string Duzce = Repository.Example("duzce-1999-rupture.xml");

    [Theory]
    [InlineData("lon")]
    [InlineData("lat")]
    [InlineData("rrup")]
    [InlineData("rjb")]
    [InlineData("rx")]
    [InlineData("repi")]
    [InlineData("rhypo")]
    public void Sites_get_the_distances_that_OpenQuake_gives(string column)
    {
        Csv[] expected = DuzceDistances();

        Csv[] rows = Predict(SitesOf(expected), "--vs30 800 --format csv").Rows;

        rows.Should().NotBeEmpty().And.HaveSameCount(expected);
        foreach ((Csv row, Csv site) in rows.Zip(expected))
            row[column].Should().BeApproximately(site[column], 1e-4);
    }

    [Fact]
    public void The_median_is_that_of_the_ruptures_magnitude_and_distance()
    {
        Csv site = DuzceDistances()[0];

        Csv row = Predict(SitesOf([site]), "--vs30 800 --format csv").Rows.Single();

        row["median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 7.1, site["rjb"]), 1e-6);
    }

    [Fact]
    public void The_sites_columns_follow_the_results() =>
        Predict(OneSiteLacksVs30, "--vs30 400 --format csv")
            .Output.Should()
            .Contain(",notices,lon,lat,vs30,rrup,rjb,rx,repi,rhypo\n");

    [Fact]
    public void A_stations_name_is_its_id()
    {
        Csv[] rows = Predict(OneSiteLacksVs30, "--vs30 400 --format csv").Rows;

        rows.Select(row => row.Text("id")).Should().Equal("0301", "<b>");
    }

    [Fact]
    public void A_site_without_Vs30_is_refused_with_advice() =>
        Predict(OneSiteLacksVs30, "").Fails(1, "row 3, vs30*1 of the 2 rows have no vs30*--vs30");

    [Fact]
    public void A_fallback_serves_only_the_sites_without_Vs30_and_is_marked()
    {
        Csv[] rows = Predict(OneSiteLacksVs30, "--vs30 400 --format csv").Rows;

        rows.Select(row => row["vs30"]).Should().Equal(300, 400);
        rows.Select(row => row.Text("notices")).Should().Equal("", "Vs30 400 m/s is the fallback from --vs30");
    }

    [Fact]
    public void The_rupture_overrules_a_column_of_distances_and_says_so()
    {
        Csv site = DuzceDistances()[0];

        ToolResult result = Predict(
            $"lon,lat,rjb\n{site.Text("lon")},{site.Text("lat")},1\n",
            "--vs30 400 --format csv"
        );

        result.Rows.Single()["rjb"].Should().BeApproximately(site["rjb"], 1e-4);
        result.Error.Should().Contain("the column for rjb is not used, since the rupture gives it");
    }

    [Fact]
    public void An_epicentre_off_the_rupture_gets_a_notice()
    {
        // The epicentre is moved to site s1, whose Rjb is 39.1 km.
        string text = File.ReadAllText(Duzce).Replace("lon=\"31.2\" lat=\"40.82\"", "lon=\"31.9234\" lat=\"40.5557\"");

        ToolResult result = Run(Write("r.xml", text), Write("sites.csv", OneSiteLacksVs30), "--vs30 400");

        result.Succeeds().Error.Should().Contain("the epicentre lies 39 km off the rupture's outline");
    }

    [Fact]
    public void A_site_above_a_trapezoid_gets_the_median_of_zero_distance()
    {
        string[] files = ["--rupture", Sample("trapezoid.xml"), "--sites", Sample("sites.csv")];

        Csv siteA = Tool("predict --model ASB14 --im PGA --format csv", files).Rows[0];

        // The median is OpenQuake's.
        siteA["rjb"].Should().Be(0);
        siteA["median"].Should().BeApproximately(0.570, 0.0005);
    }

    [Theory]
    [InlineData("near.xml", "sites-swapped.csv", "with longitude and latitude swapped")]
    [InlineData("dips-left.xml", "sites.csv", "the strike is reversed")]
    public void A_doubt_about_the_two_files_gets_a_notice(string rupture, string sites, string notice) =>
        Run(Sample(rupture), Sample(sites), "").Succeeds().Error.Should().Contain(notice);

    [Fact]
    public void GeoJson_has_the_longitude_first()
    {
        JsonElement feature = Features("lat,lon\n41,31\n").Single();

        feature.GetProperty("geometry").GetProperty("coordinates").Deserialize<double[]>().Should().Equal(31, 41);
    }

    [Fact]
    public void GeoJson_has_the_numbers_of_the_CSV()
    {
        Csv row = Predict(OneSiteLacksVs30, "--vs30 800 --format csv").Rows[1];

        JsonElement properties = Features(OneSiteLacksVs30)[1].GetProperty("properties");

        string[] columns = ["median", "ln_median", "sigma", "lon", "lat", "vs30", "rrup", "rjb", "rx", "repi", "rhypo"];
        foreach (string column in columns)
            properties.GetProperty(column).GetDouble().Should().Be(row[column]);
    }

    [Fact]
    public void The_extension_geojson_chooses_that_format()
    {
        Predict(OneSiteLacksVs30, "--vs30 400", "--output", PathOf("a.geojson")).Succeeds();

        File.ReadAllText(PathOf("a.geojson")).Should().Contain("FeatureCollection");
    }

    [Fact]
    public void The_plot_is_a_map()
    {
        Predict(OneSiteLacksVs30, "--vs30 400", "--plot", PathOf("map.svg")).Succeeds();

        File.ReadAllText(PathOf("map.svg")).Should().ContainAll("Fault outline", "PGA (g)");
    }

    [ConformanceFact]
    public void Kahramanmaras_needs_a_fallback_for_Vs30() =>
        Kahramanmaras("").Fails(1, "85 of the 242 rows have no vs30");

    [ConformanceFact]
    public void Kahramanmaras_goes_from_two_files_to_a_table_and_a_map()
    {
        Csv[] rows = Kahramanmaras("--vs30 400 --format csv", "--plot", PathOf("map.svg")).Rows;

        rows.Should().HaveCount(242);
        rows.Count(row => row.Text("notices").Contains("fallback")).Should().Be(85);
        File.ReadAllText(PathOf("map.svg")).Should().Contain("at 242 sites");
    }

    private static string Sample(string file) => Repository.Data($"faults/ruptures/{file}");

    private static Csv[] DuzceDistances()
    {
        Csv[] all = Csv.Read(Repository.Data("inputs/rupture-distances.csv"));
        return Array.FindAll(all, row => row.Text("rupture") == "duzce-1999");
    }

    private static string SitesOf(Csv[] sites) =>
        "lon,lat\n" + string.Concat(sites.Select(site => $"{site.Text("lon")},{site.Text("lat")}\n"));

    private static ToolResult Kahramanmaras(string flags, params string[] more)
    {
        string rupture = Repository.Reference("data/flatfiles/afad/2023-kahramanmaras-rupture-usgs.xml");
        string sites = Repository.Reference("data/flatfiles/afad/2023-kahramanmaras-stations.csv");
        return Tool($"predict --model BSSA14-CHTR --im PGA {flags}", ["--rupture", rupture, "--sites", sites, .. more]);
    }

    private static ToolResult Run(string rupture, string sites, string flags, params string[] more) =>
        Tool($"predict --model OZ04 --im PGA {flags}", ["--rupture", rupture, "--sites", sites, .. more]);

    private ToolResult Predict(string sitesText, string flags, params string[] more) =>
        Run(Duzce, Write("sites.csv", sitesText), flags, more);

    private JsonElement[] Features(string sitesText)
    {
        string json = Predict(sitesText, "--vs30 800 --format geojson").Succeeds().Output;
        return JsonSerializer.Deserialize<JsonElement>(json).GetProperty("features").Deserialize<JsonElement[]>();
    }
}
