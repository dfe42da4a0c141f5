using System.Text.Json;

namespace GroundMotion.Tests;

public class ModelsCommandTests : Scratch
{
    [Fact]
    public void The_catalogue_is_listed() =>
        Tool("models --format csv").Rows.Select(row => row.Text("id")).Should().Equal(Gmpes.Ids);

    [Fact]
    public void The_table_is_an_overview()
    {
        string header = Tool("models").Succeeds().Output.Split('\n')[0];

        header.Split(' ', StringSplitOptions.RemoveEmptyEntries).Should().Equal("id", "name", "component", "measures");
    }

    [Fact]
    public void One_model_is_described_with_a_field_on_each_line()
    {
        string output = Tool("models cb08").Succeeds().Output;

        output.Should().StartWith("id            CB08\nname          Campbell");
        output.Should().ContainAll("Earthquake Spectra 24(1), 139-171", "z2pt5 (km)", "PGD");
    }

    // The values are those of the papers.
    [Theory]
    [InlineData("BA08", "component", "GMRotI50")]
    [InlineData("BA08", "measures", "PGA, PGV, SA from 0.01 to 10 s")]
    [InlineData("BA08", "required", "mag, rjb (km), vs30 (m/s)")]
    [InlineData("BA08", "optional", "rake (degrees)")]
    [InlineData("BA08", "ranges", "Magnitude 5 to 8; Rjb 0 to 200 km; Vs30 180 to 1300 m/s")]
    [InlineData("BA08", "sigmas", "total, tau, phi")]
    [InlineData("BA08", "distribution", "log-normal")]
    [InlineData("KG04-VH", "sigmas", "total")]
    [InlineData("KG04-VH", "distribution", "normal")]
    [InlineData("MS-IST", "sigmas", "none")]
    [InlineData("MS-IST", "periods", "0.4 0.6 1 2")]
    public void Csv_has_every_field(string id, string field, string expected)
    {
        using var turkish = new TurkishCulture();

        Tool($"models {id} --format csv").Rows.Single().Text(field).Should().Be(expected);
    }

    [Theory]
    [InlineData("--output")]
    [InlineData("-o")]
    public void The_list_can_go_to_a_file(string flag)
    {
        Tool($"models OZ04 {flag}", PathOf("a.json")).Succeeds().Output.Should().BeEmpty();

        using var json = JsonDocument.Parse(File.ReadAllText(PathOf("a.json")));
        json.RootElement[0].GetProperty("id").GetString().Should().Be("OZ04");
    }

    [Fact]
    public void A_misspelt_id_gets_a_suggestion() => Tool("models BA8").Fails(2, "Did you mean BA08?");
}
