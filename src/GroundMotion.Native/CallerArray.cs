namespace GroundMotion.Native;

/// <summary>An array in the caller's memory. It may be longer than a span can be.</summary>
internal readonly unsafe struct CallerArray(double* first, long length)
{
    private readonly double* _first = first;

    public long Length { get; } = length;

    public bool IsNull => _first is null;

    public double* Address(long index) => _first + index;

    public ReadOnlySpan<double> Slice(long start, int count) => new(Address(start), count);

    /// <summary>Writes a value, unless the array is null.</summary>
    public void Store(long index, double value)
    {
        if (!IsNull)
            _first[index] = value;
    }

    /// <summary>Writes values, unless the array is null.</summary>
    public void Store(long start, ReadOnlySpan<double> values)
    {
        if (!IsNull)
            values.CopyTo(new Span<double>(Address(start), values.Length));
    }

    public bool IsFollowedBy(CallerArray next) => !IsNull && Address(Length) == next._first;

    public bool Overlaps(CallerArray other)
    {
        if (IsNull || other.IsNull || Length == 0 || other.Length == 0)
            return false;

        return _first < other._first + other.Length && other._first < _first + Length;
    }
}
