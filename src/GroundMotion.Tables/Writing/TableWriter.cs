using System.Text;

namespace GroundMotion.Tables;

/// <summary>
/// Writes a table of results a cell at a time, in any culture and without holding it in memory. It leaves its stream
/// open.
/// </summary>
internal abstract class TableWriter : IDisposable
{
    private const int BufferSize = 1 << 16;

    public abstract TableWriter Text(string? text);

    /// <summary>Writes a number, or an absent value for null.</summary>
    public abstract TableWriter Number(double? number);

    public abstract void EndRow();

    /// <summary>Writes what remains. Without it the table is not complete.</summary>
    public abstract void Finish();

    public abstract void Dispose();

    public TableWriter Numbers(params ReadOnlySpan<double?> numbers)
    {
        foreach (double? number in numbers)
            Number(number);
        return this;
    }

    /// <summary>A writer of UTF-8 with no byte-order mark and with Unix line ends. It leaves the stream open.</summary>
    public static StreamWriter Utf8(Stream stream)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new StreamWriter(stream, encoding, BufferSize, leaveOpen: true) { NewLine = "\n" };
    }

    /// <summary>Turns -0 into 0. The two are equal, but the sign would be printed.</summary>
    protected static double WithoutNegativeZero(double value) => value == 0 ? 0 : value;
}
