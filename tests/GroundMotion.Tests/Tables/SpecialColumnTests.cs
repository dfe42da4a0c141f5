using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>The columns ry0, crjb, region, backarc and xvf in files of scenarios, sites and stations.</summary>
public class SpecialColumnTests : Scratch
{
    [Fact]
    public void The_five_inputs_are_read_in_their_units()
    {
        Scenario scenario = Read("mag,Ry0 (m),CRjb,Region,backarc,xvf_km\n6,1500,3,4,yes,-20\n").Single();

        scenario.Should().Be(new Scenario(magnitude: 6, ry0: 1.5, cRjb: 3, region: 4, isBackarc: true, xvf: -20));
    }

    [Fact]
    public void One_of_them_is_enough_for_a_header() => Read("xvf\n-20\n").Single().Xvf.Should().Be(-20);

    [Theory]
    [InlineData("region", "4", "Marmara", "KO20-ESHM20", "row 3, region: \"Marmara\" is not a number*")]
    [InlineData("region", "4", "7", "KO20-ESHM20", "row 3, region: 7 is impossible*")]
    [InlineData("region", "4", "2.5", "KO20-ESHM20", "row 3, region: 2.5 is impossible*")]
    [InlineData("Region (FE)", "4", "3", "KO20-ESHM20", "row 1, Region (FE): the unit is not*")]
    [InlineData("region,Region", "4,4", "3,3", "KO20-ESHM20", "row 1: *both give region*")]
    [InlineData("ry0", "4", "-6", "ASK14", "row 3, ry0: -6 km is impossible*")]
    [InlineData("backarc", "1", "2", "BCH16-SLAB", "row 3, backarc: \"2\" is neither true nor false*")]
    public void A_column_with_a_fault_is_not_read_and_refuses_only_the_models_that_use_it(
        string header,
        string first,
        string second,
        string model,
        string refusal
    )
    {
        using var file = ScenarioFile.Open(Write("a.csv", $"mag,{header}\n6,{first}\n6,{second}\n"));

        file.ReadRows().Select(row => row.Scenario).Should().Equal(new Scenario(6), new Scenario(6));
        file.RefusalOf(Gmpes.Get(model)).Should().Match($"*a.csv: {refusal} {model} uses *rename it*");
        file.RefusalOf(Gmpes.Get("BA08")).Should().BeNull();
        file.Notices.Should().ContainSingle().Which.Should().EndWith("is not read from this file");
    }

    [LinuxFact]
    public async Task A_pipe_gives_all_its_rows_though_such_a_column_is_checked_first()
    {
        string pipe = PathOf("pipe");
        Linux.MakePipe(pipe);
        Task writing = Task.Run(() =>
        {
            using var stream = new FileStream(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            stream.Write("mag,region\n6,4\n7,2\n"u8);
        });

        using var file = ScenarioFile.Open(pipe);
        await writing;

        IEnumerable<Scenario> scenarios = file.ReadRows().Select(row => row.Scenario);
        scenarios.Should().Equal(new Scenario(magnitude: 6, region: 4), new Scenario(magnitude: 7, region: 2));
    }

    [Fact]
    public void A_region_does_not_decide_the_decimal_mark_of_other_columns() =>
        Read("mag\tregion\trjb\n6\t1,2\t1.100\n").Single().Rjb.Should().Be(1.1);

    [Fact]
    public void A_title_with_such_names_is_not_the_header() =>
        Read("Region,Backarc,xvf\nmag,rjb\n6,10\n").Single().Rjb.Should().Be(10);

    [Fact]
    public void An_earlier_bad_cell_is_reported_before_a_damaged_row()
    {
        Action read = () => Read("mag,xvf\nsix,1\n6,1,1\n");

        read.Should().Throw<InvalidDataException>().WithMessage("*row 2, mag*");
    }

    [Fact]
    public void A_site_model_gives_the_region_and_the_side_of_the_arc()
    {
        const string Site = """<site lon="29" lat="41" region="4" backarc="True" xvf="-150"/>""";
        using var file = ScenarioFile.OpenSites(Write("a.xml", $"<siteModel>{Site}</siteModel>"));

        file.ReadRows().Single().Scenario.Should().Be(new Scenario(region: 4, isBackarc: true, xvf: -150));
    }

    [Fact]
    public void A_station_that_is_listed_in_two_regions_is_kept_without_one()
    {
        var list = StationList.Read(Write("a.csv", "station_id,lon,lat,vs30,region\nA,29,41,400,2\nA,29,41,400,4\n"));

        list.Find("A").Scenario.Should().Be(new Scenario(vs30: 400));
        list.RefusalOf(Gmpes.Get("KO20-ESHM20"))
            .Should()
            .Match("*row 3, region: station A has another value in row 2*");
    }

    private Scenario[] Read(string text)
    {
        using var file = ScenarioFile.Open(Write("a.csv", text));
        return [.. file.ReadRows().Select(row => row.Scenario)];
    }
}
