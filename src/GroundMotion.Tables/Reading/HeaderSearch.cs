using System.Text;

namespace GroundMotion.Tables;

/// <summary>One way to read a file, by a separator or a worksheet, and the row that is then its header.</summary>
internal sealed record HeaderCandidate(Func<IRows> Open, char? Separator, string? Sheet, int Row, int Known, int Cells);

/// <summary>Finds the separator or worksheet, and the header below any title rows: the row with the most column names that the caller knows.</summary>
internal static class HeaderSearch
{
    private const int RowsSearched = 100;
    private const string Separators = ",;\t|";

    public static HeaderCandidate Find(
        Stream stream,
        string path,
        Func<string, bool> isKnownColumn,
        string expected,
        List<string> notices
    )
    {
        if (stream.Length == 0)
            throw new InvalidDataException($"{path}: the file is empty.");

        List<HeaderCandidate> found = [];
        InvalidDataException? failure = null;
        foreach (HeaderCandidate way in Ways(stream, path))
        {
            try
            {
                using IRows rows = way.Open();
                for (int i = 0; i < RowsSearched && rows.MoveNext(); i++)
                {
                    int known = Enumerable
                        .Range(0, rows.Count)
                        .Count(column => rows[column] is [_, ..] name && isKnownColumn(name.ToString()));
                    if (known > 0)
                        found.Add(way with { Row = rows.Number, Known = known, Cells = rows.Count });
                }
            }
            catch (InvalidDataException error)
            {
                // With the wrong separator good quoting looks broken. With the right one the reader meets this row again.
                failure ??= error;
            }
        }

        HeaderCandidate best = found
            .OrderByDescending(header => header.Known)
            .ThenByDescending(header => header.Sheet is null ? header.Cells : 0)
            .FirstOrDefault()
            ?? throw failure
                ?? new InvalidDataException(
                    Invariant(
                        $"{path}: no header was found in the first {RowsSearched} rows. Expected {expected}, separated by commas, semicolons or tabs."
                    )
                );
        if (found.Exists(header => header.Sheet != best.Sheet))
            notices.Add($"{path}: several worksheets have known columns; only {Names.Quote(best.Sheet)} is read");
        return best;
    }

    private static IEnumerable<HeaderCandidate> Ways(Stream stream, string path)
    {
        if (!SheetRows.IsWorkbook(stream))
        {
            Encoding encoding = TextFile.DetectEncoding(stream, path);
            return Separators.Select(separator => new HeaderCandidate(
                () => new TextRows(stream, encoding, separator, path),
                separator,
                null,
                0,
                0,
                0
            ));
        }

        List<HeaderCandidate> sheets = [];
        for (int sheet = 0, count = 1; sheet < count; sheet++)
        {
            using var rows = new SheetRows(stream, sheet, path);
            int index = sheet;
            count = rows.SheetCount;
            sheets.Add(new(() => new SheetRows(stream, index, path), null, rows.SheetName, 0, 0, 0));
        }

        return sheets;
    }
}
