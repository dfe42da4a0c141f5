namespace GroundMotion.Tests;

public class StrayFlagTests : Scratch
{
    private const string One = "predict --model BA08 --im PGA --mag 7 --rjb 10 --vs30 400";

    [Theory]
    [InlineData(One + " --output --estimat", "--output")]
    [InlineData(One + " -o -x", "--output")]
    [InlineData(One + " --input --estimat", "--input")]
    [InlineData(One + " --keep --estimat", "--keep")]
    [InlineData("simulate layered case.json --out --thread", "--out")]
    [InlineData("spectra a.AT2 --export --exprt-as", "--export")]
    public void A_misspelt_option_is_not_taken_as_a_value(string line, string option) =>
        Tool(line).Fails(2, $"{option} needs a value, but * looks like an option");

    [Fact]
    public void A_misspelt_option_is_not_taken_as_a_file_to_read() =>
        Tool("spectra a.AT2 --estimat").Fails(2, "There is no option --estimat.");

    [Theory]
    [InlineData("--rake -90")]
    [InlineData("--rake -.9e2")]
    public void A_negative_number_is_a_value(string rake) =>
        Tool($"{One} {rake}").Succeeds().Output.Should().Be(Tool(One + " --mechanism normal").Output);

    [Theory]
    [InlineData(One + " --input=--odd.csv")]
    [InlineData("simulate layered --out results -- --odd.csv")]
    public void A_name_that_is_marked_as_a_value_is_taken_as_one(string line) => Tool(line).Fails(1, "--odd.csv");
}
