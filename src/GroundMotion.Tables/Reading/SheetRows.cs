using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace GroundMotion.Tables;

/// <summary>The rows of one worksheet of an Excel workbook.</summary>
internal sealed class SheetRows : IRows
{
    private readonly Stream _stream;
    private readonly string _path;
    private readonly IExcelDataReader _reader;
    private Dictionary<(int Row, int Column), string> _errors = [];

    public SheetRows(Stream stream, int sheet, string path)
    {
        (_stream, _path) = (stream, path);
        stream.Position = 0;
        _reader = Guard(() => ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true }));
        for (int i = 0; i < sheet; i++)
            Guard(_reader.NextResult);
    }

    public int SheetCount => _reader.ResultsCount;

    public string SheetName => _reader.Name;

    public int Number { get; private set; }

    public int Count => _reader.FieldCount;

    public double Progress => (double)Number / Math.Max(_reader.RowCount, 1);

    public ReadOnlySpan<char> this[int column] =>
        (
            _reader.GetValue(column) switch
            {
                null => _errors.GetValueOrDefault((Number, column), ""),
                DateTime time => time.ToString(
                    time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                    CultureInfo.InvariantCulture
                ),
                var value => Convert.ToString(value, CultureInfo.InvariantCulture),
            }
        )
            .AsSpan()
            .Trim(TextRows.Blanks);

    /// <summary>Whether a file starts as an xlsx or an xls workbook does.</summary>
    public static bool IsWorkbook(Stream stream) =>
        TextFile.Head(stream, 4) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Makes cells with an error read as its text. That takes a pass over the sheet, so it is left out while searching for the header.</summary>
    public void ShowErrors() => _errors = Guard(() => ErrorCells.Find(_stream, SheetName));

    public bool MoveNext()
    {
        Number++;
        return Guard(_reader.Read);
    }

    public double? StoredNumber(int column) => _reader.GetValue(column) as double?;

    public void Dispose() => _reader.Dispose();

    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error
                    is ExcelReaderException
                        or InvalidDataException
                        or XmlException
                        or ArgumentException
                        or FormatException
                        or InvalidOperationException
                        or NullReferenceException
            )
        {
            throw new InvalidDataException(
                $"{_path}: the file is an archive or a workbook, but cannot be read as xlsx ({error.Message}). Unpack it, or save it as xlsx or CSV without a password.",
                error
            );
        }
    }
}
