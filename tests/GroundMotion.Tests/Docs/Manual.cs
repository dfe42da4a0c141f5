using System.Text.RegularExpressions;

namespace GroundMotion.Tests;

/// <summary>A block of C# in the manual, and the text that the page says it prints, if it says so.</summary>
internal sealed record CodeExample(string Code, string? Output);

/// <summary>A command in the manual, with an excerpt of its result.</summary>
/// <param name="Arguments">What follows the tool's name.</param>
/// <param name="ResultFile">The file that the excerpt is from; null if it is from standard output.</param>
/// <param name="Excerpt">The lines that the page shows. Three dots stand for any text that is left out.</param>
internal sealed record CommandExample(string Arguments, string? ResultFile, string[] Excerpt);

/// <summary>Finds the examples in the README files and the pages of the manual.</summary>
internal static partial class Manual
{
    /// <summary>The path of every page, from the root of the repository.</summary>
    public static IEnumerable<string> Pages
    {
        get
        {
            string[] docs = Directory.GetFiles(
                Path.Combine(Repository.Root, "docs"),
                "*.md",
                SearchOption.AllDirectories
            );
            string source = Path.Combine(Repository.Root, "src");
            string[] readmes = Directory.GetFiles(source, "README.md", SearchOption.AllDirectories);
            return docs.Concat(readmes).Select(path => Path.GetRelativePath(Repository.Root, path)).Append("README.md");
        }
    }

    public static IEnumerable<CodeExample> CodeExamples(string page)
    {
        foreach (Match match in CodeBlock().Matches(Text(page)))
        {
            Group output = match.Groups["output"];
            yield return new CodeExample(match.Groups["code"].Value, output.Success ? output.Value : null);
        }
    }

    /// <summary>The tool's commands. The text block under a shell block belongs to the last command in it.</summary>
    public static IEnumerable<CommandExample> Commands(string page)
    {
        foreach (Match block in ShellBlock().Matches(Text(page)))
        {
            MatchCollection commands = Command().Matches(block.Groups["commands"].Value);
            string[] excerpt = block.Groups["output"].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            string? file = block.Groups["file"].Success ? block.Groups["file"].Value : null;
            foreach (Match command in commands)
            {
                bool isLast = command == commands[^1];
                yield return new CommandExample(command.Groups["arguments"].Value, file, isLast ? excerpt : []);
            }
        }
    }

    private static string Text(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    [GeneratedRegex(@"```csharp\n(?<code>.*?)```\n(\n```text\n(?<output>.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    // One line of prose may stand between the two blocks.
    [GeneratedRegex(
        @"```sh\n(?<commands>.*?)```\n(\n[^\n]+:\n)?(\n```text( (?<file>\S+))?\n(?<output>.*?)```)?",
        RegexOptions.Singleline
    )]
    private static partial Regex ShellBlock();

    [GeneratedRegex(
        @"^(groundmotion|dotnet run --project src/GroundMotion.Cli --) (?<arguments>.*)$",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();
}
