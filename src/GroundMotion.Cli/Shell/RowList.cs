namespace GroundMotion.Cli;

/// <summary>A row of named cells, each a text or a number.</summary>
internal sealed class Row : List<(string Column, object? Value)>
{
    public void Add(string column, string? text) => Add((column, text));

    /// <summary>Adds a number. If it is not finite, the cell is left empty.</summary>
    public void Add(string column, double? number)
    {
        double? finite = number is { } value && double.IsFinite(value) ? value : null;
        Add((column, finite));
    }
}

/// <summary>
/// Rows that need not all have the same cells. The table has the columns of all rows. A new column is placed after
/// the column that precedes it in the first row that has it.
/// </summary>
internal sealed class RowList
{
    private readonly List<Row> _rows = [];
    private readonly List<string> _columns = [];

    public IReadOnlyList<string> Columns => _columns;

    public void AddRange(IEnumerable<Row> rows)
    {
        foreach (Row row in rows)
        {
            _rows.Add(row);
            AddNewColumns(row);
        }
    }

    public void WriteTo(TableWriter table)
    {
        foreach (Row row in _rows)
        {
            Dictionary<string, object?> cells = row.ToDictionary();
            foreach (string column in _columns)
                WriteCell(table, cells.GetValueOrDefault(column));
            table.EndRow();
        }
    }

    private static void WriteCell(TableWriter table, object? value)
    {
        if (value is string text)
            table.Text(text);
        else
            table.Number((double?)value);
    }

    private void AddNewColumns(Row row)
    {
        int previous = -1;
        foreach ((string column, _) in row)
        {
            int position = _columns.IndexOf(column);
            if (position < 0)
            {
                position = previous + 1;
                _columns.Insert(position, column);
            }

            previous = position;
        }
    }
}
