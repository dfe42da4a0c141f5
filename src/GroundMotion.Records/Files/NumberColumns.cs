namespace GroundMotion.Records;

/// <summary>Columns of numbers, under any titles and an optional header.</summary>
internal sealed class NumberColumns
{
    private const int MostTitleLines = 100;
    private const int LinesThatShowSeparator = 200;

    // A longer cell is a name, not a unit.
    private const int LongestUnit = 9;

    private readonly RecordText _text;
    private readonly char _separator;

    public NumberColumns(RecordText text)
    {
        _text = text;
        int firstRow = text.FindLine(MostTitleLines, Separators.IsRowOfNumbers);
        if (firstRow < 0)
        {
            throw text.Error(
                "this is not a PEER, ESM or AFAD record, and it has no rows of numbers alone. "
                    + "Remove any column of text."
            );
        }

        string[] titles = [.. text.Lines.Take(firstRow).Where(HasLetter).Select(WithoutCommentMark)];
        string lastTitle = titles.LastOrDefault("");
        string titleBefore = titles.SkipLast(1).LastOrDefault("");

        IEnumerable<string> firstLines = text.Lines.Skip(firstRow).Take(LinesThatShowSeparator);
        _separator = Separators.OfNumbers([.. firstLines.Where(Separators.IsRowOfNumbers)], lastTitle);
        Columns = [.. Cells(firstRow).Select(_ => new List<double>())];
        Header = HeaderOf(lastTitle, titleBefore);

        // A damaged first sample is read too, so that it is reported and not lost as a title.
        if (firstRow > 0 && IsDamagedSample(firstRow - 1))
            firstRow--;
        for (int line = firstRow; line < text.Lines.Length; line++)
            ReadRow(line);
    }

    /// <summary>Each column's name; empty where it has none.</summary>
    public string[] Header { get; }

    public List<double>[] Columns { get; }

    /// <summary>The line of each row.</summary>
    public List<int> Lines { get; } = [];

    private static bool HasLetter(string line) => line.Any(char.IsLetter);

    private static string WithoutCommentMark(string line) => line.TrimStart('#', '%', ' ');

    private static bool StartsLikeNumber(string line) =>
        line.TrimStart(' ', '\t', '"') is [char first, ..] && (char.IsDigit(first) || first is '-' or '.');

    private static string NameWithUnit(string name, string unit) => $"{(name is "" ? "column" : name)} ({unit})";

    private string[] Cells(int line) => Separators.Cells(_text.Lines[line], _separator);

    /// <summary>The last title names the columns, unless it is a row of units under a row of names.</summary>
    private string[] HeaderOf(string lastTitle, string titleBefore)
    {
        string[] lastCells = NamesIn(lastTitle);
        string[] units = Array.ConvertAll(lastCells, cell => cell.Trim('(', ')', '[', ']'));
        bool hasKnownUnit = units.Any(unit => UnitNames.Find(unit) is not null);
        if (!hasKnownUnit || units.Any(unit => unit.Length > LongestUnit))
            return lastCells;

        // A short name can look like a unit. With several columns, the row counts as units only if there are names
        // above it, or if its first cell says seconds.
        string[] names = NamesIn(titleBefore);
        bool hasNames = names[^1].Length > 0;
        bool startsWithSeconds = Names.Key(units[0]) is "s" or "sec" or "sn";
        bool isRowOfUnits = Columns.Length == 1 || hasNames || startsWithSeconds;
        return isRowOfUnits ? [.. names.Zip(units, NameWithUnit)] : lastCells;
    }

    /// <summary>A name for each column. They are empty if the title does not have as many cells.</summary>
    private string[] NamesIn(string title)
    {
        string[] names = Separators.HeaderCells(title, _separator);
        if (names.Length == Columns.Length)
            return names;
        if (Columns.Length == 1)
            return [title];
        return [.. Enumerable.Repeat("", Columns.Length)];
    }

    /// <summary>Whether the line above the first good row is partly numbers, and so is not a title.</summary>
    private bool IsDamagedSample(int line)
    {
        string text = _text.Lines[line];
        string[] cells = Cells(line);
        if (cells.Length != Columns.Length || !text.Any(char.IsDigit))
            return false;
        if (cells is [string only])
            return StartsLikeNumber(text) && !only.Contains(' ', StringComparison.Ordinal);

        bool startsLikeSample = StartsLikeNumber(text) || NumberText.IsMissing(cells[0]);
        return startsLikeSample && cells.Any(cell => RecordText.Number(cell) is not null);
    }

    private void ReadRow(int line)
    {
        string[] cells = Cells(line);
        if (cells.Length == 0 || cells[0].StartsWith('#'))
            return;
        if (cells.Length != Columns.Length)
        {
            string problem = Invariant($"there are {cells.Length} values, where the first row has {Columns.Length}.");
            throw _text.Error(line, problem + _text.TruncationHint(line));
        }

        for (int column = 0; column < cells.Length; column++)
        {
            string cell = cells[column];
            if (RecordText.Number(cell) is not { } value)
                throw _text.Error(line, Invariant($"column {column + 1}: {Names.Quote(cell)} is not a number."));
            Columns[column].Add(value);
        }

        Lines.Add(line);
    }
}
