using GroundMotion.Analysis;
using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>Flatfiles and station lists that are read with a rupture, or with a list of sites.</summary>
public class OneEarthquakeTests : FlatfileScratch
{
    // On a sphere of 6371 km, 0.1° along the equator is 11.119 km.
    private const double KmPerTenthOfDegree = 11.119;

    private const string Observations = """
        STATION_ID,LATITUDE,LONGITUDE,STATION_TYPE,PGA_VALUE,PGA_LN_SIGMA,SA(0.3)_VALUE,VS30,VS30_TYPE
        101,0,30.1,seismic,0.2,0,0.5,400,measured
        102,0,30.3,seismic,0.1,0,0.2,None,unknown
        Town,0,30.2,macroseismic,0.4,0.6,0.9,400,inferred
        103,,,seismic,0.1,0,0.2,400,B
        """;

    private static readonly FlatfileOptions WithRupture = new() { Rupture = AlongMeridian(rake: 180) };

    [Fact]
    public void A_rupture_gives_a_station_list_its_earthquake_and_distances()
    {
        Flatfile data = Read(Observations, WithRupture);

        data.Layout.Should().Be("station list");
        data.Measures.Should().Equal(Pga, Sa(0.3));
        data.Warnings.Should().BeEmpty();
        data.Records.Select(record => record.EventId).Should().Equal("earthquake", "earthquake");
        data.Records.Select(record => record.Scenario.Magnitude).Should().Equal(7, 7);
        data.Records[0].Position.Should().Be(new GeoPoint(30.1, 0));
        data.Records[1].Scenario.Rjb.Should().BeApproximately(3 * KmPerTenthOfDegree, 0.01);
    }

    [Fact]
    public void Rows_that_are_no_recording_or_have_no_position_are_dropped() =>
        Worded(Read(Observations, WithRupture).Tallies)
            .Should()
            .Equal(
                "1 dropped: a macroseismic observation, which is no recording (first: id 3)",
                "1 dropped: no position, and so no distance to the rupture (first: id 4)"
            );

    [Fact]
    public void A_station_lists_values_are_the_larger_horizontal()
    {
        Flatfile data = Read(Observations, WithRupture);
        data.Notices.Should().ContainMatch("*are taken as the larger horizontal*");
        ObservedFor("KAAH15", data, Pga).Single().Should().BeLessThan(0.2 / 1.1);
    }

    [Fact]
    public void The_user_may_name_another_component() =>
        ObservedFor("KAAH15", Read(Observations, WithRupture with { Component = Component.GeometricMean }), Pga)
            .Should()
            .Equal(0.2);

    [Theory]
    [InlineData("KAAH15", 0.2)]
    [InlineData("KG04-V", 0.05)]
    public void A_station_lists_own_channels_are_used(string modelId, double observed)
    {
        const string Text =
            "LATITUDE,LONGITUDE,VS30,PGA_VALUE,PGA_VALUE_1,PGA_VALUE_2,PGA_VALUE_V\n0,30.1,400,0.4,0.1,0.4,0.05\n";
        ObservedFor(modelId, Read(Text, WithRupture), Pga).Should().Equal(observed);
    }

    [Theory]
    [InlineData(Observations)]
    [InlineData("station_id,lon,lat,PGA_larger (g)\nA,30.1,0,0.1\n")]
    public void A_station_list_without_a_rupture_asks_for_one(string text) =>
        ShouldRefuse(text, "*seems to be a list of stations. Give their earthquake with --rupture*");

    [Fact]
    public void A_rupture_without_positions_asks_for_them() =>
        ShouldRefuse("mag,rjb,PGA\n7,10,0.1\n", "*need the stations' positions*--sites*", WithRupture);

    [Fact]
    public void No_distance_of_the_file_outlasts_a_rupture()
    {
        Flatfile data = Read(
            "id,lon,lat,rjb,repi,PGA\na,30.1,0,99,99,0.1\nb,,,99,99,0.1\nc,0,0,99,99,0.1\n",
            WithRupture
        );
        Scenario scenario = data.Records.Single().Scenario;

        scenario.Rjb.Should().BeApproximately(KmPerTenthOfDegree, 0.01);
        scenario.Repi.Should().BeNull();
        data.Notices.Should().ContainMatch("*are used in place of the file's");
    }

    [Fact]
    public void The_filters_see_the_ruptures_distances() =>
        Ids(Read(Observations, WithRupture with { MaxDistanceKm = 20 })).Should().Equal("1");

    [Fact]
    public void The_files_rake_serves_a_rupture_that_has_none()
    {
        Flatfile data = Read("lon,lat,rake,PGA\n30.1,0,-90,0.1\n", new() { Rupture = AlongMeridian(rake: null) });
        data.Records.Single().Scenario.Rake.Should().Be(-90);
        Worded(data.Tallies).Should().ContainMatch("1 kept: the rupture has no rake*");
    }

    [Theory]
    [InlineData("event_id")]
    [InlineData("place")]
    public void Earthquakes_of_two_magnitudes_are_refused(string column) =>
        ShouldRefuse(
            $"{column},mag,lon,lat,PGA\na,7,30.1,0,0.1\nb,6.5,30.2,0,0.1\n",
            "row 3: this earthquake has a magnitude of 6.5, and an earlier one has 7*",
            WithRupture
        );

