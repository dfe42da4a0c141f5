namespace GroundMotion.Records;

/// <summary>
/// Opens files on disk and in archives. It keeps the archives that it used last open, since opening one for each of
/// its members would take a time that grows with the square of their number.
/// </summary>
internal sealed class SourceReader : IDisposable
{
    private const int MostOpenArchives = 8;

    // The archive that was used last is at the end.
    private readonly OrderedMap<RecordSource, RecordArchive> _archives = [];

    public Stream Open(RecordSource source) =>
        source.Archive is { } archive ? ArchiveAt(archive).Unpack(source) : TextFile.OpenRead(source.Path);

    public Accelerogram[] Read(RecordSource source, RecordFileOptions? options)
    {
        using Stream stream = Open(source);
        return RecordFile.Read(new RecordText(stream, source.Path), options ?? new());
    }

    public RecordArchive ArchiveAt(RecordSource source)
    {
        if (!_archives.Remove(source, out RecordArchive? archive))
            archive = new RecordArchive(source, Open(source));

        _archives.Add(source, archive);
        if (_archives.Count > MostOpenArchives)
        {
            _archives.Remove(_archives.Keys.First(), out RecordArchive? leastRecent);
            leastRecent?.Dispose();
        }

        return archive;
    }

    public void Dispose()
    {
        foreach (RecordArchive archive in _archives.Values)
            archive.Dispose();
    }
}
