using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>What the rows above a plain file's numbers can be: names, units, comments or damaged samples.</summary>
internal static partial class HeaderRows
{
    // A longer cell is a name, not a unit.
    private const int LongestUnit = 9;

    public static string WithoutCommentMark(string line) => line.TrimStart('#', '%', ' ');

    /// <summary>Whether a cell is a spreadsheet's error, such as #REF!, which starts as a comment does.</summary>
    public static bool IsSpreadsheetError(string cell) => SpreadsheetError().IsMatch(cell);

    /// <summary>Whether a row is a comment. A spreadsheet shows ### for a number that is too wide.</summary>
    public static bool IsComment(string[] cells)
    {
        if (cells is not [['#', ..] first, .. string[] others] || IsSpreadsheetError(first))
            return false;

        bool hidesNumber = first.Length > 2 && first.All(mark => mark == '#');
        return !(hidesNumber && others.Length > 0 && others.All(cell => RecordText.Number(cell) is not null));
    }

    /// <summary>Whether the cells could be a row of units.</summary>
    public static bool AreUnits(string[] cells)
    {
        string[] units = Array.ConvertAll(cells, WithoutBrackets);
        return units.Any(ColumnHeading.IsUnit) && units.All(unit => unit.Length <= LongestUnit);
    }

    /// <summary>The headings that a row of names and a row of units under it give together.</summary>
    public static string[] WithUnits(string[] names, string[] units, RecordText text)
    {
        var headings = new string[names.Length];
        foreach ((int column, string name) in names.Index())
            headings[column] = WithUnit(name, WithoutBrackets(units.ElementAtOrDefault(column) ?? ""), text);
        return headings;
    }

    private static string WithUnit(string name, string unit, RecordText text)
    {
        if (Names.Key(unit) is "")
            return name;

        var heading = new ColumnHeading(name);
        if (heading.UnitName is not { } own || !(ColumnHeading.IsUnit(own) || heading.IsTime))
            return $"{(name is "" ? "column" : name)} ({unit})";
        if (UnitNames.Find(own) != UnitNames.Find(unit))
            throw text.Error($"the column {Names.Quote(name)} has another unit, {Names.Quote(unit)}, under its name.");
        return name;
    }

    private static string WithoutBrackets(string cell) => cell.Trim('(', ')', '[', ']');

    // Errors are in the language of the spreadsheet: #N/A is #YOK in Turkish, and #REF! is #BAŞV!.
    [GeneratedRegex(@"^(#N/A|#YOK|#[\p{Lu}/0_]+[!?]|Err:[0-9]+)$")]
    private static partial Regex SpreadsheetError();
}
