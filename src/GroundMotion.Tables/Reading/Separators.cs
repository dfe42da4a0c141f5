using System.Text;
using System.Text.RegularExpressions;

namespace GroundMotion.Tables;

/// <summary>
/// What separates the cells of a line of text. A table with known column names is tried with each of
/// <see cref="ForNamedColumns"/>. Columns of numbers may have no names, so their rows must show the separator.
/// </summary>
internal static partial class Separators
{
    /// <summary>The separators of a table with a header. Its cells may hold blanks, so a blank is not one.</summary>
    public const string ForNamedColumns = ",;\t|";

    /// <summary>Those separators, as a message lists them.</summary>
    public const string InWords = "commas, semicolons or tabs";

    /// <summary>Stands for any run of white space.</summary>
    private const char Blank = ' ';

    // The search for commas outside quotes takes a time that grows with the square of the line's length.
    private const int QuotedLineLimit = 1000;

    /// <summary>Whether a line holds only numbers, with any separators and quotes.</summary>
    public static bool IsRowOfNumbers(string line) => RowOfNumbers().IsMatch(line);

    /// <summary>
    /// The separator of rows of numbers under a header, which may be empty. A comma separates only where nothing else
    /// does, and where it cannot be the decimal mark of a single column.
    /// </summary>
    public static char OfNumbers(string[] rows, string header)
    {
        if (rows.Any(row => Has(row, ';')))
            return ';';
        if (Has(header, '\t') && rows.Any(row => Has(row, '\t')))
            return '\t';
        if (rows.Any(BlankBetweenNumbers().IsMatch))
            return Blank;
        if (rows.Any(RulesOutDecimalComma) || header.Count(',') == 1)
            return ',';

        // There is a single column. No row has a semicolon, so splitting at semicolons keeps each row whole.
        return ';';
    }

    /// <summary>The cells of a line without their blanks and quotes. Empty cells at its end are left out.</summary>
    public static string[] Cells(string line, char separator)
    {
        string[] cells = Array.ConvertAll(Split(line, separator), cell => cell.Trim().Trim('"').Trim());
        int lastFilled = Array.FindLastIndex(cells, cell => cell.Length > 0);
        return cells[..(lastFilled + 1)];
    }

    /// <summary>The cells of a header. Where blanks separate, a unit in brackets stays with its name.</summary>
    public static string[] HeaderCells(string line, char separator) =>
        separator == Blank ? [.. NameWithUnit().Matches(line).Select(name => name.Value)] : Cells(line, separator);

    public static string[] SplitAtBlanks(string line) =>
        line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// Adds a line with a semicolon after every cell, so that even a single cell shows the separator.
    /// </summary>
    public static void AppendRow(StringBuilder text, IEnumerable<string> cells) =>
        text.AppendJoin(';', cells).Append(";\n");

    private static string[] Split(string line, char separator)
    {
        if (separator == Blank)
            return SplitAtBlanks(line);
        if (separator == ',' && line.Length < QuotedLineLimit && Has(line, '"'))
            return CommaOutsideQuotes().Split(line);
        return line.Split(separator);
    }

    /// <summary>Whether a row cannot be one number with a decimal comma.</summary>
    private static bool RulesOutDecimalComma(string row) =>
        Has(row, '.') || row.Count(',') > 1 || row.Contains(",-", StringComparison.Ordinal);

    private static bool Has(string line, char mark) => line.Contains(mark, StringComparison.Ordinal);

    [GeneratedRegex(@"^[\s""]*[-+−]?[.,]?\d[-+−\d.,;eE\s""]*$")]
    private static partial Regex RowOfNumbers();

    [GeneratedRegex(@"[\d""]\s+[-+−.\d""]")]
    private static partial Regex BlankBetweenNumbers();

    [GeneratedRegex(@"[^\s(\[]+(\s*[(\[][^)\]]*[)\]])?")]
    private static partial Regex NameWithUnit();

    // Such a comma has an even number of quotation marks after it.
    [GeneratedRegex(@",(?=(?:[^""]*""[^""]*"")*[^""]*$)")]
    private static partial Regex CommaOutsideQuotes();
}
