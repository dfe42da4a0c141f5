namespace GroundMotion.Tests;

/// <summary>What <c>--model</c> does with <c>all</c>, with several tectonic settings, and with branches.</summary>
public class ModelChoiceTests : Scratch
{
    private const string Earthquake = "--mag 7 --rake 180 --rjb 20 --vs30 400";
    private const string Branch = "KO20-ESHM20@sigma_mu_epsilon=-1.35563@c3_epsilon=1.732051";
    private const string Records =
        "event_id,mag,rake,hypo_depth,rjb,vs30,PGA,SA(1)\na,6,0,9,20,400,0.1,0.05\nb,7,0,9,30,500,0.2,0.1\n";

    private static readonly string Record = Repository.Example("simulated-dzc.csv");

    [Fact]
    public void Spectra_leaves_out_of_all_a_model_that_lacks_an_input()
    {
        ToolResult result = Tool($"spectra --model all --im PGA {Earthquake} --format csv", Record).Succeeds();

        result.Output.Should().Contain("BA08_median").And.NotContain("CY14_median");
        result.Error.Should().MatchRegex("CY14.* left out, because they need .*rrup");
    }

    [Theory]
    [InlineData("PGA,1", false)]
    [InlineData("PGA", true)]
    public void A_short_spectrum_does_not_narrow_the_ranking_of_all(string measures, bool isTested)
    {
        string line = $"residuals --model all --im {measures}";

        ToolResult result = Tool(line, Write("f.csv", Records), "--out", PathOf("out")).Succeeds();

        result.Output.Contains("KG04-H", StringComparison.Ordinal).Should().Be(isTested);
        result.Error.Contains("KG04-H is left out: it ends at 0.42 s", StringComparison.Ordinal).Should().Be(!isTested);
    }

    [Theory]
    [InlineData("BA08,ZH06-SLAB", "*BA08 for shallow crustal earthquakes; ZH06-SLAB for subduction slab earthquakes*")]
    [InlineData("Y97-INTER,Y97-SLAB", "*Y97-INTER for subduction interface earthquakes; Y97-SLAB for*")]
    public void Models_of_different_settings_get_a_notice(string models, string notice) =>
        Tool($"predict --model {models} --im PGA {Earthquake} --estimate").Succeeds().Error.Should().Match(notice);

    [Fact]
    public void A_branch_is_predicted_and_plotted_under_its_id()
    {
        string line = $"predict --model KO20-ESHM20,{Branch} --im PGA {Earthquake} --hypo-depth 9 --format csv --plot";

        Csv[] rows = Tool(line, PathOf("a.svg")).Rows;

        rows.Select(row => row.Text("model")).Should().Equal("KO20-ESHM20", Branch);
        File.ReadAllText(PathOf("a.svg")).Should().Contain(Branch);
    }

    [Fact]
    public void A_branch_is_ranked_under_its_whole_id()
    {
        ToolResult result = ToolOnTerminal(
            $"residuals --model {Branch}",
            Write("f.csv", Records),
            "--out",
            PathOf("out")
        );

        result.Succeeds().Output.Should().Contain(Branch);
    }
}
