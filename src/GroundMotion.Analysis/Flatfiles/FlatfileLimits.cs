namespace GroundMotion.Analysis;

/// <summary>The limits on the size of a flatfile.</summary>
/// <param name="Records">The most records.</param>
/// <param name="Values">The most observations of all records together.</param>
/// <param name="MemoryBytes">The memory that the process may use.</param>
internal sealed record FlatfileLimits(int Records, int Values, long MemoryBytes)
{
    // The rest is left for finding repeats, and for the work that is done with the records.
    private const double MostShareOfMemory = 0.4;
    private const long BytesPerMegabyte = 1 << 20;
    private const string Advice = "Ask for fewer measures, or filter it";

    public static FlatfileLimits OfThisProcess() =>
        new(Records: 5_000_000, Values: 200_000_000, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    /// <summary>Why a store holds too much; null if it does not.</summary>
    public string? Refusal(RecordStore store, int valuesPerRecord)
    {
        if (store.Count > Math.Min(Records, Values / valuesPerRecord))
            return $"{InWords()}. {Advice}";
        if (store.Bytes <= MemoryBytes * MostShareOfMemory)
            return null;

        long megabytes = MemoryBytes / BytesPerMegabyte;
        return Invariant($"{InWords()}, within 40% of this process's limit of {megabytes} MB of memory. ")
            + Invariant($"That share is full after {store.Count} records. {Advice}");
    }

    private string InWords() => Invariant($"a flatfile may have {Records} records and {Values} values");
}
