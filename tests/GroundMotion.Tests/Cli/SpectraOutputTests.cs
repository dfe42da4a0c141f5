namespace GroundMotion.Tests;

/// <summary>The outputs of <c>spectra</c> replace neither its records nor each other.</summary>
public class SpectraOutputTests : Scratch
{
    private const string Record = "time_s,north (g)\n0,0\n0.01,0.1\n0.02,-0.1\n0.03,0\n";

    [Fact]
    public void A_record_in_a_folder_that_is_read_is_not_replaced()
    {
        string record = Write("in/a.csv", Record);

        Tool("spectra --im PGA", PathOf("in"), "--output", record).Fails(2, "named twice");
    }

    [Theory]
    [InlineData("in/exports", true)]
    [InlineData("in-exports", false)]
    public void An_export_into_a_folder_that_is_read_gets_a_notice(string folder, bool expected)
    {
        Write("in/a.csv", Record);

        ToolResult result = Tool("spectra --im PGA", PathOf("in"), "--export", PathOf(folder)).Succeeds();

        result.Error.Contains("will read the exports too").Should().Be(expected);
    }

    [Fact]
    public void An_export_and_the_table_cannot_be_one_file()
    {
        string record = Write("a.csv", Record);
        Tool("spectra --im PGA", record, "--export", PathOf("out")).Succeeds();
        string export = Directory.GetFiles(PathOf("out"), "*.csv").Single();

        Tool("spectra --im PGA", record, "--export", PathOf("out"), "--output", export).Fails(1, "would be replaced");
    }
}
