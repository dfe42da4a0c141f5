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
        _stream = stream;
        _path = path;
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

    public ReadOnlySpan<char> this[int column] => TextOf(column).AsSpan().Trim(TextRows.Blanks);

    /// <summary>Whether a file starts as an xlsx or an xls workbook does.</summary>
    public static bool IsWorkbook(Stream stream)
    {
        byte[] signature = TextFile.Head(stream, 4);
        bool isZip = signature is [0x50, 0x4B, 3, 4];
        bool isXls = signature is [0xD0, 0xCF, 0x11, 0xE0];
        return isZip || isXls;
    }

    /// <summary>
    /// After this call, a cell with an error gives the text of the error, such as #REF!. That takes a pass over the
    /// sheet, so it is left out while searching for the header.
    /// </summary>
    public void ShowErrors() => _errors = Guard(() => ErrorCells.Find(_stream, SheetName));

    public bool MoveNext()
    {
        Number++;
        return Guard(_reader.Read);
    }

    public double? StoredNumber(int column) => _reader.GetValue(column) as double?;

    public void Dispose() => _reader.Dispose();

    private static string Show(DateTime time)
    {
        string format = time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return time.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>Whether this is one of the many ways in which the workbook library fails on a damaged file.</summary>
    private static bool MeansDamagedFile(Exception error) =>
        error
            is ExcelReaderException
                or InvalidDataException
                or XmlException
                or ArgumentException
                or FormatException
                or InvalidOperationException
                or NullReferenceException;

    private string? TextOf(int column) =>
        _reader.GetValue(column) switch
        {
            null => _errors.GetValueOrDefault((Number, column), ""),
            DateTime time => Show(time),
            object value => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    /// <summary>Calls the workbook library, and turns its failures into one error that names the file.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (MeansDamagedFile(error))
        {
            string message =
                $"{_path}: the file is an archive or a workbook, but cannot be read as xlsx ({error.Message}). "
                + "Unpack it, or save it as xlsx or CSV without a password.";
            throw new InvalidDataException(message, error);
        }
    }
}
