using System.Text;

namespace GroundMotion.Tables;

/// <summary>Opens users' files, and finds the encoding of their text.</summary>
internal static class TextFile
{
    private const int BufferSize = 1 << 16;
    private const int BytesInspected = 4096;
    private const int MostPipeMegabytes = 2000;
    private const int TurkishCodePage = 1254;
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>
    /// Opens a file for reading, even if a spreadsheet program has it open too. A pipe is copied, so that it can be
    /// read twice.
    /// </summary>
    public static Stream OpenRead(string path)
    {
        if (Directory.Exists(path))
            throw new IOException($"{path} is a folder, not a file.");
        if (!File.Exists(path))
            throw new FileNotFoundException($"There is no file {path}.", path);

        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferSize);
        if (file.CanSeek)
            return file;

        using (file)
            return TemporaryCopyOf(file, path, MostPipeMegabytes);
    }

    /// <summary>The whole text of a file. A file that is larger than the given limit is refused.</summary>
    public static string ReadAll(string path, int mostMegabytes)
    {
        using Stream stream = OpenRead(path);
        return ReadAll(stream, path, mostMegabytes);
    }

    /// <inheritdoc cref="ReadAll(string, int)"/>
    public static string ReadAll(Stream stream, string path, int mostMegabytes)
    {
        RequireAtMost(stream.Length, path, mostMegabytes);
        using TextReader reader = Read(stream, DetectEncoding(stream, path));
        return reader.ReadToEnd().TrimStart(ByteOrderMark).TrimEnd('\0', DosEndOfFile);
    }

    /// <summary>The whole text of a file as UTF-8, which takes half of the memory that a string does.</summary>
    public static ReadOnlyMemory<byte> ReadAllAsUtf8(Stream stream, string path, int mostMegabytes)
    {
        RequireAtMost(stream.Length, path, mostMegabytes);
        using TextReader reader = Read(stream, DetectEncoding(stream, path));
        while (reader.Peek() == ByteOrderMark)
            reader.Read();

        using var bytes = new MemoryStream(capacity: (int)stream.Length);
        using var writer = new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        var buffer = new char[BufferSize];
        for (int length = reader.Read(buffer); length > 0; length = reader.Read(buffer))
            writer.Write(buffer, 0, length);

        writer.Flush();
        ReadOnlyMemory<byte> text = bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        return text.TrimEnd([(byte)0, (byte)DosEndOfFile]);
    }

    public static void RequireAtMost(long bytes, string path, int mostMegabytes)
    {
        if (bytes <= mostMegabytes * 1_000_000L)
            return;

        string size = Invariant($"the file has {bytes / 1e6:F0} MB, and the limit is {mostMegabytes} MB");
        throw new InvalidDataException($"{path}: {size}.");
    }

    /// <summary>A reader from the start of the stream, which it leaves open.</summary>
    public static TextReader Read(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferSize, leaveOpen: true);
    }

    /// <summary>
    /// Finds the encoding. A byte-order mark decides first, and then the zero bytes of unmarked UTF-16. Other text is
    /// UTF-8 if all of the file is valid as that. The last resort is Windows-1254, which differs from Western Europe's
    /// 1252 only in the Turkish letters.
    /// </summary>
    public static Encoding DetectEncoding(Stream stream, string path)
    {
        ReadOnlySpan<byte> head = Head(stream, BytesInspected);

        // The reader follows the mark, whichever encoding it is given.
        if (HasByteOrderMark(head))
            return Encoding.UTF8;
        if (IsCompressed(head))
            throw new InvalidDataException($"{path}: the file is compressed. Unpack it first.");
        if (FindUnmarkedUtf16(head) is { } utf16)
            return utf16;

        bool hasZerosInside = head.TrimEnd((byte)0).Contains((byte)0);
        if (hasZerosInside)
            throw new InvalidDataException($"{path}: the file is binary, not text.");

        using TextReader asUtf8 = Read(stream, Encoding.UTF8);
        return Utf8Check.IsValid(asUtf8, path) ? Encoding.UTF8 : Encoding.GetEncoding(TurkishCodePage);
    }

    /// <summary>The first bytes of a stream.</summary>
    public static byte[] Head(Stream stream, int length)
    {
        var head = new byte[length];
        stream.Position = 0;
        int read = stream.ReadAtLeast(head, length, throwOnEndOfStream: false);
        stream.Position = 0;
        return head[..read];
    }

    /// <summary>An empty file that is deleted when it is closed.</summary>
    public static FileStream TemporaryFile() =>
        new(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            BufferSize,
            FileOptions.DeleteOnClose
        );

    /// <summary>Copies a pipe to a file that is deleted when it is closed. A pipe past the limit is refused.</summary>
    internal static FileStream TemporaryCopyOf(Stream pipe, string path, int mostMegabytes)
    {
        return TemporaryFile().Into(Fill);

        FileStream Fill(FileStream file)
        {
            var buffer = new byte[BufferSize];
            for (int length = pipe.Read(buffer); length > 0; length = pipe.Read(buffer))
            {
                file.Write(buffer, 0, length);
                if (file.Position > mostMegabytes * 1_000_000L)
                    throw EndlessPipe(path, mostMegabytes);
            }

            file.Position = 0;
            return file;
        }
    }

    private static InvalidDataException EndlessPipe(string path, int mostMegabytes)
    {
        string problem = Invariant($"the pipe has passed the limit of {mostMegabytes:N0} MB");
        return new InvalidDataException($"{path}: {problem}. If it has an end, save it as a file first.");
    }

    private static bool HasByteOrderMark(ReadOnlySpan<byte> head)
    {
        bool isUtf8 = head is [0xEF, 0xBB, 0xBF, ..];
        bool isLittleEndian = head is [0xFF, 0xFE, ..];
        bool isBigEndian = head is [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..];
        return isUtf8 || isLittleEndian || isBigEndian;
    }

    private static bool IsCompressed(ReadOnlySpan<byte> head)
    {
        bool isGzip = head is [0x1F, 0x8B, ..];
        bool isZip = head is [0x50, 0x4B, 3, 4, ..];
        return isGzip || isZip;
    }

    /// <summary>In UTF-16, most letters of a table have a zero byte, and it is always on the same side.</summary>
    private static Encoding? FindUnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            if (head[i] == 0)
                evenZeros++;
            if (head[i + 1] == 0)
                oddZeros++;
        }

        int letters = head.Length / 2;
        if (AreOnOneSide(oddZeros, evenZeros))
            return Encoding.Unicode;
        if (AreOnOneSide(evenZeros, oddZeros))
            return Encoding.BigEndianUnicode;
        return null;

        bool AreOnOneSide(int zeros, int zerosOnOtherSide) => zeros > letters / 2 && zerosOnOtherSide <= zeros / 10;
    }
}
