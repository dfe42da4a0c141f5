namespace GroundMotion.Tables;

/// <summary>Keeps users' text as text wherever it is shown.</summary>
internal static class SafeText
{
    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula. A signed number is left alone.</summary>
    public static string ForSpreadsheet(string text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && !NumberText.TryParse(text, out _) ? "'" + text : text;

    /// <summary>Shows control characters, which could move a terminal's cursor or break an XML file, by their codes.</summary>
    public static string ForTerminal(string text) =>
        text.Any(IsControl)
            ? string.Concat(
                text.Select(letter => IsControl(letter) ? Invariant($"\\u{(int)letter:x4}") : letter.ToString())
            )
            : text;

    // With the marks that reverse the direction of text, and the two code points that XML forbids.
    private static bool IsControl(char letter) =>
        char.IsControl(letter)
        || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';
}
