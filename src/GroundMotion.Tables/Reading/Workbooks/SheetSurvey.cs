using System.Xml;

namespace GroundMotion.Tables;

/// <summary>
/// What one pass over a worksheet of an xlsx file finds, before the workbook library reads it: how far each row is
/// filled, and the cells that the library would report as empty or misread. A sheet past a limit is an
/// <see cref="XmlException"/>.
/// </summary>
internal sealed class SheetSurvey
{
    private const int MostLettersInRow = 16_000_000;
    private const int MostFaults = 1_000_000;
    private const long MostCells = 200_000_000;

    // The library reports these. It takes newer errors, such as #SPILL!, for empty cells.
    private static readonly string[] ReportedErrors =
    [
        "#NULL!",
        "#DIV/0!",
        "#VALUE!",
        "#REF!",
        "#NAME?",
        "#NUM!",
        "#N/A",
    ];

    private readonly int _sharedTexts;
    private readonly bool _awaitsCalculation;
    private readonly List<int> _widths = [];
    private readonly Dictionary<(int Row, int Column), CellFault> _faults = [];
    private int _row;
    private int _column;
    private int _lettersInRow;
    private long _cells;

    /// <summary>Reads a worksheet to its end.</summary>
    /// <param name="sheet">The worksheet's XML.</param>
    /// <param name="sharedTexts">The number of texts in the list that all worksheets share.</param>
    /// <param name="awaitsCalculation">Whether the workbook asks to be calculated when it is next opened.</param>
    public SheetSurvey(GuardedXml sheet, int sharedTexts, bool awaitsCalculation)
    {
        _sharedTexts = sharedTexts;
        _awaitsCalculation = awaitsCalculation;
        int otherElements = 0;
        while (sheet.ReadElement())
        {
            if (sheet.Node.LocalName == "row")
                StartRow(sheet.Node["r"]);
            else if (sheet.Node.LocalName == "c")
                ReadCell(sheet);
            else
                XlsxParts.RequireFew(++otherElements);
        }
    }

    /// <summary>The number of the last row that has a cell with something in it.</summary>
    public int LastRow => _widths.Count;

    /// <summary>The number of cells in a row, up to the last that has something in it. Rows count from 1.</summary>
    public int WidthOf(int row) => _widths[row - 1];

    /// <summary>The fault of the cell in a row, from 1, and a column, from 0.</summary>
    public CellFault? FaultAt(int row, int column) =>
        _faults.Count == 0 ? null : _faults.GetValueOrDefault((row, column));

    private void StartRow(string? stated)
    {
        int row = stated is null ? _row + 1 : XmlConvert.ToInt32(stated);
        if (row > CellAddress.MostRows)
            throw new XmlException(Invariant($"A sheet has more rows than the limit of {CellAddress.MostRows:N0}."));

        // The library would give such a row's cells to another row.
        if (row <= _row)
            throw new XmlException(Invariant($"Row {row} is stored after row {_row}."));

        _row = row;
        _column = -1;
        _lettersInRow = 0;
    }

    private void ReadCell(GuardedXml sheet)
    {
        int column = sheet.Node["r"] is { } address ? CellAddress.ColumnOf(address) : _column + 1;
        if (column >= CellAddress.MostColumns)
            throw new XmlException(Invariant($"Row {_row} passes the limit of {CellAddress.MostColumns:N0} columns."));
        if (column <= _column || _row == 0)
            throw new XmlException($"The cell {CellAddress.Of(_row - 1, column)} is stored out of its order.");

        _column = column;
        if (sheet.Node.IsEmptyElement)
            return;

        StoredCell cell = StoredCell.Read(sheet);
        _lettersInRow += cell.Letters;
        if (_lettersInRow > MostLettersInRow)
            throw new XmlException(Invariant($"Row {_row} passes the limit of {MostLettersInRow:N0} characters."));

        CellFault? fault = FaultOf(cell);
        if (fault is not null)
            AddFault(fault);
        if (fault is not null || cell.Letters > 0)
            WidenRow();
    }

    private CellFault? FaultOf(StoredCell cell)
    {
        if (cell.HasFormula && !IsCalculated(cell))
            return CellFault.Uncalculated;
        if (cell.Type == "e" && !ReportedErrors.Contains(cell.Value))
            return CellFault.OfError(string.IsNullOrEmpty(cell.Value) ? "#ERROR!" : cell.Value);
        if (string.IsNullOrEmpty(cell.Value))
            return null;

        // The library takes a text that is not in the shared list for an empty cell, and reads the number 6,5 as 65.
        bool isLostText = cell.Type == "s" && !IsSharedText(cell.Value);
        bool hasComma = cell.Type is null or "n" && cell.Value.Contains(',', StringComparison.Ordinal);
        return isLostText || hasComma ? CellFault.Damaged : null;
    }

    private bool IsCalculated(StoredCell formula)
    {
        // Some programs save 0 as the value of every formula, and ask the spreadsheet to calculate the true ones.
        if (_awaitsCalculation && formula.Value is "0" or "")
            return false;

        bool givesEmptyText = formula is { Type: "str", Value: "" };
        return formula.Letters > 0 || givesEmptyText;
    }

    private bool IsSharedText(string value) =>
        int.TryParse(value, CultureInfo.InvariantCulture, out int index) && index >= 0 && index < _sharedTexts;

    private void AddFault(CellFault fault)
    {
        if (_faults.Count == MostFaults)
            throw new XmlException(Invariant($"Its cells without a value pass the limit of {MostFaults:N0}."));
        _faults[(_row, _column)] = fault;
    }

    private void WidenRow()
    {
        while (_widths.Count < _row)
            _widths.Add(0);

        int width = _column + 1;
        _cells += width - _widths[^1];
        _widths[^1] = width;
        if (_cells > MostCells)
            throw new XmlException(Invariant($"A sheet has more cells than the limit of {MostCells:N0}."));
    }
}
