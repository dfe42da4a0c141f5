using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>
/// Says where the titles above a plain file's header contradict how it is read. They are free text and may be about
/// something else, so they refuse nothing.
/// </summary>
internal static partial class TitleNotices
{
    private const int LongestTitle = 200;

    public static void Add(RecordText text, ColumnLayout layout, Unit unit)
    {
        string[] lines = [.. text.Head.Take(layout.FirstRow).Where(line => line.Any(char.IsLetter))];
        IEnumerable<string> titles = layout.Title is "" ? lines.SkipLast(1) : lines;
        foreach (string title in titles.Where(line => line.Length <= LongestTitle))
        {
            if (Doubt(HeaderRows.WithoutCommentMark(title), text, layout, unit) is { } doubt)
            {
                text.Notices.Add($"{text.FileName} is read as acceleration in {unit.Symbol()}, but {doubt}");
                return;
            }
        }
    }

    private static string? Doubt(string title, RecordText text, ColumnLayout layout, Unit unit)
    {
        string unitName = StatedUnit().Match(title).Groups["unit"].Value;
        if (UnitNames.Find(unitName) is { } stated && stated != unit)
            return $"its title gives the unit {unitName}";

        // A header that says acceleration settles the matter, unless its T may be the period of a spectrum.
        string? quantity = new ColumnHeading(title).OtherQuantity(lettersAreQuantities: false);
        bool mayHavePeriods = quantity == ColumnHeading.Spectrum && layout.Headings.Any(heading => heading.IsLetterT);
        if (quantity is null || (text.IsMeantAsRecord && !mayHavePeriods))
            return null;
        return $"its title, {Names.Quote(title)}, suggests {quantity}";
    }

    [GeneratedRegex(@"(?i)\b(units?|birimi?)(\s*[=:]\s*|\s+of\s+)(?<unit>[^\s,;]+)", RegexOptions.CultureInvariant)]
    private static partial Regex StatedUnit();
}
