using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class RakeAndMechanismTests : TableTests
{
    [Fact]
    public void A_rake_that_contradicts_the_mechanism_is_used_with_a_notice()
    {
        ScenarioRow row = ReadRows(Repository.Data("faults/tables/rake-and-mechanism.csv")).Single();

        row.Scenario.Rake.Should().Be(90);
        row.Notices.Should().Equal("the rake of 90 degrees is used, but it contradicts the mechanism \"normal\"");
    }

    [Fact]
    public void The_tool_shows_the_notice_on_that_row()
    {
        string path = Repository.Data("faults/tables/rake-and-mechanism.csv");

        Csv row = Tool("predict --model BA08 --im PGA --format csv --input", path).Rows.Single();

        row.Text("notices").Should().Contain("contradicts the mechanism");
    }

    [Fact]
    public void A_rake_that_a_rupture_replaces_gives_no_notice()
    {
        string path = Write("a.csv", "lon,lat,rake,mechanism\n31,41,90,normal");
        using var file = ScenarioFile.OpenSites(path, RuptureFile.Read(Repository.Example("duzce-1999-rupture.xml")));

        file.ReadRows().Single().Notices.Should().BeEmpty();
    }

    [Theory]
    [InlineData("-29,normal", 1)]
    [InlineData("-30,normal", 0)]
    [InlineData("270,normal", 0)]
    [InlineData("150,reverse", 0)]
    [InlineData("151,reverse", 1)]
    [InlineData("-90,reverse", 1)]
    [InlineData("45,SS", 0)]
    [InlineData("46,SS", 1)]
    [InlineData("-180,SS", 0)]
    [InlineData("-134,SS", 1)]
    [InlineData("thrust,normal", 1)]
    [InlineData("90,unspecified", 0)]
    [InlineData("90,oblique", 0)]
    [InlineData(",normal", 0)]
    public void Only_a_rake_outside_the_mechanisms_class_gives_a_notice(string cells, int notices) =>
        ReadRows(Write("a.csv", "rake,mechanism\n" + cells)).Single().Notices.Should().HaveCount(notices);

    [Fact]
    public void The_notice_stays_with_its_own_row()
    {
        ScenarioRow[] rows = ReadRows(Write("a.csv", "rake,mechanism\n90,normal\n-90,normal"));

        rows.Select(row => row.Notices.Count).Should().Equal(1, 0);
    }

    [Fact]
    public void A_second_column_of_mechanisms_is_named_as_unused() =>
        NoticesOf(Write("a.csv", "lon,lat,sof,mechanism\n")).Single().Should().EndWith("only \"sof\" is read");
}
