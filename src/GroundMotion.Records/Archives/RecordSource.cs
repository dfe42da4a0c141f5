namespace GroundMotion.Records;

/// <summary>A file on disk, or a member of an archive.</summary>
/// <param name="Path">The path for messages. That of a member leads through its archive, as in a.zip/b.asc.</param>
/// <param name="Archive">The archive that holds the file, if one does.</param>
/// <param name="Entry">The member's position in that archive.</param>
internal sealed record RecordSource(string Path, RecordSource? Archive = null, int Entry = 0)
{
    /// <summary>The file on disk that holds this one, or is this one.</summary>
    public string DiskPath => Archive?.DiskPath ?? Path;

    /// <summary>The number of archives around the file.</summary>
    public int Depth => Archive is null ? 0 : Archive.Depth + 1;

    public bool HasExtension(string extension) => Path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
