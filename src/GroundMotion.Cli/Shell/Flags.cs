using System.CommandLine;
using System.CommandLine.Parsing;

namespace GroundMotion.Cli;

/// <summary>Makes options that read their values the same way in every culture.</summary>
internal static class Flags
{
    // A choice keeps its words in the placeholder that its help shows, such as "table|csv|json".
    private const char ChoiceSeparator = '|';

    public static Option<double?> Number(string name, string unit, string description, params string[] aliases) =>
        new(name, aliases)
        {
            Description = description,
            HelpName = unit,
            CustomParser = result => ParseNumber(name, result),
        };

    public static Option<string?> Text(string name, string placeholder, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = placeholder };

    /// <summary>
    /// An option that takes a list with commas, and may be repeated. Read it with <see cref="Items"/>.
    /// </summary>
    public static Option<string[]> List(string name, string placeholder, string description, bool required = false) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            Required = required,
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<string?> Folder() =>
        new("--out")
        {
            Description =
                "The folder for the results. Your own files there are kept, and a failed run changes nothing.",
            HelpName = "DIR",
            Required = true,
        };

    public static Option<bool> Switch(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>
    /// An option that takes one of a few words, in any letter case. Read it with <see cref="Chosen"/>.
    /// </summary>
    public static Option<string?> Choice(string name, string description, params string[] choices) =>
        Text(name, string.Join(ChoiceSeparator, choices), description);

    /// <summary>The chosen word, spelt as the option spells it; null if the option is absent.</summary>
    public static string? Chosen(this ParseResult parsed, Option<string?> choice)
    {
        if (parsed.GetValue(choice) is not { } text)
            return null;

        string[] words = choice.HelpName!.Split(ChoiceSeparator);
        string? chosen = Array.Find(words, word => Names.AreAlike(word, text));
        return chosen ?? throw NotAChoice(choice, text);
    }

    /// <summary>The option's value, which must be a whole number; null if the option is absent.</summary>
    public static int? WholeNumber(this ParseResult parsed, Option<double?> option)
    {
        if (parsed.GetValue(option) is not { } value)
            return null;
        if (!double.IsInteger(value) || Math.Abs(value) > int.MaxValue)
            throw new UsageException(Invariant($"{option.Name} takes a whole number, not {value}."));
        return (int)value;
    }

    /// <summary>The items of a list, from every time that its option is given.</summary>
    public static string[] Items(this ParseResult parsed, Option<string[]> list)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] texts = parsed.GetValue(list) ?? [];
        return [.. texts.SelectMany(text => text.Split(',', Tidy))];
    }

    /// <summary>The error for a word that is not among those in an option's placeholder.</summary>
    public static UsageException NotAChoice(Option option, string text) =>
        new($"{option.Name} takes {option.HelpName}, not {Names.Quote(text)}.");

    private static double? ParseNumber(string name, ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            return value;

        string hint = text.Contains(',', StringComparison.Ordinal) ? "; write it with a decimal point" : "";
        result.AddError($"{name}: {Names.Quote(text)} is not a number{hint}.");
        return null;
    }
}
