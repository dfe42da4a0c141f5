namespace GroundMotion.Tests;

public class FlatfileFlagsTests : FlatfileScratch
{
    private const string Records = "station_id,PGA\nA,0.3\nB,0.1\n";
    private const string Sites = "station_id,lon,lat,vs30\nA,31.15,40.84,280\nB,31.6,40.5,500\n";

    private static readonly string DuzceRupture = Repository.Example("duzce-1999-rupture.xml");

    [Fact]
    public void A_rupture_and_sites_complete_a_file_of_observations()
    {
        Residuals(Write("f.csv", Records), "--rupture", DuzceRupture, "--sites", Write("s.csv", Sites)).Succeeds();

        Csv[] rows = Written("records.csv");
        rows.Select(row => row["mag"]).Should().Equal(7.1, 7.1);
        rows.Select(row => row["vs30"]).Should().Equal(280, 500);
    }

    [Fact]
    public void The_report_says_how_the_rupture_was_read()
    {
        string rupture = Repository.Data("faults/ruptures/dips-left.xml");

        Residuals(Write("f.csv", Records), "--rupture", rupture, "--sites", Write("s.csv", Sites)).Succeeds();

        File.ReadAllText(PathOf("out/report.html")).Should().Match("*<p>*dips-left.xml*strike*reversed*</p>*");
    }

    // The logarithm of the ratio to RotD50 at M 5.5 without Rrup is the paper's c0.
    [Fact]
    public void The_component_may_be_the_larger_horizontal()
    {
        Residuals(Write("f.csv", "mag,rake,rjb,vs30,PGA\n5.5,0,10,400,0.2\n"), "--component", "larger").Succeeds();
        Written("records.csv").Single()["observed"].Should().BeApproximately(0.2 * Math.Exp(-0.1126328), 1e-6);
    }

    [Fact]
    public void The_limit_on_a_sensors_depth_can_be_raised()
    {
        Residuals(FaultPath("borehole.csv"), "--max-sensor-depth", "300").Succeeds();
        Written("records.csv").Should().HaveCount(4);
    }

    [Fact]
    public void A_second_column_for_one_name_is_refused() =>
        Residuals(Write("f.csv", Records), "--column", "mag=a", "--column", "mag=b")
            .Fails(2, "--column maps both \"a\" and \"b\" to mag");

    [Theory]
    [InlineData("fit --form ozbey-least-squares")]
    [InlineData("adjust --model BA08")]
    public void The_commands_that_fit_show_the_warnings(string command) =>
        Tool(command, FaultPath("vs30-kms.csv"))
            .Error.Should()
            .Contain("warning: In record 1, Vs30 0.25 m/s looks like km/s");

    [Fact]
    public void The_list_of_sites_is_never_replaced_by_a_result()
    {
        string sites = Write("s.csv", Sites);
        string[] arguments = [Write("f.csv", Records), "--rupture", DuzceRupture, "--sites", sites, "--output", sites];

        Tool("adjust --model BA08", arguments).Code.Should().Be(2);
        File.ReadAllText(sites).Should().Be(Sites);
    }

    // Of the 242 stations, 157 have a Vs30.
    [ConformanceFact]
    public void The_station_list_of_Kahramanmaras_goes_to_a_report()
    {
        string event2023 = Repository.Reference("data/flatfiles/afad/2023-kahramanmaras-");
        Residuals(event2023 + "stations.csv", "--rupture", event2023 + "rupture-usgs.xml").Succeeds();
        Written("summary.csv").Select(row => row["n"]).Should().Equal(157, 157, 157);
    }

    [ConformanceFact]
    public void ShakeMaps_files_of_Dinar_go_to_a_report()
    {
        string dinar = Repository.Reference("data/downloads/shakemap/dinar-1995-");
        Residuals(dinar + "stationlist.json", "--rupture", dinar + "rupture.json", "--im", "PGA").Succeeds();

        Csv[] rows = Written("records.csv");
        rows.Should().HaveCount(7);
        rows.Single(row => row.Text("station_id") == "G.DIN")["vs30"].Should().Be(290.49);
    }

    private ToolResult Residuals(params string[] arguments) =>
        Tool("residuals --model BSSA14 --out", [PathOf("out"), .. arguments]);

    private Csv[] Written(string name) => Csv.Read(PathOf("out/" + name));
}
