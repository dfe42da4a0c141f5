using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>Finds the first cache line in a buffer that has <see cref="MaxLanes"/> doubles to spare.</summary>
internal static class Alignment
{
    private const int CacheLineBytes = MaxLanes * sizeof(double);

    /// <summary>The index of the buffer's first double that starts a cache line.</summary>
    [MethodImpl(Inline)]
    public static unsafe int Offset(Span<double> buffer)
    {
        nint address = (nint)Unsafe.AsPointer(ref buffer[0]);
        int bytesToLine = (int)(-address & (CacheLineBytes - 1));
        return bytesToLine / sizeof(double);
    }

    /// <summary>The number of doubles to reserve for the given number of aligned items.</summary>
    [MethodImpl(Inline)]
    public static int DoublesFor<T>(int count)
        where T : unmanaged => count * Unsafe.SizeOf<T>() / sizeof(double) + MaxLanes;

    /// <summary>The buffer from its first cache line on, as items.</summary>
    [MethodImpl(Inline)]
    public static Span<T> As<T>(Span<double> buffer)
        where T : unmanaged => MemoryMarshal.Cast<double, T>(buffer[Offset(buffer)..]);
}
