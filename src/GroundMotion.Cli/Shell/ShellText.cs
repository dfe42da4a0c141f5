namespace GroundMotion.Cli;

/// <summary>Writes a command so that it can be pasted into a shell, such as bash.</summary>
internal static class ShellText
{
    private const string HarmlessMarks = "-_./,:=+@%";

    /// <summary>The words on one line, with quotes around each that a shell would split or expand.</summary>
    public static string Join(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string Quote(string word)
    {
        if (word.Length > 0 && word.All(IsHarmless))
            return word;

        // Nothing can be escaped inside single quotes, so they are closed and opened again around an apostrophe.
        string escaped = word.Replace("'", @"'\''", StringComparison.Ordinal);
        return $"'{escaped}'";
    }

    private static bool IsHarmless(char letter) =>
        char.IsLetterOrDigit(letter) || HarmlessMarks.Contains(letter, StringComparison.Ordinal);
}
