namespace GroundMotion.Analysis;

/// <summary>
/// The contents of a flatfile's records, in a few large arrays. Millions of small objects would keep the garbage
/// collector busy, and make each record cost more as the file grows. A store is not changed once it has been filled.
/// </summary>
/// <param name="valuesPerRecord">The number of columns of observations.</param>
internal sealed class RecordStore(int valuesPerRecord)
{
    private readonly ChunkedTexts _ids = new();
    private readonly ChunkedRows<RecordFields> _fields = new(width: 1);
    private readonly ChunkedRows<double> _values = new(valuesPerRecord);

    public NumberedNames Events { get; } = new();

    public NumberedNames Stations { get; } = new();

    public int Count => _fields.Count;

    /// <summary>About how much memory the contents take.</summary>
    public long Bytes => _ids.Bytes + _fields.Bytes + _values.Bytes + Events.Bytes + Stations.Bytes;

    public void Add(string id, in RecordFields fields, ReadOnlySpan<double> values)
    {
        _ids.Add(id);
        _fields.Add(new ReadOnlySpan<RecordFields>(in fields));
        _values.Add(values);
    }

    public string Id(int record) => _ids[record];

    public ref readonly RecordFields Fields(int record) => ref _fields[record][0];

    public ReadOnlySpan<double> Values(int record) => _values[record];

    public FlatfileRecord[] ToRecords()
    {
        var records = new FlatfileRecord[Count];
        for (int index = 0; index < records.Length; index++)
            records[index] = new(this, index);
        return records;
    }
}
