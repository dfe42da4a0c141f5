using System.IO.Compression;

namespace GroundMotion.Records;

/// <summary>A zip archive, whose members are unpacked one at a time. Their names are never used as paths.</summary>
internal sealed class RecordArchive : IDisposable
{
    private const int BufferSize = 1 << 16;

    // A larger member goes through a temporary file.
    private const int LargestInMemory = 4_000_000;

    private readonly RecordSource _source;
    private readonly ZipArchive _zip;

    /// <summary>Opens an archive, and takes over its stream.</summary>
    public RecordArchive(RecordSource source, Stream stream)
    {
        _source = source;
        try
        {
            _zip = Open(stream, source.Path);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private static ReadOnlySpan<byte> DirectoryEntryMark => [0x50, 0x4B, 1, 2];

    /// <summary>Whether a file is a zip archive, and not a workbook or a document, which are zip files too.</summary>
    public static bool IsArchive(Stream stream, string path)
    {
        if (TextFile.Head(stream, 4) is not ([0x50, 0x4B, 3, 4] or [0x50, 0x4B, 5, 6]))
            return false;

        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension is ".xlsx" or ".xlsm" or ".xlsb" or ".xls" or ".docx" or ".pptx" or ".ods" or ".odt")
            return false;
        return extension == ".zip" || !Holds(stream, "xl/workbook."u8, moreThan: 0);
    }

    /// <summary>The files in the order of their names, without the hidden ones that macOS adds.</summary>
    public RecordSource[] Members(ArchiveLimits limits)
    {
        limits.Add(_source, _zip.Entries.Select(entry => entry.Length));
        List<RecordSource> members = [];
        foreach ((int index, ZipArchiveEntry entry) in _zip.Entries.Index())
        {
            string name = entry.FullName.Replace('\\', '/');
            string[] parts = name.Split('/');
            bool isFolderOrHidden = parts[^1] is "" or ['.', ..] || parts.Contains("__MACOSX");
            if (!isFolderOrHidden)
                members.Add(new RecordSource($"{_source.Path}/{name}", _source, index));
        }

        return [.. members.OrderBy(member => member.Path, StringComparer.Ordinal)];
    }

    /// <summary>A copy of a member, whose size and checksum are those that the archive declares.</summary>
    public Stream Unpack(RecordSource member)
    {
        if (_zip.Entries.ElementAtOrDefault(member.Entry) is not { } entry)
            throw new InvalidDataException($"{_source.Path}: the archive has changed since it was searched.");
        if (entry.IsEncrypted)
            throw new InvalidDataException($"{member.Path}: the file needs a password. Unpack the archive first.");
        if (!member.HasExtension(".zip"))
            RecordText.RequireAllowedSize(entry.Length, member.Path);

        Stream copy = entry.Length <= LargestInMemory ? new MemoryStream((int)entry.Length) : TextFile.TemporaryFile();
        try
        {
            Copy(entry, copy);
            copy.Position = 0;
            return copy;
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException or IOException)
        {
            copy.Dispose();
            throw new InvalidDataException(
                $"{member.Path}: the file cannot be unpacked. {error.Message} "
                    + "Download the archive again, or unpack it with another program."
            );
        }
    }

    public void Dispose() => _zip.Dispose();

    private static ZipArchive Open(Stream stream, string path)
    {
        if (stream.Length > ArchiveLimits.MostBytes)
            throw ArchiveLimits.TooLarge(path);

        // The list of entries is read into memory whole, whatever count it declares, so they are counted first.
        if (Holds(stream, DirectoryEntryMark, moreThan: ArchiveLimits.MostEntries))
            throw ArchiveLimits.TooManyEntries(path);

        try
        {
            var zip = new ZipArchive(stream, ZipArchiveMode.Read);

            // The list is read at its first use.
            _ = zip.Entries;
            return zip;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            throw new InvalidDataException($"{path}: the zip archive is damaged or incomplete. Download it again.");
        }
    }

    /// <summary>Whether some bytes occur in a stream more than a number of times.</summary>
    private static bool Holds(Stream stream, ReadOnlySpan<byte> mark, int moreThan)
    {
        var buffer = new byte[BufferSize];
        int count = 0;

        // The blocks overlap, so that a mark at the end of one is whole in the next.
        for (long start = 0; start < stream.Length && count <= moreThan; start += BufferSize - mark.Length + 1)
        {
            stream.Position = start;
            int length = stream.ReadAtLeast(buffer, BufferSize, throwOnEndOfStream: false);
            count += buffer.AsSpan(0, length).Count(mark);
        }

        stream.Position = 0;
        return count > moreThan;
    }

    private static void Copy(ZipArchiveEntry entry, Stream copy)
    {
        using Stream packed = entry.Open();
        var buffer = new byte[BufferSize];
        uint checksum = 0;
        for (int length = packed.Read(buffer); length > 0; length = packed.Read(buffer))
        {
            if (copy.Position + length > entry.Length)
                throw new InvalidDataException("It is larger than the archive declares.");

            checksum = Crc32.Append(checksum, buffer.AsSpan(0, length));
            copy.Write(buffer, 0, length);
        }

        if (copy.Position != entry.Length || checksum != entry.Crc32)
            throw new InvalidDataException("Its size or its checksum is not what the archive declares.");
    }
}
