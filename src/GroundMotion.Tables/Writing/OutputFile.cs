namespace GroundMotion.Tables;

/// <summary>Writes a file whole or not at all, so that a failure leaves an existing one as it was.</summary>
internal static class OutputFile
{
    public static void Write(string path, Action<Stream> write)
    {
        RequireWritable(path);
        if (IsDevice(path))
        {
            // A device or a pipe cannot be replaced, and has no earlier content to protect.
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
        }
        else
        {
            Replace(Resolve(path), write);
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
        if (Directory.Exists(path))
            throw new IOException($"{path} is a folder; name a file to write.");

        string? folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (folder is not null && !Directory.Exists(folder))
            throw new DirectoryNotFoundException($"{path} cannot be written: there is no folder {folder}.");
    }

    /// <summary>The full path of a file, after following any symbolic link.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is null)
            return Path.GetFullPath(path);
        return file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    /// <summary>Whether the path is under /dev, but not under /dev/shm, which holds ordinary files.</summary>
    private static bool IsDevice(string path)
    {
        string fullPath = Path.GetFullPath(path);
        return fullPath.StartsWith("/dev/", StringComparison.Ordinal)
            && !fullPath.StartsWith("/dev/shm/", StringComparison.Ordinal);
    }

    /// <summary>Writes a draft beside the target, which then takes the target's permissions and its place.</summary>
    private static void Replace(string target, Action<Stream> write)
    {
        string draft = $"{target}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
                write(stream);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
