using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>2 doubles in a 128-bit register.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lanes128(Vector128<double> value) : IVectorLanes<Lanes128>
{
    private readonly Vector128<double> _v = value;

    public static int Count => 2;

    [MethodImpl(Inline)]
    public static implicit operator Lanes128(double value) => new(Vector128.Create(value));

    [MethodImpl(Inline)]
    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a._v + b._v);

    [MethodImpl(Inline)]
    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a._v - b._v);

    [MethodImpl(Inline)]
    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a._v * b._v);

    [MethodImpl(Inline)]
    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a._v / b._v);

    [MethodImpl(Inline)]
    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a._v & b._v);

    [MethodImpl(Inline)]
    public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a._v | b._v);

    [MethodImpl(Inline)]
    public static Lanes128 operator -(Lanes128 a) => new(-a._v);

    [MethodImpl(Inline)]
    public static Lanes128 operator <(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes128 operator >(Lanes128 a, Lanes128 b) => new(Vector128.GreaterThan(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes128 operator <=(Lanes128 a, Lanes128 b) => new(Vector128.LessThanOrEqual(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes128 operator >=(Lanes128 a, Lanes128 b) => new(Vector128.GreaterThanOrEqual(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 ifTrue, Lanes128 ifFalse) =>
        new(Vector128.ConditionalSelect(mask._v, ifTrue._v, ifFalse._v));

    [MethodImpl(Inline)]
    public static bool Any(Lanes128 mask) => mask._v.ExtractMostSignificantBits() != 0;

    [MethodImpl(Inline)]
    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes128 Abs(Lanes128 a) => new(Vector128.Abs(a._v));

    [MethodImpl(Inline)]
    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a._v));

    [MethodImpl(Inline)]
    public static Lanes128 MultiplyAdd(Lanes128 a, Lanes128 b, Lanes128 c) =>
        new(Vector128.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(Inline)]
    public static Lanes128 Exp(Lanes128 a) => VectorFunctions.Exp(a);

    [MethodImpl(Inline)]
    public static Lanes128 Log(Lanes128 a) => VectorFunctions.Log(a);

    [MethodImpl(Inline)]
    public static Lanes128 AddBits(Lanes128 a, Lanes128 b) => new((a._v.AsUInt64() + b._v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes128 ShiftIntoExponent(Lanes128 a) =>
        new((a._v.AsUInt64() << VectorFunctions.MantissaBits).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes128 ShiftFromExponent(Lanes128 a) =>
        new((a._v.AsUInt64() >>> VectorFunctions.MantissaBits).AsDouble());
}
