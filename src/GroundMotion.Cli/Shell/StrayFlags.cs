using System.CommandLine;
using System.CommandLine.Parsing;

namespace GroundMotion.Cli;

/// <summary>Finds a misspelt option that the parser has taken for the name of a file, or for another text.</summary>
internal static class StrayFlags
{
    private const string EndOfOptions = "--";

    /// <summary>
    /// Refuses a value that looks like an option. One that is joined to its option by an equals sign, or that follows
    /// "--", is clearly meant as a value.
    /// </summary>
    public static void Refuse(ParseResult parsed, string[] arguments)
    {
        HashSet<string> suspects = [.. arguments.TakeWhile(word => word != EndOfOptions).Where(LooksLikeOption)];
        foreach (SymbolResult result in parsed.CommandResult.Children)
        {
            Token? stray = result.Tokens.FirstOrDefault(token => suspects.Contains(token.Value));
            if (stray is not null)
                throw new UsageException(Describe(result, stray.Value));
        }
    }

    private static bool LooksLikeOption(string word)
    {
        bool startsAsOption = word is ['-', var second, ..] && (second == '-' || char.IsLetter(second));
        return startsAsOption && !double.TryParse(word, CultureInfo.InvariantCulture, out _);
    }

    private static string Describe(SymbolResult result, string word)
    {
        if (result is not OptionResult { Option.Name: string option })
            return $"There is no option {word}. If that is the name of a file, write ./{word}.";

        return $"{option} needs a value, but {Names.Quote(word)} looks like an option. "
            + $"If that is the value, write {option}={word}.";
    }
}
