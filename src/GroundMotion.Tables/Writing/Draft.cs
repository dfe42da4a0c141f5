using SystemPath = System.IO.Path;

namespace GroundMotion.Tables;

/// <summary>
/// A hidden file or folder that holds unfinished results. It is removed when it is disposed of, or when the process is
/// about to be ended from outside.
/// </summary>
internal sealed class Draft : IDisposable
{
    private const int MostRemovalAttempts = 5;

    private static readonly Lock Gate = new();
    private static readonly HashSet<Draft> Open = [];
    private static bool _areAllAbandoned;

    // These are the folders around the draft that did not exist before it, from the innermost.
    private readonly string[] _newFolders;

    private Draft(string folder, string extension)
    {
        Path = SystemPath.GetFullPath(SystemPath.Combine(folder, $".draft-{Guid.NewGuid():N}{extension}"));
        _newFolders = [.. MissingFoldersAround(Path)];
        lock (Gate)
            Open.Add(this);
    }

    /// <summary>The full path, at which nothing has been created yet.</summary>
    public string Path { get; }

    public static Draft OfFile(string folder) => new(folder, ".tmp");

    public static Draft OfFolder(string folder) => new(folder, "");

    /// <summary>Changes files in a step that <see cref="AbandonAll"/> cannot cut in two, or follow.</summary>
    public static void Uninterrupted(Action step)
    {
        lock (Gate)
        {
            if (_areAllAbandoned)
                throw new OperationCanceledException();

            step();
        }
    }

    /// <summary>Removes every draft, from any thread, and lets no more be made. The process must end next.</summary>
    public static void AbandonAll()
    {
        lock (Gate)
        {
            _areAllAbandoned = true;
            foreach (Draft draft in Open)
                draft.Remove();
        }
    }

    /// <summary>The folders that must be created before a file can be, from the innermost.</summary>
    public static IEnumerable<string> MissingFoldersAround(string fullPath)
    {
        string? folder = SystemPath.GetDirectoryName(fullPath);
        while (folder is not null && !SystemPath.Exists(folder))
        {
            yield return folder;
            folder = SystemPath.GetDirectoryName(folder);
        }
    }

    public FileStream CreateFile()
    {
        FileStream? stream = null;
        Uninterrupted(() => stream = new FileStream(Path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete));
        return stream!;
    }

    public void Dispose()
    {
        lock (Gate)
        {
            Remove();
            Open.Remove(this);
        }
    }

    private static bool IsEmpty(string folder) =>
        Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any();

    /// <summary>A failure is not reported, because it would hide the reason why the run has ended.</summary>
    private void Remove()
    {
        for (int attempt = 0; attempt < MostRemovalAttempts; attempt++)
        {
            try
            {
                RemoveOnce();
                return;
            }
            catch (Exception error) when (WriteFailure.IsOfFiles(error))
            {
                // Another thread may have just put a file into the folder.
            }
        }
    }

    private void RemoveOnce()
    {
        if (Directory.Exists(Path))
            Directory.Delete(Path, recursive: true);
        else if (File.Exists(Path))
            File.Delete(Path);

        foreach (string folder in _newFolders.Where(IsEmpty))
            Directory.Delete(folder);
    }
}
