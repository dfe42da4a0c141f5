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

    /// <summary>The separators of columns of samples, from the surest to the least sure.</summary>
    public const string ForSamples = ";\t, ";

    /// <summary>Stands for any run of white space.</summary>
    public const char Blank = ' ';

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

    /// <summary>
    /// The cells of a header whose names have blanks of their own, as in "Time (s) Ch1 UD (g)". Each ends at a closing
    /// bracket, a tab or two blanks.
    /// </summary>
    public static string[] LongNames(string line) => EndOfLongName().Split(line.Trim());

    public static string[] SplitAtBlanks(string line) =>
        line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// Adds a line with a semicolon after every cell, so that even a single cell shows the separator. A cell's
    /// own semicolons, quotation marks and line breaks become blanks.
    /// </summary>
    public static void AppendRow(StringBuilder text, IEnumerable<string> cells) =>
        text.AppendJoin(';', cells.Select(cell => MarkWithinCell().Replace(cell, " "))).Append(";\n");

    private static string[] Split(string line, char separator)
    {
        if (separator == Blank)
            return SplitAtBlanks(line);
        if (!Has(line, '"') || line.Count('"') % 2 == 1)
            return line.Split(separator);

        List<string> cells = [];
        bool isQuoted = false;
        int start = 0;
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] == '"')
                isQuoted = !isQuoted;
            if (line[i] == separator && !isQuoted)
            {
                cells.Add(line[start..i]);
                start = i + 1;
            }
        }

        return [.. cells, line[start..]];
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

    [GeneratedRegex(@"(?<=[)\]])\s+(?![\s(\[])|(?<!\s)(?:\s{2,}|\t)(?![\s(\[])")]
    private static partial Regex EndOfLongName();

    [GeneratedRegex(@"[;""\r\n]")]
    private static partial Regex MarkWithinCell();
}
