namespace GroundMotion.Tables;

/// <summary>
/// A table as people save it, read a row at a time. Every error is an <see cref="InvalidDataException"/> that names
/// its place.
/// </summary>
internal sealed class TableReader : IDisposable
{
    // How much of the table is searched for numbers that show its decimal mark.
    private const int RowsSampled = 1000;
    private const int CellsSampled = 20_000;

    // Callers keep the texts of many rows at once.
    private const int LongestText = 100_000;

    private readonly Stream _stream;
    private readonly WorkbookFile? _workbook;
    private readonly HeaderCandidate _header;
    private readonly NumberText _numbers;

    // A column such as "region" may hold anything, so what it shows of the decimal mark must not reach the others.
    private readonly NumberText _specialNumbers;
    private readonly bool[] _isSpecial;
    private readonly string _headerPlace;

    // How many columns each name of the header is merged over.
    private readonly int[] _nameWidths;
    private IRows _rows;
    private bool _isAboutHeader;

    private TableReader(Stream stream, string path, Func<string, bool> isKnownColumn, string expected)
    {
        _stream = stream;
        Path = path;
        _workbook = SheetRows.IsWorkbook(stream) ? new WorkbookFile(stream, path) : null;
        _header = HeaderSearch.Find(stream, _workbook, path, isKnownColumn, expected, Notices);
        _numbers = new NumberText(_header.Separator);
        _specialNumbers = new NumberText(_header.Separator);
        using (IRows sample = OpenAt(_header))
        {
            RequireReadableNames(sample);
            _isSpecial = Array.ConvertAll(ColumnsOf(sample), InputNames.IsSpecial);
            LearnDecimalMark(sample, isKnownColumn);
        }

        _rows = OpenAt(_header);
        _headerPlace = _rows.Place;
        Columns = ColumnsOf(_rows);
        _nameWidths = [.. Enumerable.Range(0, Columns.Length).Select(_rows.MergedWidth)];
    }

    public string Path { get; }

    /// <summary>The names in the header, as written, up to the last that is not empty.</summary>
    public string[] Columns { get; }

    /// <summary>What the user should be told about how the file was read.</summary>
    public List<string> Notices { get; } = [];

    /// <summary>The current row's number, as an editor or a spreadsheet shows it.</summary>
    public int Row => _isAboutHeader ? _header.Row : _rows.Number;

    /// <summary>How many rows of data have been read, the current one included.</summary>
    public int RowsRead { get; private set; }

    /// <summary>The number of cells in the current row, up to the last that is not empty.</summary>
    public int FilledCells => Filled(_rows);

    /// <summary>How much has been read, from 0 to 1.</summary>
    public double Progress => _rows.Progress;

    /// <summary>What an error calls the current part of a JSON or XML file; null for a file that has rows.</summary>
    public string? MappedPlace => (_rows as MappedRows)?.Place;

    /// <summary>The kind of JSON or XML file that is shown as this table; null for text and workbooks.</summary>
    public string? MappedFormat => (_rows as MappedRows)?.Format;

    private bool LacksCells => _rows.Count < Columns.Length && !_rows.OmitsEmptyCells;

    private string Place => _isAboutHeader ? _headerPlace : _rows.Place;

    /// <summary>
    /// The text of a cell in the current row, trimmed. It is valid until the next row. Unlike <see cref="Text"/>, it
    /// refuses nothing. A cell without a value gives a text such as #REF!, and never one that stands for unknown.
    /// </summary>
    public ReadOnlySpan<char> this[int column]
    {
        get
        {
            ReadOnlySpan<char> text = _rows[column];
            bool onlyLooksUnknown = _rows.Problem(column) is not null && NumberText.IsMissing(text);
            return onlyLooksUnknown ? "#VALUE!" : text;
        }
    }

    /// <summary>Opens a text file, a workbook, ShakeMap's station list or OpenQuake's site model.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isKnownColumn">Recognises column names, by which the header is found.</param>
    /// <param name="expected">What the header should hold, for the error if there is none.</param>
    public static TableReader Open(string path, Func<string, bool> isKnownColumn, string expected) =>
        TextFile.OpenRead(path).Into(stream => new TableReader(stream, path, isKnownColumn, expected));

