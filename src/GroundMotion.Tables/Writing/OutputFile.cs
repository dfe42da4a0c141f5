namespace GroundMotion.Tables;

/// <summary>Writes a file whole or not at all, so that a failure leaves an existing one as it was.</summary>
internal static class OutputFile
{
    public static void Write(string path, Action<Stream> write)
    {
        RequireWritable(path);
        string fullPath = Path.GetFullPath(path);
        try
        {
            using FileStream? device = OpenIfNotOrdinary(fullPath);
            if (device is not null)
                write(device);
            else
                Replace(path, write);
        }
        catch (Exception error) when (WriteFailure.Concerns(error, $"'{fullPath}'"))
        {
            throw WriteFailure.Of(error, path, opened: fullPath);
        }
    }

    /// <summary>Writes a text file in UTF-8.</summary>
    public static void WriteText(string path, Action<TextWriter> write)
    {
        Write(path, stream =>
        {
            using StreamWriter writer = TableWriter.Utf8(stream);
            write(writer);
        });
    }

    /// <summary>Writes a CSV file.</summary>
    public static void WriteCsv(string path, IEnumerable<string> columns, Action<TableWriter> writeRows)
    {
        Write(path, stream =>
        {
            using var table = new CsvTableWriter(stream, columns);
            writeRows(table);
            table.Finish();
        });
    }

    /// <summary>Refuses a path that cannot be a file, so that a caller can find out before long work.</summary>
    public static void RequireWritable(string path)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new IOException($"{path} is a folder; name a file to write.");

        string? folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (folder is not null && !Directory.Exists(folder))
            throw new DirectoryNotFoundException($"{path} cannot be written: there is no folder {folder}.");
    }

    /// <summary>
    /// Opens a device or a pipe, which must not be replaced and has no earlier content to protect. The result is null
    /// for an ordinary file. Opening that too finds out whether the user has made it read-only.
    /// </summary>
    private static FileStream? OpenIfNotOrdinary(string path)
    {
        bool isDevice = RealPath.IsDevice(path);
        if (!isDevice && !File.Exists(RealPath.Of(path)))
            return null;

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (!stream.CanSeek)
            return stream;
        if (isDevice)
        {
            // The shell may have joined a stream such as /dev/stderr to a file that already has content.
            stream.Seek(0, SeekOrigin.End);
            return stream;
        }

        stream.Dispose();
        return null;
    }

    /// <summary>Writes a draft beside the file, which takes the file's permissions and then its place.</summary>
    private static void Replace(string path, Action<Stream> write)
    {
        string target = RealPath.Of(path);
        using var draft = Draft.OfFile(Path.GetDirectoryName(target)!);
        try
        {
            using (FileStream stream = draft.CreateFile())
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(draft.Path, File.GetUnixFileMode(target));
                write(stream);
            }

            Draft.Uninterrupted(() => File.Move(draft.Path, target, overwrite: true));
        }
        catch (Exception error) when (WriteFailure.Concerns(error, draft.Path))
        {
            throw WriteFailure.Of(error, path, opened: draft.Path);
        }
    }
}
