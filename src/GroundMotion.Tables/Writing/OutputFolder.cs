namespace GroundMotion.Tables;

/// <summary>Writes several files into a folder, all or none: they are drafted aside, and moved in when the last is done. Other files there are left alone.</summary>
internal static class OutputFolder
{
    /// <summary>Makes the folder if need be, and runs work that writes its files.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="inputs">Files that the run reads, and so must not replace.</param>
    /// <param name="write">Gets a function that turns a file's name into the path at which to write it.</param>
    public static void Write(string folder, IEnumerable<string> inputs, Action<Func<string, string>> write)
    {
        if (File.Exists(folder))
            throw new IOException($"{folder} is a file; name a folder to write into.");

        bool isNew = !Directory.Exists(folder);
        string draft = Directory.CreateDirectory(Path.Combine(folder, $".draft-{Guid.NewGuid():N}")).FullName;
        HashSet<string> read = [.. inputs.Select(OutputFile.Resolve)];
        try
        {
            write(name =>
            {
                string target = Path.Combine(folder, name);
                if (read.Contains(OutputFile.Resolve(target)) || Directory.Exists(target))
                    throw new IOException($"{target} would be replaced by a result. Choose another folder.");
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(draft, name))!);
                return Path.Combine(draft, name);
            });
            foreach (string file in Directory.GetFiles(draft, "*", SearchOption.AllDirectories))
            {
                string target = Path.Combine(folder, Path.GetRelativePath(draft, file));
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                File.Move(file, target, overwrite: true);
            }
        }
        finally
        {
            Directory.Delete(draft, recursive: true);
            if (isNew && !Directory.EnumerateFileSystemEntries(folder).Any())
                Directory.Delete(folder);
        }
    }
}
