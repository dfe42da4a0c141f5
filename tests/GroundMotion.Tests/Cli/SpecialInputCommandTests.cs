namespace GroundMotion.Tests;

/// <summary>The inputs ry0, crjb, region, backarc and xvf in the commands.</summary>
public class SpecialInputCommandTests : Scratch
{
    private const string Earthquake = "--im PGA --mag 6 --hypo-depth 10 --vs30 400 --format csv";

    private static readonly string Rupture = Repository.Example("duzce-1999-rupture.xml");
    private static readonly string Record = Repository.Example("simulated-dzc.csv");

    [Theory]
    [InlineData("ASK14", "extra-inputs/ASK14.csv", "extra-inputs/ASK14.csv")]
    [InlineData("BCH16-SLAB", "subduction/scenarios.csv", "subduction/BCH16-SLAB.csv")]
    [InlineData("BCH16-INTER-ESHM20", "subduction/scenarios.csv", "subduction/BCH16-INTER-ESHM20.csv")]
    public void Flags_give_the_median_of_an_independent_program(string model, string scenarios, string table)
    {
        Csv scenario = ScenarioFlags.RowsOf($"models/{scenarios}", "1")[0];
        Csv expected = ScenarioFlags.RowsOf($"models/{table}", "1")[0];

        string flags = $"--model {model} --im {expected.Text("im")} {ScenarioFlags.Of(scenario)} --format csv";

        Tool($"predict {flags}").Rows.Single()["ln_median"].Should().BeApproximately(expected["ln_median"], 2e-6);
    }

    [Fact]
    public void The_region_changes_the_attenuation()
    {
        // By hand, with c3 = -0.610 in region 0 and -0.942 in region 3, and h = 4 km.
        double expected = (-0.942 + 0.610) * (double.Hypot(100, 4) - double.Hypot(30, 4)) / 100;

        Csv[] rows = Tool($"predict --model KO20-ESHM20 {Earthquake} --rjb 100 --region 3 -i", Zones("0", "")).Rows;

        (rows[1]["ln_median"] - rows[0]["ln_median"]).Should().BeApproximately(expected, 1e-3);
    }

    [Fact]
    public void An_impossible_region_flag_is_refused() =>
        Tool($"predict --model KO20-ESHM20 {Earthquake} --rjb 100 --region 6").Fails(1, "--region: *from 0 to 5");

    [Fact]
    public void A_model_that_takes_the_region_of_a_file_gets_a_notice() =>
        Predict("KO20-ESHM20", Zones("1", "2"))
            .Succeeds()
            .Error.Should()
            .Contain("taken as ESHM20's attenuation region");

    [Theory]
    [InlineData("2")]
    [InlineData("Marmara")]
    public void Other_models_are_told_nothing_of_a_region(string zone) =>
        Predict("BA08", Zones("1", zone)).Succeeds().Error.Should().BeEmpty();

    [Fact]
    public void A_named_model_is_refused_before_any_row_is_written()
    {
        ToolResult result = Predict("BA08,KO20-ESHM20", Zones("1", "7"));

        result.Fails(1, "row 3, region: 7 is impossible*KO20-ESHM20 uses region*rename it");
        result.Output.Should().BeEmpty();
    }

    [Fact]
    public void With_all_a_refused_model_is_left_out()
    {
        ToolResult result = Predict("all", Zones("1", "Marmara"));

        result.Rows.Select(row => row.Text("model")).Should().Contain("BA08").And.NotContain("KO20-ESHM20");
        result.Error.Should().Match("*KO20-ESHM20 is left out: *row 3, region*");
    }

    [Fact]
    public void A_misspelt_name_is_noticed_only_for_a_model_that_uses_the_input()
    {
        string path = Write("a.csv", "id,regions\na,4\n");

        Predict("KO20-ESHM20", path).Succeeds().Error.Should().Contain("did you mean region?");
        Predict("BA08", path).Succeeds().Error.Should().BeEmpty();
    }

    [Fact]
    public void A_rupture_gives_Ry0_in_place_of_the_sites_and_it_is_shown_last()
    {
        // The rupture strikes east, and the site lies off its end. So Rjb is hardly more than Ry0.
        string sites = Write("s.csv", "lon,lat,vs30,ry0\n33,40.8,400,-5\n");

        ToolResult result = Tool("predict --model ASK14 --im PGA --format csv --rupture", Rupture, "--sites", sites);

        result.Output.Split('\n')[0].Should().EndWith(",repi,rhypo,ry0");
        Csv row = result.Rows.Single();
        row["ry0"].Should().BeInRange(0.97 * row["rjb"], row["rjb"] + 0.1);
    }

    [Fact]
    public void A_kept_column_ry0_keeps_its_name_beside_that_of_the_rupture()
    {
        // This is again the site off the end of the rupture.
        string[] files = [Rupture, "--sites", Write("s.csv", "lon,lat,vs30,ry0\n33,40.8,400,5\n")];

        Csv row = Tool("predict --model ASK14 --im PGA --format csv --keep ry0 --rupture", files).Rows.Single();

        row["ry0"].Should().Be(5);
        row["rupture_ry0"].Should().BeInRange(0.97 * row["rjb"], row["rjb"] + 0.1);
    }

    [Fact]
    public void A_rupture_refuses_the_flag_for_Ry0_but_not_that_for_CRjb()
    {
        string[] files = [Rupture, "--sites", Write("s.csv", "lon,lat,vs30\n33,40.8,400\n")];

        Tool("predict --model ASK14 --ry0 3 --rupture", files).Fails(2, "leave out --ry0");
        Tool("predict --model ASK14 --aftershock --crjb 3 --rupture", files).Succeeds();
    }

    [Fact]
    public void A_written_flatfile_ends_with_these_inputs()
    {
        Tool("spectra --im PGA --mag 7 --xvf -20 --region 4 --backarc", Record, "--flatfile", PathOf("f.csv"))
            .Succeeds();

        string[] lines = File.ReadAllLines(PathOf("f.csv"));
        lines[0].Should().EndWith(",lon,lat,region,backarc,xvf");
        lines[1].Should().EndWith(",4,1,-20");
    }

    [Fact]
    public void Spectra_refuses_a_model_whose_input_the_stations_cannot_give()
    {
        string sites = Write("s.csv", "station_id,lon,lat,region\nsimulated-dzc,31,41,Marmara\n");

        Tool($"spectra --model KO20-ESHM20 {Earthquake} --rjb 10", Record, "--sites", sites).Fails(1, "row 2, region");
    }

    [Theory]
    [InlineData("residuals", "--out")]
    [InlineData("adjust", "--save")]
    public void A_flatfile_with_other_regions_refuses_a_named_model(string command, string outputFlag)
    {
        string path = Write("f.csv", "event_id,mag,hypo_depth,rjb,vs30,PGA,region\ne,6,10,20,400,0.1,Marmara\n");

        ToolResult result = Tool($"{command} --model KO20-ESHM20", path, outputFlag, PathOf("out.json"));

        result.Fails(1, "row 2, region*KO20-ESHM20 uses region");
    }

    private static ToolResult Predict(string models, string path) =>
        Tool($"predict --model {models} {Earthquake} --rjb 100 --input", path);

    private string Zones(string first, string second) => Write("a.csv", $"id,region\na,{first}\nb,{second}\n");
}
