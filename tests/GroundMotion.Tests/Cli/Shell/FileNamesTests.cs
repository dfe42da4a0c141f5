using GroundMotion.Cli;

namespace GroundMotion.Tests;

public class FileNamesTests
{
    [Theory]
    [InlineData("Düzce-1.a", "Düzce-1.a")]
    [InlineData("../a b", "_a_b")]
    [InlineData("..", "_")]
    public void A_name_is_made_safe(string name, string expected) => new FileNames().Unique(name).Should().Be(expected);

    [Fact]
    public void Names_that_differ_only_in_letter_case_are_numbered()
    {
        string[] names = ["a", "A", "a"];

        names.Select(new FileNames().Unique).ToArray().Should().Equal("a", "A_2", "a_3");
    }
}
