namespace GroundMotion.Tables;

/// <summary>Columns lined up for reading, with numbers rounded. The first rows set the widths, and the rest stream.</summary>
internal sealed class AlignedTableWriter : TableWriter
{
    private const int RowsMeasured = 2000,
        WidestPadding = 80;

    private readonly StreamWriter _writer;
    private readonly List<string[]> _pending;
    private readonly List<string> _row = [];
    private readonly bool[] _isNumeric;
    private int[]? _widths;

    public AlignedTableWriter(Stream stream, IEnumerable<string> columns)
    {
        _writer = Utf8(stream);
        _pending =
        [
            [.. columns.Select(SafeText.ForTerminal)],
        ];
        _isNumeric = new bool[_pending[0].Length];
    }

    /// <summary>A number to four significant digits, and a whole number or a large one without decimals.</summary>
    public static string Round(double value) =>
        value.ToString(
            double.IsInteger(value) || Math.Abs(value) >= 1000 ? "0"
                : Math.Abs(value) < 1e-4 ? "0.###e+0"
                : "G4",
            CultureInfo.InvariantCulture
        );

    public override TableWriter Text(string? text)
    {
        _row.Add(SafeText.ForTerminal(text ?? ""));
        return this;
    }

    public override TableWriter Number(double? number)
    {
        _isNumeric[_row.Count] = true;
        _row.Add(number is { } value ? Round(value) : "");
        return this;
    }

    public override void EndRow()
    {
        _pending.Add([.. _row]);
        _row.Clear();
        if (_pending.Count >= RowsMeasured)
            Finish();
    }

    public override void Finish()
    {
        _widths ??=
        [
            .. _isNumeric.Select((_, column) => Math.Min(WidestPadding, _pending.Max(row => row[column].Length))),
        ];
        foreach (string[] row in _pending)
        {
            _writer.WriteLine(
                string.Join(
                        "  ",
                        row.Select(
                            (cell, column) =>
                                _isNumeric[column] ? cell.PadLeft(_widths[column]) : cell.PadRight(_widths[column])
                        )
                    )
                    .TrimEnd()
            );
        }

        _pending.Clear();
        _writer.Flush();
    }

    public override void Dispose() => _writer.Dispose();
}
