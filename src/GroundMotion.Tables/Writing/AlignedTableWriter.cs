namespace GroundMotion.Tables;

/// <summary>
/// Columns lined up for reading, with numbers rounded. The first rows set the widths, so that the whole table need not
/// be kept in memory.
/// </summary>
internal sealed class AlignedTableWriter : TableWriter
{
    private const int RowsMeasured = 2000;
    private const int WidestPadding = 80;
    private const string Gap = "  ";

    private readonly StreamWriter _writer;
    private readonly List<string[]> _pending = [];
    private readonly List<string> _row = [];
    private readonly bool[] _isNumeric;
    private int[]? _widths;

    public AlignedTableWriter(Stream stream, IEnumerable<string> columns)
    {
        _writer = Utf8(stream);
        string[] header = [.. columns.Select(SafeText.ForTerminal)];
        _pending.Add(header);
        _isNumeric = new bool[header.Length];
    }

    /// <summary>A number to four significant digits, and a whole number or a large one without decimals.</summary>
    public static string Round(double value) =>
        WithoutNegativeZero(value).ToString(FormatOf(value), CultureInfo.InvariantCulture);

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
            WritePending();
    }

    public override void Finish() => WritePending();

    public override void Dispose() => _writer.Dispose();

    private static string FormatOf(double value)
    {
        if (double.IsInteger(value) || Math.Abs(value) >= 1000)
            return "0";
        return Math.Abs(value) < 1e-4 ? "0.###e+0" : "G4";
    }

    private void WritePending()
    {
        _widths ??= [.. Enumerable.Range(0, _isNumeric.Length).Select(MeasureColumn)];
        foreach (string[] row in _pending)
        {
            Pad(row, _widths);
            _writer.WriteLine(string.Join(Gap, row).TrimEnd());
        }

        _pending.Clear();
        _writer.Flush();
    }

    private int MeasureColumn(int column)
    {
        int longestCell = _pending.Max(row => row[column].Length);
        return Math.Min(WidestPadding, longestCell);
    }

    /// <summary>Aligns numbers to the right and text to the left.</summary>
    private void Pad(string[] row, int[] widths)
    {
        for (int column = 0; column < row.Length; column++)
        {
            string cell = row[column];
            row[column] = _isNumeric[column] ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
        }
    }
}
