using System.Numerics;
using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>
/// The doubles of a <see cref="Vector{T}"/>. Exp and log are taken lane by lane, since these vectors cannot shift bits.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct VectorLanes(Vector<double> value) : ILanes<VectorLanes>
{
    private readonly Vector<double> _v = value;

    [MethodImpl(Inline)]
    public VectorLanes Add(VectorLanes b) => new(_v + b._v);

    [MethodImpl(Inline)]
    public VectorLanes Subtract(VectorLanes b) => new(_v - b._v);

    [MethodImpl(Inline)]
    public VectorLanes Multiply(VectorLanes b) => new(_v * b._v);

    [MethodImpl(Inline)]
    public VectorLanes Divide(VectorLanes b) => new(_v / b._v);

    [MethodImpl(Inline)]
    public VectorLanes And(VectorLanes b) => new(_v & b._v);

    [MethodImpl(Inline)]
    public VectorLanes Or(VectorLanes b) => new(_v | b._v);

    [MethodImpl(Inline)]
    public VectorLanes IsLess(VectorLanes b) => new(Vector.LessThan<double>(_v, b._v));

    [MethodImpl(Inline)]
    public VectorLanes IsGreater(VectorLanes b) => new(Vector.GreaterThan<double>(_v, b._v));

    [MethodImpl(Inline)]
    public VectorLanes IsAtMost(VectorLanes b) => new(Vector.LessThanOrEqual<double>(_v, b._v));

    [MethodImpl(Inline)]
    public VectorLanes IsAtLeast(VectorLanes b) => new(Vector.GreaterThanOrEqual<double>(_v, b._v));

    [MethodImpl(Inline)]
    public VectorLanes Min(VectorLanes b) => new(Vector.Min<double>(_v, b._v));

    [MethodImpl(Inline)]
    public VectorLanes Max(VectorLanes b) => new(Vector.Max<double>(_v, b._v));

    [MethodImpl(Inline)]
    public VectorLanes Filled(double value) => new(new Vector<double>(value));

    [MethodImpl(Inline)]
    public VectorLanes MultiplyAdd(VectorLanes b, VectorLanes c) => new(_v * b._v + c._v);

    [MethodImpl(Inline)]
    public VectorLanes Select(VectorLanes ifTrue, VectorLanes ifFalse) =>
        new(Vector.ConditionalSelect<double>(_v, ifTrue._v, ifFalse._v));

    [MethodImpl(Inline)]
    public bool Any() => Vector.AsVectorInt64(_v) != Vector<long>.Zero;

    [MethodImpl(Inline)]
    public VectorLanes Negate() => new(-_v);

    [MethodImpl(Inline)]
    public VectorLanes Abs() => new(Vector.Abs(_v));

    [MethodImpl(Inline)]
    public VectorLanes Sqrt() => new(Vector.SquareRoot(_v));

    public VectorLanes Exp()
    {
        Vector<double> lanes = Clamp(this, -ExpLimit, ExpLimit)._v;
        ref double first = ref Unsafe.As<Vector<double>, double>(ref lanes);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            Unsafe.Add(ref first, lane) = Math.Exp(Unsafe.Add(ref first, lane));

        return new(lanes);
    }

    public VectorLanes Log()
    {
        Vector<double> lanes = _v;
        ref double first = ref Unsafe.As<Vector<double>, double>(ref lanes);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            Unsafe.Add(ref first, lane) = Math.Log(Unsafe.Add(ref first, lane));

        return new(lanes);
    }
}
