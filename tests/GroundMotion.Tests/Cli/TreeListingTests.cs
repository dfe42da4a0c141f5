namespace GroundMotion.Tests;

public class TreeListingTests : Scratch
{
    [Fact]
    public void The_list_of_models_names_the_trees_of_each_setting()
    {
        string[] lines = Tool("models").Succeeds().Error.TrimEnd().Split(Environment.NewLine);

        lines
            .Should()
            .Equal(
                "notice: logic trees for the crust: TR2018, EMME14, ESHM20, USGS18-WUS",
                "notice: logic trees for the interface: ESHM20-INTER, ESHM13-INTER",
                "notice: logic trees for the slab: ESHM20-SLAB, ESHM13-SLAB"
            );
    }

    [Fact]
    public void A_setting_narrows_the_trees() =>
        Tool("models --setting slab").Succeeds().Error.Should().Contain("ESHM13-SLAB").And.NotContain("TR2018");

    [Fact]
    public void A_list_for_programs_has_no_notice() => Tool("models --format csv").Succeeds().Error.Should().BeEmpty();

    [Fact]
    public void A_tree_is_described_with_its_doubts_and_its_whole_weights_in_Turkish()
    {
        using var turkish = new TurkishCulture();

        string output = Tool("models eshm20").Succeeds().Output;

        output.Should().StartWith("tree         ESHM20\nsetting      crust\n");
        output.Should().ContainAll("the original was not seen", "KO20-ESHM20:0.35519112\n");
    }

    [Fact]
    public void Csv_has_a_row_for_each_branch()
    {
        Csv[] rows = Tool("models TR2018 --format csv").Rows;

        rows.Select(row => row.Text("model")).Should().Equal("ASB14", "CY08", "AC10", "ZH06");
        rows.Select(row => row["weight"]).Should().Equal(0.3, 0.3, 0.3, 0.1);
        rows[0].Text("description").Should().Contain("second-hand");
    }
}
