namespace GroundMotion.Tables;

/// <summary>
/// Writes several files into a folder, all or none. They are written to a temporary folder first, and are moved into
/// place when the last is done. Other files in the folder are not changed.
/// </summary>
internal sealed class OutputFolder
{
    private readonly string _folder;
    private readonly string _draftFolder;
    private readonly HashSet<string> _inputs;
    private readonly List<string> _notices = [];

    private OutputFolder(string folder, IEnumerable<string> inputs)
    {
        _folder = folder;
        _inputs = [.. inputs.Select(OutputFile.Resolve)];
        string draftFolder = Path.Combine(folder, $".draft-{Guid.NewGuid():N}");
        _draftFolder = Directory.CreateDirectory(draftFolder).FullName;
    }

    /// <summary>Makes the folder if it does not exist, and runs work that writes its files.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="inputs">Files that the run reads, and so must not replace.</param>
    /// <param name="write">Gets a function that turns a file's name into the path at which to write it.</param>
    /// <returns>
    /// Notices of other people's files that were set aside, and of files that an earlier run left among the new ones.
    /// </returns>
    public static List<string> Write(string folder, IEnumerable<string> inputs, Action<Func<string, string>> write)
    {
        if (File.Exists(folder))
            throw new IOException($"{folder} is a file; name a folder to write into.");

        bool isNew = !Directory.Exists(folder);
        var output = new OutputFolder(folder, inputs);
        try
        {
            write(output.DraftPathOf);
            output.MoveDraftsIn();
            return output._notices;
        }
        finally
        {
            Directory.Delete(output._draftFolder, recursive: true);
            if (isNew && IsEmpty(folder))
                Directory.Delete(folder);
        }
    }

    private static bool IsEmpty(string folder) => !Directory.EnumerateFileSystemEntries(folder).Any();

    private static void CreateFolderOf(string file) => Directory.CreateDirectory(Path.GetDirectoryName(file)!);

    private static string FreeBackupPath(string file)
    {
        for (int copy = 1; ; copy++)
        {
            string backup = Invariant($"{file}.{copy}.bak");
            if (!Path.Exists(backup))
                return backup;
        }
    }

    /// <summary>Where to draft a file. A name that belongs to an input or to a folder is refused.</summary>
    private string DraftPathOf(string name)
    {
        string target = Path.Combine(_folder, name);
        bool isInput = _inputs.Contains(OutputFile.Resolve(target));
        if (isInput || Directory.Exists(target))
            throw new IOException($"{target} would be replaced by a result. Choose another folder.");

        string draft = Path.Combine(_draftFolder, name);
        CreateFolderOf(draft);
        return draft;
    }

    private void MoveDraftsIn()
    {
        string[] drafts = Directory.GetFiles(_draftFolder, "*", SearchOption.AllDirectories);
        string[] names = [.. drafts.Select(draft => Path.GetRelativePath(_draftFolder, draft))];
        foreach (string name in names)
            MoveIn(name);

        foreach ((string subfolder, int written) in names.CountBy(name => Path.GetDirectoryName(name)!))
        {
            if (subfolder.Length > 0)
                NoteOlderFiles(Path.Combine(_folder, subfolder), written);
        }
    }

    private void MoveIn(string name)
    {
        string draft = Path.Combine(_draftFolder, name);
        string target = Path.Combine(_folder, name);
        if (File.Exists(target) && !EarlierResult.LooksLike(target, draft))
            SetAside(target);

        CreateFolderOf(target);
        File.Move(draft, target, overwrite: true);
    }

    private void SetAside(string file)
    {
        string backup = FreeBackupPath(file);
        File.Move(file, backup);
        _notices.Add($"{file} was not an earlier result, and is kept as {backup}");
    }

    private void NoteOlderFiles(string subfolder, int written)
    {
        int others = Directory.GetFiles(subfolder).Length - written;
        if (others > 0)
            _notices.Add(Invariant($"{subfolder} also holds {others} files that are not of this run"));
    }
}
