using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class EsmLayoutTests : FlatfileScratch
{
    // Accelerations are in cm/s², of which 980.665 make 1 g.
    private const string Esm =
        "event_id;event_time;ev_latitude;ev_longitude;ev_depth_km;fm_type_code;ML;Mw;network_code;station_code;"
        + "vs30_m_sec;vs30_meas_type;vs30_m_sec_WA;epi_dist;JB_dist;U_hp;V_hp;"
        + "U_pga;V_pga;W_pga;rotD50_pga;U_T90;U_T2_000;V_T2_000\n"
        + "A;t1;40;30;8;NF;;6;TR;301;400;MASW;;6;5;0.1;0.5;-98.0665;392.266;-49.03325;294.1995;12;10;10\n"
        + "B;t1;40;30;8;NF;;6;TK;0301;;;500;20;18;0.1;0.1;98.0665;98.0665;10;;12;9.80665;9.80665\n"
        + "C;t2;41;30;8;U;4.5;;HL;X;300;TOPO;;30;;;;1;1;1;1;12;1;1\n";

    [Fact]
    public void The_layout_and_its_measures_are_recognised_and_a_duration_is_no_period()
    {
        Flatfile data = Read(Esm);
        data.Layout.Should().Be("ESM 2018");
        data.Measures.Should().Equal(Pga, Sa(2));
    }

    [Fact]
    public void The_notices_give_the_unit_and_say_that_SA_is_taken_as_pseudo() =>
        Read(Esm)
            .Notices.Should()
            .ContainMatch("*f.csv: read in the ESM 2018 layout, with accelerations in cm/s2")
            .And.ContainMatch("*It is taken as pseudo*");

    [Fact]
    public void Ids_with_one_origin_time_and_place_are_one_event()
    {
        Flatfile data = Read(Esm);
        data.Records.Select(record => record.EventId).Should().Equal("A", "A", "C");
        Worded(data.Tallies).Should().ContainMatch("1 kept: *is merged with it (first: id 2)");
    }

    [Fact]
    public void The_spellings_of_an_AFAD_station_are_one_station() =>
        Read(Esm).Records.Select(record => record.StationId).Should().Equal("TK.0301", "TK.0301", "HL.X");

    [Fact]
    public void The_slope_gives_a_missing_Vs30()
    {
        Flatfile data = Read(Esm);
        data.Records.Select(record => record.Scenario.Vs30).Should().Equal(400, 500, 300);
        Worded(data.Tallies).Should().Contain("1 estimated: Vs30 is the file's value from the slope (first: id 2)");
    }

    [Fact]
    public void A_Vs30_from_the_slope_is_not_measured() =>
        Read(Esm).Records.Select(record => record.Scenario.IsVs30Measured).Should().Equal(true, false, false);

    [Fact]
    public void The_mechanism_gives_the_rake() => Read(Esm).Records[0].Scenario.Rake.Should().Be(-90);

    // √(6² + 8²) = 10.
    [Fact]
    public void Repi_and_the_depth_give_Rhypo() => Read(Esm).Records[0].Scenario.Rhypo.Should().Be(10);

    // The first record's peaks are -0.1 and 0.4 g.
    [Fact]
    public void Signed_peaks_give_a_geometric_mean() => ObservedFor("KAAH15", Read(Esm), Pga).Should().Equal(0.2, 0.1);

    [Fact]
    public void A_model_of_RotD50_gets_that_where_a_record_has_it() =>
        ObservedFor("BSSA14", Read(Esm), Pga).Should().Equal(0.3, 0.1);

    [Fact]
    public void W_is_the_vertical() => ObservedFor("KG04-V", Read(Esm), Pga)[0].Should().Be(0.05);

    // 0.05 / 0.4.
    [Fact]
    public void The_ratio_is_over_the_larger_horizontal() =>
        ObservedFor("KG04-VH", Read(Esm), Pga)[0].Should().Be(0.125);

    [Fact]
    public void What_becomes_of_each_record_is_counted()
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get("BSSA14"), Read(Esm), Sa(2));
        Worded(residuals.Tallies)
            .Should()
            .Equal(
                "1 dropped: no Magnitude, Rjb (first: id 3)",
                "1 dropped: beyond the record's longest usable period (first: id 1)",
                "1 kept: compared with the geometric mean, where the model predicts RotD50 (first: id 2)"
            );
    }

    [Fact]
    public void Missing_inputs_are_estimated_on_request_and_counted()
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get("KAAH15"), Read(Esm), Pga, new() { Estimate = new() });

        residuals[2].Scenario.Magnitude.Should().Be(4.5);
        residuals[2].Scenario.Rjb.Should().Be(30);
        residuals
            .Tallies.Where(tally => tally.Kind == TallyKind.Estimated)
            .Select(tally => tally.Reason)
            .Should()
            .Equal("Ms or ML stands for the moment magnitude", "Rake, Rjb");
    }

    [Fact]
    public void Ms_comes_before_ML()
    {
        Flatfile data = Read("esm_event_id,Mw,Ms,ML,epi_dist,vs30_m_s,rotd50_pga\nA,,5.2,4.9,10,400,50\n");
        Residuals residuals = Residuals.Compute(Gmpes.Get("BA08"), data, Pga, new() { Estimate = new() });
        residuals.Single().Scenario.Magnitude.Should().Be(5.2);
    }

    [Fact]
    public void The_magnitude_of_EMEC_fills_only_a_missing_Mw()
    {
        Flatfile data = Read("esm_event_id,Mw,EMEC_Mw,epi_dist,rotd50_pga\nA,6,6.2,10,50\nB,,5.1,10,50\n");
        data.Layout.Should().Be("ESM web service");
        data.Records.Select(record => record.Scenario.Magnitude).Should().Equal(6, 5.1);
    }

    [Fact]
    public void A_network_may_be_named_NA()
    {
        Flatfile data = Read("esm_event_id,Mw,epi_dist,network_code,station_code,rotd50_pga\nA,6,10,NA,SABA,50\n");
        data.Records.Single().StationId.Should().Be("NA.SABA");
    }

    [Fact]
    public void An_impossible_input_counts_as_unknown()
    {
        Flatfile data = Read("esm_event_id,Mw,epi_dist,es_dip,rotd50_pga\nA,6,10,120,50\n");
        data.Records.Single().Scenario.Should().Be(new Scenario { Magnitude = 6, Repi = 10 });
        Worded(data.Tallies).Should().Equal("1 kept: Dip is impossible, and counts as unknown (first: id 1)");
    }

    [Theory]
    [InlineData(false, "1 2", "1 kept: triggered late, and so missed the onset (first: id 2)")]
    [InlineData(true, "1", "1 dropped: triggered late (first: id 2)")]
    public void A_late_trigger_is_counted_whether_it_is_dropped_or_not(bool drop, string ids, string tally)
    {
        const string Text = "esm_event_id,Mw,epi_dist,late_triggered_event_01,rotd50_pga\nA,6,10,0,50\nA,6,20,1,30\n";
        Flatfile data = Read(Text, new() { DropLateTriggered = drop });
        Ids(data).Should().Equal(ids.Split());
        Worded(data.Tallies).Should().Equal(tally);
    }

    [Fact]
    public void Another_unit_than_the_layouts_is_refused() =>
        ShouldRefuse(
            Esm,
            "*the ESM 2018 layout is in cm/s2, not in g as was said",
            new() { AccelerationUnit = Unit.G }
        );
}
