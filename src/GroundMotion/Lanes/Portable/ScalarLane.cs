using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>One double, with the runtime's own exp and log. A mask is 1 or 0.</summary>
[method: MethodImpl(Inline)]
internal readonly struct ScalarLane(double value) : ILanes<ScalarLane>
{
    private readonly double _v = value;

    [MethodImpl(Inline)]
    public static implicit operator ScalarLane(double value) => new(value);

    [MethodImpl(Inline)]
    public ScalarLane Filled(double value) => new(value);

    [MethodImpl(Inline)]
    public ScalarLane Add(ScalarLane b) => new(_v + b._v);

    [MethodImpl(Inline)]
    public ScalarLane Subtract(ScalarLane b) => new(_v - b._v);

    [MethodImpl(Inline)]
    public ScalarLane Multiply(ScalarLane b) => new(_v * b._v);

    [MethodImpl(Inline)]
    public ScalarLane Divide(ScalarLane b) => new(_v / b._v);

    [MethodImpl(Inline)]
    public ScalarLane And(ScalarLane b) => Any() ? b : default;

    [MethodImpl(Inline)]
    public ScalarLane Or(ScalarLane b) => Max(b);

    [MethodImpl(Inline)]
    public ScalarLane Negate() => new(-_v);

    [MethodImpl(Inline)]
    public ScalarLane IsLess(ScalarLane b) => new(_v < b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public ScalarLane IsGreater(ScalarLane b) => new(_v > b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public ScalarLane IsAtMost(ScalarLane b) => new(_v <= b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public ScalarLane IsAtLeast(ScalarLane b) => new(_v >= b._v ? 1 : 0);

    [MethodImpl(Inline)]
    public ScalarLane Select(ScalarLane ifTrue, ScalarLane ifFalse) => Any() ? ifTrue : ifFalse;

    [MethodImpl(Inline)]
    public bool Any() => _v > 0;

    [MethodImpl(Inline)]
    public ScalarLane Min(ScalarLane b) => new(_v < b._v ? _v : b._v);

    [MethodImpl(Inline)]
    public ScalarLane Max(ScalarLane b) => new(_v > b._v ? _v : b._v);

    [MethodImpl(Inline)]
    public ScalarLane Abs() => new(Math.Abs(_v));

    [MethodImpl(Inline)]
    public ScalarLane Sqrt() => new(Math.Sqrt(_v));

    [MethodImpl(Inline)]
    public ScalarLane MultiplyAdd(ScalarLane b, ScalarLane c) => new(_v * b._v + c._v);

    [MethodImpl(Inline)]
    public ScalarLane Exp()
    {
        ScalarLane limited = Clamp(this, -ExpLimit, ExpLimit);
        return new(Math.Exp(limited._v));
    }

    [MethodImpl(Inline)]
    public ScalarLane Log() => new(Math.Log(_v));
}
