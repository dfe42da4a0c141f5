using System.Text;

namespace GroundMotion.Tables;

/// <summary>One way to read a file, by a separator or a worksheet, and the row that is then its header.</summary>
/// <param name="Open">Starts to read the file in this way.</param>
/// <param name="Separator">The separator of a text file.</param>
/// <param name="Sheet">The name of a worksheet.</param>
internal sealed record HeaderCandidate(Func<IRows> Open, char? Separator, string? Sheet)
{
    /// <summary>The number of the header's row.</summary>
    public int Row { get; init; }

    /// <summary>How many of its cells are names that the caller knows, apart from those like "region".</summary>
    public int KnownNames { get; init; }

    /// <summary>How many cells it has.</summary>
    public int CellCount { get; init; }

    /// <summary>Whether it is on a worksheet that the spreadsheet does not show.</summary>
    public bool IsHidden { get; init; }
}

/// <summary>
/// Finds the separator or worksheet, and the header below any title rows: the row with the most column names that the
/// caller knows.
/// </summary>
internal static class HeaderSearch
{
    /// <summary>The most characters in the name of a column.</summary>
    public const int LongestName = 2000;

    private const int RowsSearched = 100;

    public static HeaderCandidate Find(
        Stream stream,
        WorkbookFile? workbook,
        string path,
        Func<string, bool> isKnownColumn,
        string expected,
        List<string> notices
    )
    {
        if (stream.Length == 0)
            throw new InvalidDataException($"{path}: the file is empty.");

        if (workbook is null && SiteFormats.Read(stream, path, notices) is { } sites)
            return new HeaderCandidate(() => new MappedRows(sites), Separator: null, Sheet: null);

        List<HeaderCandidate> ways = workbook is null ? BySeparator(stream, path) : BySheet(workbook);
        List<HeaderCandidate> found = [];
        InvalidDataException? failure = null;
        foreach (HeaderCandidate way in ways)
        {
            try
            {
                AddHeaders(way, isKnownColumn, found);
            }
            catch (InvalidDataException error)
            {
                // A wrong separator can make correct quotes look broken, so the search goes on. If the separator is
                // right, the error comes again when the table is read.
                failure ??= error;
            }
        }

        if (found.Count == 0)
            throw failure ?? NoHeader(path, expected, isText: workbook is null);

        // Of two separators that find the same number of names, the one that makes more cells wins. Of two sheets, one
        // that is shown does, and then the first.
        HeaderCandidate best = found
            .OrderByDescending(header => header.KnownNames)
            .ThenByDescending(header => header.Sheet is null ? header.CellCount : 0)
            .ThenBy(header => header.IsHidden)
            .First();
        if (found.Exists(header => header.Sheet != best.Sheet && header.KnownNames > 0))
            notices.Add($"{path}: several worksheets have known columns; only {Names.Quote(best.Sheet)} is read");
        if (best.IsHidden)
            notices.Add($"{path}: the worksheet that is read, {Names.Quote(best.Sheet)}, is hidden");
        return best;
    }

    private static List<HeaderCandidate> BySeparator(Stream stream, string path)
    {
        Encoding encoding = TextFile.DetectEncoding(stream, path);
        List<HeaderCandidate> ways = [];
        foreach (char separator in Separators.ForNamedColumns)
            ways.Add(new(() => new TextRows(stream, encoding, separator, path), separator, Sheet: null));
        return ways;
    }

    private static List<HeaderCandidate> BySheet(WorkbookFile workbook)
    {
        List<HeaderCandidate> ways = [];
        foreach (int sheet in Enumerable.Range(0, workbook.SheetCount))
        {
            using var rows = new SheetRows(workbook, sheet);
            var way = new HeaderCandidate(() => new SheetRows(workbook, sheet), Separator: null, rows.SheetName);
            ways.Add(way with { IsHidden = rows.IsHidden });
        }

        return ways;
    }

    /// <summary>Adds each of the first rows that has a known name. They stay added if a later row is damaged.</summary>
    private static void AddHeaders(HeaderCandidate way, Func<string, bool> isKnownColumn, List<HeaderCandidate> found)
    {
        using IRows rows = way.Open();
        for (int i = 0; i < RowsSearched && rows.MoveNext(); i++)
        {
            List<string> known = KnownNames(rows, isKnownColumn);
            if (known.Count == 0)
                continue;

            // A title or another sheet may well have a cell such as "Region", so those names decide nothing.
            int decisive = known.Count(name => !InputNames.IsSpecial(name));
            found.Add(way with { Row = rows.Number, KnownNames = decisive, CellCount = rows.Count });
        }
    }

    private static List<string> KnownNames(IRows row, Func<string, bool> isKnownColumn)
    {
        List<string> known = [];
        for (int column = 0; column < row.Count; column++)
        {
            ReadOnlySpan<char> name = row[column];
            if (name.Length is > 0 and <= LongestName && isKnownColumn(name.ToString()))
                known.Add(name.ToString());
        }

        return known;
    }

    private static InvalidDataException NoHeader(string path, string expected, bool isText)
    {
        string problem = Invariant($"no header was found in the first {RowsSearched} rows");
        if (!isText)
            return new($"{path}: {problem} of any worksheet. Expected {expected}, each in a cell of its own.");
        return new($"{path}: {problem}. Expected {expected}, separated by commas, semicolons, tabs or bars.");
    }
}
