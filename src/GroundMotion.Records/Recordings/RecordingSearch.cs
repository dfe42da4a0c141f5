using System.Collections.ObjectModel;

namespace GroundMotion.Records;

/// <summary>Finds the records in files, folders and archives, and keeps only what their headers say.</summary>
internal sealed class RecordingSearch(
    RecordFileOptions options,
    IProgress<double>? progress,
    CancellationToken cancellation
) : IDisposable
{
    private static readonly EnumerationOptions Subfolders = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 8,
    };

    private readonly SourceReader _reader = new();

    public List<FoundFile> Found { get; } = [];

    /// <summary>A notice for each file that is no record.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>Why each damaged record or archive cannot be read.</summary>
    public List<string> Failures { get; } = [];

    /// <summary>The files on disk that are archives or records, whether or not they are damaged.</summary>
    public List<string> Inputs { get; } = [];

    /// <summary>
    /// Whether the paths are so few files that they may be the components of one recording. Each must then be a record.
    /// </summary>
    public bool AreComponents { get; private set; }

    public void Run(string[] paths)
    {
        AreComponents = paths.Length is > 0 and <= RecordFile.MostComponents && paths.All(IsSingleFile);
        RecordSource[] sources = [.. paths.SelectMany(FilesAt).Select(path => new RecordSource(path))];
        LookAtEach(sources, new Stretch(Start: 0, Length: 1), limits: null);
        progress?.Report(1);
    }

    public void Dispose() => _reader.Dispose();

    /// <summary>Whether a path is neither a folder nor an archive. It throws if there is nothing at the path.</summary>
    private static bool IsSingleFile(string path)
    {
        if (Directory.Exists(path))
            return false;

        using Stream stream = TextFile.OpenRead(path);
        return !RecordArchive.IsArchive(stream, path);
    }

    private static IEnumerable<string> FilesAt(string path)
    {
        if (Directory.Exists(path))
            return Directory.EnumerateFiles(path, "*", Subfolders).Order(StringComparer.Ordinal);
        if (!File.Exists(path))
            throw new FileNotFoundException($"There is no file {path}.", path);
        return [path];
    }

    private static bool IsDamagedRecord(RecordSource source, RecordText? text, Exception error)
    {
        if (RecordText.IsOtherContent(error))
            return false;

        bool isNamedAsRecord =
            source.HasExtension(".at2") || source.HasExtension(".asc") || source.HasExtension(".zip");
        return isNamedAsRecord || error is not InvalidDataException || text?.IsMeantAsRecord == true;
    }

    /// <summary>A whole header is most of the memory that a file would need here, and no grouping uses it.</summary>
    private static RecordMetadata WithoutHeader(Accelerogram record) =>
        record.Metadata with
        {
            Header = ReadOnlyDictionary<string, string>.Empty,
        };

    private void LookAtEach(RecordSource[] sources, Stretch stretch, ArchiveLimits? limits)
    {
        double share = stretch.Length / sources.Length;
        foreach ((int index, RecordSource source) in sources.Index())
        {
            var own = new Stretch(stretch.Start + index * share, share);
            progress?.Report(own.Start);
            cancellation.ThrowIfCancellationRequested();
            if (!LookAtFile(source))
                LookIntoArchive(source, own, limits ?? new());
        }
    }

    /// <summary>Takes a file as a record, skips it or notes its failure. The result is false for an archive.</summary>
    private bool LookAtFile(RecordSource source)
    {
        RecordText? text = null;
        try
        {
            using Stream stream = _reader.Open(source);
            if (RecordArchive.IsArchive(stream, source.Path))
                return false;

            text = new RecordText(stream, source.Path);
            Accelerogram[] components = RecordFile.Read(text, options);
            RecordMetadata[] headers = Array.ConvertAll(components, WithoutHeader);
            Found.Add(new FoundFile(source, headers, FileCopies.Fingerprint(components)));
            Inputs.Add(source.DiskPath);
        }
        catch (Exception error) when (!AreComponents && RecordingSet.IsCausedByInput(error))
        {
            if (IsDamagedRecord(source, text, error))
                Fail(source, error);
            else
                Skipped.Add("skipped " + error.Message);
        }

        return true;
    }

    private void LookIntoArchive(RecordSource archive, Stretch stretch, ArchiveLimits limits)
    {
        RecordSource[] members;
        try
        {
            members = _reader.ArchiveAt(archive).Members(limits);
        }
        catch (Exception error) when (RecordingSet.IsCausedByInput(error))
        {
            Fail(archive, error);
            return;
        }

        Inputs.Add(archive.DiskPath);
        LookAtEach(members, stretch, limits);
    }

    private void Fail(RecordSource source, Exception error)
    {
        Failures.Add(error.Message);
        Inputs.Add(source.DiskPath);
    }

    /// <summary>A part of the whole search, whose length is 1.</summary>
    private readonly record struct Stretch(double Start, double Length);
}
