using System.Runtime.CompilerServices;

namespace GroundMotion.Analysis;

/// <summary>
/// A growing list of rows of one width. They are kept in arrays so large that the garbage collector never moves them,
/// and growing copies nothing.
/// </summary>
internal sealed class ChunkedRows<T>(int width)
    where T : unmanaged
{
    private const int ChunkBytes = 1 << 17;

    private readonly List<T[]> _chunks = [];
    private readonly int _rowsPerChunk = 1 + ChunkBytes / Math.Max(1, width * Unsafe.SizeOf<T>());

    public int Count { get; private set; }

    public long Bytes => (long)Count * width * Unsafe.SizeOf<T>();

    public ReadOnlySpan<T> this[int row] => Place(row);

    public void Add(ReadOnlySpan<T> row)
    {
        if (Count % _rowsPerChunk == 0)
            _chunks.Add(new T[_rowsPerChunk * width]);

        row.CopyTo(Place(Count));
        Count++;
    }

    private Span<T> Place(int row)
    {
        (int chunk, int rowInChunk) = Math.DivRem(row, _rowsPerChunk);
        return _chunks[chunk].AsSpan(rowInChunk * width, width);
    }
}
