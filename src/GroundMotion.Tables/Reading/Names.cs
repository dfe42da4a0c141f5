using System.Text;

namespace GroundMotion.Tables;

/// <summary>Compares the names that people type, whatever their letter case, accents, blanks and punctuation.</summary>
internal static class Names
{
    private const string Accented = "ıİçÇğĞöÖşŞüÜâÂ²",
        Plain = "iiccggoossuuaa2";

    /// <summary>The letters and digits of a name, in plain lower case: "Z1.0" and "z1_0" are both "z10".</summary>
    public static string Key(ReadOnlySpan<char> name)
    {
        var key = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            if (Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and int index)
                key.Append(Plain[index]);
            else if (char.IsLetterOrDigit(letter))
                key.Append(char.ToLowerInvariant(letter));
        }

        return key.ToString();
    }

    /// <summary>The column of exactly this name, else the first with its key, else -1.</summary>
    public static int IndexOf(string[] header, string name) =>
        Array.IndexOf(header, name) is >= 0 and int exact
            ? exact
            : Array.FindIndex(header, column => Key(column) == Key(name));

    /// <summary>Splits "Rjb (km)" or "Rjb [km]" into the name and what is in the brackets.</summary>
    public static (string Name, string? Bracketed) SplitBrackets(string header) =>
        header is [.., ')' or ']'] && header.LastIndexOfAny(['(', '[']) is > 0 and int open
            ? (header[..open].TrimEnd(), header[(open + 1)..^1].Trim())
            : (header, null);

    /// <summary>A user's text in quotes for a message, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length <= 40 ? $"\"{text}\"" : $"\"{text[..37]}...\"";
}
