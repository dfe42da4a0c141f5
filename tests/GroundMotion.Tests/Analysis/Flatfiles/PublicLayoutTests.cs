using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>NGA-West2, KB and eGSIM, and the inputs of every public layout.</summary>
public class PublicLayoutTests : FlatfileScratch
{
    private const string NgaHeader =
        "EQID,Earthquake Magnitude,Joyner-Boore Dist. (km),Vs30 (m/s) selected for analysis";
    private const string Basin = "Northern CA/Southern CA - ";

    private const string LikeEgsim = """
        event,station,magnitude,event_latitude,station_latitude,mechanism,vs30,PGA (m/s2),PGV
        A,NA,6,40,41,normal,,1,1
        A,x,7,40,41,normal,300,1,1
        NA,x,6,40,41,normal,300,1,1
        """;

    private static readonly FlatfileOptions InG = new() { AccelerationUnit = Unit.G };

    [Theory]
    [InlineData(
        "ESM 2018",
        "event_id,Mw,es_rake,es_dip,es_z_top,es_width,ev_depth_km,epi_dist,rup_dist,JB_dist,Rx_dist,vs30_m_sec,U_pga"
    )]
    [InlineData(
        "ESM web service",
        "esm_event_id,mw,es_rake,es_dip,z_top,es_width,ev_depth_km,epi_dist,rup_dist,jb_dist,rx_dist,vs30_m_s,u_pga"
    )]
    [InlineData(
        "NGA-West2",
        "EQID,Earthquake Magnitude,Rake Angle (deg),Dip (deg),Depth to Top Of Fault Rupture Model,"
            + "Fault Rupture Width (km),Hypocenter Depth (km),EpiD (km),ClstD (km),Joyner-Boore Dist. (km),Rx,"
            + "Vs30 (m/s) selected for analysis,PGA (g)"
    )]
    [InlineData("KB", "EQID,M,Rake,Dip,Ztor,W,Zhyp,Repi,Rrup,Rjb,Rx,Vs30,PGA,StaSeqNum")]
    [InlineData(
        "eGSIM",
        "evt_id,magnitude,rake,dip,depth_top_of_rupture,rupture_width,event_depth,repi,rrup,rjb,rx,vs30,PGA (g)"
    )]
    public void Each_column_of_a_layout_gives_its_own_input(string layout, string header)
    {
        string station = layout == "KB" ? ",77" : "";
        Flatfile data = Read($"{header}\nq,6.5,80,45,2,14,9,12,11,7,-8,400,0.1{station}\n");

        data.Layout.Should().Be(layout);
        data.Records.Single().EventId.Should().Be("q");
        var expected = new Scenario
        {
            Magnitude = 6.5,
            Rake = 80,
            Dip = 45,
            Ztor = 2,
            Width = 14,
            HypocenterDepth = 9,
            Repi = 12,
            Rhypo = 15, // √(12² + 9²)
            Rrup = 11,
            Rjb = 7,
            Rx = -8,
            Vs30 = 400,
        };
        data.Records.Single().Scenario.Should().Be(expected);
    }

    [Fact]
    public void NGA_has_a_code_for_unknown_and_columns_that_only_look_like_periods()
    {
        Flatfile data = Read(
            "EQID,Station Sequence Number,Earthquake Magnitude,\"TYPE\n(CRjb = 2)\",T,Joyner-Boore Dist. (km),Rx,"
                + $"{Basin}S4 Z2.5 (m),PGA (g),T0.200S\n"
                + "1,-999,6,C1,5,2,-999,2300,0.1,-999\n"
        );

        data.Layout.Should().Be("NGA-West2");
        data.Measures.Should().Equal(Pga, Sa(0.2));
        data.Records[0].StationId.Should().BeNull();
        data.Records[0]
            .Scenario.Should()
            .Be(
                new Scenario
                {
                    Magnitude = 6,
                    Rjb = 2,
                    Z2p5Km = 2300 * 1e-3,
                }
            );
    }

