using System.Buffers;

namespace GroundMotion.Tables;

/// <summary>RFC 4180 text in UTF-8, with round-trip precision and empty cells for absent values.</summary>
internal sealed class CsvTableWriter : TableWriter
{
    // A semicolon or a tab would split the cell in a spreadsheet set to those, and the rest of it could start a formula.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private readonly StreamWriter _writer;
    private bool _inRow;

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
        text = SafeText.ForSpreadsheet(text ?? "");
        _writer.Write(
            text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text
        );
        return this;
    }

    public override TableWriter Number(double? number)
    {
        Separate();
        Span<char> digits = stackalloc char[32];
        if (number is { } value && value.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture))
            _writer.Write(digits[..length]);
        return this;
    }

    public override void EndRow()
    {
        _writer.WriteLine();
        _inRow = false;
    }

    public override void Finish() => _writer.Flush();

    public override void Dispose() => _writer.Dispose();

    private void Separate()
    {
        if (_inRow)
            _writer.Write(',');
        _inRow = true;
    }
}
