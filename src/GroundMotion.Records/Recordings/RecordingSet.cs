namespace GroundMotion.Records;

/// <summary>
/// The recordings in some files and folders. It keeps no samples, so a folder may be of any size. Immutable and safe to
/// share between threads.
/// </summary>
public sealed class RecordingSet
{
    private readonly string[][] _filesByRecording;
    private readonly RecordingOptions _options;

    private RecordingSet(string[][] filesByRecording, IEnumerable<string> notices, RecordingOptions options)
    {
        _filesByRecording = filesByRecording;
        _options = options;
        Files = [.. filesByRecording.SelectMany(files => files)];
        Notices = [.. notices];
    }

    /// <summary>The number of recordings, which may be 0.</summary>
    public int Count => _filesByRecording.Length;

    /// <summary>The paths of the files that hold them.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>Which files were skipped, and which could not be grouped.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>
    /// Groups files, and those in folders and their subfolders, by earthquake, station and instrument. If the files
    /// that you name hold three components at most, they form one recording, whatever their headers say.
    /// </summary>
    /// <param name="paths">Files and folders. A folder's files that are not records are skipped with a notice.</param>
    /// <param name="options">How the recordings are read and processed.</param>
    /// <param name="progress">Receives the share of the files that has been looked at, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the search before the next file.</param>
    /// <exception cref="InvalidDataException">A record is damaged, or a file that you name is not a record.</exception>
    /// <exception cref="IOException">A file cannot be opened.</exception>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static RecordingSet Find(
        IEnumerable<string> paths,
        RecordingOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(paths);
        options ??= new();
        var search = new RecordingSearch(options.FileOptions ?? new());
        string[][] filesByRecording = search.Run([.. paths], progress, cancellationToken);
        return new RecordingSet(filesByRecording, search.Notices, options);
    }

    /// <summary>Reads and processes each recording when the loop reaches it, and keeps none.</summary>
    /// <param name="progress">Receives the share of the recordings that the loop has finished with, up to 1.</param>
    /// <param name="cancellationToken">Stops the loop before the next recording.</param>
    /// <exception cref="OperationCanceledException">The loop was cancelled.</exception>
    /// <inheritdoc cref="Recording.Read(IEnumerable{string}, RecordingOptions)" path="/exception"/>
    public IEnumerable<Recording> Read(
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        foreach ((int index, string[] files) in _filesByRecording.Index())
        {
            cancellationToken.ThrowIfCancellationRequested();
            yield return Recording.Read(files, _options, isOneOfMany: Count > 1);
            progress?.Report((index + 1.0) / Count);
        }
    }
}
