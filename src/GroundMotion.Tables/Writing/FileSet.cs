namespace GroundMotion.Tables;

/// <summary>
/// Files that a run must not replace, under whatever name they are reached. A hard link is not among those names: an
/// output takes the place of the link, and the file keeps its content.
/// </summary>
/// <param name="paths">The files, which need not exist.</param>
/// <param name="ignoresCase">Tells whether the file system at a path ignores letter case.</param>
internal sealed class FileSet(IEnumerable<string> paths, Func<string, bool> ignoresCase)
{
    private readonly ILookup<string, string> _byLooseName = paths.ToLookup(path => Loosen(RealPath.Of(path)));

    public FileSet(IEnumerable<string> paths)
        : this(paths, ProbeLetterCase) { }

    /// <summary>The file of the set that an output would replace, as it was named; null if there is none.</summary>
    public string? FindReplacedBy(string output)
    {
        string target = RealPath.Of(output);

        // A device, such as /dev/null or a terminal, has no content to lose.
        if (RealPath.IsDevice(target))
            return null;

        IEnumerable<string> alike = _byLooseName[Loosen(target)];
        return alike.FirstOrDefault(path => RealPath.Of(path) == target || ignoresCase(target));
    }

    /// <summary>On macOS, "ü" is also the same whether it is stored as one character or as two.</summary>
    private static string Loosen(string path) => path.Normalize().ToUpperInvariant();

    /// <summary>Makes a file and looks for it in capitals, since one machine can have disks of both kinds.</summary>
    private static bool ProbeLetterCase(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? path;
        while (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
            folder = parent;

        try
        {
            using var probe = Draft.OfFile(folder);
            probe.CreateFile().Dispose();
            string inCapitals = Path.GetFileName(probe.Path).ToUpperInvariant();
            return File.Exists(Path.Combine(folder, inCapitals));
        }
        catch (Exception error) when (WriteFailure.IsOfFiles(error))
        {
            // The output cannot be written there either, and that failure will be reported.
            return false;
        }
    }
}
