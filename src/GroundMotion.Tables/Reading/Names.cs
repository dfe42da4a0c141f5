using System.Text;

namespace GroundMotion.Tables;

/// <summary>Compares the names that people type, whatever their letter case, accents, blanks and punctuation.</summary>
internal static class Names
{
    private const int LongestQuote = 40;
    private const string Ellipsis = "...";

    // Each letter of Accented has its plain form at the same position in Unmarked.
    private const string Accented = "ıİçÇğĞöÖşŞüÜâÂ²";
    private const string Unmarked = "iiccggoossuuaa2";

    /// <summary>The letters and digits of a name, in plain lower case: "Z1.0" and "z1_0" are both "z10".</summary>
    public static string Key(ReadOnlySpan<char> name)
    {
        var key = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            int accented = Accented.IndexOf(letter, StringComparison.Ordinal);
            if (accented >= 0)
                key.Append(Unmarked[accented]);
            else if (char.IsLetterOrDigit(letter))
                key.Append(char.ToLowerInvariant(letter));
        }

        return key.ToString();
    }

    /// <summary>The key of a header, without any unit in brackets at its end.</summary>
    public static string KeyWithoutUnit(string header) => Key(SplitBrackets(header).Name);

    /// <summary>Whether two names have the same <see cref="Key"/>.</summary>
    public static bool AreAlike(string first, string second) => Key(first) == Key(second);

    /// <summary>The column of exactly this name, else the first with its key, else -1.</summary>
    public static int IndexOf(string[] header, string name)
    {
        int exact = Array.IndexOf(header, name);
        if (exact >= 0)
            return exact;

        string key = Key(name);
        return Array.FindIndex(header, column => Key(column) == key);
    }

    /// <summary>Splits "Rjb (km)" or "Rjb [km]" into the name and what is in the brackets.</summary>
    public static (string Name, string? Bracketed) SplitBrackets(string header)
    {
        if (header is not [.., ')' or ']'])
            return (header, null);

        int open = header.LastIndexOfAny(['(', '[']);
        if (open <= 0)
            return (header, null);

        string name = header[..open].TrimEnd();
        string bracketed = header[(open + 1)..^1].Trim();
        return (name, bracketed);
    }

    /// <summary>Lists names in a message. Of a long list it gives the first two, and counts the others.</summary>
    public static string ShortList(string[] names)
    {
        const int MostListed = 4;
        if (names.Length <= MostListed)
            return string.Join(", ", names);
        return Invariant($"{names[0]}, {names[1]} and {names.Length - 2} more");
    }

    /// <summary>A user's text in quotes for a message, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        if (text.Length <= LongestQuote)
            return $"\"{text}\"";

        ReadOnlySpan<char> start = text[..(LongestQuote - Ellipsis.Length)];
        return $"\"{start}{Ellipsis}\"";
    }
}
