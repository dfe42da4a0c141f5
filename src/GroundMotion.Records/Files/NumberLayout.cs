namespace GroundMotion.Records;

/// <summary>Finds the layout of columns that all hold numbers, under any titles and an optional header.</summary>
internal sealed class NumberLayout
{
    private readonly RecordText _text;
    private readonly int _firstGoodRow;
    private readonly char _separator;
    private readonly int _columns;

    public NumberLayout(RecordText text, int firstGoodRow)
    {
        _text = text;
        _firstGoodRow = firstGoodRow;
        IEnumerable<string> firstLines = text.Head.Skip(firstGoodRow).Take(ColumnLayout.RowsInspected);
        string lastTitle = TitlesAbove(firstGoodRow).LastOrDefault("");
        _separator = Separators.OfNumbers([.. firstLines.Where(Separators.IsRowOfNumbers)], lastTitle);
        _columns = Cells(firstGoodRow).Length;
    }

    public ColumnLayout Find()
    {
        // Damaged first samples are read too, so that they are reported and not lost as titles.
        int firstRow = _firstGoodRow;
        for (int line = _firstGoodRow - 1; line >= 0; line--)
        {
            if (IsDamagedSample(line))
                firstRow = line;
            else if (Cells(line).Length > 0)
                break;
        }

        string[] titles = TitlesAbove(firstRow);
        string lastTitle = titles.LastOrDefault("");
        string[] header = HeaderOf(lastTitle, titleBefore: titles.SkipLast(1).LastOrDefault(""));
        ColumnHeading[] headings = Array.ConvertAll(header, heading => new ColumnHeading(heading));
        return new(firstRow, _separator, headings) { Title = header.All(name => name is "") ? lastTitle : "" };
    }

    private static bool StartsLikeNumber(string line) =>
        line.TrimStart(' ', '\t', '"') is [char first, ..] && (char.IsDigit(first) || first is '-' or '.');

    private static bool IsNumber(string cell) => RecordText.Number(cell) is not null;

    private static bool IsLostValue(string cell) =>
        HeaderRows.IsSpreadsheetError(cell) || Names.Key(cell) is "nan" or "inf" or "infinity";

    private static bool NamesTime(string[] cells) => cells.Any(cell => new ColumnHeading(cell).IsTime);

    private string[] TitlesAbove(int line) =>
        [.. _text.Head.Take(line).Where(title => title.Any(char.IsLetter)).Select(HeaderRows.WithoutCommentMark)];

    private string[] Cells(int line) => Separators.Cells(_text.Head[line], _separator);

    /// <summary>The last title names the columns, unless it is a row of units under a row of names.</summary>
    private string[] HeaderOf(string lastTitle, string titleBefore)
    {
        string[] lastCells = NamesIn(lastTitle);
        if (!HeaderRows.AreUnits(lastCells))
            return lastCells;

        // A short name can look like a unit. With several columns, the row counts as units only if there are names
        // above it, or if its first cell says seconds.
        string[] names = NamesIn(titleBefore);
        bool hasNames = names[^1].Length > 0;
        bool startsWithSeconds = Names.Key(lastCells[0]) is "s" or "sec" or "sn";
        bool isRowOfUnits = _columns == 1 || hasNames || startsWithSeconds;
        return isRowOfUnits ? HeaderRows.WithUnits(names, lastCells, _text) : lastCells;
    }

    /// <summary>A name for each column. They are empty if the title does not have as many cells.</summary>
    private string[] NamesIn(string title)
    {
        string[] names = Separators.HeaderCells(title, _separator);
        if (_columns == 1)
            return names.Length == 1 ? names : [title];

        // A title such as "Sampling frequency 100 Hz" may have as many words as there are columns.
        bool isRemark = _separator == Separators.Blank && StatedValues.AreIn(title) && !NamesTime(names);
        if (names.Length == _columns && !isRemark)
            return names;

        string[] longNames = Separators.LongNames(title);
        return longNames.Length == _columns ? longNames : [.. Enumerable.Repeat("", _columns)];
    }

    /// <summary>Whether a line above the first good row is partly numbers, and so is not a title.</summary>
    private bool IsDamagedSample(int line)
    {
        string text = _text.Head[line];
        string[] cells = Cells(line);
        if (HeaderRows.IsComment(cells) || cells.Length != _columns)
            return false;
        if (cells.Any(IsLostValue) && cells.All(cell => IsLostValue(cell) || IsNumber(cell)))
            return true;
        if (cells is [string only])
            return text.Any(char.IsDigit) && StartsLikeNumber(text) && !only.Contains(' ', StringComparison.Ordinal);
        if (!cells.Any(IsNumber))
            return false;
        if (StartsLikeNumber(text) || NumberText.IsMissing(cells[0]) || cells[0].StartsWith('#'))
            return true;

        // Columns may be named by numbers, but not under another header.
        return !NamesTime(cells) && NamesTime(NamesIn(TitlesAbove(line).LastOrDefault("")));
    }
}
