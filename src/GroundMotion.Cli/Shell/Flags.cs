using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary>Makes options that read their values the same way in every culture.</summary>
internal static class Flags
{
    public static Option<double?> Number(string name, string unit, string description, params string[] aliases) =>
        new(name, aliases)
        {
            Description = description,
            HelpName = unit,
            CustomParser = result =>
            {
                if (TryParse(result.Tokens[0].Value, out double value))
                    return value;
                result.AddError(NotANumber(name, result.Tokens[0].Value));
                return null;
            },
        };

    public static Option<string?> Text(string name, string placeholder, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = placeholder };

    /// <summary>An option that takes a list with commas, and may be repeated. Read it with <see cref="Items"/>.</summary>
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
            Description = "The folder for the results. A failed run leaves it as it was.",
            HelpName = "DIR",
            Required = true,
        };

    public static Option<bool> Switch(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>An option that takes one of a few words, in any letter case. Read it with <see cref="Chosen"/>.</summary>
    public static Option<string?> Choice(string name, string description, params string[] choices) =>
        Text(name, string.Join('|', choices), description);

    public static string? Chosen(this ParseResult parsed, Option<string?> choice) =>
        parsed.GetValue(choice) is { } text
            ? Array.Find(choice.HelpName!.Split('|'), word => Names.Key(word) == Names.Key(text))
                ?? throw new UsageException($"{choice.Name} takes {choice.HelpName}, not {Names.Quote(text)}.")
            : null;

    public static int? Whole(this ParseResult parsed, Option<double?> option) =>
        parsed.GetValue(option) is not { } value ? null
        : double.IsInteger(value) && Math.Abs(value) <= int.MaxValue ? (int)value
        : throw new UsageException(Invariant($"{option.Name} takes a whole number, not {value}."));

    public static string[] Items(this ParseResult parsed, Option<string[]> list) =>
        [
            .. (parsed.GetValue(list) ?? []).SelectMany(text =>
                text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            ),
        ];

    private static bool TryParse(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static string NotANumber(string name, string text) =>
        $"{name}: {Names.Quote(text)} is not a number{(text.Contains(',', StringComparison.Ordinal) ? "; write it with a decimal point" : "")}.";
}
