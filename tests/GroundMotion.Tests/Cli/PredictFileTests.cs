using System.Xml.Linq;

namespace GroundMotion.Tests;

/// <summary><c>predict</c> with files to read and to write.</summary>
public class PredictFileTests : Scratch
{
    private const string Oz04 = "predict --model OZ04 --im PGA";
    private const string OneScenario = Oz04 + " --mag 7 --rjb 10 --vs30 800";

    // The first id is a formula, markup and a terminal's code for clearing the screen.
    private const string AwkwardText = "id,mag,model\n=1+1<b>^{x}\u001b[2J,7,@cmd\n-5,6,\n";

    [Theory]
    [InlineData("ln_median")]
    [InlineData("sigma")]
    [InlineData("tau")]
    [InlineData("phi")]
    public void A_scenario_file_gives_the_expected_values(string column)
    {
        using var turkish = new TurkishCulture();
        string input = Repository.Data("models/scenarios.csv");

        Csv[] rows = Tool("predict --model as08-tr --im all --format csv --input", input).Rows;

        Dictionary<string, Csv> byKey = rows.ToDictionary(KeyOf);
        foreach (Csv expected in Csv.Read(Repository.Data("models/AS08-TR.csv")))
            byKey[KeyOf(expected)][column].Should().BeApproximately(expected[column], 2e-6);

        static string KeyOf(Csv row) => $"{row.Text("id")} {row.Text("im")}";
    }

