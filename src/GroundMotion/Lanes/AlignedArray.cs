using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>
/// An array that starts on a cache line, since a 512-bit access across two lines takes twice as long. If the garbage
/// collector moves an array that is not pinned, the array stays correct but may become slower.
/// </summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    private readonly double[] _storage;
    private readonly int _offset;

    public AlignedArray(int length, bool pinned = false)
    {
        int doublesPerItem = Unsafe.SizeOf<T>() / sizeof(double);
        _storage = GC.AllocateArray<double>(checked(length * doublesPerItem + MaxLanes), pinned);
        _offset = Alignment.Offset(_storage);
        Length = length;
    }

    public int Length { get; }

    public Span<T> Span
    {
        [MethodImpl(Inline)]
#if NET
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref _storage[_offset]), Length);
#else
        get => MemoryMarshal.Cast<double, T>(_storage.AsSpan(_offset))[..Length];
#endif
    }
}
