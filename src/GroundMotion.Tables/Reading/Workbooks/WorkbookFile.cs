using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace GroundMotion.Tables;

/// <summary>An open Excel workbook, of which one worksheet is read at a time. It leaves its stream open.</summary>
internal sealed class WorkbookFile : IDisposable
{
    private const int MostSheets = 1000;
    private const int MostXlsMegabytes = 100;

    // An xls file has a directory of its streams, whose entries have this size and start with the stream's name.
    private const int XlsEntryBytes = 128;

    private readonly Dictionary<string, SheetSurvey> _surveys = [];

    public WorkbookFile(Stream stream, string path)
    {
        Path = path;
        if (IsZip(stream))
        {
            _surveys = SurveyXlsx(stream);
        }
        else
        {
            TextFile.RequireAtMost(stream.Length, path, MostXlsMegabytes);
            HasUncalculatedTexts = !HasSummary(stream);
        }

        stream.Position = 0;
        Reader = Guard(() => ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true }));
        SheetCount = Guard(() => RequireFewSheets(Reader.ResultsCount));
    }

    public string Path { get; }

    /// <summary>The library's reader, on the worksheet that was last moved to.</summary>
    public IExcelDataReader Reader { get; }

    public int SheetCount { get; }

    /// <summary>
    /// Whether an empty text stands for a formula without a value. Programs that write xls files save one for each
    /// formula, and such a file lacks the summary that every spreadsheet program adds.
    /// </summary>
    public bool HasUncalculatedTexts { get; }

    public static bool IsZip(Stream stream) => TextFile.Head(stream, 4) is [0x50, 0x4B, 3, 4];

    public static bool IsXls(Stream stream) => TextFile.Head(stream, 4) is [0xD0, 0xCF, 0x11, 0xE0];

    public static int RequireFewSheets(int sheets)
    {
        if (sheets > MostSheets)
            throw new XmlException(Invariant($"It has more worksheets than the limit of {MostSheets:N0}."));
        return sheets;
    }

    /// <summary>Moves to the start of a worksheet, from 0. The result is its survey, which only xlsx has.</summary>
    public SheetSurvey? MoveTo(int sheet) =>
        Guard(() =>
        {
            Reader.Reset();
            for (int i = 0; i < sheet; i++)
                Reader.NextResult();
            return _surveys.GetValueOrDefault(Reader.Name ?? "");
        });

    /// <summary>Calls the workbook library, and turns its failures into one error that names the file.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (MeansDamagedFile(error))
        {
            string cause = error.Message.TrimEnd('.');
            string message =
                $"{Path}: the file is an archive or a workbook, but cannot be read. {cause}. "
                + "Save the table alone, as CSV or as xlsx without a password.";
            throw new InvalidDataException(message, error);
        }
    }

    public void Dispose() => Reader.Dispose();

    /// <summary>Whether this is one of the many ways in which the workbook library fails on a damaged file.</summary>
    private static bool MeansDamagedFile(Exception error) =>
        error
            is ExcelReaderException
                or InvalidDataException
                or XmlException
                or ArgumentException
                or FormatException
                or OverflowException
                or EndOfStreamException
                or IndexOutOfRangeException
                or InvalidOperationException
                or NullReferenceException;

    private static bool HasSummary(Stream xls)
    {
        byte[] name = Encoding.Unicode.GetBytes("\u0005SummaryInformation");
        Span<byte> entry = stackalloc byte[XlsEntryBytes];
        xls.Position = 0;
        while (xls.ReadAtLeast(entry, entry.Length, throwOnEndOfStream: false) == entry.Length)
        {
            if (entry.StartsWith(name))
                return true;
        }

        return false;
    }

    private Dictionary<string, SheetSurvey> SurveyXlsx(Stream stream)
    {
        try
        {
            return Guard(() => XlsxParts.Survey(stream));
        }
        catch (NotSupportedException other)
        {
            string message =
                $"{Path}: the file is no Excel workbook, but {other.Message}. "
                + "Give the table itself, as CSV or xlsx.";
            throw new InvalidDataException(message, other);
        }
    }
}
