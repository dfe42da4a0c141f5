namespace GroundMotion.Tables;

/// <summary>
/// Moves finished files into a folder, all or none. A file there is replaced only if the folder's record shows that a
/// run wrote it and that it has not changed since, or if it equals the new one. Any other is set aside.
/// </summary>
internal sealed class FolderUpdate
{
    private const int MostFilesNamed = 10;

    private readonly string _folder;
    private readonly string _draftFolder;
    private readonly string[] _names;
    private readonly FolderRecord _record;
    private readonly HashSet<string> _replaceable = [];
    private readonly List<string> _setAside = [];
    private readonly FileMoves _moves = new();

    /// <summary>Compares the drafts with the files in the folder, and adds a draft of the new record.</summary>
    public FolderUpdate(string folder, string draftFolder)
    {
        _folder = folder;
        _draftFolder = draftFolder;
        string[] drafts = Directory.GetFiles(draftFolder, "*", SearchOption.AllDirectories);
        _names = [.. drafts.Select(draft => Path.GetRelativePath(draftFolder, draft)).Order(StringComparer.Ordinal)];

        var earlier = FolderRecord.Read(folder);
        if (earlier is not null)
            _replaceable.Add(FolderRecord.FileName);

        _record = earlier ?? new FolderRecord();
        foreach (string name in _names)
            CompareAndRecord(name);
        OutputFile.Write(Path.Combine(draftFolder, FolderRecord.FileName), _record.Write);
    }

    public void Apply()
    {
        foreach (string name in _names.Append(FolderRecord.FileName))
        {
            try
            {
                MoveIn(name);
            }
            catch (Exception error) when (WriteFailure.IsOfFiles(error))
            {
                _moves.Undo();
                string target = Path.Combine(_folder, name);
                throw WriteFailure.Of(error, target, opened: Path.GetFullPath(target));
            }
        }
    }

    /// <summary>Names the files that were set aside, and counts the older files that lie among the new.</summary>
    public List<string> Notices()
    {
        List<string> notices = [.. _setAside.Take(MostFilesNamed)];
        int unnamed = _setAside.Count - MostFilesNamed;
        if (unnamed > 0)
            notices.Add(Invariant($"in all, {_setAside.Count} files in {_folder} are kept in that way"));

        foreach ((string subfolder, int written) in _names.CountBy(name => Path.GetDirectoryName(name)!))
        {
            string path = Path.Combine(_folder, subfolder);
            int others = CountResultsIn(subfolder) - written;
            if (others == 1)
                notices.Add($"{path} also holds 1 file that is not of this run");
            else if (others > 1)
                notices.Add(Invariant($"{path} also holds {others} files that are not of this run"));
        }

        return notices;
    }

    private static string FreeBackupPath(string file)
    {
        for (int copy = 1; ; copy++)
        {
            string backup = Invariant($"{file}.{copy}.bak");
            if (!Path.Exists(backup))
                return backup;
        }
    }

    private void CompareAndRecord(string name)
    {
        string newHash = FolderRecord.HashOf(Path.Combine(_draftFolder, name)) ?? "";
        string? presentHash = FolderRecord.HashOf(Path.Combine(_folder, name));
        if (presentHash is not null && (presentHash == newHash || presentHash == _record.Find(name)))
            _replaceable.Add(name);
        _record.Set(name, newHash);
    }

    private void MoveIn(string name)
    {
        string draft = Path.Combine(_draftFolder, name);
        string target = Path.Combine(_folder, name);
        if (_replaceable.Contains(name))
        {
            // The earlier result is removed with the drafts, so until then it can be put back.
            _moves.Move(target, FreeBackupPath(draft));
        }
        else if (File.Exists(target))
        {
            string backup = FreeBackupPath(target);
            _moves.Move(target, backup);
            _setAside.Add($"{target} is not on record as an unchanged result, so it is kept as {backup}");
        }

        _moves.Move(draft, target);
    }

    /// <summary>
    /// The files that a reader would take for results. That is all files of a subfolder, but only the recorded ones of
    /// the folder itself, where users keep their own.
    /// </summary>
    private int CountResultsIn(string subfolder)
    {
        string[] files = Directory.GetFiles(Path.Combine(_folder, subfolder));
        if (subfolder.Length > 0)
            return files.Count(file => !file.EndsWith(".bak", StringComparison.Ordinal));
        return files.Count(file => _record.Find(Path.GetFileName(file)) is not null);
    }
}
