using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>A column that changes a result is used, or named as unused.</summary>
public class ColumnUseTests : FlatfileScratch
{
    private const string EsmHeader = "esm_event_id,Mw,epi_dist,JB_dist,vs30_m_s,rotd50_pga";
    private const string EsmRow = "A,6,12,10,400,98.0665";
    private const string NgaHeader =
        "EQID,Earthquake Magnitude,Joyner-Boore Dist. (km),Vs30 (m/s) selected for analysis";

    [Fact]
    public void NGAs_vertical_table_gives_a_horizontal_model_no_records() =>
        ObservedFor("BSSA14", ReadFault("nga-vertical.csv"), Pga).Should().BeEmpty();

    [Fact]
    public void NGAs_vertical_table_has_its_own_usable_period()
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get("KG04-V"), ReadFault("nga-vertical.csv"), Sa(1));
        residuals.Should().HaveCount(3);
        residuals.FitEventEffects().Bias.Should().BeApproximately(-0.5565, 5e-5);
    }

    [Theory]
    [InlineData("HP-V (Hz)")]
    [InlineData("LP-V (Hz)")]
    [InlineData("Lowest Usable Freq - V (Hz)")]
    public void Any_of_its_filters_marks_NGAs_vertical_table(string column) =>
        Read($"{NgaHeader},{column},PGA (g)\n1,6,10,400,0.1,0.1\n").Layout.Should().Be("NGA-West2 vertical");

    [Theory]
    [InlineData("note", true)]
    [InlineData("HP-H1 (Hz)", false)]
    [InlineData("HP-V (Hz)", false)]
    public void An_NGA_table_that_does_not_show_its_component_gets_a_notice(string column, bool isExpected)
    {
        Flatfile data = Read($"{NgaHeader},{column},PGA (g)\n1,6,10,400,0.1,0.1\n");

        data.Notices.Any(notice => notice.Contains("taken as RotD50")).Should().Be(isExpected);
    }

    [Fact]
    public void The_filters_of_all_components_do_not_tell_which_one_a_table_holds()
    {
        Flatfile data = Read($"{NgaHeader},HP-V (Hz),HP-H1 (Hz),PGA (g)\n1,6,10,400,0.1,0.1,0.1\n");
        Worded(Residuals.Compute(Gmpes.Get("BSSA14"), data, Pga).Tallies).Should().ContainMatch("*does not name*");
    }

    [Fact]
    public void A_vertical_table_cannot_be_called_horizontal() =>
        ShouldRefuse(
            $"{NgaHeader},HP-V (Hz),PGA (g)\n1,6,10,400,0.1,0.1\n",
            "*holds the vertical, not RotD50 as was said",
            new() { Component = Component.RotD50 }
        );

    // A frequency of 0.5 Hz allows 2 s, and so does a corner of 0.4 Hz.
    [Theory]
    [InlineData("Lowest Usable Freq - H1 (Hz),Lowest Usable Freq - H2 (H2)", "0.1,0.5")]
    [InlineData("HP-H1 (Hz),HP-H2 (Hz)", "0.4,0.1")]
    public void NGAs_single_components_limit_the_period_where_their_mean_does_not(string columns, string cells)
    {
        Flatfile data = Read($"{NgaHeader},{columns},PGA (g)\n1,6,10,400,{cells},0.1\n");
        data.Records.Single().Fields.LongestPeriod.Should().Be(2);
    }

    [Fact]
    public void GEMs_table_keeps_its_basin_depths_and_usable_periods()
    {
        Flatfile data = ReadFault("gem.csv");
        Residuals residuals = Residuals.Compute(Gmpes.Get("BSSA14"), data, Sa(3));

        data.Layout.Should().Be("GEM");
        residuals.Select(residual => residual.Record.StationId).Should().Equal("XX.A", "XX.B");
        residuals.Select(residual => residual.Scenario.Z1p0Meters).Should().Equal(900, null);
        residuals[0].Total.Should().BeLessThan(residuals[1].Total);
    }

    [Theory]
    [InlineData("measured", true)]
    [InlineData("MASW", true)]
    [InlineData("A-P-SW", true)]
    [InlineData("Down-hole", true)]
    [InlineData("inferred", false)]
    [InlineData("not measured", false)]
    [InlineData("B (inferred from geology)", false)]
    [InlineData("B", false)]
    [InlineData("", false)]
    public void Only_a_measurement_makes_Vs30_measured(string method, bool isMeasured)
    {
        Flatfile data = ReadEsmWith("vs30_meas_type", method);
        data.Records.Single().Scenario.IsVs30Measured.Should().Be(isMeasured);
        data.Tallies.Should().BeEmpty();
    }

    [Fact]
    public void An_unknown_method_counts_as_inferred_and_is_counted()
    {
        Flatfile data = ReadEsmWith("vs30_meas_type", "dowsing");
        data.Records.Single().Scenario.IsVs30Measured.Should().BeFalse();
        Worded(data.Tallies).Should().ContainMatch("1 kept: the method of Vs30 is not one that is known here*");
    }

    [Fact]
    public void The_present_names_of_eGSIM_are_read()
    {
        Flatfile data = ReadFault("egsim-current.csv");
        MixedEffectsFit fit = Residuals
            .Compute(Gmpes.Get("CY08"), data, Pga, new() { Estimate = new() })
            .FitEventEffects();

        data.Layout.Should().Be("eGSIM");
        data.Records[0].Scenario.Should().Match<Scenario>(read => read.Width == 11 && read.HypocenterDepth == 14);
        fit.Bias.Should().BeApproximately(-0.2265, 5e-5);
        fit.Tau.Should().BeApproximately(0.651, 5e-4);
        fit.Phi.Should().BeApproximately(0.128, 5e-4);
    }

    [Fact]
    public void A_record_from_a_borehole_is_dropped_and_counted()
    {
        Flatfile data = ReadFault("borehole.csv");
        Residuals residuals = Residuals.Compute(Gmpes.Get("ASB14"), data, Pga);

        Worded(data.Tallies).Should().Equal("1 dropped: the sensor is more than 10 m below the surface (first: id 4)");
        residuals.Should().HaveCount(3);
        residuals.FitEventEffects().Bias.Should().BeApproximately(0.003, 5e-4);
    }

    [Theory]
    [InlineData(10, "a b")]
    [InlineData(0, "a")]
    [InlineData(100, "a b c")]
    public void The_limit_on_a_sensors_depth_holds_in_any_layout(double limit, string kept)
    {
        const string Text = "id,mag,sensor_depth (m),PGA\na,6,,0.1\nb,6,10,0.1\nc,6,-100,0.1\n";
        Ids(Read(Text, new() { MaxSensorDepthMeters = limit })).Should().Equal(kept.Split());
    }

    [Fact]
    public void An_oblique_code_does_not_stop_the_file() =>
        ReadFault("oblique-code.csv").Records.Select(record => record.Scenario.Rake).Should().Equal(180, 180, -90, -90);

    [Theory]
    [InlineData("NS", -90.0, "1 estimated: normal-oblique faulting counts as normal*")]
    [InlineData("TS", 90.0, "1 estimated: reverse-oblique faulting counts as reverse*")]
    [InlineData("O", null, "1 kept: the faulting is oblique with no main part*")]
    [InlineData("XY", null, "1 kept: the mechanism's code is not one of the layout's*")]
    public void A_code_that_is_no_pure_style_is_counted(string code, double? rake, string tally)
    {
        Flatfile data = ReadEsmWith("fm_type_code", code);
        data.Records.Single().Scenario.Rake.Should().Be(rake);
        Worded(data.Tallies).Should().ContainSingle().Which.Should().Match(tally);
    }

    [Theory]
    [InlineData("mechanism", "normal")]
    [InlineData("fm_type_code", "NF")]
    public void A_rake_that_contradicts_the_mechanism_is_used_and_counted(string column, string normal)
    {
        Flatfile data = Read($"mag,rake,{column},PGA\n6,-80,{normal},0.1\n6,90,{normal},0.1\n");
        data.Records.Select(record => record.Scenario.Rake).Should().Equal(-80, 90);
        Worded(data.Tallies).Should().ContainSingle().Which.Should().Match("1 kept: the rake contradicts*id 2)");
    }

    [Fact]
    public void NGAs_class_of_mechanism_fills_only_a_missing_rake()
    {
        string[] rakesAndClasses = ["-999,0", "-999,1", "-999,2", "-999,3", "-999,4", "-999,-999", "45,3"];
        string rows = string.Concat(rakesAndClasses.Select(cells => $"1,6,10,400,{cells},0.1\n"));
        Flatfile data = Read($"{NgaHeader},Rake Angle (deg),Mechanism Based on Rake Angle,PGA (g)\n{rows}");
        data.Records.Select(record => record.Scenario.Rake).Should().Equal(180, -90, 90, 90, -90, null, 45);
    }

    [Theory]
    [InlineData(EsmHeader, EsmRow)]
    [InlineData(NgaHeader + ",PGA (g)", "1,6,10,400,0.1")]
    [InlineData("EQID,StaSeqNum,M,PGA", "1,2,6,0.1")]
    public void A_column_of_the_plain_layout_counts_in_every_layout(string header, string row)
    {
        FlatfileRecord record = Read($"{header},z2pt5,aftershock,longest_period\n{row},2.5,1,3\n").Records.Single();
        record.Scenario.Z2p5Km.Should().Be(2.5);
        record.Scenario.IsAftershock.Should().BeTrue();
        record.Fields.LongestPeriod.Should().Be(3);
    }

    [Fact]
    public void A_plain_column_fills_the_gaps_of_the_layouts_own_and_a_notice_says_so()
    {
        Flatfile data = Read($"{EsmHeader},rjb\n{EsmRow},9\nB,6,12,,400,50,8\n");
        data.Records.Select(record => record.Scenario.Rjb).Should().Equal(10, 8);
        data.Notices.Should().ContainMatch("*\"rjb\" is used only where \"JB_dist\" is empty*rjb=rjb");
    }

    [Fact]
    public void A_second_column_of_ids_is_named_as_unused() =>
        ReadEsmWith("station_code,station_id", "A,B")
            .Notices.Should()
            .ContainMatch("*\"station_id\" is not used, because \"station_code\" has the same meaning");

    // 98.0665 cm/s² is 0.1 g.
    [Fact]
    public void A_few_of_ESMs_columns_still_mark_its_unit()
    {
        Flatfile data = Read("event_id,Mw,fm_type_code,JB_dist,vs30_m_sec,rotD50_pga\nA,6,NF,10,400,98.0665\n");
        ObservedFor("ASB14", data, Pga).Should().Equal(0.1);
    }

    [Fact]
    public void A_users_file_keeps_its_unit_and_the_meaning_of_columns_from_a_public_one()
    {
        Flatfile data = Read("evt_id,mag,fm_type_code,U_hp,PGA\nA,6,TF,0.4,0.1\n");
        FlatfileRecord record = data.Records.Single();

        data.Layout.Should().Be("plain");
        record.Values[0].Should().Be(0.1);
        record.EventId.Should().Be("A");
        record.Scenario.Rake.Should().Be(90);
        record.Fields.LongestPeriod.Should().Be(2);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("0.02")]
    public void Another_damping_is_refused_in_the_plain_layout_too(string damping) =>
        ShouldRefuse($"mag,damping,SA(1)\n6,0.05,0.1\n6,{damping},0.1\n", "row 3, damping: the spectra are 2% damped*");

    [Fact]
    public void Damping_does_not_matter_to_a_users_file_of_peaks() =>
        Read("mag,damping,PGA\n6,0.02,0.1\n").Records.Should().ContainSingle();

    [Fact]
    public void Columns_that_could_rule_out_a_record_are_named() =>
        ReadEsmWith("hounsing,u_lp,v_lp", "Building,30,30")
            .Notices.Should()
            .ContainMatch("*the sensor's housing (hounsing); the shortest usable period (u_lp, v_lp)");

    [Theory]
    [InlineData("Component")]
    [InlineData("unit")]
    public void A_column_about_the_values_gets_a_warning(string column) =>
        Read($"mag,{column},PGA\n6,x,0.1\n").Warnings.Should().ContainMatch($"The column \"{column}\" is not used*");

    [Fact]
    public void A_Vs30_in_kilometres_a_second_gets_a_warning() =>
        ReadFault("vs30-kms.csv")
            .Warnings.Should()
            .Equal(
                "In record 1, Vs30 0.25 m/s looks like km/s; Vs30 is in m/s. This doubt concerns 9 of the 9 records."
            );

    [Theory]
    [InlineData("vs30,z1pt0", "300,250", "300,0.25", "*looks like kilometres*")]
    [InlineData("rjb,rrup", "10,11", "30,11", "*which no rupture gives*")]
    public void The_other_checks_of_a_prediction_give_warnings_too(
        string columns,
        string good,
        string bad,
        string warning
    )
    {
        Flatfile data = Read($"mag,{columns},PGA\n6,{good},0.1\n6,{bad},0.1\n");
        data.Warnings.Should().ContainSingle().Which.Should().Match($"In record 2, {warning}1 of the 2 records.");
    }

    [Fact]
    public void Records_in_memory_get_the_same_checks_which_outlast_a_selection()
    {
        var scenario = new Scenario { Magnitude = 6, Vs30 = 0.4 };
        Flatfile data = Flatfile.Create(Component.RotD50, [Pga], [("q", null, scenario, [0.1])]);
        data.Where(_ => true).Warnings.Should().ContainMatch("*looks like km/s*");
    }

    private Flatfile ReadEsmWith(string columns, string cells) => Read($"{EsmHeader},{columns}\n{EsmRow},{cells}\n");
}
