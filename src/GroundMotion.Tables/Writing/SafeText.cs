namespace GroundMotion.Tables;

/// <summary>Escapes users' text, so that a spreadsheet or a terminal shows it and does not act on it.</summary>
internal static class SafeText
{
    /// <summary>
    /// Puts an apostrophe before text that a spreadsheet would run as a formula. A signed number is left alone.
    /// </summary>
    public static string ForSpreadsheet(string text)
    {
        bool startsAsFormula = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
        if (startsAsFormula && !NumberText.TryParse(text, out _))
            return "'" + text;
        return text;
    }

    /// <summary>
    /// Shows control characters, which could move a terminal's cursor or break an XML file, by their codes.
    /// </summary>
    public static string ForTerminal(string text) => text.Any(IsControl) ? string.Concat(text.Select(Show)) : text;

    private static string Show(char letter) =>
        IsControl(letter) ? Invariant($"\\u{(int)letter:x4}") : letter.ToString();

    private static bool IsControl(char letter)
    {
        bool changesDirectionOfText = letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        bool isForbiddenInXml = letter >= '\uFFFE';
        return char.IsControl(letter) || changesDirectionOfText || isForbiddenInXml;
    }
}
