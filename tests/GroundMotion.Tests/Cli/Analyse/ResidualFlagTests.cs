namespace GroundMotion.Tests;

/// <summary>The flags that say how to read a flatfile and which of its records to use.</summary>
public class ResidualFlagTests : ResidualsScratch
{
    private const string OneRecord = "mag,rjb,vs30,PGA\n6,10,400,4.903325\n";

    private const string ManyMeasures = "mag,rjb,vs30,PGA,PGV,SA(0.22),SA(1)\n6,10,400,0.1,10,0.2,0.1\n";

    // Each filter drops another record, and OZ04 holds up to M 7.4.
    private const string Extremes = """
        id,mag,rjb,vs30,PGA
        small,5.2,20,400,0.1
        large,7.6,20,400,0.1
        near,6,2,400,0.1
        far,6,90,400,0.1
        soft,6,20,200,0.1
        stiff,6,20,900,0.1
        """;

    [Theory]
    [InlineData("--min-mag 6", "small")]
    [InlineData("--max-mag 6", "large")]
    [InlineData("--min-distance 20", "near")]
    [InlineData("--max-distance 20", "far")]
    [InlineData("--min-vs30 400", "soft")]
    [InlineData("--max-vs30 400", "stiff")]
    [InlineData("--drop-out-of-range", "large")]
    public void A_filter_drops_its_record(string flag, string dropped)
    {
        ResidualsOfText($"--model OZ04 {flag}", Extremes).Succeeds();
        Cells("records", "id").Should().HaveCount(5).And.NotContain(dropped);
    }

    [Fact]
    public void Without_a_filter_every_record_is_used()
    {
        ResidualsOfText("--model OZ04", Extremes).Succeeds();
        Cells("records", "id").Should().HaveCount(6);
    }

    [Theory]
    [InlineData("", "1 2")]
    [InlineData("--drop-late-triggered", "1")]
    public void Late_triggers_are_dropped_on_request(string flag, string ids)
    {
        const string Esm = """
            esm_event_id,mw,epi_dist,jb_dist,vs30_m_s,late_triggered_event_01,rotd50_pga
            A,6,10,10,400,0,50
            A,6,20,20,400,1,30
            """;
        ResidualsOfText($"--model OZ04 {flag}", Esm).Succeeds();
        Cells("records", "id").Should().Equal(ids.Split());
    }

    [Theory]
    [InlineData("--model BA08", "PGA PGV SA(1)")]
    [InlineData("--model OZ04", "PGA SA(1)")]
    [InlineData("--model BA08 --im all", "PGA PGV SA(0.22) SA(1)")]
    [InlineData("--model BA08 --im 0.22,PGA", "SA(0.22) PGA")]
    public void The_measures_are_those_named_or_else_the_usual_ones_that_the_model_has(string flags, string measures)
    {
        ResidualsOfText(flags, ManyMeasures).Succeeds();
        Cells("summary", "im").Should().Equal(measures.Split());
    }

    [Fact]
    public void A_model_that_has_none_of_the_usual_measures_gets_those_that_it_has()
    {
        ResidualsOfText("--model BA08,OZ04", "mag,rjb,vs30,PGV,SA(0.22)\n6,10,400,10,0.2\n").Succeeds();
        Cells("summary", "model").Should().Equal("BA08", "OZ04");
        Cells("summary", "im").Should().Equal("PGV", "SA(0.22)");
    }

    [Fact]
    public void Among_all_models_each_gets_the_named_measures_that_it_has()
    {
        ResidualsOfText("--model all --im PGA,PGV", ManyMeasures).Succeeds();
        ILookup<string, string> measures = Written("summary").ToLookup(row => row.Text("model"), row => row.Text("im"));
        measures["BA08"].Should().Equal("PGA", "PGV");
        measures["OZ04"].Should().Equal("PGA");
    }

    [Theory]
    [InlineData("g", 4.903325)]
    [InlineData("m/s2", 0.5)]
    [InlineData("cm/s2", 0.005)]
    public void The_unit_is_that_of_the_file(string unit, double observedInG)
    {
        ResidualsOfText($"--model OZ04 --unit {unit}", OneRecord).Succeeds();
        Written("records").Single()["observed"].Should().BeApproximately(observedInG, 1e-12);
    }

    [Theory]
    [InlineData("geometric-mean", "OZ04")]
    [InlineData("rotd50", "BSSA14")]
    [InlineData("gmroti50", "BA08")]
    [InlineData("vertical", "KG04-V")]
    public void The_component_is_that_of_the_file_so_that_none_stands_in(string component, string model)
    {
        ResidualsOfText($"--model {model} --component {component}", OneRecord).Succeeds();
        Written("counts").Should().BeEmpty();
    }

    [Fact]
    public void Columns_are_mapped()
    {
        const string Foreign = "size,other,dist,vs30,PGA\n6.5,5,12,400,0.1\n";
        ResidualsOfText("--model OZ04 --column mag=size --column rjb=dist", Foreign).Succeeds();
        Cells("records", "mag").Should().Equal("6.5");
        Cells("records", "distance").Should().Equal("12");
    }

    [Theory]
    [InlineData("mag")]
    [InlineData("mag=")]
    [InlineData("=size")]
    public void A_mapping_needs_both_its_sides(string mapping) =>
        ResidualsOfText($"--model OZ04 --column {mapping}", OneRecord).Fails(2, "--column takes OURS=THEIRS");

    [Fact]
    public void Vs30_is_a_fallback()
    {
        ResidualsOfText("--model OZ04 --vs30 450", "mag,rjb,vs30,PGA\n6,10,,0.1\n6,10,300,0.1\n").Succeeds();
        Cells("records", "vs30").Should().Equal("450", "300");
    }

    [Fact]
    public void Estimates_give_a_distance_and_what_they_cannot_give_gets_no_hint()
    {
        ToolResult result = ResidualsOfText(
            "--model OZ04 --estimate",
            "mag,repi,vs30,PGA\n5.5,30,400,0.1\n5.5,40,,0.1\n"
        );
        result.Succeeds().Error.Should().Contain("1 dropped: no Vs30").And.NotContain("see --estimate");
        Cells("records", "distance").Should().Equal("30");
    }

    // Beside a dipping fault the rupture is nearer to the footwall's site at the same Rjb, as its top edge is there.
    [Fact]
    public void The_side_decides_the_estimated_distance()
    {
        RrupOn("footwall").Should().BeLessThan(RrupOn("hanging-wall"));

        double RrupOn(string side)
        {
            ResidualsOfText($"--model CY08 --estimate --side {side}", "mag,rake,rjb,vs30,PGA\n7,90,5,400,0.3\n")
                .Succeeds();
            return Written("records").Single()["distance"];
        }
    }
}
