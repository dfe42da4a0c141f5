namespace GroundMotion.Tables;

/// <summary>A table as people save it, read a row at a time. Every error is an <see cref="InvalidDataException"/> that names its place.</summary>
internal sealed class TableReader : IDisposable
{
    private const int RowsSampled = 1000,
        CellsSampled = 20_000;
    private const double MissingCode = -999;

    private readonly Stream _stream;
    private readonly IRows _rows;
    private readonly NumberText _numbers;
    private readonly int _headerRow;
    private bool _isAboutHeader;

    private TableReader(Stream stream, string path, Func<string, bool> isKnownColumn, string expected)
    {
        (_stream, Path) = (stream, path);
        HeaderCandidate header = HeaderSearch.Find(stream, path, isKnownColumn, expected, Notices);
        (_numbers, _headerRow) = (new(header.Separator), header.Row);
        using (IRows sample = OpenAt(header))
            LearnDecimalMark(sample, isKnownColumn);

        _rows = OpenAt(header);
        (_rows as SheetRows)?.ShowErrors();
        Columns = ColumnsOf(_rows);
    }

    public string Path { get; }

    /// <summary>The names in the header, as written, up to the last that is not empty.</summary>
    public string[] Columns { get; }

    /// <summary>What the user should be told about how the file was read.</summary>
    public List<string> Notices { get; } = [];

    /// <summary>The current row's number, as an editor or a spreadsheet shows it.</summary>
    public int Row => _isAboutHeader ? _headerRow : _rows.Number;

    /// <summary>How many rows of data have been read, the current one included.</summary>
    public int RowsRead { get; private set; }

    /// <summary>The number of cells in the current row, up to the last that is not empty.</summary>
    public int FilledCells => Filled(_rows);

    public double Progress => _rows.Progress;

    /// <summary>Opens a text file or a workbook.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isKnownColumn">Recognises column names, by which the header is found.</param>
    /// <param name="expected">What the header should hold, for the error if there is none.</param>
    public static TableReader Open(string path, Func<string, bool> isKnownColumn, string expected) =>
        TextFile.OpenRead(path).Into(stream => new TableReader(stream, path, isKnownColumn, expected));

    /// <summary>Moves to the next row that holds data, passing over empty rows and <c>#</c> comments.</summary>
    public bool Read()
    {
        while (_rows.MoveNext())
        {
            int filled = Filled(_rows);
            if (filled == 0 || (_rows[0] is ['#', ..] && (filled == 1 || _rows.Count < Columns.Length)))
                continue;
            if (filled > Columns.Length || _rows.Count < Columns.Length)
            {
                throw Error(
                    Invariant(
                        $"there are {(filled > Columns.Length ? filled : _rows.Count)} cells under a header of {Columns.Length}, so they cannot be matched to their columns"
                    )
                        + (
                            filled > Columns.Length
                                ? ". Is there a decimal comma, or a separator inside a text without quotes?"
                                : ""
                        )
                );
            }

            RowsRead++;
            return true;
        }

        return false;
    }

    public ReadOnlySpan<char> this[int column] => _rows[column];

    public string Text(int column) => _rows[column].ToString();

    /// <summary>A cell's number; null if it is empty, a word such as NA, or -999.</summary>
    public double? Number(int column, string unit)
    {
        if (_rows.StoredNumber(column) is not { } value)
        {
            ReadOnlySpan<char> text = _rows[column];
            if (NumberText.IsMissing(text))
                return null;
            if (!NumberText.TryParse(text, out value))
                throw Error(column, $"{Names.Quote(text)} is not a number{(unit.Length > 0 ? $" ({unit})" : "")}");
            if (!_numbers.IsClear(text))
            {
                throw Error(
                    column,
                    $"{Names.Quote(text)} could have a decimal mark or a thousands separator. Use one decimal mark in the whole file, and no thousands separators"
                );
            }
        }

        return value == MissingCode ? null : value;
    }

    /// <summary>A cell's yes or no; null if it is empty.</summary>
    public bool? Flag(int column) =>
        NumberText.IsMissing(_rows[column]) ? null
        : NumberText.TryParse(_rows[column], out double number)
            ? number switch
            {
                1 => true,
                0 => false,
                MissingCode => null,
                _ => throw NotAFlag(column),
            }
        : Names.Key(_rows[column]) switch
        {
            "true" or "t" or "yes" or "y" or "evet" or "dogru" or "measured" => true,
            "false" or "f" or "no" or "n" or "hayir" or "yanlis" or "inferred" => false,
            _ => throw NotAFlag(column),
        };

    /// <summary>Does work on the header after rows have been read, with its errors placed in the header's row.</summary>
    public T AboutHeader<T>(Func<T> work)
    {
        _isAboutHeader = true;
        T result = work();
        _isAboutHeader = false;
        return result;
    }

    public InvalidDataException Error(string problem) => new(Invariant($"{Path}: row {Row}: {problem}"));

    public InvalidDataException Error(int column, string problem) =>
        new(Invariant($"{Path}: row {Row}, {Columns[column]}: {problem}"));

    public void Dispose()
    {
        _rows.Dispose();
        _stream.Dispose();
    }

    private static IRows OpenAt(HeaderCandidate header)
    {
        IRows rows = header.Open();
        while (rows.MoveNext() && rows.Number < header.Row)
            continue;
        return rows;
    }

    private static string[] ColumnsOf(IRows header) =>
        [.. Enumerable.Range(0, Filled(header)).Select(column => header[column].ToString())];

    /// <summary>The number of cells up to the last that is not empty.</summary>
    private static int Filled(IRows rows)
    {
        int count = rows.Count;
        while (count > 0 && rows[count - 1].IsEmpty)
            count--;
        return count;
    }

    private void LearnDecimalMark(IRows sample, Func<string, bool> isKnownColumn)
    {
        int[] known =
        [
            .. ColumnsOf(sample).Index().Where(column => isKnownColumn(column.Item)).Select(column => column.Index),
        ];
        for (int row = 0; row < RowsSampled && row * known.Length < CellsSampled && sample.MoveNext(); row++)
        {
            foreach (int column in known.TakeWhile(column => column < sample.Count))
                _numbers.Learn(sample[column]);
        }
    }

    private InvalidDataException NotAFlag(int column) =>
        Error(column, $"{Names.Quote(_rows[column])} is neither true nor false (write 1 or 0)");
}
