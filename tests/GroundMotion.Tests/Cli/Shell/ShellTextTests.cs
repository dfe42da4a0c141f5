using GroundMotion.Cli;

namespace GroundMotion.Tests;

public class ShellTextTests
{
    [Theory]
    [InlineData("--rake=-90", "--rake=-90")]
    [InlineData("Düzce/a.csv", "Düzce/a.csv")]
    [InlineData("SA(1)", "'SA(1)'")]
    [InlineData("my file.csv", "'my file.csv'")]
    [InlineData("$HOME", "'$HOME'")]
    [InlineData("", "''")]
    [InlineData("Ali's", @"'Ali'\''s'")]
    public void A_word_is_quoted_only_if_a_shell_would_change_it(string word, string expected) =>
        ShellText.Join(["run", word]).Should().Be("run " + expected);
}
