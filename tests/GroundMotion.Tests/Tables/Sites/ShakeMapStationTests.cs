using System.Text.Json;
using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class ShakeMapStationTests : TableTests
{
    private static readonly string[] PgaColumns = ["PGA_h1 (g)", "PGA_h2 (g)", "PGA_v (g)", "PGA_larger (g)"];

    [Fact]
    public void A_station_has_its_id_position_and_Vs30()
    {
        ScenarioRow site = ReadSites(WriteList(Station([]))).Single();

        site.Id.Should().Be("TK.0301");
        site.Position.Should().Be(new GeoPoint(longitude: 30.5, latitude: 38.125));
        site.Scenario.Vs30.Should().Be(226);
    }

    [Fact]
    public void The_text_null_is_no_value()
    {
        string path = WriteList(Station([Channel("HNN", "null"), Channel("HNE", 50)], vs30: "null"));

        ReadSites(path).Single().Scenario.Vs30.Should().BeNull();
        PgaOf(path).Should().Equal("", "0.5", "", "");
    }

    [Theory]
    [InlineData("N E Z")]
    [InlineData("--.HNN --.HNE --.HNZ")]
    [InlineData("HN1 HN2 HNZ")]
    [InlineData("HN3 HN2 HNZ")]
    [InlineData("H1 H2 UP")]
    [InlineData("NS WE V")]
    [InlineData("L1 T3 V2")]
    public void Channels_are_placed_by_their_direction(string names)
    {
        using var turkish = new TurkishCulture();
        string[] name = names.Split(' ');
        string path = WriteList(Station([Channel(name[2], 75), Channel(name[1], 50), Channel(name[0], 25)]));

        PgaOf(path).Should().Equal("0.25", "0.5", "0.75", "0.5");
    }

    [Theory]
    [InlineData(50, "%g", 0.5)]
    [InlineData(0.5, "g", 0.5)]
    [InlineData(980.665, "cm/s/s", 1)]
    [InlineData(-1, "ln(g)", 0.36787944117)]
    public void An_amplitude_is_converted_from_its_own_units(double value, string units, double expected)
    {
        string cell = PgaOf(WriteList(Station([Channel("HNN", value, units)])))[0];

        double.Parse(cell, CultureInfo.InvariantCulture).Should().BeApproximately(expected, 1e-10);
    }

    [Theory]
    [InlineData("1", "cm/s", "PGA has the units \"cm/s\"*")]
    [InlineData("1", "", "PGA has the units \"\"*")]
    [InlineData("1O", "%g", "PGA \"1O\" is not a number.")]
    public void A_bad_amplitude_is_refused_with_its_station(string value, string units, string problem) =>
        SitesShouldBeRefused(WriteList(Station([Channel("HNN", value, units)])), $"feature 1 (\"TK.0301\"): {problem}");

    [Fact]
    public void A_flagged_amplitude_is_not_used_and_is_counted()
    {
        string path = WriteList(Station([Channel("HNN", 25), Channel("HNE", 50, flag: "Outlier")], pga: 50));

        PgaOf(path).Should().Equal("0.25", "", "", "");
        NoticesOf(path).Should().ContainMatch("*flagged are not used (1)");
    }

    [Fact]
    public void Of_two_whole_instruments_the_accelerometer_is_used()
    {
        string path = WriteList(
            Station([Channel("HHN", 1), Channel("HHE", 2), Channel("HNN", 25), Channel("HNE", 50)])
        );

        PgaOf(path).Should().Equal("0.25", "0.5", "", "0.5");
        NoticesOf(path).Single().Should().Match("*several instruments*(1)");
    }

    [Fact]
    public void The_instrument_with_both_horizontals_is_used()
    {
        string path = WriteList(Station([Channel("HNN", 75), Channel("HHN", 25), Channel("HHE", 50)]));

        PgaOf(path).Should().Equal("0.25", "0.5", "", "0.5");
    }

    [Fact]
    public void Three_numbered_axes_have_no_known_vertical_and_are_not_used()
    {
        string path = WriteList(Station([Channel("HN1", 1), Channel("HN2", 2), Channel("HN3", 3)]));

        NoticesOf(path).Single().Should().Match("*unclear or repeated direction are not used (1)");
    }

    [Fact]
    public void The_stations_own_peak_is_the_larger_horizontal() =>
        PgaOf(WriteList(Station([], pga: 50))).Should().Equal("", "", "", "0.5");

    [Fact]
    public void A_lone_channel_without_a_direction_is_the_larger_horizontal_with_a_notice()
    {
        string path = WriteList(Station([Channel("ALICANTE", 50)]));

        PgaOf(path).Should().Equal("", "", "", "0.5");
        NoticesOf(path).Single().Should().EndWith("it is taken as the larger horizontal (1)");
    }

    [Fact]
    public void Macroseismic_points_are_passed_over_and_counted()
    {
        object felt = Station([], type: "macroseismic");
        string path = WriteList(felt, Station([]), felt);

        ReadSites(path).Single().Row.Should().Be(2);
        NoticesOf(path).Single().Should().Match("*macroseismic points (2)*passed over");
    }

    [Fact]
    public void A_list_of_only_macroseismic_points_is_refused() =>
        SitesShouldBeRefused(WriteList(Station([], type: "macroseismic")), "the list has no seismic station*");

    [Fact]
    public void An_impossible_value_is_reported_with_its_station() =>
        SitesShouldBeRefused(WriteList(Station([], vs30: -5)), "feature 1 (\"TK.0301\"), vs30: -5 m/s is impossible*");

    [Fact]
    public void A_download_that_was_cut_short_is_refused()
    {
        string whole = File.ReadAllText(WriteList(Station([])));

        SitesShouldBeRefused(Write("cut.json", whole[..^2]), "line 1: this is not valid JSON*");
    }

    [Fact]
    public void A_feature_past_the_limit_is_refused() =>
        SitesShouldBeRefused(WriteList(new int[600_000]), "*larger than the limit of 1 MB*");

    [ConformanceFact]
    public void The_stations_of_the_Dinar_earthquake_are_read()
    {
        string path = Repository.Reference("data/downloads/shakemap/dinar-1995-stationlist.json");

        ScenarioRow[] sites = ReadSites(path, "PGA_larger (g)", "PGV_larger (cm/s)");

        ScenarioRow dinar = sites.Single(site => site.Id == "G.DIN");
        sites.Should().HaveCount(7);
        dinar.Scenario.Vs30.Should().Be(290.49);
        dinar.Cells.Should().Equal("0.319388", "40.6");
    }

    private static IReadOnlyList<string> PgaOf(string path) => ReadSites(path, PgaColumns).Single().Cells;

    private static object Channel(string name, object value, string units = "%g", string flag = "0")
    {
        var amplitude = new
        {
            name = "pga",
            value,
            units,
            flag,
        };
        return new { name, amplitudes = new[] { amplitude } };
    }

    private static object Station(object[] channels, object? vs30 = null, double? pga = null, string type = "seismic")
    {
        double[] coordinates = [30.5, 38.125];
        var properties = new
        {
            station_type = type,
            vs30 = vs30 ?? 226,
            pga,
            channels,
        };
        return new
        {
            id = "TK.0301",
            properties,
            geometry = new { coordinates },
        };
    }

    private string WriteList(params object[] features) =>
        Write("stationlist.json", JsonSerializer.Serialize(new { type = "FeatureCollection", features }));
}
