namespace GroundMotion.Tables;

/// <summary>A row that is made from a part of a JSON or XML file.</summary>
/// <param name="Number">The line of that part, or its position in a list, from 1.</param>
/// <param name="Place">What an error calls that part, such as "line 4".</param>
/// <param name="Cells">A cell for each column.</param>
internal sealed record MappedRow(int Number, string Place, string[] Cells);

/// <summary>A JSON or XML file that is shown as a table.</summary>
/// <param name="Format">What users call this kind of file.</param>
/// <param name="Columns">The names of the columns.</param>
/// <param name="RowCount">The number of rows.</param>
/// <param name="Rows">The rows, which are made as they are asked for.</param>
internal sealed record MappedTable(string Format, string[] Columns, int RowCount, IEnumerable<MappedRow> Rows);

/// <summary>The rows of a <see cref="MappedTable"/>. The first is the header, and has the number 0.</summary>
internal sealed class MappedRows(MappedTable table) : IRows
{
    private readonly IEnumerator<MappedRow> _rows = table
        .Rows.Prepend(new MappedRow(Number: 0, "its columns", table.Columns))
        .GetEnumerator();

    private int _rowsRead;

    public string Format => table.Format;

    public int Number => _rows.Current.Number;

    public string Place => _rows.Current.Place;

    public int Count => _rows.Current.Cells.Length;

    public double Progress => (double)_rowsRead / (table.RowCount + 1);

    public ReadOnlySpan<char> this[int column] => _rows.Current.Cells[column].AsSpan().Trim(TextRows.Blanks);

    public bool MoveNext()
    {
        if (!_rows.MoveNext())
            return false;

        _rowsRead++;
        return true;
    }

    public double? StoredNumber(int column) => null;

    public void Dispose() => _rows.Dispose();
}
