namespace GroundMotion.Tests;

/// <summary>The ranking on the terminal and in ranking.csv.</summary>
public class ResidualRankingTests : ResidualsScratch
{
    private const string ThreeModels = "--model MS-IST,BJF97,OZ04";

    // BA08 holds to 200 km, so two of these four records are outside its range.
    private const string HalfTooFar = """
        event_id,mag,rake,rjb,vs30,PGA_gm
        a,7,0,20,400,0.2
        a,7,0,90,400,0.05
        a,7,0,250,400,0.01
        a,7,0,300,400,0.005
        """;

    // The numbers are those of the expected ranking, rounded.
    private const string Ranking = """
        The horizontal models for PGA, SA(1), with the best first:
        rank  model   llh  weight   edr   bias      n  out_of_range
           1  OZ04   1.48    0.69  1.22   0.03  17-18             0
           2  BJF97  2.61    0.31  1.87  -0.70  17-18             0
        MS-IST is not ranked, because it has no standard deviation.

        """;

    [Fact]
    public void A_terminal_shows_only_the_ranking() =>
        ResidualsOnTerminal(ThreeModels, InventedRecords.Path).Succeeds().Output.Should().Be(Ranking);

    [Fact]
    public void With_a_pipe_the_ranking_goes_to_standard_error()
    {
        ToolResult result = Residuals(ThreeModels, InventedRecords.Path).Succeeds();
        result.Error.ReplaceLineEndings("\n").Should().Contain(Ranking);
        result.Output.Should().StartWith("model ").And.NotContain("rank");
    }

    [Fact]
    public void With_every_model_the_ranking_fits_80_columns_and_the_notices_are_few()
    {
        string records = Repository.Example("kalkan-gulkan-2004-records.csv");
        ToolResult result = ResidualsOnTerminal("--model all --estimate", records).Succeeds();

        result.Output.Split('\n').Should().OnlyContain(line => line.Length <= 80);
        result.Error.Split('\n').Should().HaveCountLessThan(20);
    }

    [Fact]
    public void The_file_of_the_ranking_matches_an_independent_program()
    {
        Residuals(ThreeModels, InventedRecords.Path).Succeeds();

        Cells("ranking", "model").Should().Equal("OZ04", "BJF97", "MS-IST");
        Cells("ranking", "measures").Should().Equal("PGA SA(1)", "PGA SA(1)", "");
        Cells("ranking", "notes").Should().Equal("", "", "not ranked, because it has no standard deviation");
        foreach ((Csv row, Csv expected) in Written("ranking").Zip(InventedRecords.Expected("ranking")))
        {
            row["llh_weight"].Should().BeApproximately(expected["weight"], 1e-6);
            foreach (string column in new[] { "rank", "llh", "edr", "median_lh", "bias", "fewest_records" })
                row[column].Should().BeApproximately(expected[column], 1e-6, "it is {0}", column);
        }
    }

    [Fact]
    public void Many_records_out_of_range_get_a_warning_that_names_the_flag()
    {
        const string Warning = "*outside the range of BA08 (2 of 4).*add --drop-out-of-range.*";
        ResidualsOfText("--model BA08", HalfTooFar).Succeeds().Error.Should().Match(Warning);

        Cells("ranking", "out_of_range").Should().Equal("2");
        Report.Should().Match($"*<h2>Ranking</h2>{Warning}<h2>Bias against period</h2>*");
    }

    [Fact]
    public void Dropping_the_records_out_of_range_ends_the_warning()
    {
        ResidualsOfText("--model BA08 --drop-out-of-range", HalfTooFar).Succeeds();

        Cells("ranking", "most_records").Should().Equal("2");
        Report.Should().NotContain("Many records");
    }

    [Fact]
    public void With_one_earthquake_every_bias_is_the_mean_and_is_explained()
    {
        ToolResult result = ResidualsOfText("--model BA08", HalfTooFar).Succeeds();
        double mean = Written("records").Average(row => row["residual"]);

        Written("summary")[0]["bias"].Should().BeApproximately(mean, 1e-12);
        Written("ranking")[0]["bias"].Should().BeApproximately(mean, 1e-12);
        Cells("summary", "notes")[0].Should().Contain("own term");
        Cells("ranking", "notes")[0].Should().Contain("own term");
        result.Error.Should().Contain("The records are of one earthquake");
        Report.Should().Contain("The records are of one earthquake");
    }

    [Theory]
    [InlineData("--model BA08,OZ04")]
    [InlineData("--model all --im PGV")]
    public void A_model_without_the_files_measures_does_not_vanish(string flags)
    {
        ResidualsOfText(flags, "mag,rake,rjb,vs30,PGV\n6,0,10,400,9\n").Succeeds();
        Report.Should().Contain("OZ04 is not ranked, because none of its measures was tested");
    }

    [Fact]
    public void A_file_whose_measures_no_model_has_is_refused() =>
        ResidualsOfText("--model OZ04", "mag,rjb,vs30,PGV\n6,10,400,9\n").Fails(1, "has PGV, and none of the models");

    [Fact]
    public void Without_a_usable_record_the_printed_table_and_the_summary_give_one_reason()
    {
        ToolResult result = Residuals("--model OZ04,MS-IST --im PGA", InventedRecords.Path).Succeeds();

        result.Output.Should().Match("*MS-IST*no record can be used*");
        Cells("summary", "notes")[1].Should().Be("no record can be used");
    }

    [Fact]
    public void A_model_with_only_a_total_sigma_says_why_its_event_terms_are_empty()
    {
        const string Note = "the model has no tau and phi, so its own event terms";
        Residuals("--model OZ04", Repository.Data("faults/flatfiles/total-sigma.csv")).Succeeds();

        Cells("events", "event_term_model").Should().Equal("", "", "");
        Cells("summary", "notes").Single().Should().Contain(Note);
        Report.Should().Contain(Note);
    }

    [Fact]
    public void A_missing_Vs30_gets_the_hint_of_its_own_flag()
    {
        ToolResult result = ResidualsOfText("--model OZ04", "mag,rjb,vs30,PGA\n6,10,400,0.1\n6,20,,0.1\n").Succeeds();
        result.Error.Should().Contain("1 dropped: no Vs30 (first: id 2); see --vs30");
    }

    [ConformanceFact]
    public void Half_the_records_of_Kahramanmaras_are_outside_the_range_of_KAAH15()
    {
        string file = Repository.Reference("data/flatfiles/kahramanmaras-2023.csv");
        Residuals("--model KAAH15 --unit g --im PGA", file).Succeeds().Error.Should().Contain("--drop-out-of-range");

        // KAAH15 holds to 200 km, from M 4 to 8, and from 150 to 1200 m/s.
        int outside = Csv.Read(file).Count(row => row["rjb"] > 200 || row["vs30"] is < 150 or > 1200);
        Written("ranking")[0]["out_of_range"].Should().Be(outside);
    }
}
