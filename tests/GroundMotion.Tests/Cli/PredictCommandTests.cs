using System.Text.Json;
using System.Xml.Linq;

namespace GroundMotion.Tests;

public class PredictCommandTests : Scratch
{
    private const string One = "predict --model BA08 --im PGA --mag 7 --rjb 10 --vs30 400";

    [Fact]
    public void A_scenario_file_gives_the_expected_values()
    {
        using var turkish = new TurkishCulture();
        var rows = Tool(
            "predict --model as08-tr --im all --format csv --input",
            Repository.Data("models/scenarios.csv")
        )
            .Rows.ToDictionary(row => (row.Text("id"), row.Text("im")));
        string.Join(',', rows.Values.First().Columns)
            .Should()
            .Be("id,model,im,median,unit,ln_median,sigma,tau,phi,notices");
        Csv.Read(Repository.Data("models/AS08-TR.csv"))
            .SelectMany(
                _ => new[] { "ln_median", "sigma", "tau", "phi" },
                (expected, column) => rows[(expected.Text("id"), expected.Text("im"))][column] - expected[column]
            )
            .Worst()
            .Should()
            .BeLessThan(2e-6);
    }

    [Fact]
    public void The_example_records_are_predicted_with_their_notices()
    {
        ToolResult result = Tool(
            "predict --model KG04-V,KG04-VH,OZ04,BA08-TR --im PGA --keep station --format csv --input",
            Repository.Example("kalkan-gulkan-2004-records.csv")
        );
        result.Rows.Should().HaveCount(400);
        result.Rows[1].Text("unit").Should().Be("ratio");
        result.Rows[2].Text("tau").Should().BeEmpty();
        result.Rows[0].Text("station").Should().Be("Denizli: Bayındırlık ve İsk. Müd.");
        result
            .Rows.Single(row => row.Text("id") == "60" && row.Text("model") == "KG04-V")
            .Text("notices")
            .Should()
            .Contain("Rjb 250 km is outside");
        result.Error.Should().Contain("outside the range of OZ04");
    }

    [Fact]
    public void Flags_take_a_mechanism_any_spelling_of_a_measure_and_a_unit()
    {
        Csv[] rows = Tool(
            "predict --model BA08 --im pgv,sa(0.2),1.0 --mag 7 --mechanism Reverse --rjb 10 --vs30 400 --unit m/s2 --format csv"
        ).Rows;
        rows.Select(row => $"{row.Text("im")} {row.Text("unit")}")
            .Should()
            .Equal("PGV cm/s", "SA(0.2) m/s2", "SA(1) m/s2");
        rows[2]
            ["median"]
            .Should()
            .BeApproximately(
                9.80665
                    * Gmpes
                        .Get("BA08")
                        .Predict(
                            new()
                            {
                                Magnitude = 7,
                                Rake = 90,
                                Rjb = 10,
                                Vs30 = 400,
                            },
                            Sa(1)
                        )
                        .Median,
                1e-10
            );
    }

    [Fact]
    public void Json_has_null_for_what_is_absent()
    {
        using var json = JsonDocument.Parse(Tool(One.Replace("BA08", "OZ04") + " --format json").Succeeds().Output);
        json.RootElement[0].GetProperty("tau").ValueKind.Should().Be(JsonValueKind.Null);
        json.RootElement[0].GetProperty("sigma").GetDouble().Should().BeApproximately(0.26 * Math.Log(10), 1e-12);
    }

    [Fact]
    public void A_flag_fills_the_gaps_of_a_file()
    {
        Csv[] rows = Tool(
            "predict --model BA08 --im PGA --mag 7 --vs30 400 --format csv --input",
            Write("a.csv", "rjb,vs30\n10,\n10,400\n10,760\n")
        ).Rows;
        rows[0]["median"].Should().Be(rows[1]["median"]).And.NotBe(rows[2]["median"]);
    }