    [Fact]
    public void NGA_has_basin_depths_in_metres_from_S4_and_else_from_H11()
    {
        Flatfile data = Read(
            $"{NgaHeader},{Basin}S4 Z1 (m),{Basin}S4 Z2.5 (m),{Basin}H11 Z1 (m),{Basin}H11 Z2.5 (m),PGA (g)\n"
                + "1,6,10,400,300,2000,350,2500,0.1\n"
                + "1,6,10,400,-999,-999,350,2500,0.1\n"
        );
        data.Records.Select(record => record.Scenario.Z1p0Meters).Should().Equal(300, 350);
        data.Records.Select(record => record.Scenario.Z2p5Km).Should().Equal(2, 2.5);
    }

    [Fact]
    public void NGA_has_class_0_for_a_measured_Vs30()
    {
        Flatfile data = Read($"{NgaHeader},Measured/Inferred Class,PGA (g)\n1,6,10,400,0,0.1\n1,6,10,400,2a,0.1\n");
        data.Records.Select(record => record.Scenario.IsVs30Measured).Should().Equal(true, false);
    }

    // 0.5 Hz is 2 s, and 0.51 Hz a little less.
    [Fact]
    public void NGA_is_usable_up_to_the_period_of_its_lowest_frequency()
    {
        Flatfile data = Read(
            $"{NgaHeader},Lowest Usable Freq - Ave. Component (Hz),T2.000S\n1,6,10,400,0.5,0.1\n1,6,10,400,0.51,0.2\n"
        );
        ObservedFor("BSSA14", data, Sa(2)).Should().Equal(0.1);
    }

    [Theory]
    [InlineData("BSSA14", NgaHeader + ",T1.000S")]
    [InlineData("KAAH15", "EQID,M,Rjb,Vs30,T1.000S,StaSeqNum,Rake")]
    public void A_layout_fixes_the_component_so_that_none_stands_in(string modelId, string header)
    {
        string rest = modelId == "KAAH15" ? ",77,0" : "";
        Residuals residuals = Residuals.Compute(Gmpes.Get(modelId), Read($"{header}\n1,6,10,400,0.1{rest}\n"), Sa(1));
        residuals.Single().Observed.Should().Be(0.1);
        residuals.Tallies.Should().BeEmpty();
    }

    [Theory]
    [InlineData("Damping (%)", "20", "row 2, Damping (%): the spectra are 20% damped, and models predict 5%")]
    [InlineData("RotD percentile", "100", "row 2, RotD percentile: the spectra are RotD100*")]
    public void Spectra_that_no_model_predicts_are_refused(string column, string cell, string message) =>
        ShouldRefuse($"EQID,Earthquake Magnitude,{column},PGA (g)\n1,6,{cell},0.1\n", message);

    [Theory]
    [InlineData("0,90,0", null)]
    [InlineData("0,60,-90", null)]
    [InlineData("0,35,90", null)]
    [InlineData("10,35,90", 35.0)]
    [InlineData("0,40,90", 40.0)]
    public void A_placeholder_dip_of_eGSIM_counts_as_unknown(string strikeDipRake, double? dip)
    {
        Flatfile data = Read(
            $"event_id,magnitude,depth_top_of_rupture,strike,dip,rake,PGA\n1,6,0,{strikeDipRake},0.1\n",
            InG
        );
        data.Records.Single().Scenario.Dip.Should().Be(dip);
    }

    [Fact]
    public void A_users_file_that_looks_like_eGSIM_keeps_its_plain_columns()
    {
        Flatfile data = Read(LikeEgsim);
        data.Layout.Should().Be("eGSIM");
        data.Records.Select(record => record.StationId).Should().Equal(null, "x");
        data.Records.Select(record => record.Scenario.Rake).Should().Equal(-90, -90);
        data.Records.Select(record => record.Scenario.Vs30).Should().Equal(null, 300);
    }

    [Fact]
    public void Doubts_are_counted_with_the_dropped_first_and_the_kept_last() =>
        Read(LikeEgsim, new() { FallbackVs30 = 450 })
            .Tallies.Select(tally => tally.Reason)
            .Should()
            .Equal(
                "no event id",
                "Vs30 is the fallback",
                "the magnitude is not that of the event's first record, so two earthquakes may share an id"
            );

    [Fact]
    public void Beside_accelerations_in_metres_PGV_must_name_its_unit() =>
        ShouldRefuse(
            LikeEgsim,
            "*PGV: the unit cannot be known*",
            new() { AccelerationUnit = Unit.MetersPerSecondSquared }
        );
}
