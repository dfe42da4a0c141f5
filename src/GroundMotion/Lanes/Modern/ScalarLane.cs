using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>One double, with the runtime's own exp and log. A mask is 1 or 0.</summary>
[method: MethodImpl(Inline)]
internal readonly struct ScalarLane(double value) : ILanes<ScalarLane>
{
    private readonly double _v = value;

    public static int Count => 1;

    [MethodImpl(Inline)]
    public static implicit operator ScalarLane(double value) => new(value);

    [MethodImpl(Inline)]
    public static ScalarLane operator +(ScalarLane a, ScalarLane b) => new(a._v + b._v);

    [MethodImpl(Inline)]
    public static ScalarLane operator -(ScalarLane a, ScalarLane b) => new(a._v - b._v);

    [MethodImpl(Inline)]
    public static ScalarLane operator *(ScalarLane a, ScalarLane b) => new(a._v * b._v);

    [MethodImpl(Inline)]
    public static ScalarLane operator /(ScalarLane a, ScalarLane b) => new(a._v / b._v);

    [MethodImpl(Inline)]
    public static ScalarLane operator &(ScalarLane a, ScalarLane b) => Any(a) ? b : default;

    [MethodImpl(Inline)]
    public static ScalarLane operator |(ScalarLane a, ScalarLane b) => Max(a, b);

    [MethodImpl(Inline)]
    public static ScalarLane operator -(ScalarLane a) => new(-a._v);

    [MethodImpl(Inline)]
    public static ScalarLane operator <(ScalarLane a, ScalarLane b) => new(a._v < b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public static ScalarLane operator >(ScalarLane a, ScalarLane b) => new(a._v > b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public static ScalarLane operator <=(ScalarLane a, ScalarLane b) => new(a._v <= b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public static ScalarLane operator >=(ScalarLane a, ScalarLane b) => new(a._v >= b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public static ScalarLane Select(ScalarLane mask, ScalarLane ifTrue, ScalarLane ifFalse) =>
        Any(mask) ? ifTrue : ifFalse;

    [MethodImpl(Inline)]
    public static bool Any(ScalarLane mask) => mask._v > 0;

    [MethodImpl(Inline)]
    public static ScalarLane Min(ScalarLane a, ScalarLane b) => new(double.MinNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static ScalarLane Max(ScalarLane a, ScalarLane b) => new(double.MaxNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static ScalarLane Abs(ScalarLane a) => new(Math.Abs(a._v));

    [MethodImpl(Inline)]
    public static ScalarLane Sqrt(ScalarLane a) => new(Math.Sqrt(a._v));

    [MethodImpl(Inline)]
    public static ScalarLane MultiplyAdd(ScalarLane a, ScalarLane b, ScalarLane c) =>
        new(double.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(Inline)]
    public static ScalarLane Exp(ScalarLane a)
    {
        ScalarLane limited = Clamp(a, -ExpLimit, ExpLimit);
        return new(Math.Exp(limited._v));
    }

    [MethodImpl(Inline)]
    public static ScalarLane Log(ScalarLane a) => new(Math.Log(a._v));
}
