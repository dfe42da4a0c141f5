namespace GroundMotion.Tests;

/// <summary>How <c>predict</c> fails, and what it leaves behind.</summary>
public class PredictFailureTests : Scratch
{
    private const string One = "predict --model BA08 --im PGA --mag 7 --rjb 10 --vs30 400";

    [Theory]
    [InlineData("predict --model BA8 --im PGA", "Did you mean BA08?")]
    [InlineData("predict --im PGA", "--model")]
    [InlineData("predict --model TR2018 --im PGA", "TR2018 is a logic tree, not a model")]
    [InlineData("predict --model BA08 --im SA", "not an intensity measure")]
    [InlineData("predict --model BA08 --mag 7,1", "decimal point")]
    [InlineData("predict --model all --im 50", "Name at least one model that has the measures")]
    [InlineData(One + " --rake 90 --mechanism normal", "not both")]
    [InlineData(One + " --mechanism oblique", "--mechanism takes strike-slip")]
    [InlineData(One + " --format xml", "table|csv|json")]
    [InlineData(One + " --format geojson", "GeoJSON needs the positions of sites")]
    [InlineData(One + " --unit cm/s", "--unit takes g|cm/s2|m/s2")]
    [InlineData(One + " --unit %g", "--unit takes g|cm/s2|m/s2")]
    [InlineData(One + " --plot a.png", ".svg")]
    [InlineData(One + " --output a.xlsx", "not written as workbooks")]
    [InlineData(One + " --side footwall", "--side is a choice for --estimate")]
    [InlineData(One + " --keep name", "needs --input")]
    [InlineData(One + " --sites a.csv", "--rupture and --sites go together")]
    [InlineData(One + " --rupture a.xml", "--rupture and --sites go together")]
    [InlineData(One + " --rupture a.xml --sites a.csv --input b.csv", "in place of --input")]
    [InlineData(One + " --rupture a.xml --sites a.csv", "leave out --mag, --rjb.")]
    public void Bad_usage_has_exit_code_2_and_its_cause(string line, string message) => Tool(line).Fails(2, message);

    [Theory]
    [InlineData(One + " --z2pt5 2300", "--z2pt5*not metres")]
    [InlineData(One + " --rake -999", "--rake: -999")]
    [InlineData(One + " --input nowhere.csv", "no file nowhere.csv")]
    [InlineData(
        "predict --model CB08 --mag 7 --rjb 10 --vs30 400",
        "CB08 needs --rake, --dip, --ztor, --rrup, --z2pt5"
    )]
    [InlineData("predict --model AS08 --im PGA --mag 7 --rjb 20 --vs30 400", "Or use --estimate")]
    [InlineData("predict --model OZ04 --mag 7 --vs30 400", "OZ04 needs --rjb. With --estimate, any one distance")]
    [InlineData("predict --model OZ04 --im 5 --mag 7 --rjb 10 --vs30 400", "OZ04 has no SA(5)")]
    public void Bad_data_has_exit_code_1_and_its_cause(string line, string message) => Tool(line).Fails(1, message);

    [Theory]
    [InlineData("mag,rjb,vs30\n", "there are no rows under the header")]
    [InlineData("mag,rjb\n7,10\n", "OZ04 needs vs30, and the file has no such column")]
    [InlineData("mag,rjb,vs30\n7,10,400\n7,,400\n7,,300\n", "row 3, rjb*2 of the 3 rows have no rjb")]
    public void A_file_that_lacks_something_says_what(string text, string message) =>
        Tool("predict --model OZ04 --input", Write("a.csv", text)).Fails(1, message);

    [Fact]
    public void A_late_failure_names_the_row_of_the_file() =>
        Tool("predict --model KG04-VH --im PGA --input", LongFile("7,,400"))
            .Fails(1, "row 302, rjb: KG04-VH needs a value");

    [Fact]
    public void A_late_failure_leaves_the_output_as_it_was()
    {
        string input = LongFile("7,,400");
        string output = Write("out.csv", "before");

        Tool("predict --model KG04-VH --input", input, "--output", output).Fails(1, "row 302");

        File.ReadAllText(output).Should().Be("before");
        Directory.GetFiles(Folder).Should().BeEquivalentTo(input, output);
    }

    [Theory]
    [InlineData("--output")]
    [InlineData("--plot")]
    public void The_input_is_never_overwritten(string flag)
    {
        string input = Write("a.svg", "mag\n7");

        Tool(One + " --input", input, flag, input).Fails(2, "named twice");

        File.ReadAllText(input).Should().Be("mag\n7");
    }

    [LinuxFact]
    public void The_input_is_not_overwritten_through_a_linked_folder()
    {
        string input = Write("a.csv", "mag\n7");
        Directory.CreateSymbolicLink(PathOf("here"), ".");

        Tool(One + " --input", input, "--output", PathOf("here/a.csv")).Fails(2, "is the same file as");

        File.ReadAllText(input).Should().Be("mag\n7");
    }

    [LinuxFact]
    public void Two_outputs_cannot_be_one_file()
    {
        Directory.CreateSymbolicLink(PathOf("here"), ".");

        Tool(One + " --plot", PathOf("a.svg"), "--output", PathOf("here/a.svg")).Fails(2, "is the same file as");
    }

    /// <summary>A file whose last row, number 302, is in the second batch.</summary>
    private string LongFile(string lastRow)
    {
        string goodRows = string.Concat(Enumerable.Repeat("7,10,400\n", 300));
        return Write("a.csv", "mag,rjb,vs30\n" + goodRows + lastRow);
    }
}
