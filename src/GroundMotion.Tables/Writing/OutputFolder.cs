namespace GroundMotion.Tables;

/// <summary>Writes several files into a folder, all or none: they are drafted aside, and moved in when the last is done. Other files there are left alone.</summary>
internal static class OutputFolder
{
    /// <summary>Makes the folder if need be, and runs work that writes its files.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="inputs">Files that the run reads, and so must not replace.</param>
    /// <param name="write">Gets a function that turns a file's name into the path at which to write it.</param>
    /// <returns>Notices of other people's files that were set aside, and of files that an earlier run left among the new ones.</returns>
    public static List<string> Write(string folder, IEnumerable<string> inputs, Action<Func<string, string>> write)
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
            return MoveIn(draft, folder);
        }
        finally
        {
            Directory.Delete(draft, recursive: true);
            if (isNew && !Directory.EnumerateFileSystemEntries(folder).Any())
                Directory.Delete(folder);
        }
    }

    private static List<string> MoveIn(string draft, string folder)
    {
        List<string> notices = [];
        string[] names =
        [
            .. Directory
                .GetFiles(draft, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(draft, file)),
        ];
        foreach (
            (string file, string target) in names.Select(name =>
                (Path.Combine(draft, name), Path.Combine(folder, name))
            )
        )
        {
            // Names such as stations.csv are common. A file that does not start as ours does is not an earlier result.
            if (File.Exists(target) && Start(target) != Start(file))
            {
                string kept = Enumerable
                    .Range(1, int.MaxValue)
                    .Select(copy => Invariant($"{target}.{copy}.bak"))
                    .First(path => !Path.Exists(path));
                File.Move(target, kept);
                notices.Add($"{target} was not an earlier result, and is kept as {kept}");
            }

            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Move(file, target, overwrite: true);
        }

        foreach (
            (string inner, int written) in names
                .CountBy(name => Path.GetDirectoryName(name)!)
                .Where(count => count.Key.Length > 0)
        )
        {
            if (Directory.GetFiles(Path.Combine(folder, inner)).Length - written is > 0 and int others)
            {
                notices.Add(
                    Invariant($"{Path.Combine(folder, inner)} also holds {others} files that are not of this run")
                );
            }
        }

        return notices;

        // A table's first two names, or the first word of anything else.
        static string Start(string path)
        {
            using var reader = new StreamReader(path);
            var head = new char[200];
            string text = new(head, 0, reader.ReadBlock(head));
            return path.EndsWith(".csv", StringComparison.Ordinal)
                ? string.Join(',', text.Split(',').Take(text.StartsWith("time", StringComparison.Ordinal) ? 1 : 2))
                : string.Concat(text.TakeWhile(letter => letter > ' ' && !char.IsAsciiDigit(letter) && letter != '-'));
        }
    }
}
