using System.Text;

namespace GroundMotion.Tables;

/// <summary>Opens users' files, and finds the encoding of their text.</summary>
internal static class TextFile
{
    private const int TurkishCodePage = 1254;

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Opens a file for reading, though a spreadsheet program has it open too. A pipe is copied, so that it can be read twice.</summary>
    public static Stream OpenRead(string path)
    {
        if (Directory.Exists(path))
            throw new IOException($"{path} is a folder, not a file.");
        if (!File.Exists(path))
            throw new FileNotFoundException($"There is no file {path}.", path);

        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
        if (file.CanSeek)
            return file;

        using (file)
        {
            var copy = new FileStream(
                Path.GetTempFileName(),
                FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.None,
                1 << 16,
                FileOptions.DeleteOnClose
            );
            file.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }

    /// <summary>The whole text of a file that has no reason to be larger than so many megabytes.</summary>
    public static string ReadAll(string path, int mostMegabytes)
    {
        using Stream stream = OpenRead(path);
        return ReadAll(stream, path, mostMegabytes);
    }

    /// <inheritdoc cref="ReadAll(string, int)"/>
    public static string ReadAll(Stream stream, string path, int mostMegabytes)
    {
        if (stream.Length > mostMegabytes * 1_000_000L)
        {
            throw new InvalidDataException(
                Invariant($"{path}: the file has {stream.Length / 1e6:F0} MB, and the limit is {mostMegabytes} MB.")
            );
        }

        using TextReader reader = Read(stream, DetectEncoding(stream, path));
        return reader.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
    }

    /// <summary>A reader from the start of the stream, which it leaves open.</summary>
    public static TextReader Read(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
    }

    /// <summary>
    /// A byte-order mark decides; then the zero bytes of unmarked UTF-16; then UTF-8 if all of the file is valid as that;
    /// and last Windows-1254, which differs from Western Europe's 1252 only in the Turkish letters.
    /// </summary>
    public static Encoding DetectEncoding(Stream stream, string path)
    {
        ReadOnlySpan<byte> head = Head(stream, 4096);
        switch (head)
        {
            case [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..]:
                return Encoding.UTF8; // The reader follows the mark.
            case [0x1F, 0x8B, ..] or [0x50, 0x4B, 3, 4, ..]:
                throw new InvalidDataException($"{path}: the file is compressed. Unpack it first.");
        }

        int evenZeros = 0,
            oddZeros = 0;
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            evenZeros += head[i] == 0 ? 1 : 0;
            oddZeros += head[i + 1] == 0 ? 1 : 0;
        }

        return oddZeros > head.Length / 4 && evenZeros <= oddZeros / 10 ? Encoding.Unicode
            : evenZeros > head.Length / 4 && oddZeros <= evenZeros / 10 ? Encoding.BigEndianUnicode
            : head.TrimEnd((byte)0).Contains((byte)0)
                ? throw new InvalidDataException($"{path}: the file is binary, not text.")
            : IsUtf8(stream, path) ? Encoding.UTF8
            : Encoding.GetEncoding(TurkishCodePage);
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

    /// <summary>Whether all of the stream is valid UTF-8. One that is so but for a few bytes fits no encoding, and is refused.</summary>
    private static bool IsUtf8(Stream stream, string path)
    {
        using TextReader reader = Read(stream, Encoding.UTF8);
        var buffer = new char[1 << 15];
        long valid = 0,
            invalid = 0,
            line = 1;
        while (reader.Read(buffer) is > 0 and int read)
        {
            ReadOnlySpan<char> text = buffer.AsSpan(0, read);
            if (invalid == 0)
                line += text[..(text.IndexOf('\uFFFD') is >= 0 and int first ? first : read)].Count('\n');
            if (Ascii.IsValid(text))
                continue;
            foreach (char letter in text)
            {
                (valid, invalid) =
                    letter == '\uFFFD' ? (valid, invalid + 1) : (valid + (letter > 127 ? 1 : 0), invalid);
            }
        }

        return invalid == 0
            || (
                valid > invalid
                    ? throw new InvalidDataException(
                        Invariant(
                            $"{path}: the text is UTF-8, but line {line} has a character that is damaged or in another encoding. Retype it, and save the file as UTF-8."
                        )
                    )
                    : false
            );
    }
}
