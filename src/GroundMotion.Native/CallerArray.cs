namespace GroundMotion.Native;

/// <summary>An array in the caller's memory. It may be longer than a span can be.</summary>
internal readonly unsafe struct CallerArray(double* first, long length)
{
    private readonly double* _first = first;

    public long Length { get; } = length;

    public bool IsNull => _first is null;

    public Span<double> Slice(long start, int count) => new(_first + start, count);

    public bool Overlaps(CallerArray other)
    {
        if (IsNull || other.IsNull || Length == 0 || other.Length == 0)
            return false;

        return _first < other._first + other.Length && other._first < _first + Length;
    }
}