    [Theory]
    [InlineData("predict --model BA8 --im PGA", 2, "Did you mean BA08?")]
    [InlineData("predict --im PGA", 2, "--model")]
    [InlineData("predict --model BA08 --im SA", 2, "not an intensity measure")]
    [InlineData("predict --model BA08 --mag 7,1", 2, "decimal point")]
    [InlineData(One + " --rake 90 --mechanism normal", 2, "not both")]
    [InlineData(One + " --format xml", 2, "table|csv|json")]
    [InlineData(One + " --plot a.png", 2, ".svg")]
    [InlineData(One + " --z2pt5 2300", 1, "--z2pt5*not metres")]
    [InlineData(One + " --rake -999", 1, "--rake: -999")]
    [InlineData(One + " --input nowhere.csv", 1, "no file nowhere.csv")]
    [InlineData(
        "predict --model CB08 --mag 7 --rjb 10 --vs30 400",
        1,
        "CB08 needs --rake, --dip, --ztor, --rrup, --z2pt5"
    )]
    [InlineData("predict --model OZ04 --im 5 --mag 7 --rjb 10 --vs30 400", 1, "OZ04 has no SA(5)")]
    public void A_failure_has_its_exit_code_and_cause(string line, int code, string message) =>
        Tool(line).Fails(code, message);

    [Theory]
    [InlineData("7,,400", "row 302, rjb: KG04-VH needs a value")]
    [InlineData("4,900,200", "row 302: KG04-VH gives a ratio")]
    public void A_late_failure_names_the_row_of_the_file_and_leaves_the_output_as_it_was(string row, string message)
    {
        string input = Write("a.csv", "mag,rjb,vs30\n" + string.Concat(Enumerable.Repeat("7,10,400\n", 300)) + row),
            output = Write("out.csv", "before");
        Tool("predict --model KG04-VH --input", input, "--output", output).Fails(1, message);
        File.ReadAllText(output).Should().Be("before");
        Directory.GetFiles(Folder).Should().HaveCount(2);
    }

    [Fact]
    public void The_input_is_never_overwritten() =>
        Tool(One + " --input", Write("a.csv", "mag\n7"), "--output", PathOf("a.csv")).Fails(2, "named twice");

    [Fact]
    public void Text_from_a_file_stays_text()
    {
        string input = Write("a.csv", "id,mag,model\n=1+1<b>^{x}\u001b[2J,7,@cmd\n-5,6,\n");
        Csv[] rows = Tool(One + " --keep model --format csv --input", input, "--plot", PathOf("a.svg")).Rows;
        (rows[0].Text("id")[..2], rows[0].Text("input_model"), rows[1].Text("id")).Should().Be(("'=", "'@cmd", "-5"));
        Tool(One + " --input", input).Output.Should().NotContain("\u001b").And.Contain("\\u001b");
        XElement.Load(PathOf("a.svg")).Value.Should().Contain("=1+1<b>^{x}");
    }

    [Fact]
    public void The_plot_names_its_models_and_units()
    {
        Tool(One.Replace("BA08", "BA08,KG04-VH") + " --plot", PathOf("a.svg")).Succeeds();
        XElement
            .Load(PathOf("a.svg"))
            .Value.Should()
            .ContainAll("BA08", "KG04-VH", "Period (s)", "SA (g)", "Rjb (km)", "(ratio)");
    }

    [Fact]
    public void Models_lists_the_catalogue_or_describes_one()
    {
        Tool("models --format csv").Rows.Select(row => row.Text("id")).Should().Equal(Gmpes.Ids);
        Tool("models cb08")
            .Succeeds()
            .Output.Should()
            .ContainAll("Earthquake Spectra 24(1), 139-171", "z2pt5 (km)", "PGD");
    }

    [Theory]
    [InlineData("models")]
    [InlineData("predict")]
    public void Help_has_an_example_and_the_units(string command) =>
        Tool(command + " --help").Succeeds().Output.Should().ContainAll("Units:", $"  groundmotion {command}");
}
