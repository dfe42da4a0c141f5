namespace GroundMotion.Records;

/// <summary>Finds which files belong to one recording, and keeps only their headers to do so.</summary>
internal sealed class RecordingSearch(RecordFileOptions options)
{
    private static readonly EnumerationOptions Subfolders = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 8,
    };

    public List<string> Notices { get; } = [];

    /// <summary>The files of each recording.</summary>
    public string[][] Run(string[] paths, IProgress<double>? progress, CancellationToken cancellation)
    {
        Candidate[] candidates = [.. paths.SelectMany(FilesAt)];
        List<FoundFile> found = [];
        foreach ((int index, Candidate candidate) in candidates.Index())
        {
            progress?.Report((double)index / candidates.Length);
            cancellation.ThrowIfCancellationRequested();
            if (Describe(candidate) is { } file)
                found.Add(file);
        }

        progress?.Report(1);
        int components = found.Sum(file => file.Components.Length);
        bool areAllNamed = candidates.All(candidate => candidate.IsNamed);
        if (paths.Length > 0 && areAllNamed && components <= RecordFile.MostComponents)
            return [paths];

        IEnumerable<FoundFile[]> groups = found.GroupBy(RecordingKey).Select(group => group.ToArray());
        return [.. groups.SelectMany(RecordingsIn)];
    }

    private static IEnumerable<Candidate> FilesAt(string path)
    {
        if (!Directory.Exists(path))
            return [new Candidate(path, IsNamed: true)];

        IEnumerable<string> files = Directory.EnumerateFiles(path, "*", Subfolders).Order(StringComparer.Ordinal);
        return files.Select(file => new Candidate(file, IsNamed: false));
    }

    /// <summary>
    /// The key that the files of one recording share. A file with several components, or without an event id or a
    /// station id, gets a key of its own.
    /// </summary>
    private static string RecordingKey(FoundFile file) =>
        file.Components is [{ EventId: { } earthquake, StationId: { } station } only]
            ? $"{earthquake}\n{station}\n{only.Series}"
            : file.Path;

    /// <summary>
    /// Reads what a file says of its components. A file in a folder is skipped with a notice if it is not a record of
    /// acceleration. A damaged record is always an error.
    /// </summary>
    private FoundFile? Describe(Candidate candidate)
    {
        RecordText? text = null;
        try
        {
            text = RecordText.Open(candidate.Path);
            Accelerogram[] components = RecordFile.Read(text, options);
            return new FoundFile(candidate.Path, Array.ConvertAll(components, record => record.Metadata));
        }
        catch (InvalidDataException error) when (!candidate.IsNamed && !IsDamagedRecord(text, error))
        {
            Notices.Add("skipped " + error.Message);
            return null;
        }
    }

    private static bool IsDamagedRecord(RecordText? text, InvalidDataException error) =>
        text is not null && RecordFile.DescribesItself(text) && !RecordText.IsNotAcceleration(error);

    /// <summary>
    /// The files as one recording, in the order of their azimuths, or each alone if they cannot be one.
    /// </summary>
    private IEnumerable<string[]> RecordingsIn(FoundFile[] files)
    {
        RecordMetadata[] components = [.. files.SelectMany(file => file.Components)];
        RecordMetadata[] horizontals = Array.FindAll(components, component => component.IsVertical != true);
        if (horizontals is [RecordMetadata alone])
        {
            Notices.Add(
                $"{alone.Name} has no second horizontal, so it has no rotated measures, and residuals cannot use it"
            );
        }

        int verticals = components.Length - horizontals.Length;
        int channels = components.DistinctBy(component => component.Channel).Count();
        bool repeatsComponent = verticals > 1 || horizontals.Length > 2 || channels < components.Length;
        if (files.Length > 1 && repeatsComponent)
        {
            string names = string.Join(", ", components.Select(component => component.Name));
            Notices.Add($"{names} repeat a component of one recording, so each is measured alone");
            return files.Select(file => new[] { file.Path });
        }

        IEnumerable<FoundFile> byAzimuth = files.OrderBy(file => file.Components[0].Azimuth % 360);
        string[] paths = [.. byAzimuth.Select(file => file.Path)];
        return [paths];
    }

    /// <summary>A file to look at, which the user named or which lies in a folder.</summary>
    private readonly record struct Candidate(string Path, bool IsNamed);

    private sealed record FoundFile(string Path, RecordMetadata[] Components);
}
