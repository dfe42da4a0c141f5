namespace GroundMotion.Tables;

/// <summary>
/// Reads the numbers of one file, with a decimal point or a decimal comma. A number such as 1.100 could also have a thousands
/// separator, so it is read only where the file's other numbers, or its separator, show which mark is the decimal one.
/// </summary>
internal sealed class NumberText(char? separator)
{
    private const int Longest = 64;

    private static readonly string[] MissingWords = ["", "-", "NA", "N/A", "#N/A", "NaN", "None", "null", "unknown"];

    private bool _seenPoint,
        _seenComma;

    /// <summary>Whether a cell is empty or a word for "not known".</summary>
    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        if (text is [>= '0' and <= '9', ..])
            return false;
        foreach (string word in MissingWords)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    /// <summary>Reads a finite number, taking a point or a comma as its decimal mark.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        if (text.Length <= Longest && text.ContainsAny(',', '\u2212'))
        {
            Span<char> plain = stackalloc char[text.Length];
            text.Replace(plain, ',', '.');
            plain.Replace('\u2212', '-');
            return TryParse(plain, out value);
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <summary>Notes the decimal mark of a cell, if it is a number that leaves no doubt.</summary>
    public void Learn(ReadOnlySpan<char> text)
    {
        if (TryParse(text, out _))
            IsClear(text);
    }

    /// <summary>Whether the mark in a number is surely a decimal one.</summary>
    public bool IsClear(ReadOnlySpan<char> number)
    {
        int mark = number.IndexOfAny('.', ',');
        if (mark < 0)
            return true;

        bool isPoint = number[mark] == '.';
        ReadOnlySpan<char> whole = number[..mark].TrimStart("+-\u2212"),
            fraction = number[(mark + 1)..];
        if (
            whole.Length is 0 or > 3
            || whole[0] == '0'
            || fraction.Length != 3
            || fraction.ContainsAnyExceptInRange('0', '9')
        )
        {
            _seenPoint |= isPoint;
            _seenComma |= !isPoint;
            return true;
        }

        return isPoint
            ? !_seenComma && (_seenPoint || separator != ';')
            : !_seenPoint && (_seenComma || separator == ';');
    }
}
