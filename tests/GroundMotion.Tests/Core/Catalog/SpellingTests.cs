namespace GroundMotion.Tests;

public class SpellingTests
{
    [Theory]
    [InlineData("RAKE", "rake")]
    [InlineData("rke", "rake")]
    [InlineData("rakes", "rake")]
    [InlineData("race", "rake")]
    [InlineData("raek", "rake")]
    [InlineData("rice", null)]
    public void A_deletion_an_insertion_a_change_and_a_swap_are_one_edit_each(string text, string? nearest) =>
        Spelling.Nearest(text, ["dip", "rake"], mostEdits: 1).Should().Be(nearest);

    [Fact]
    public void The_first_of_the_nearest_candidates_wins() =>
        Spelling.Nearest("rjx", ["rrup", "rjb", "rx"], mostEdits: 3).Should().Be("rjb");
}