    [Theory]
    [InlineData("a,7,30.1,0,0.1\nb,7,30.2,0,0.1", "The file names several earthquakes, such as \"a\" and \"b\"*")]
    [InlineData("a,6,30.1,0,0.1\na,6,30.2,0,0.1", "The file has a magnitude of 6, and the rupture has 7*")]
    [InlineData("a,7,30.1,0,0.1\na,7,30.1,0,0.2", "All records have the same position*")]
    [InlineData("a,7,0,30.1,0.1\na,7,0,30.2,0.1", "*longitude and latitude swapped*")]
    public void A_doubt_that_the_file_is_of_the_rupture_is_a_warning(string rows, string warning)
    {
        Flatfile data = Read("event_id,mag,lon,lat,PGA\n" + rows, WithRupture);
        data.Warnings.Should().ContainSingle().Which.Should().Match(warning);
        data.Records.Select(record => record.EventId).Should().Equal("a", "a");
    }

    [Fact]
    public void An_empty_event_id_is_no_second_earthquake()
    {
        Flatfile data = Read("event_id,lon,lat,PGA\n,30.1,0,0.1\na,30.2,0,0.1\n", WithRupture);
        data.Records.Should().HaveCount(2);
        data.Warnings.Should().BeEmpty();
    }

    [Theory]
    [InlineData("95")]
    [InlineData("40 N")]
    public void A_position_that_cannot_be_read_is_refused_only_where_it_is_needed(string latitude)
    {
        string text = $"mag,lon,lat,PGA\n7,30,{latitude},0.1\n";
        Worded(Read(text).Tallies).Should().ContainMatch("1 kept: the position is not in degrees*");
        ShouldRefuse(text, $"row 2, lat: \"{latitude}\" is not a number of degrees from -90 to 90", WithRupture);
    }

    [Fact]
    public void A_list_of_sites_comes_before_the_file()
    {
        string sites = Write("sites.csv", "station_id,lon,lat,vs30,z1pt0\nTK.0101,30.2,0,300,250\nTK.0102,30.1,0,,\n");
        Flatfile data = Read(
            "station_id,lon,lat,vs30,vs30measured,PGA\n101,31,1,400,1,0.1\n102,,,500,1,0.1\n103,30.3,0,600,1,0.1\n",
            WithRupture with
            {
                Stations = StationList.Read(sites),
            }
        );

        data.Records.Select(record => record.Position!.Value.Longitude).Should().Equal(30.2, 30.1, 30.3);
        data.Records.Select(record => record.Scenario.Vs30).Should().Equal(300, 500, 600);
        data.Records.Select(record => record.Scenario.IsVs30Measured).Should().Equal(false, true, true);
        data.Records[0].Scenario.Z1p0Meters.Should().Be(250);
        Worded(data.Tallies)
            .Should()
            .Equal(
                "1 kept: the Vs30 of the list of sites replaces the file's (first: id 1)",
                "1 kept: the station is not in the list of sites (first: id 3)"
            );
    }

    [Fact]
    public void A_list_of_sites_needs_the_records_stations()
    {
        var stations = StationList.Read(Write("sites.csv", "station_id,lon,lat\nA,30,0\n"));
        ShouldRefuse("mag,PGA\n6,0.1\n", "*needs a column station_id*", new() { Stations = stations });
    }

    [Theory]
    [InlineData("TK.0101", "the list of sites has several rows for the station, and none is used")]
    [InlineData("ABC", "the list of sites has several rows for the station, and none is used")]
    [InlineData("HL.ABC", "the station is not in the list of sites")]
    [InlineData("", "the record names no station, so the list of sites is not used")]
    public void A_record_that_gets_no_listed_site_is_counted_with_the_cause(string station, string reason)
    {
        string sites = Write("sites.csv", "station_id,lon,lat\nTK.0101,30,0\nTK.0101,31,0\nTK.ABC,30,1\nKO.ABC,30,2\n");
        var options = new FlatfileOptions { Stations = StationList.Read(sites) };

        Flatfile data = Read($"event_id,station_id,mag,PGA\n1,{station},6,0.1\n", options);

        Worded(data.Tallies).Should().Contain($"1 kept: {reason} (first: id 1)");
    }

    [Theory]
    [InlineData("rake", "since only the rupture can give it, and this rupture does not")]
    [InlineData("repi", "since only the rupture can give it, and this rupture does not")]
    [InlineData("rjb", "since the rupture gives it")]
    public void A_rupture_is_said_to_give_sites_only_what_it_has(string column, string reason)
    {
        string path = Write("sites.csv", $"lon,lat,{column}\n30.1,0,90\n");

        using var sites = ScenarioFile.OpenSites(path, AlongMeridian(rake: null));

        sites.Notices.Should().Equal($"{path}: the column for {column} is not used, {reason}");
    }

    [Fact]
    public void A_rupture_without_a_rake_is_not_said_to_replace_the_mechanism()
    {
        Flatfile data = Read("lon,lat,rake,PGA\n30.1,0,90,0.1\n", new() { Rupture = AlongMeridian(rake: null) });

        data.Notices.Should().ContainMatch("*the rupture's magnitude and distances are used*");
    }

    [Fact]
    public void A_station_list_of_ShakeMap_is_announced_as_one()
    {
        const string Json = """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "id": "TK.1",
              "geometry": {"type": "Point", "coordinates": [30.1, 0]},
              "properties": {"station_type": "seismic", "vs30": 400, "channels": [
                {"name": "HNE", "amplitudes": [{"name": "pga", "value": 10, "units": "%g", "flag": "0"}]}]}}]}
            """;

        Flatfile data = Flatfile.Read(Write("stationlist.json", Json), WithRupture);

        data.Layout.Should().Be("ShakeMap station list");
        data.Notices.Should().ContainMatch("*read in the ShakeMap station list layout*");
    }

    /// <summary>A vertical fault of M 7 that runs north across the equator, along 30° east.</summary>
    private static Rupture AlongMeridian(double? rake)
    {
        var plane = RupturePlane.FromStrike(new(30, -0.2), strike: 0, dip: 90, lengthKm: 50, widthKm: 15);
        return new(magnitude: 7, rake, [plane]);
    }
}
