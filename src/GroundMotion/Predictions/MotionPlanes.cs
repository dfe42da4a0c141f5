using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>
/// A view of four equally long parts of one buffer, called planes. They hold the ln medians, sigmas, taus and phis, and
/// are read and written as doubles or as whole vectors.
/// </summary>
internal readonly ref struct MotionPlanes<T>
    where T : unmanaged
{
    private readonly ref T _first;
    private readonly nint _planeBytes;
    private readonly int _length;

    /// <summary>Makes a view that skips the first <paramref name="start"/> doubles of each plane.</summary>
    [MethodImpl(Inline)]
    public MotionPlanes(Span<double> cells, int planeLength, int start)
    {
        // Only the first plane is checked on each access, so this slice makes sure that the other three are there.
        Span<double> fourPlanes = cells[..(4 * planeLength)];
        Span<T> first = MemoryMarshal.Cast<double, T>(fourPlanes[start..planeLength]);
        _first = ref MemoryMarshal.GetReference(first);
        _length = first.Length;
        _planeBytes = (nint)planeLength * sizeof(double);
    }

    public Span<T> LnMedian => Plane(0);

    public Span<T> Sigma => Plane(1);

    public Span<T> Tau => Plane(2);

    public Span<T> Phi => Plane(3);

    public Motion<T> this[int index]
    {
        [MethodImpl(Inline)]
        get => new(Plane(0)[index], Plane(1)[index], Plane(2)[index], Plane(3)[index]);
    }

    /// <summary>
    /// Stores a motion. Tau and phi can be left out for a model that lacks them, because writing takes much of the time
    /// of a simple model.
    /// </summary>
    [MethodImpl(Inline)]
    public void Store(int index, in Motion<T> motion, bool tauAndPhi = true) =>
        Store(ref Plane(0)[index], motion, tauAndPhi);

    /// <summary>The same, at a cell of the first plane.</summary>
    [MethodImpl(Inline)]
    public void Store(ref T cell, in Motion<T> motion, bool tauAndPhi)
    {
        cell = motion.LnMedian;
        Unsafe.AddByteOffset(ref cell, _planeBytes) = motion.Sigma;
        if (tauAndPhi)
        {
            Unsafe.AddByteOffset(ref cell, 2 * _planeBytes) = motion.Tau;
            Unsafe.AddByteOffset(ref cell, 3 * _planeBytes) = motion.Phi;
        }
    }

    [MethodImpl(Inline)]
    private Span<T> Plane(int plane) =>
        MemoryMarshal.CreateSpan(ref Unsafe.AddByteOffset(ref _first, plane * _planeBytes), _length);
}
