namespace GroundMotion.Tables;

/// <summary>
/// Reads the numbers of one file, with a decimal point or a decimal comma. A number such as 1.100 could also have a
/// thousands separator, so it is read only where the file's other numbers, or its separator, show which mark is the
/// decimal one.
/// </summary>
internal sealed class NumberText(char? separator)
{
    /// <summary>The number that many data sets write for an unknown value.</summary>
    public const double MissingCode = InputRules.MissingCode;

    private const int LongestNumber = 64;
    private const char TypesetMinus = '\u2212';
    private const string Signs = "+-\u2212";

    private static readonly string[] MissingWords = ["", "-", "NA", "N/A", "#N/A", "NaN", "None", "null", "unknown"];

    private bool _seenPoint;
    private bool _seenComma;

    /// <summary>Whether a cell is empty or a word for "not known".</summary>
    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        // Most cells start with a digit, and need no search.
        if (text is [>= '0' and <= '9', ..])
            return false;

        foreach (string word in MissingWords)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    /// <summary>Whether a text is an error that a spreadsheet wrote, in any language, such as #REF! or #AD?.</summary>
    public static bool IsSpreadsheetError(ReadOnlySpan<char> text)
    {
        if (text is not ['#', .., '!' or '?'])
            return false;

        foreach (char letter in text)
        {
            if (char.IsLower(letter) || letter == ' ')
                return false;
        }

        return true;
    }

    /// <summary>Reads a finite number, taking a point or a comma as its decimal mark.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        if (text.Length <= LongestNumber && text.ContainsAny(',', TypesetMinus))
        {
            Span<char> plain = stackalloc char[text.Length];
            text.Replace(plain, ',', '.');
            plain.Replace(TypesetMinus, '-');
            return TryParse(plain, out value);
        }

        return TryParseWithPoint(text, out value);
    }

    /// <summary>Reads a finite number whose decimal mark must be a point, as in JSON and XML.</summary>
    public static bool TryParseWithPoint(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>Notes the decimal mark of a cell, if it is a number that leaves no doubt.</summary>
    public void Learn(ReadOnlySpan<char> text)
    {
        if (TryParse(text, out _))
            _ = CheckDecimalMark(text);
    }

    /// <summary>
    /// Returns false if the point or comma in a number may be a thousands separator. A mark that can only be a decimal
    /// mark is remembered for the other numbers of the file.
    /// </summary>
    public bool CheckDecimalMark(ReadOnlySpan<char> number)
    {
        int mark = number.IndexOfAny('.', ',');
        if (mark < 0)
            return true;

        bool isPoint = number[mark] == '.';
        if (CouldSeparateThousands(number, mark))
            return isPoint ? FileUsesPoint() : FileUsesComma();

        _seenPoint |= isPoint;
        _seenComma |= !isPoint;
        return true;
    }

    /// <summary>
    /// A thousands separator has one to three digits before it, of which the first is not 0, and three after it.
    /// </summary>
    private static bool CouldSeparateThousands(ReadOnlySpan<char> number, int mark)
    {
        ReadOnlySpan<char> before = number[..mark].TrimStart(Signs);
        if (before.Length is 0 or > 3 || before[0] == '0')
            return false;

        ReadOnlySpan<char> after = number[(mark + 1)..];
        return after.Length == 3 && !after.ContainsAnyExceptInRange('0', '9');
    }

    // Where no number has shown the mark, semicolons between the cells mean a decimal comma.
    private bool FileUsesPoint() => !_seenComma && (_seenPoint || separator != ';');

    private bool FileUsesComma() => !_seenPoint && (_seenComma || separator == ';');
}
