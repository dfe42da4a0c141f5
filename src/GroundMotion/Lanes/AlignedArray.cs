using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>
/// An array that starts on a cache line, since a 512-bit access across two lines costs double.
/// If the garbage collector moves an unpinned one it stays correct, and may lose that speed.
/// </summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    private readonly double[] _storage;
    private readonly int _offset;

    public AlignedArray(int length, bool pinned = false)
    {
        _storage = GC.AllocateArray<double>(checked(length * (Unsafe.SizeOf<T>() / sizeof(double)) + MaxLanes), pinned);
        _offset = Alignment.Offset(_storage);
        Length = length;
    }

    public int Length { get; }

    public Span<T> Span
    {
        [MethodImpl(Inline)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref _storage[_offset]), Length);
    }
}

/// <summary>Finds the first cache line in a buffer that has <see cref="MaxLanes"/> doubles to spare.</summary>
internal static class Alignment
{
    [MethodImpl(Inline)]
    public static unsafe int Offset(Span<double> buffer) =>
        (int)(-(nint)Unsafe.AsPointer(ref buffer[0]) & (MaxLanes * sizeof(double) - 1)) / sizeof(double);

    /// <summary>The doubles to reserve for so many aligned items.</summary>
    [MethodImpl(Inline)]
    public static int DoublesFor<T>(int count)
        where T : unmanaged => count * Unsafe.SizeOf<T>() / sizeof(double) + MaxLanes;

    [MethodImpl(Inline)]
    public static Span<T> As<T>(Span<double> buffer)
        where T : unmanaged => MemoryMarshal.Cast<double, T>(buffer[Offset(buffer)..]);
}
