using ExcelDataReader;

namespace GroundMotion.Tables;

/// <summary>
/// The rows of one worksheet of an Excel workbook. A cell that is merged down gives its value to each of its rows.
/// </summary>
internal sealed class SheetRows : IRows
{
    // The library spends a little on each cell of the rectangle from A1 to the last filled row and column.
    private const long MostCellsInRectangle = 500_000_000;

    private readonly WorkbookFile _workbook;
    private readonly bool _ownsWorkbook;
    private readonly IExcelDataReader _reader;
    private readonly SheetSurvey? _survey;
    private readonly MergedCells _merged;
    private readonly int _lastRow;

    /// <summary>Opens a workbook to read just one of its worksheets, which count from 0.</summary>
    public SheetRows(Stream stream, int sheet, string path)
        : this(new WorkbookFile(stream, path), sheet) => _ownsWorkbook = true;

    public SheetRows(WorkbookFile workbook, int sheet)
    {
        _workbook = workbook;
        _reader = workbook.Reader;
        _survey = workbook.MoveTo(sheet);
        _merged = new MergedCells(_reader.MergeCells ?? [], _reader.FieldCount);
        _lastRow = _survey?.LastRow ?? _reader.RowCount;
    }

    public string SheetName => _reader.Name;

    public bool IsHidden => _reader.VisibleState is "hidden" or "veryhidden";

    public int Number { get; private set; }

    public int Count { get; private set; }

    public bool OmitsEmptyCells => true;

    public double Progress => (double)Number / Math.Max(_lastRow, 1);

    /// <summary>A cell's text, trimmed. A cell with an error gives the text of the error, such as #REF!.</summary>
    public ReadOnlySpan<char> this[int column] => TextOf(ValueAt(column)).AsSpan().Trim(TextRows.Blanks);

    /// <summary>Whether a file starts as an xlsx or an xls workbook does.</summary>
    public static bool IsWorkbook(Stream stream) => WorkbookFile.IsZip(stream) || WorkbookFile.IsXls(stream);

    public bool MoveNext()
    {
        // Below the last row there may still be cells that have only a format.
        if (Number >= _lastRow || !_workbook.Guard(_reader.Read))
            return false;

        Number++;
        if ((long)Number * _reader.FieldCount > MostCellsInRectangle)
            throw TooLarge();

        _merged.MoveTo(Number - 1, OwnValueAt);

        // A row with nothing of its own is only the lower part of merged cells, and no further row of the table.
        int ownWidth = OwnWidth();
        Count = ownWidth == 0 ? 0 : Math.Max(ownWidth, _merged.Width);
        return true;
    }

    public double? StoredNumber(int column) =>
        ValueAt(column) is double number && double.IsFinite(number) ? number : null;

    public string? Problem(int column) => (ValueAt(column) as CellFault)?.Problem;

    public bool IsDate(int column) => ValueAt(column) is DateTime or DateTimeOffset or TimeSpan;

    public int MergedWidth(int column)
    {
        if (_merged.At(column)?.Range is { } range && range.FromColumn == column)
            return range.ToColumn - column + 1;
        return 1;
    }

    public void Dispose()
    {
        if (_ownsWorkbook)
            _workbook.Dispose();
    }

    private static string? TextOf(object? value) =>
        value switch
        {
            CellFault fault => fault.Text,
            DateTime time => Show(time),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private static string Show(DateTime time)
    {
        string format = time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return time.ToString(format, CultureInfo.InvariantCulture);
    }

    private static bool IsBlank(object? value) =>
        value is null || (value is string text && text.AsSpan().Trim(TextRows.Blanks).IsEmpty);

    private static bool IsUnknown(object? value) =>
        IsBlank(value) || value is NumberText.MissingCode || (value is string text && NumberText.IsMissing(text));

    private InvalidDataException TooLarge()
    {
        string corner = CellAddress.Of(_lastRow - 1, _reader.FieldCount - 1);
        return new InvalidDataException(
            $"{_workbook.Path}: the filled cells of the worksheet {Names.Quote(SheetName)} span A1:{corner}, "
                + Invariant($"and the limit is a range of {MostCellsInRectangle:N0} cells. ")
                + "Clear the cells outside the table."
        );
    }

    private int OwnWidth()
    {
        int width = _survey?.WidthOf(Number) ?? _reader.FieldCount;
        while (width > 0 && IsBlank(OwnValueAt(width - 1)))
            width--;
        return width;
    }

    /// <summary>The value or the <see cref="CellFault"/> that the file stores in a cell; null if it is empty.</summary>
    private object? OwnValueAt(int column)
    {
        if (_survey?.FaultAt(Number, column) is { } fault)
            return fault;
        if (column >= _reader.FieldCount)
            return null;

        // #N/A is a spreadsheet's own word for "not available", and reads as it does in a CSV file: as unknown.
        if (_reader.GetCellError(column) is { } error)
            return error == CellError.NA ? "#N/A" : CellFault.OfError(error);

        object? value = _reader.GetValue(column);
        return value is "" && _workbook.HasUncalculatedTexts ? CellFault.Uncalculated : value;
    }

    /// <summary>As <see cref="OwnValueAt"/>, but with what a merged cell shows.</summary>
    private object? ValueAt(int column)
    {
        object? own = OwnValueAt(column);
        if (_merged.At(column) is not { } merged || Equals(own, merged.Value))
            return own;

        if (!IsBlank(own))
        {
            string hidden = TextOf(own)!;
            string problem = $"the merged cell {merged.Address} hides another value here, {Names.Quote(hidden)}";
            return new CellFault(hidden, $"{problem}. Unmerge it");
        }

        if (column == merged.Range.FromColumn)
            return merged.Value;
        if (IsUnknown(merged.Value))
            return null;

        // Columns hold different quantities, so one value for several of them is more likely a slip than meant.
        return new CellFault("", $"the cell {merged.Address} is merged across columns. Give each column its own value");
    }
}
