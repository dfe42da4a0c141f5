namespace GroundMotion.Records;

/// <summary>
/// The recordings in some files, folders and zip archives. It keeps no samples, so a folder may be of any size.
/// Immutable and safe to share between threads.
/// </summary>
public sealed class RecordingSet
{
    private readonly FoundFile[][] _filesByRecording;
    private readonly RecordingOptions _options;

    private RecordingSet(RecordingSearch search, RecordingOptions options)
    {
        List<string> notices = [.. search.Skipped];
        int components = search.Found.Sum(file => file.Components.Length);
        bool isOneRecording = search.AreComponents && components <= RecordFile.MostComponents;
        _filesByRecording = isOneRecording ? [search.Found.ToArray()] : FileGroups.Of(search.Found, notices);
        _options = options;

        RecordMetadata[] headers = Array.ConvertAll(_filesByRecording, files => files[0].Components[0]);
        Files = [.. search.Inputs.Distinct()];
        Failures = [.. search.Failures];
        Notices = [.. notices, .. RuptureNotices(headers, options)];
        Warnings = [.. new SetWarnings(headers, options).All()];
    }

    /// <summary>The number of recordings, which may be 0.</summary>
    public int Count => _filesByRecording.Length;

    /// <summary>The paths of the records and the archives, including those that are damaged.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>Which files were skipped or could not be grouped, and what is doubtful in a rupture.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>
    /// Signs that the options do not fit the recordings: one distance for several stations, one magnitude for several
    /// earthquakes, or a rupture of another earthquake.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A message for each record or archive that is damaged, and so is not in the set.</summary>
    public IReadOnlyList<string> Failures { get; }

    /// <summary>
    /// Groups files, and those in folders and zip archives, by earthquake, station and instrument. A file that is no
    /// record is skipped, and a damaged one is listed in <see cref="Failures"/>. But if you name up to three files and
    /// nothing else, each must be a record. If they hold three components at most, they form one recording, whatever
    /// their headers say.
    /// </summary>
    /// <param name="paths">
    /// Files, folders and zip archives. An archive, with those within it, may unpack to 4 GB in 50,000 entries.
    /// </param>
    /// <param name="options">How the recordings are read and processed.</param>
    /// <param name="progress">Receives the share of the files that has been looked at, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the search before the next file.</param>
    /// <exception cref="InvalidDataException">One of up to three files is damaged, or is no record.</exception>
    /// <exception cref="IOException">A path does not exist, or one of up to three files cannot be opened.</exception>
    /// <exception cref="ArgumentException">The options' scenario has an input that their rupture gives.</exception>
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
        options.RequireNoInputTwice();
        using var search = new RecordingSearch(options.FileOptions ?? new(), progress, cancellationToken);
        search.Run([.. paths]);
        return new RecordingSet(search, options);
    }

    /// <summary>Reads and processes each recording when the loop reaches it, and keeps none.</summary>
    /// <param name="onFailure">
    /// Receives a message for each recording that cannot be paired, aligned or filtered, and the loop goes on with the
    /// next. Without it, such a recording ends the loop with an exception.
    /// </param>
    /// <param name="progress">Receives the share of the recordings that the loop has finished with, up to 1.</param>
    /// <param name="cancellationToken">Stops the loop before the next recording.</param>
    /// <exception cref="OperationCanceledException">The loop was cancelled.</exception>
    /// <inheritdoc cref="Recording.Read(IEnumerable{string}, RecordingOptions)" path="/exception"/>
    public IEnumerable<Recording> Read(
        Action<string>? onFailure = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using var reader = new SourceReader();
        foreach ((int index, FoundFile[] files) in _filesByRecording.Index())
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (ReadOne(files, reader, onFailure) is { } recording)
                yield return recording;
            progress?.Report((index + 1.0) / Count);
        }
    }

    internal static bool IsCausedByInput(Exception error) =>
        error is InvalidDataException or ArgumentException or IOException or UnauthorizedAccessException;

    /// <summary>These are about all the stations together. A recording that is alone has them among its own.</summary>
    private static IReadOnlyList<string> RuptureNotices(RecordMetadata[] headers, RecordingOptions options)
    {
        if (options.Rupture is null || headers.Length < 2)
            return [];

        var sites = new RuptureSites(options.Rupture);
        foreach (RecordMetadata header in headers)
        {
            if ((options.FindStation(header)?.Position ?? header.StationPosition) is { } position)
                sites.Apply(default, position);
        }

        return sites.Notices;
    }

    private Recording? ReadOne(FoundFile[] files, SourceReader reader, Action<string>? onFailure)
    {
        try
        {
            IEnumerable<Accelerogram> components = files.SelectMany(file =>
                reader.Read(file.Source, _options.FileOptions)
            );
            return new Recording(components, _options, isOneOfMany: Count > 1);
        }
        catch (Exception error) when (onFailure is not null && IsCausedByInput(error))
        {
            onFailure($"{files[0].Components[0].RecordingName}: {error.Message}");
            return null;
        }
    }
}
