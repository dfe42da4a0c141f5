using System.Text.Json;

namespace GroundMotion.Tests;

public class ModelsCommandTests : Scratch
{
    [Fact]
    public void The_catalogue_is_listed() =>
        Tool("models --format csv").Rows.Select(row => row.Text("id")).Should().Equal(Gmpes.Ids);

    [Fact]
    public void The_table_is_in_the_order_of_the_alphabet()
    {
        string[] rows = Tool("models").Succeeds().Output.TrimEnd().Split('\n')[1..];

        rows.Select(row => row.Split(' ')[0]).Should().Equal(Gmpes.Ids.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_table_is_an_overview()
    {
        string header = Tool("models").Succeeds().Output.Split('\n')[0];

        header
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Should()
            .Equal("id", "paper", "motion", "periods", "setting");
    }

    [Fact]
    public void The_table_fits_80_columns()
    {
        string[] lines = Tool("models").Succeeds().Output.TrimEnd().Split('\n');

        lines.Should().HaveCount(Gmpes.Ids.Count + 1).And.OnlyContain(line => line.Length <= 80);
    }

    [Theory]
    [InlineData(@"BA08-TR +Boore & Atkinson \(2008\) +H +0.01-10 +crust")]
    [InlineData(@"KG04-VH +Kalkan & Gülkan \(2004\) +V/H +0.1-2 +crust")]
    [InlineData(@"ZH06-INTER +Zhao et al. \(2006\) +H +0.05-5 +interface")]
    public void A_line_of_the_table_sums_up_a_model(string line) => Tool("models").Output.Should().MatchRegex(line);

    [Fact]
    public void Csv_has_the_released_columns_and_then_the_setting()
    {
        const string Released = "id,name,component,measures,periods,required,optional,ranges,sigmas,distribution";

        Tool("models --format csv").Output.Should().StartWith(Released + ",citation,remarks,setting\n");
    }

    [Theory]
    [InlineData("--setting crust", "ZH06", "ZH06-SLAB")]
    [InlineData("--setting interface", "ZH06-INTER", "ZH06-SLAB")]
    [InlineData("--setting SLAB", "ZH06-SLAB", "ZH06-INTER")]
    [InlineData("--setting subduction", "ZH06-SLAB", "ZH06")]
    [InlineData("--component horizontal", "BA08", "KG04-V")]
    [InlineData("--component vertical", "KG04-V", "KG04-VH")]
    [InlineData("--component ratio", "KG04-VH", "KG04-V")]
    [InlineData("--component rotd50", "BSSA14", "BA08")]
    [InlineData("--component random --setting slab", "AB03-SLAB", "BJF97")]
    public void Flags_narrow_the_list(string flags, string listed, string notListed)
    {
        Csv[] rows = Tool($"models {flags} --format csv").Rows;

        rows.Select(row => row.Text("id")).Should().Contain(listed).And.NotContain(notListed);
    }

    [Fact]
    public void An_empty_list_gets_a_notice() =>
        Tool("models --setting slab --component ratio").Succeeds().Error.Should().Contain("no model has");

    [Fact]
    public void An_id_cannot_be_narrowed() => Tool("models BA08 --setting slab").Fails(2, "leave them out with an id");

    [Fact]
    public void OpenQuakes_name_finds_a_model_and_is_shown()
    {
        string output = Tool("models ChiouYoungs2008").Succeeds().Output;

        output.Should().StartWith("id            CY08\n").And.EndWith("openquake     ChiouYoungs2008\n");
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
