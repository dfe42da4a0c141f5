namespace GroundMotion.Records;

/// <summary>
/// How many values fit into the memory that the process may use. Work is refused by this limit before it starts, so
/// that it does not run out of memory halfway.
/// </summary>
internal static class SampleLimit
{
    // Reading, filtering and measuring hold up to about twelve arrays as long as the record.
    private const int BytesPerValue = 100;

    private static readonly long AvailableBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>The most values of one file or one recording.</summary>
    public static long MostValues => AvailableBytes / BytesPerValue;

    /// <summary>The end of a sentence that says what has too many values.</summary>
    public static string Exceeded =>
        Invariant($"more than {MostValues} values, which is the limit for the {AvailableBytes >> 20} MB of memory ")
        + "that this program may use. Shorten the record, or allow more memory.";
}
