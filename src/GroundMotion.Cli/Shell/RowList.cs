namespace GroundMotion.Cli;

/// <summary>A row of named cells, each a text or a number.</summary>
internal sealed class Row : List<(string Column, object? Value)>
{
    public void Add(string column, string? text) => Add((column, text));

    public void Add(string column, double? number) =>
        Add((column, number is { } value && double.IsFinite(value) ? value : null));
}

/// <summary>Rows that need not all have the same cells. The table has every column that any of them has, each after the one that it first followed.</summary>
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
            for (int i = 0; i < row.Count; i++)
            {
                if (!_columns.Contains(row[i].Column))
                    _columns.Insert(i == 0 ? 0 : _columns.IndexOf(row[i - 1].Column) + 1, row[i].Column);
            }
        }
    }

    public void WriteTo(TableWriter table)
    {
        foreach (Dictionary<string, object?> cells in _rows.Select(row => row.ToDictionary()))
        {
            foreach (object? value in _columns.Select(column => cells.GetValueOrDefault(column)))
                _ = value is string text ? table.Text(text) : table.Number((double?)value);
            table.EndRow();
        }
    }
}
