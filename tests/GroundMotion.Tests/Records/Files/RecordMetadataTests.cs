using GroundMotion.Geometry;
using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

public class RecordMetadataTests : Scratch
{
    // One degree of latitude is 6371 π / 180 km.
    private const double DegreeKm = 111.195;

    [Fact]
    public void A_DYNA_header_gives_the_station_the_azimuth_and_a_day_first_time_in_UTC()
    {
        RecordMetadata metadata = Read(Dyna);
        metadata.StationId.Should().Be("TK.0131");
        metadata.Azimuth.Should().Be(90);
        metadata.StartTime.Should().Be(new DateTime(2010, 2, 3, 23, 9, 19, 300)).And.BeIn(DateTimeKind.Utc);
    }

    [Fact]
    public void A_DYNA_header_gives_the_scenario()
    {
        Scenario scenario = Read("FOCAL_MECHANISM: Normal faulting\n" + Dyna).Scenario;

        // Rhypo is the hypotenuse of 6 and 8 km.
        var expected = new Scenario
        {
            Magnitude = 6.1,
            Rake = -90,
            HypocenterDepth = 8,
            Repi = 6,
            Rhypo = 10,
            Vs30 = 400,
        };
        scenario.Should().Be(expected);
    }

    [Fact]
    public void A_DYNA_header_with_no_distance_gives_that_between_its_positions()
    {
        const string Positions = """
            EVENT_LATITUDE_DEGREE: 36
            EVENT_LONGITUDE_DEGREE: 27
            STATION_LATITUDE_DEGREE: 37
            STATION_LONGITUDE_DEGREE: 27
            """;
        RecordMetadata metadata = Read(Dyna.Replace("EPICENTRAL_DISTANCE_KM: 6", Positions));
        metadata.StationPosition.Should().Be(new GeoPoint(27, 37));
        metadata.Scenario.Repi.Should().BeApproximately(DegreeKm, 1e-3);
    }

    [Theory]
    [InlineData("MAGNITUDE_W: 6.1\nMAGNITUDE_L: 5.8", 6.1, "Mw")]
    [InlineData("MAGNITUDE_W:\nMAGNITUDE_L: 5.8", 5.8, "ML")]
    public void The_moment_magnitude_is_preferred(string lines, double magnitude, string type)
    {
        RecordMetadata metadata = Read(Dyna.Replace("MAGNITUDE_W: 6.1", lines));
        metadata.Scenario.Magnitude.Should().Be(magnitude);
        metadata.MagnitudeType.Should().Be(type);
    }

    [Fact]
    public void An_impossible_value_in_a_header_is_unknown() =>
        Read(Dyna.Replace("VS30_M/S: 400", "VS30_M/S: -999")).Scenario.Vs30.Should().BeNull();

    [Theory]
    [InlineData("0.2", 0.2, false)]
    [InlineData("", null, true)]
    public void A_DYNA_file_is_raw_if_it_has_no_corner(string field, double? corner, bool isRaw)
    {
        RecordMetadata metadata = Read(Dyna.Replace("HZ: 0.2", "HZ: " + field));
        metadata.HighPassHz.Should().Be(corner);
        metadata.IsRaw.Should().Be(isRaw);
    }

    [Fact]
    public void A_national_header_has_its_dates_in_two_orders()
    {
        RecordMetadata metadata = Read(National);
        metadata.EventId.Should().Be("2017-07-03T22:31:09");
        metadata.StartTime.Should().Be(new DateTime(2017, 7, 3, 22, 30, 58, 500));
    }

    [Fact]
    public void A_national_header_gives_the_scenario()
    {
        RecordMetadata metadata = Read(National);
        metadata.Scenario.Magnitude.Should().Be(3);
        metadata.MagnitudeType.Should().Be("ML");
        metadata.Scenario.HypocenterDepth.Should().Be(12.5);
        metadata.Scenario.Repi.Should().BeApproximately(DegreeKm, 1e-3);
    }

    [Fact]
    public void A_national_header_gives_the_station_and_the_component()
    {
        RecordMetadata metadata = Read(National);
        metadata.StationId.Should().Be("TK.0921");
        metadata.StationPosition.Should().Be(new GeoPoint(27, 37));
        metadata.Header["PLACE"].Should().Be("MUĞLA (MERKEZ)");
        metadata.IsVertical.Should().BeTrue();
    }

    [Fact]
    public void A_PEER_header_gives_the_earthquake_the_station_the_azimuth_and_the_corner()
    {
        RecordMetadata metadata = Read(Peer);
        metadata.EventId.Should().Be("Invented, 1/2/2003");
        metadata.StationId.Should().Be("Somewhere");
        metadata.Azimuth.Should().Be(90);
        metadata.HighPassHz.Should().Be(0.2);
    }

    [Theory]
    [InlineData("N-S", false, 0.0)]
    [InlineData("HNN", false, 0.0)]
    [InlineData("acc_east", false, 90.0)]
    [InlineData("Doğu", false, 90.0)]
    [InlineData("H1", false, null)]
    [InlineData("Düşey", true, null)]
    [InlineData("BHZ", true, null)]
    [InlineData("acc", null, null)]
    [InlineData("90", null, null)]
    public void A_channels_name_gives_its_direction(string channel, bool? isVertical, double? azimuth)
    {
        RecordMetadata metadata = Read(Dyna.Replace("HNE", channel));
        metadata.IsVertical.Should().Be(isVertical);
        metadata.Azimuth.Should().Be(azimuth);
    }

    [Fact]
    public void An_older_ITACA_header_gives_the_direction_and_an_earthquake_with_its_time()
    {
        string text = Dyna.Replace("EVENT_NAME:", "EVENT_NAME: HILL")
            .Replace("EVENT_ID: 7", "EVENT_DATE_YYYYMMDD: 19970102\nEVENT_TIME_HHMMSS: 030405")
            .Replace("STREAM: HNE", "COMPONENT: WE")
            .Replace("Acceleration", "UNPROCESSED ACCELERATION");

        Read(text).Azimuth.Should().Be(90);
        Read(text).EventId.Should().Be("HILL 1997-01-02T03:04:05");
    }

    [Theory]
    [InlineData(Peer)]
    [InlineData(Dyna)]
    [InlineData(National)]
    public void A_header_overrules_the_options_with_a_notice(string text)
    {
        var options = new RecordFileOptions { TimeStep = 0.02, AccelerationUnit = Unit.MetersPerSecondSquared };
        Accelerogram record = RecordFile.Read(Write("r", text), options)[0];

        record.TimeStep.Should().Be(0.01);
        record
            .Metadata.Notices.Should()
            .ContainMatch("*overrules the 0.02 s*")
            .And.ContainMatch("*overrules the m/s2*");
    }

    [Fact]
    public void The_tool_says_which_flags_a_header_overrules()
    {
        ToolResult result = Tool("spectra --unit cm/s2 --dt 0.02", Repository.Data("faults/records/flags.AT2"));
        result.Succeeds().Error.Should().Match("*overrules the 0.02 s of --dt*overrules the cm/s2 of --unit*");
    }

    [Fact]
    public void Options_that_agree_with_the_header_get_no_notice()
    {
        var options = new RecordFileOptions { TimeStep = 0.01, AccelerationUnit = Unit.G };
        RecordFile.Read(Write("r", Peer), options)[0].Metadata.Notices.Should().BeEmpty();
    }

    /// <summary>The metadata of a file's last component.</summary>
    private RecordMetadata Read(string text) => RecordFile.Read(Write("r", text))[^1].Metadata;
}