    [Fact]
    public void Rows_keep_their_own_results_from_one_batch_to_the_next()
    {
        IEnumerable<int> distances = Enumerable.Range(1, 600);
        string file = "rjb\n" + string.Join('\n', distances);

        Csv[] rows = Predict(file, "--mag 7 --vs30 800 --estimate").Rows;

        rows.Select(row => (int)row["id"]).Should().Equal(distances);
        foreach (Csv row in rows)
            row["median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 7, rjb: row["id"]), 1e-12);
    }

    [Fact]
    public void The_example_records_have_a_row_for_each_model()
    {
        Csv[] rows = PredictExample().Rows;

        rows.Should().HaveCount(400);
        rows[..4].Select(row => row.Text("unit")).Should().Equal("g", "ratio", "g", "g");
        rows[2].Text("tau").Should().BeEmpty();
        rows[0].Text("station").Should().Be("Denizli: Bayındırlık ve İsk. Müd.");
    }

    [Fact]
    public void The_example_records_have_their_notices()
    {
        ToolResult result = PredictExample();

        Csv farthest = result.Rows.Single(row => row.Text("id") == "60" && row.Text("model") == "KG04-V");
        farthest.Text("notices").Should().Contain("Rjb 250 km is outside");
        result.Error.Should().Contain("outside the range of OZ04");
    }

    [Fact]
    public void A_notice_is_told_once_with_its_first_row_and_its_count()
    {
        ToolResult result = Predict("id,rjb\nA,10\nB,210\nC,220\nD,230\n", "--mag 7 --vs30 800").Succeeds();

        result.Error.TrimEnd().Should().Match("notice: id B: Rjb 210 km *; 3 rows have such a notice");
    }

    [Fact]
    public void A_flag_fills_only_the_gaps_of_a_file()
    {
        Csv[] rows = Predict("mag,rjb\n7,\n7,30\n", "--rjb 10 --vs30 800").Rows;

        rows[0]["median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 7, rjb: 10), 1e-12);
        rows[1]["median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 7, rjb: 30), 1e-12);
    }

    [Fact]
    public void A_gap_that_a_flag_filled_is_marked()
    {
        ToolResult result = Predict("mag,rjb\n7,\n7,30\n", "--rjb 10 --vs30 800");

        result.Rows.Select(row => row.Text("notices")).Should().Equal("Rjb 10 km is the fallback from --rjb", "");
        result.Error.Should().Contain("has a column for rjb, so --rjb is used only where it is empty");
    }

    [Fact]
    public void A_flag_does_not_overrule_a_false_cell()
    {
        const string Line = "predict --model CY08 --im PGA --mag 6 --rjb 10 --vs30 400 --estimate --format csv";
        double mainshock = Tool(Line).Rows[0]["median"];

        Csv[] rows = Tool(Line + " --aftershock --input", Write("a.csv", "aftershock\n0\n1\n")).Rows;

        rows[0]["median"].Should().BeApproximately(mainshock, 1e-12);
        rows[1]["median"].Should().BeLessThan(0.9 * mainshock);
    }

    [Fact]
    public void Units_in_the_header_reach_the_model()
    {
        Csv row = Predict("mag,Rjb (m),Vs30 (km/s)\n7,10000,0.8\n", "").Rows.Single();

        row["median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 7, rjb: 10), 1e-12);
    }

    [Theory]
    [InlineData("note,mag", "note,mag", "near,7.0")]
    [InlineData("all", "mag,note,input_model", "7.0,near,ours")]
    public void Kept_columns_come_last_as_they_were_written(string keep, string header, string cells)
    {
        ToolResult result = Predict("id,mag,note,model\nA,7.0,near,ours\n", $"--rjb 10 --vs30 800 --keep {keep}");

        string[] lines = result.Succeeds().Output.Split('\n');
        lines[0].Should().EndWith(",notices," + header);
        lines[1].Should().EndWith(",," + cells);
    }

    [Fact]
    public void Input_and_output_have_short_flags()
    {
        string input = Write("in.csv", "mag,rjb,vs30\n6,20,800\n");

        ToolResult result = Tool(Oz04, "-i", input, "-o", PathOf("out.csv")).Succeeds();

        result.Output.Should().BeEmpty();
        Csv row = Csv.Read(PathOf("out.csv")).Single();
        row["median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 6, rjb: 20), 1e-12);
    }

    [Theory]
    [InlineData("a.csv", "", "id,model")]
    [InlineData("a.dat", "", "id,model")]
    [InlineData("a.JSON", "", "[")]
    [InlineData("a.txt", "", "id  model")]
    [InlineData("a.json", "--format CSV", "id,model")]
    [InlineData("a.csv", "--format table", "id  model")]
    public void The_extension_chooses_the_format_unless_a_flag_does(string name, string flag, string start)
    {
        Tool($"{OneScenario} {flag} --output", PathOf(name)).Succeeds();

        File.ReadAllText(PathOf(name)).Should().StartWith(start);
    }

    [Fact]
    public void Text_from_a_file_is_no_formula_in_CSV()
    {
        Csv[] rows = Predict(AwkwardText, "--rjb 10 --vs30 400 --keep model").Rows;

        rows[0].Text("id").Should().StartWith("'=");
        rows[0].Text("input_model").Should().Be("'@cmd");
        rows[1].Text("id").Should().Be("-5");
    }

    [Fact]
    public void Text_from_a_file_does_not_control_the_terminal()
    {
        string output = Tool(OneScenario + " --input", Write("a.csv", AwkwardText)).Output;

        output.Should().NotContain("\u001b").And.Contain("\\u001b");
    }

    [Fact]
    public void Text_from_a_file_is_no_markup_in_a_plot()
    {
        Tool(OneScenario + " --input", Write("a.csv", AwkwardText), "--plot", PathOf("a.svg")).Succeeds();

        XElement.Load(PathOf("a.svg")).Value.Should().Contain("=1+1<b>^{x}");
    }

    [Fact]
    public void The_plot_names_its_models_and_units()
    {
        Tool(OneScenario + " --model KG04-VH --plot", PathOf("a.svg")).Succeeds();

        string text = XElement.Load(PathOf("a.svg")).Value;
        text.Should().ContainAll("OZ04", "KG04-VH", "Period (s)", "SA (g)", "Rjb (km)", "(ratio)");
    }

    private static ToolResult PredictExample()
    {
        string input = Repository.Example("kalkan-gulkan-2004-records.csv");
        return Tool("predict --model KG04-V,KG04-VH,OZ04,BA08-TR --im PGA --keep station --format csv --input", input);
    }

    private ToolResult Predict(string fileText, string flags) =>
        Tool($"{Oz04} {flags} --format csv --input", Write("a.csv", fileText));
}
