using GroundMotion.Geometry;
using GroundMotion.Records;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>Recordings with a rupture and a list of stations.</summary>
public class RecordingScenarioTests : Scratch
{
    // One degree of a great circle is 6371 π / 180 km.
    private const double DegreeKm = 111.195;

    // A vertical fault that runs east along the equator for 40 km, from 3 km down.
    private static readonly RupturePlane Plane = RupturePlane.FromStrike(new(30, 0, 3), 90, 90, 40, 10);
    private static readonly Rupture Rupture = new(7.2, rake: 180, [Plane], hypocenter: new(30.1, 0, 8));

    [Fact]
    public void The_rupture_gives_the_magnitude_the_mechanism_and_the_distances()
    {
        WriteRecord("0131", latitude: 0.2);

        Scenario scenario = Find().Read().Single().Scenario;

        scenario.Magnitude.Should().Be(7.2);
        scenario.Rake.Should().Be(180);
        scenario.Rjb.Should().BeApproximately(0.2 * DegreeKm, 0.02);
        scenario.Repi.Should().BeApproximately(0.2 * DegreeKm, 0.02);
    }

    [Fact]
    public void Two_ids_of_one_earthquake_become_one_event_without_a_warning()
    {
        WriteRecord("0131");
        WriteRecord("4615", id: "8", time: "01:17:34");

        RecordingSet set = Find();

        set.Read().Select(recording => recording.EventId).Should().Equal("M7.2-0.00N-30.10E", "M7.2-0.00N-30.10E");
        set.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Headers_of_different_times_get_a_warning()
    {
        WriteRecord("0131");
        WriteRecord("4615", id: "8", time: "10:24:49");
        Find().Warnings.Single().Should().Match("*different earthquakes: 7 at 2023-02-06 01:17:32*8 at*10:24:49*");
    }

    [Fact]
    public void A_rupture_far_from_the_headers_epicentre_gets_a_warning()
    {
        WriteRecord("0131", epicenterLatitude: 1);
        Find().Warnings.Single().Should().StartWith("the rupture may be of another earthquake");
    }

    [Fact]
    public void A_station_under_both_ids_gets_a_warning()
    {
        WriteRecord("0131");
        WriteRecord("0131", id: "8");
        Find().Warnings.Single().Should().Match("*several recordings*TK.0131.");
    }

    [Fact]
    public void The_list_replaces_the_position_and_Vs30_and_says_so()
    {
        WriteRecord("0131", latitude: 0.2);

        Recording recording = Find("131,30.1,0.3,520").Read().Single();

        recording.StationPosition.Should().Be(new GeoPoint(30.1, 0.3));
        recording.Scenario.Rjb.Should().BeApproximately(0.3 * DegreeKm, 0.02);
        recording.Scenario.Vs30.Should().Be(520);
        recording.Notices.Should().ContainMatch("TK.0131 is listed 11.1 km from*").And.ContainMatch("*Vs30 of 520*400");
    }

    [Fact]
    public void A_station_that_is_not_listed_keeps_its_header_and_is_named()
    {
        WriteRecord("0131");
        Recording recording = Find("999,30,0,520").Read().Single();
        recording.Scenario.Vs30.Should().Be(400);
        recording.Notices.Single().Should().StartWith("TK.0131 is not in the list of stations");
    }

    [Fact]
    public void A_file_without_a_station_is_looked_up_by_its_name()
    {
        Write("in/BOL.csv", RecordTexts.Plain);
        Find("BOL,30.1,0.3,520").Read().Single().Scenario.Vs30.Should().Be(520);
    }

    [Fact]
    public void A_station_without_a_position_or_a_Vs30_is_named()
    {
        Write("in/BOL.csv", RecordTexts.Plain);

        Recording recording = Find().Read().Single();

        recording.Scenario.Magnitude.Should().Be(7.2);
        recording.Scenario.Rjb.Should().BeNull();
        recording.Notices.Should().ContainMatch("BOL.csv has no position*").And.ContainMatch("BOL.csv has no Vs30*");
    }

    [Fact]
    public void A_given_rake_serves_a_rupture_that_has_none()
    {
        WriteRecord("0131");
        var options = new RecordingOptions
        {
            Rupture = new(7.2, rake: null, [Plane]),
            Scenario = new() { Rake = -90 },
        };
        RecordingSet.Find([Folder], options).Read().Single().Scenario.Rake.Should().Be(-90);
    }

    [Fact]
    public void An_input_that_the_rupture_gives_too_is_refused()
    {
        Action find = () =>
            RecordingSet.Find(
                [Folder],
                new()
                {
                    Rupture = Rupture,
                    Scenario = new() { Rjb = 5 },
                }
            );
        find.Should().Throw<ArgumentException>().WithMessage("The rupture gives rjb*");
    }

    [Fact]
    public void The_flatfile_ends_with_the_position_and_the_ruptures_other_inputs()
    {
        WriteRecord("0131", latitude: 0.2);
        var flatfile = new FlatfileBuilder();
        flatfile.Add(Find().Read().Single().Measure([Pga]));
        flatfile.Write(PathOf("flat.csv"));

        Csv row = Csv.Read(PathOf("flat.csv")).Single();

        // A site to the left of the strike has a negative Rx. Between the ends, its Ry0 is 0.
        string[] last = ["lon", "lat", "dip", "ztor", "width", "rx", "ry0"];
        double[] expected = [30.1, 0.2, 90, 3, 10, -0.2 * DegreeKm, 0];
        row.Columns.Should().EndWith(last);
        last.Select(column => row[column]).Should().Equal(expected, (actual, own) => Math.Abs(actual - own) < 0.05);
    }

    [Fact]
    public void The_tool_names_the_flags_that_the_rupture_replaces()
    {
        string rupture = Repository.Example("duzce-1999-rupture.xml");
        Tool("spectra --mag 7 --rupture", rupture, InventedMotions.InventedFile).Fails(2, "leave out --mag");
    }

    [Fact]
    public void The_list_of_stations_is_never_replaced()
    {
        string list = Write("list.csv", "station_id,lon,lat\n1,30,0\n");
        Tool("spectra --sites", list, "--flatfile", list, InventedMotions.InventedFile).Fails(2, "named twice");
    }

    private RecordingSet Find(string? listRow = null)
    {
        StationList? stations = null;
        if (listRow is not null)
            stations = StationList.Read(Write("list.csv", $"station_id,lon,lat,vs30\n{listRow}\n"));
        return RecordingSet.Find([PathOf("in")], new() { Rupture = Rupture, Stations = stations });
    }

    private void WriteRecord(
        string station,
        double latitude = 0.1,
        string id = "7",
        string time = "01:17:32",
        double epicenterLatitude = 0
    )
    {
        FormattableString fields = $"""
            EVENT_ID: {id}
            EVENT_DATE_YYYYMMDD: 2023/02/06
            EVENT_TIME_HHMMSS: {time}.00000
            EVENT_LATITUDE_DEGREE: {epicenterLatitude}
            EVENT_LONGITUDE_DEGREE: 30.1
            STATION_LATITUDE_DEGREE: {latitude}
            STATION_LONGITUDE_DEGREE: 30.1
            """;
        string text = RecordTexts.DynaOf(station, "HNE").Replace("EVENT_ID: 7", FormattableString.Invariant(fields));
        Write($"in/{id}_{station}.asc", text);
    }
}