    /// <summary>Moves to the next row that holds data. It skips empty rows and <c>#</c> comments.</summary>
    public bool Read()
    {
        while (_rows.MoveNext())
        {
            int filled = Filled(_rows);
            if (filled == 0 || IsComment(filled))
                continue;
            if (filled > Columns.Length)
                throw TooManyCells(filled);
            if (LacksCells)
                throw Error(CellCountProblem(_rows.Count));

            RowsRead++;
            return true;
        }

        return false;
    }

    /// <summary>
    /// Goes through the rows from the first, for as long as <paramref name="visitRow"/> returns true, and then comes
    /// back to the current row.
    /// </summary>
    public void Survey(Func<bool> visitRow)
    {
        int currentRow = RowsRead;
        bool wasAboutHeader = _isAboutHeader;
        _isAboutHeader = false;
        Rewind();
        try
        {
            while (Read() && visitRow())
                continue;
        }
        catch (InvalidDataException)
        {
            // The error of a damaged row comes again when the table is read, after those of the rows before it.
        }

        Rewind();
        while (RowsRead < currentRow && Read())
            continue;
        _isAboutHeader = wasAboutHeader;
    }

    /// <summary>Refuses a cell that is not empty but has no value, such as a spreadsheet's error.</summary>
    public void RequireValue(int column)
    {
        if (_rows.Problem(column) is { } problem)
            throw Error(column, problem);

        int end = Math.Min(column + _nameWidths[column], _rows.Count);
        for (int other = column + 1; other < end; other++)
        {
            if (!_rows[other].IsEmpty)
                throw UnderMergedName(column, other);
        }
    }

    public string Text(int column)
    {
        RequireValue(column);
        return ShownText(column);
    }

    /// <summary>A cell's text that is only copied. A spreadsheet's error in it does not stop the file.</summary>
    public string ShownText(int column)
    {
        ReadOnlySpan<char> text = _rows[column];
        if (text.Length > LongestText)
            throw Error(column, Invariant($"the text is longer than the limit of {LongestText:N0} characters"));
        return text.ToString();
    }

    /// <summary>A cell's number; null if it is empty, a word such as NA, or -999.</summary>
    public double? Number(int column, string unit)
    {
        RequireValue(column);
        double? value = _rows.StoredNumber(column) ?? ParseNumber(column, unit);
        return value == NumberText.MissingCode ? null : value;
    }

    /// <summary>A cell's yes or no; null if it is empty.</summary>
    public bool? Flag(int column)
    {
        RequireValue(column);
        if (!FlagText.TryParse(_rows[column], out bool? flag))
            throw NotAFlag(column);
        return flag;
    }

    /// <summary>Does work on the header after rows have been read. Its errors name the header's row.</summary>
    public T AboutHeader<T>(Func<T> work)
    {
        _isAboutHeader = true;
        T result = work();
        _isAboutHeader = false;
        return result;
    }

    public InvalidDataException Error(string problem) => new($"{Path}: {Place}: {problem}");

    public InvalidDataException Error(int column, string problem) =>
        new($"{Path}: {Place}, {Columns[column]}: {problem}");

    public void Dispose()
    {
        _rows.Dispose();
        _workbook?.Dispose();
        _stream.Dispose();
    }

    /// <summary>Opens the rows, with the header as the current one.</summary>
    private static IRows OpenAt(HeaderCandidate header)
    {
        IRows rows = header.Open();
        while (rows.MoveNext() && rows.Number < header.Row)
            continue;
        return rows;
    }

    private static string[] ColumnsOf(IRows header)
    {
        var names = new string[Filled(header)];
        for (int column = 0; column < names.Length; column++)
            names[column] = header[column].ToString();
        return names;
    }

    /// <summary>The number of cells up to the last that is not empty.</summary>
    private static int Filled(IRows rows)
    {
        int count = rows.Count;
        while (count > 0 && rows[count - 1].IsEmpty)
            count--;
        return count;
    }

    private void Rewind()
    {
        _rows.Dispose();
        _rows = OpenAt(_header);
        RowsRead = 0;
    }

