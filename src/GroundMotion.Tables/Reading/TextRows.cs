using System.Text;
using nietras.SeparatedValues;

namespace GroundMotion.Tables;

/// <summary>The rows of separated text.</summary>
internal sealed class TextRows : IRows
{
    /// <summary>
    /// What is trimmed from a cell: blanks of every kind, stray byte-order marks, and the end-of-file mark of DOS.
    /// </summary>
    public const string Blanks = " \t\r\n\u00A0\u202F\u2009\u200B\uFEFF\u001A\0";

    private const int MostCells = 100_000;
    private const string DoubledQuote = "\"\"";

    private readonly Stream _stream;
    private readonly string _path;
    private readonly char _separator;
    private readonly SepReader _reader;

    // Lines are counted here because the CSV library's own count is wrong by one in the first row.
    private int _breaksInRow;

    public TextRows(Stream stream, Encoding encoding, char separator, string path)
    {
        _stream = stream;
        _separator = separator;
        _path = path;
        try
        {
            var options = new SepReaderOptions(Sep.New(separator)) { HasHeader = false, DisableColCountCheck = true };
            _reader = options.From(TextFile.Read(stream, encoding));
        }
        catch (NotSupportedException)
        {
            throw EndlessRow();
        }
    }

    public int Number { get; private set; }

    public int Count => _reader.Current.ColCount;

    public double Progress => (double)_stream.Position / _stream.Length;

    public ReadOnlySpan<char> this[int column]
    {
        get
        {
            ReadOnlySpan<char> cell = _reader.Current[column].Span.Trim(Blanks);
            return IsQuoted(cell) ? Unquote(cell) : cell;
        }
    }

    public bool MoveNext()
    {
        try
        {
            if (!_reader.MoveNext())
                return false;
        }
        catch (NotSupportedException)
        {
            throw EndlessRow();
        }

        SepReader.Row row = _reader.Current;
        Number += 1 + _breaksInRow;
        _breaksInRow = 0;
        if (row.ColCount > MostCells)
            throw TooWide();
        if (row.Span.Contains('"'))
        {
            _breaksInRow = row.Span.Count('\n');
            RefuseOpenQuotes(row);
        }

        return true;
    }

    public double? StoredNumber(int column) => null;

    public void Dispose() => _reader.Dispose();

    /// <summary>Whether a cell is in quotation marks, and every mark inside it is doubled.</summary>
    private static bool IsQuoted(ReadOnlySpan<char> cell)
    {
        if (cell is not ['"', .., '"'])
            return false;

        ReadOnlySpan<char> inside = cell[1..^1];
        return inside.Count('"') == 2 * inside.Count(DoubledQuote);
    }

    private static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> cell)
    {
        string inside = cell[1..^1].ToString();
        string text = inside.Replace(DoubledQuote, "\"", StringComparison.Ordinal);
        return text.AsSpan().Trim(Blanks);
    }

    /// <summary>
    /// Refuses a quotation mark that is not closed. It would silently join several cells or rows into one.
    /// </summary>
    private void RefuseOpenQuotes(SepReader.Row row)
    {
        for (int column = 0; column < row.ColCount; column++)
        {
            ReadOnlySpan<char> cell = row[column].Span.Trim(Blanks);
            if (!IsQuoted(cell) && cell.ContainsAny(_separator, '\n', '\r'))
                throw OpenQuote(column);
        }
    }

    private InvalidDataException OpenQuote(int column) =>
        new(
            Invariant($"{_path}: row {Number}, column {column + 1}: a quotation mark is not closed. ")
                + "Put the cell in quotes and double the marks inside it."
        );

    private InvalidDataException TooWide() =>
        new(Invariant($"{_path}: row {Number} has {Count:N0} cells, and the limit is {MostCells:N0}."));

    private InvalidDataException EndlessRow() =>
        new(
            Invariant($"{_path}: row {Number + _breaksInRow + 1} is longer than the limit of 16 million characters. ")
                + "Is a quotation mark not closed?"
        );
}
