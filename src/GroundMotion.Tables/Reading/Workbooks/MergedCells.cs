using ExcelDataReader;

namespace GroundMotion.Tables;

/// <summary>A range of merged cells, which shows the value of its first cell.</summary>
/// <param name="Range">The range. Its rows and columns count from 0.</param>
/// <param name="Value">The first cell's value or its <see cref="CellFault"/>; null if it is empty.</param>
internal sealed record MergedCell(CellRange Range, object? Value)
{
    /// <summary>The range as a spreadsheet writes it, such as "C2:C3".</summary>
    public string Address =>
        $"{CellAddress.Of(Range.FromRow, Range.FromColumn)}:{CellAddress.Of(Range.ToRow, Range.ToColumn)}";
}

/// <summary>Follows the merged cells of a worksheet as its rows go by. Rows and columns count from 0.</summary>
internal sealed class MergedCells(CellRange[] ranges, int columns)
{
    private readonly Queue<CellRange> _below = new(ranges.OrderBy(range => range.FromRow));
    private readonly MergedCell?[] _latest = new MergedCell?[ranges.Length > 0 ? columns : 0];
    private int _row;

    /// <summary>No merged cell has yet carried a value down in a column beyond this many.</summary>
    public int Width { get; private set; }

    /// <summary>Moves to the next row, and keeps the value of each range that starts there.</summary>
    public void MoveTo(int row, Func<int, object?> valueInColumn)
    {
        _row = row;
        while (_below.TryPeek(out CellRange? range) && range.FromRow <= row)
        {
            _below.Dequeue();
            int lastColumn = Math.Min(range.ToColumn, columns - 1);
            if (range.FromColumn < 0 || range.FromColumn > lastColumn)
                continue;

            var merged = new MergedCell(range, valueInColumn(range.FromColumn));
            _latest.AsSpan(range.FromColumn..(lastColumn + 1)).Fill(merged);
            if (range.ToRow > row)
                Width = Math.Max(Width, range.FromColumn + 1);
        }
    }

    /// <summary>The merged cell that covers a column of the current row; null if none does.</summary>
    public MergedCell? At(int column)
    {
        MergedCell? merged = column < _latest.Length ? _latest[column] : null;
        return merged?.Range.ToRow >= _row ? merged : null;
    }
}