    /// <summary>A name that cannot be read might be an input's, whose column would then be lost.</summary>
    private void RequireReadableNames(IRows header)
    {
        for (int column = 0; column < header.Count; column++)
        {
            ReadOnlySpan<char> name = header[column];
            string? problem = name.IsEmpty ? null : header.Problem(column);
            if (name.Length > HeaderSearch.LongestName)
                problem = Invariant($"the name is longer than the limit of {HeaderSearch.LongestName:N0} characters");
            if (problem is not null)
                throw new InvalidDataException(Invariant($"{Path}: {header.Place}, column {column + 1}: {problem}"));
        }
    }

    private void LearnDecimalMark(IRows sample, Func<string, bool> isKnownColumn)
    {
        string[] names = ColumnsOf(sample);
        int[] known = [.. Enumerable.Range(0, names.Length).Where(column => isKnownColumn(names[column]))];
        int cellsPerRow = known.Count(column => !_isSpecial[column]);
        for (int row = 0; row < RowsSampled && row * cellsPerRow < CellsSampled; row++)
        {
            if (!sample.MoveNext())
                return;

            foreach (int column in known)
            {
                if (column >= sample.Count)
                    continue;

                _specialNumbers.Learn(sample[column]);
                if (!_isSpecial[column])
                    _numbers.Learn(sample[column]);
            }
        }
    }

    /// <summary>
    /// A row that starts with # is a comment unless it is a full row, since an id may also start with #. A
    /// spreadsheet's error is never one.
    /// </summary>
    private bool IsComment(int filledCells)
    {
        if (_rows is MappedRows || _rows[0] is not ['#', ..])
            return false;
        if (_rows.Problem(0) is not null || NumberText.IsSpreadsheetError(_rows[0]))
            return false;
        return filledCells == 1 || LacksCells;
    }

    private double? ParseNumber(int column, string unit)
    {
        ReadOnlySpan<char> text = _rows[column];
        if (NumberText.IsMissing(text))
            return null;
        if (!NumberText.TryParse(text, out double value))
            throw NotANumber(column, unit);

        NumberText numbers = _isSpecial[column] ? _specialNumbers : _numbers;
        if (!numbers.CheckDecimalMark(text))
            throw UnclearMark(column);
        return value;
    }

    private string CellCountProblem(int cells) =>
        Invariant($"there are {cells} cells under a header of {Columns.Length}")
        + ", so they cannot be matched to their columns";

    private InvalidDataException TooManyCells(int cells)
    {
        if (_workbook is null)
        {
            const string Question = "Is there a decimal comma, or a separator inside a text without quotes?";
            return Error($"{CellCountProblem(cells)}. {Question}");
        }

        string address = CellAddress.Of(Row - 1, cells - 1);
        return Error($"the cell {address} is filled, but its column has no name. Name the column, or clear the cell");
    }

    private InvalidDataException NotANumber(int column, string unit)
    {
        if (_rows[column].SequenceEqual(Columns[column]))
        {
            const string Advice = "If files were joined, check that their columns match, and remove this row";
            return Error(column, $"the column's name stands here again, in place of a number. {Advice}");
        }

        string inUnit = unit.Length > 0 ? $" ({unit})" : "";
        string hint = _rows.IsDate(column) ? ", but a date or a time. Format the cell as a number, and retype it" : "";
        return Error(column, $"{Names.Quote(_rows[column])} is not a number{inUnit}{hint}");
    }

    private InvalidDataException UnderMergedName(int column, int other)
    {
        string problem =
            $"the name is merged over several columns, and {Names.Quote(_rows[other])} is not in the first of them. "
            + "Give each column its own name";
        return Error(column, problem);
    }

    private InvalidDataException UnclearMark(int column)
    {
        string problem =
            $"{Names.Quote(_rows[column])} could have a decimal mark or a thousands separator. "
            + "Use one decimal mark in the whole file, and no thousands separators";
        return Error(column, problem);
    }

    private InvalidDataException NotAFlag(int column) =>
        Error(column, $"{Names.Quote(_rows[column])} is neither true nor false (write 1 or 0)");
}
