using System.Net;
using System.Text.RegularExpressions;

namespace GroundMotion.Tests;

/// <summary>
/// The text and tables of report.html. Its numbers are the expected ones of the invented records, rounded.
/// </summary>
public partial class ResidualReportTests : ResidualsScratch
{
    private const string ThreeModels = "--model MS-IST,BJF97,OZ04 --component geometric-mean";

    [Fact]
    public void The_ranking_has_the_best_model_first_with_its_mean_scores()
    {
        Residuals(ThreeModels, InventedRecords.Path).Succeeds();
        Tables()[0]
            .Should()
            .Equal(
                "Model|Rank|LLH|Weight|EDR|Median LH|Bias|Records|Outside range",
                "OZ04|1|1.48|0.69|1.22|0.48|0.03|17-18|0",
                "BJF97|2|2.61|0.31|1.87|0.13|-0.70|17-18|0"
            );
    }

    [Fact]
    public void The_ranking_names_its_measures_and_the_models_that_it_leaves_out()
    {
        Residuals(ThreeModels, InventedRecords.Path).Succeeds();
        Report.Should().Contain("Each score is the mean over PGA, SA(1).");
        Report.Should().Contain("<p>MS-IST is not ranked, because it has no standard deviation.</p>");
    }

    [Fact]
    public void The_introduction_counts_the_records_and_events()
    {
        Residuals(ThreeModels, InventedRecords.Path).Succeeds();
        Report
            .Should()
            .Contain("<h1>Residuals: flatfile.csv</h1>")
            .And.Contain("with 18 records of 5 earthquakes, read in the plain layout.");
    }

    [Fact]
    public void A_ranking_that_rests_on_few_of_the_records_says_so()
    {
        ResidualsOfText("--model OZ04", "mag,rjb,vs30,PGA\n6,10,400,0.1\n6,20,400,0.08\n6,30,,0.05\n").Succeeds();

        Report.Should().Contain("None of these models could use more than 2 of the 3 records.");
    }

    [Fact]
    public void A_ranking_that_rests_on_all_the_records_has_no_such_warning()
    {
        Residuals(ThreeModels, InventedRecords.Path).Succeeds();

        Report.Should().NotContain("could use more than");
    }

    [Fact]
    public void The_report_names_the_version_and_the_command()
    {
        ResidualsOfText("--model OZ04 --column mag=<M>", "<M>,rjb,vs30,PGA\n6,10,400,0.1\n").Succeeds();

        Report.Should().MatchRegex(@"GroundMotion \d+\.\d+\.\d+\S* made this report");
        Report.Should().Match("*<pre>groundmotion residuals --model OZ04 --column *mag=&lt;M&gt;*f.csv*</pre>*");
    }

    [Theory]
    [InlineData("LLH is the log-likelihood score")]
    [InlineData("EDR is the Euclidean distance-based ranking score")]
    [InlineData("LH is the likelihood score")]
    [InlineData("restricted maximum likelihood (REML)")]
    [InlineData("Tau is the standard deviation between earthquakes, and phi is")]
    public void The_report_spells_out_its_terms(string words)
    {
        Residuals("--model OZ04 --im PGA", InventedRecords.Path).Succeeds();
        Report.Should().Contain(words);
    }

    [Fact]
    public void The_models_sections_come_in_the_order_of_rank_and_the_first_three_are_open()
    {
        Residuals("--model MS-IST,BJF97,OZ04,ASB14-REPI", InventedRecords.Path).Succeeds();
        MatchCollection sections = Section().Matches(Report);
        sections.Select(section => section.Groups["id"].Value).Should().Equal("OZ04", "BJF97", "MS-IST", "ASB14-REPI");
        sections.Select(section => section.Groups["open"].Success).Should().Equal(true, true, true, false);
    }

    [Fact]
    public void A_models_table_has_its_statistics_for_each_measure()
    {
        Residuals(ThreeModels, InventedRecords.Path).Succeeds();
        Tables()[2]
            .Should()
            .Equal(
                "Measure|Records|Outside range|Events|Bias|± s.e.|τ|φ|φ S2S|φ SS|LLH|EDR|Notes",
                "PGA|18|0|5|-0.81|0.25|0.51|0.40|0.30|0.30|3.00|2.44|",
                "SA(1)|17|0|5|-0.59|0.32|0.65|0.52|0.46|0.28|2.21|1.29|"
            );
    }

    [Fact]
    public void A_missing_number_is_a_dash_with_a_reason()
    {
        Residuals(ThreeModels, InventedRecords.Path).Succeeds();
        Tables()[3][1].Should().Be("PGA|0|0|0|–|–|–|–|–|–|–|–|no record can be used");
    }

