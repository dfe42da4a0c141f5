namespace GroundMotion.Records;

/// <summary>Counts what an archive holds, together with the archives within it, and refuses too much.</summary>
internal sealed class ArchiveLimits
{
    public const int MostEntries = 50_000;
    public const long MostBytes = MostGigabytes * 1_000_000_000L;

    private const int MostGigabytes = 4;
    private const int MostLevels = 3;

    private long _bytes;
    private int _entries;

    public static InvalidDataException TooManyEntries(string path) =>
        new(
            Invariant($"{path}: the archive has more than {MostEntries} entries, which is the limit. Unpack it first.")
        );

    public static InvalidDataException TooLarge(string path) =>
        new(
            Invariant(
                $"{path}: the archive unpacks to more than {MostGigabytes} GB, which is the limit. Unpack it first."
            )
        );

    /// <summary>
    /// Adds an archive by the sizes that it declares. A false size gains nothing, since
    /// <see cref="RecordArchive.Unpack"/> stops there.
    /// </summary>
    public void Add(RecordSource source, IEnumerable<long> declaredSizes)
    {
        if (source.Depth >= MostLevels)
        {
            throw new InvalidDataException(
                Invariant($"{source.Path}: archives lie more than {MostLevels} deep here, which is the limit.")
            );
        }

        foreach (long size in declaredSizes)
        {
            if (size < 0 || size > MostBytes - _bytes)
                throw TooLarge(source.Path);
            if (_entries == MostEntries)
                throw TooManyEntries(source.Path);

            _bytes += size;
            _entries++;
        }
    }
}
