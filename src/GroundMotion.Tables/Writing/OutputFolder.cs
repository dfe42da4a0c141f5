namespace GroundMotion.Tables;

/// <summary>
/// Writes several files into a folder, all or none. They are written to a temporary folder first, and are moved into
/// place when the last is done. Other files in the folder are not changed.
/// </summary>
internal sealed class OutputFolder
{
    private readonly string _folder;
    private readonly string _draftFolder;
    private readonly FileSet _inputs;

    private OutputFolder(string folder, string draftFolder, IEnumerable<string> inputs)
    {
        _folder = folder;
        _draftFolder = draftFolder;
        _inputs = new FileSet(inputs);
    }

    /// <summary>Makes the folder if it does not exist, and runs work that writes its files.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="inputs">Files that the run reads, or writes in another way, and so must not replace.</param>
    /// <param name="write">Gets a function that turns a file's name into the path at which to write it.</param>
    /// <returns>
    /// Notices of other people's files that were set aside, and of files that an earlier run left among the new ones.
    /// </returns>
    public static List<string> Write(string folder, IEnumerable<string> inputs, Action<Func<string, string>> write)
    {
        if (folder.Length == 0)
            throw new IOException("The name of the folder to write into is empty. For the current folder, give a dot.");
        if (File.Exists(Path.TrimEndingDirectorySeparator(folder)))
            throw new IOException($"{folder} is a file; name a folder to write into.");

        using var draft = Draft.OfFolder(folder);
        var output = new OutputFolder(folder, draft.Path, inputs);
        output.CreateDraftFolder();
        try
        {
            write(output.DraftPathOf);
            var update = new FolderUpdate(folder, draft.Path);
            Draft.Uninterrupted(update.Apply);
            return update.Notices();
        }
        catch (Exception error) when (WriteFailure.Concerns(error, draft.Path))
        {
            string shownFolder = Path.TrimEndingDirectorySeparator(folder);
            throw new IOException(error.Message.Replace(draft.Path, shownFolder, StringComparison.Ordinal), error);
        }
    }

    private void CreateDraftFolder()
    {
        try
        {
            Draft.Uninterrupted(() => Directory.CreateDirectory(_draftFolder));
        }
        catch (Exception error) when (WriteFailure.IsOfFiles(error))
        {
            throw WriteFailure.Of(error, _folder, opened: _draftFolder);
        }
    }

    /// <summary>Where to draft a file. A name that belongs to an input or to a folder is refused.</summary>
    private string DraftPathOf(string name)
    {
        string target = Path.Combine(_folder, name);
        if (_inputs.FindReplacedBy(target) is not null || Directory.Exists(target))
            throw new IOException($"{target} would be replaced by a result. Choose another folder.");

        string draft = Path.Combine(_draftFolder, name);
        Draft.Uninterrupted(() => Directory.CreateDirectory(Path.GetDirectoryName(draft)!));
        return draft;
    }
}
