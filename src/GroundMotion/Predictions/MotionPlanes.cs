using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>The parts of a table, in the order in which they lie.</summary>
internal enum Plane
{
    LnMedian,
    Sigma,
    Tau,
    Phi,
}

/// <summary>
/// A view of four equally long parts of one buffer, called planes. They hold the ln medians, sigmas, taus and phis, and
/// are read and written as doubles or as whole vectors.
/// </summary>
internal readonly ref struct MotionPlanes<T>
    where T : unmanaged
{
    private readonly nint _planeBytes;

    /// <summary>Makes a view that skips the first <paramref name="start"/> doubles of each plane.</summary>
    [MethodImpl(Inline)]
    public MotionPlanes(Span<double> cells, int planeLength, int start)
    {
        // Only the first plane is checked on each access, so this slice makes sure that the other three are there.
        Span<double> fourPlanes = cells[..(4 * planeLength)];
        LnMedian = MemoryMarshal.Cast<double, T>(fourPlanes[start..planeLength]);
        _planeBytes = (nint)planeLength * sizeof(double);
    }

    /// <summary>The first plane.</summary>
    public Span<T> LnMedian { get; }

    public Motion<T> this[int index]
    {
        [MethodImpl(Inline)]
        get
        {
            ref T cell = ref LnMedian[index];
            return new(
                cell,
                InPlane(ref cell, Plane.Sigma),
                InPlane(ref cell, Plane.Tau),
                InPlane(ref cell, Plane.Phi)
            );
        }
    }

    /// <summary>
    /// Stores a motion. Tau and phi can be left out for a model that lacks them, because writing takes much of the time
    /// of a simple model.
    /// </summary>
    [MethodImpl(Inline)]
    public void Store(int index, in Motion<T> motion, bool tauAndPhi = true) =>
        Store(ref LnMedian[index], motion, tauAndPhi);

    /// <summary>The same, at a cell of the first plane.</summary>
    [MethodImpl(Inline)]
    public void Store(ref T cell, in Motion<T> motion, bool tauAndPhi)
    {
        cell = motion.LnMedian;
        InPlane(ref cell, Plane.Sigma) = motion.Sigma;
        if (tauAndPhi)
        {
            InPlane(ref cell, Plane.Tau) = motion.Tau;
            InPlane(ref cell, Plane.Phi) = motion.Phi;
        }
    }

    [MethodImpl(Inline)]
    private ref T InPlane(ref T cell, Plane plane) => ref Unsafe.AddByteOffset(ref cell, (int)plane * _planeBytes);
}