    [Fact]
    public void Each_count_is_listed_once_and_the_dropped_come_first()
    {
        Residuals("--model BJF97,OZ04 --max-mag 7", InventedRecords.Path).Succeeds();
        const string NoValue = "no positive value of a horizontal measure (one component is not enough)";
        const string StandIn =
            "compared with a component that the file does not name, where the model predicts the geometric mean";
        Tables()[^1]
            .Should()
            .Equal(
                "Fate|Records|Reason|First id|Models|Measures",
                "Dropped|4|magnitude is outside the filter|r15|all|all",
                $"Dropped|1|{NoValue}|r3|BJF97, OZ04|SA(1)",
                $"Kept|14|{StandIn}|r1|BJF97, OZ04|PGA",
                $"Kept|13|{StandIn}|r1|BJF97, OZ04|SA(1)"
            );
    }

    [Fact]
    public void With_nothing_to_count_the_report_says_so_and_does_not_show_the_files_folder()
    {
        ResidualsOfText("--model OZ04", "mag,rjb,vs30,PGA_gm\n6,10,400,0.1\n").Succeeds();
        Report.Should().Contain("<p>f.csv: read in the plain layout").And.Contain("Every record was used as it is.");
    }

    [Fact]
    public void A_warning_is_in_the_report_and_on_the_terminal()
    {
        ToolResult result = Residuals("--model OZ04 --unit cm/s2", InventedRecords.Path).Succeeds();
        result.Error.Should().Contain("notice: Every model misses PGA, SA(1)");
        Report.Should().Contain("""<p class="warning">Every model misses PGA, SA(1)""");
    }

    [Fact]
    public void The_flatfiles_warnings_stand_at_the_top()
    {
        ResidualsOfText("--model OZ04", "mag,rjb,vs30,PGA\n6,10,0.25,0.2\n6,40,0.45,0.04\n").Succeeds();
        Report.Should().MatchRegex("</h1>\\s*<p class=\"warning\">[^<]*km/s");
    }

    [Theory]
    [InlineData("BA08", "PGA SA(0.2) SA(1)")]
    [InlineData("BA08,BA08-TR,BA08-TRHAZ,AC10,ASB14,OZ04", "PGA SA(0.2) SA(1)")]
    [InlineData("BA08,BA08-TR,BA08-TRHAZ,AC10,ASB14,OZ04,BJF97", "PGA")]
    public void The_key_measures_are_plotted_and_only_one_of_them_for_many_models(string models, string plotted)
    {
        const string Text = "mag,rake,rjb,vs30,PGA,SA(0.1),SA(0.2),SA(0.5),SA(1)\n6,0,10,400,0.1,0.2,0.2,0.1,0.1\n";
        ResidualsOfText($"--model {models}", Text).Succeeds();
        IEnumerable<string> titles = PlotOfBa08().Matches(Report).Select(title => title.Groups["measure"].Value);
        titles.Distinct().Should().Equal(plotted.Split());
    }

    [Theory]
    [InlineData("PGA", true)]
    [InlineData("PGV", false)]
    public void The_bias_is_plotted_if_there_is_an_acceleration(string measure, bool isPlotted)
    {
        ResidualsOfText("--model BA08", $"mag,rjb,vs30,{measure}\n6,10,400,2\n").Succeeds();
        Report.Contains("<h2>Bias against period</h2>").Should().Be(isPlotted);
    }

    [Fact]
    public void The_report_fetches_nothing_and_shows_no_NaN()
    {
        Residuals("--model all --estimate", Repository.Example("kalkan-gulkan-2004-records.csv")).Succeeds();
        Report.Should().Contain("Ranking").And.NotContainAny("<script", "src=", "href=", "NaN");
    }

    [GeneratedRegex("<details(?<open> open)?><summary>(?<id>[^:]+):")]
    private static partial Regex Section();

    [GeneratedRegex(">BA08, (?<measure>PGA|SA[^<]+)</text>")]
    private static partial Regex PlotOfBa08();

    [GeneratedRegex("<t[hd][^>]*>(?<text>.*?)</t[hd]>")]
    private static partial Regex Cell();

    private static string[] Rows(string table) => [.. table.Split("<tr>").Skip(1).Select(JoinCells)];

    private static string JoinCells(string row) =>
        string.Join('|', Cell().Matches(row).Select(cell => WebUtility.HtmlDecode(cell.Groups["text"].Value)));

    /// <summary>The report's tables as lines, with bars between the cells.</summary>
    private string[][] Tables() => [.. Report.Split("<table>").Skip(1).Select(Rows)];
}
