using System.Text.RegularExpressions;

namespace GroundMotion.Tests;

/// <summary>Runs the manual's commands, and holds each to the excerpt of its result that the page shows.</summary>
[Collection(nameof(RunsAlone))]
public partial class CommandExampleTests : Scratch
{
    private const string Omission = "...";

    public static TheoryData<string> Pages => [.. Manual.Pages.Where(page => Manual.Commands(page).Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_shows_an_excerpt_of_its_result(string page)
    {
        Manual.Commands(page).Where(command => command.Excerpt.Length == 0).Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Commands_run_in_order_and_give_what_the_page_shows(string page)
    {
        using var place = new BesideTheExamples(Folder);
        foreach (CommandExample command in Manual.Commands(page))
        {
            // The broadband example takes most of a minute.
            if (command.Arguments.StartsWith("simulate broadband", StringComparison.Ordinal) && !Effort.IsFull)
                continue;

            ToolResult run = ToolOnTerminal("", SplitAsAShellDoes(command.Arguments)).Succeeds();

            string result = command.ResultFile is null ? run.Output : File.ReadAllText(command.ResultFile);
            RequireExcerpt(result, command);
        }
    }

    private static string[] SplitAsAShellDoes(string line) =>
        [.. Argument().Matches(line).Select(argument => argument.Value.Trim('"'))];

    /// <summary>Each piece of the excerpt must stand in the result, and after the piece before it.</summary>
    private static void RequireExcerpt(string result, CommandExample command)
    {
        string rest = result;
        string excerpt = string.Join('\n', command.Excerpt) + "\n";
        foreach (string piece in excerpt.Split(Omission, StringSplitOptions.RemoveEmptyEntries))
        {
            rest.Should().Contain(piece, "the manual shows that for {0}", command.Arguments);
            int start = rest.IndexOf(piece, StringComparison.Ordinal);

            // A line break may end one piece and also start the next.
            rest = rest[(start + piece.TrimEnd('\n').Length)..];
        }
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Argument();
}
