using System.Buffers;

namespace GroundMotion.Tables;

/// <summary>RFC 4180 text in UTF-8, with round-trip precision and empty cells for absent values.</summary>
internal sealed class CsvTableWriter : TableWriter
{
    private const int LongestNumber = 32;

    // A semicolon or a tab would split the cell in a spreadsheet that is set to those, and the rest of the cell could
    // start a formula.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private readonly StreamWriter _writer;
    private bool _rowHasCells;

    public CsvTableWriter(Stream stream, IEnumerable<string> columns)
    {
        _writer = Utf8(stream);
        foreach (string column in columns)
            Text(column);
        EndRow();
    }

    public override TableWriter Text(string? text)
    {
        Separate();
        string cell = SafeText.ForSpreadsheet(text ?? "");
        bool needsQuotes = cell.AsSpan().ContainsAny(NeedQuotes);
        _writer.Write(needsQuotes ? Quote(cell) : cell);
        return this;
    }

    public override TableWriter Number(double? number)
    {
        Separate();
        if (number is not { } value)
            return this;

        Span<char> digits = stackalloc char[LongestNumber];
        if (WithoutNegativeZero(value).TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture))
            _writer.Write(digits[..length]);
        return this;
    }

    public override void EndRow()
    {
        _writer.WriteLine();
        _rowHasCells = false;
    }

    public override void Finish() => _writer.Flush();

    public override void Dispose() => _writer.Dispose();

    private static string Quote(string cell)
    {
        string escaped = cell.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    private void Separate()
    {
        if (_rowHasCells)
            _writer.Write(',');
        _rowHasCells = true;
    }
}
