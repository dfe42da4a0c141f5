using GroundMotion.Analysis;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>The inputs ry0, crjb, region, backarc and xvf in flatfiles.</summary>
public class SpecialInputTests : FlatfileScratch
{
    private const string Plain = "event_id,station_id,mag,hypo_depth,rjb,rrup,vs30,PGA";
    private const string PlainRow = "e,A,6,10,20,22,400,0.1";
    private const string Esm = "event_id,ev_depth_km,epi_dist,Mw,JB_dist,rup_dist,vs30_m_sec,rotD50_pga";
    private const string EsmRow = "e,10,25,6,20,22,400,98";

    [Fact]
    public void The_plain_layout_has_all_five()
    {
        Flatfile data = Read("mag,PGA,ry0,crjb,region,backarc,xvf\n6,0.1,2,3,4,1,-20\n");

        var expected = new Scenario(magnitude: 6, ry0: 2, cRjb: 3, region: 4, isBackarc: true, xvf: -20);
        data.Records.Single().Scenario.Should().Be(expected);
    }

    [Fact]
    public void A_model_that_takes_the_region_says_so() =>
        TalliesOf("KO20-ESHM20", Read($"{Plain},region\n{PlainRow},4\n")).Should().ContainMatch("1 kept: *ESHM20's*");

    [Fact]
    public void Other_codes_drop_every_record_only_for_a_model_that_uses_the_region()
    {
        Flatfile data = Read($"{Plain},region\n{PlainRow},4\nf,B,5,10,20,22,400,0.05,7\n").Where(_ => true);

        ObservedFor("BA08", data, Pga).Should().Equal(0.1, 0.05);
        TalliesOf("KO20-ESHM20", data).Should().ContainSingle().Which.Should().Match("2 dropped: *row 3, region: 7*");
    }

    [Fact]
    public void Rows_that_differ_only_in_such_an_input_are_repeats() =>
        Read($"{Plain},ry0\n{PlainRow},1\n{PlainRow},2\n").Records.Should().ContainSingle();

    [Fact]
    public void Esm_and_GEM_have_their_own_names()
    {
        Scenario scenario = Read($"{Esm},Ry0_dist,st_backarc\n{EsmRow},53.05,1\n").Records.Single().Scenario;

        scenario.Ry0.Should().Be(53.05);
        scenario.IsBackarc.Should().BeTrue();
    }

    [Fact]
    public void A_wrong_cell_of_a_public_file_is_counted_only_for_a_model_that_uses_it()
    {
        Flatfile data = Read($"{Esm},Ry0_dist,st_backarc\n{EsmRow},-6.15,no info provided\n");

        data.Records.Single().Scenario.Ry0.Should().BeNull();
        data.Tallies.Should().BeEmpty();
        TalliesOf("BA08", data).Should().NotContainMatch("*unknown*");
        TalliesOf("BCH16-INTER", data).Should().ContainMatch("1 kept: IsBackarc is impossible or unreadable*");
    }

    [Fact]
    public void The_region_of_a_public_file_is_not_taken()
    {
        Flatfile data = Read($"{Esm},region\n{EsmRow},3\n");

        data.Records.Single().Scenario.Region.Should().BeNull();
        TalliesOf("KO20-ESHM20", data).Should().ContainMatch("*region is not taken*map it: region=region*");
    }

    [Fact]
    public void A_study_warns_of_a_region_only_for_the_models_that_use_it()
    {
        IGmpe[] models = [Gmpes.Get("BA08"), Gmpes.Get("KO20-ESHM20")];

        var study = ResidualStudy.Run(models, Read($"{Esm},region\n{EsmRow},3\n"), [Pga]);

        study.Warnings.Should().ContainMatch("For KO20-ESHM20, the file's region is not taken*");
    }

    [Fact]
    public void A_mapping_gives_the_region_of_a_public_file()
    {
        var options = new FlatfileOptions { Columns = new Dictionary<string, string> { ["region"] = "region" } };

        Read($"{Esm},region\n{EsmRow},3\n", options).Records.Single().Scenario.Region.Should().Be(3);
    }

    [Fact]
    public void The_CRjb_of_NGA_West2_is_not_taken() =>
        Read("EQID,Earthquake Magnitude,CRjb,CRjb,PGA (g)\n1,6,0,1.14,0.1\n")
            .Records.Single()
            .Scenario.CRjb.Should()
            .BeNull();

    [Fact]
    public void A_list_of_stations_comes_before_the_file()
    {
        var stations = StationList.Read(Write("s.csv", "station_id,lon,lat,region,backarc,xvf\nA,29,41,2,0,30\n"));

        Flatfile data = Read($"{Plain},region,backarc,xvf\n{PlainRow},4,1,-20\n", new() { Stations = stations });

        data.Records.Single()
            .Scenario.Should()
            .BeEquivalentTo(
                new
                {
                    Region = 2,
                    IsBackarc = false,
                    Xvf = 30.0,
                }
            );
    }

    [Fact]
    public void An_empty_cell_that_moves_a_station_to_the_forearc_is_counted()
    {
        var stations = StationList.Read(Write("s.csv", "station_id,lon,lat,backarc\nA,29,41,\n"));

        Flatfile data = Read($"{Plain},backarc\n{PlainRow},1\n", new() { Stations = stations });

        data.Tallies.Should().ContainSingle(tally => tally.Reason.Contains("from the backarc to the forearc"));
    }

    [Fact]
    public void A_fault_in_the_list_of_stations_refuses_the_model()
    {
        var stations = StationList.Read(Write("s.csv", "station_id,lon,lat,region\nA,29,41,Marmara\n"));

        Flatfile data = Read($"{Plain}\n{PlainRow}\n", new() { Stations = stations });

        data.RefusalOf(Gmpes.Get("KO20-ESHM20")).Should().Match("*s.csv: row 2, region*");
    }

    [Fact]
    public void A_subduction_model_is_told_that_the_setting_is_not_checked()
    {
        var study = ResidualStudy.Run([Gmpes.Get("ZH06-SLAB")], Read($"{Plain}\n{PlainRow}\n"), [Pga]);

        study.Warnings.Should().ContainMatch("ZH06-SLAB is for subduction slab earthquakes, but*");
        Worded(study.Tallies.Select(entry => entry.Tally)).Should().ContainMatch("1 kept: *slab*not checked*");
    }

    private static string[] TalliesOf(string model, Flatfile data) =>
        Worded(Residuals.Compute(Gmpes.Get(model), data, Pga).Tallies);
}
