using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>8 doubles in a 512-bit register.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lanes512(Vector512<double> value) : IVectorLanes<Lanes512>
{
    private readonly Vector512<double> _v = value;

    public static int Count => 8;

    [MethodImpl(Inline)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a._v + b._v);

    [MethodImpl(Inline)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a._v - b._v);

    [MethodImpl(Inline)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a._v * b._v);

    [MethodImpl(Inline)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a._v / b._v);

    [MethodImpl(Inline)]
    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a._v & b._v);

    [MethodImpl(Inline)]
    public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a._v | b._v);

    [MethodImpl(Inline)]
    public static Lanes512 operator -(Lanes512 a) => new(-a._v);

    [MethodImpl(Inline)]
    public static Lanes512 operator <(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes512 operator >(Lanes512 a, Lanes512 b) => new(Vector512.GreaterThan(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes512 operator <=(Lanes512 a, Lanes512 b) => new(Vector512.LessThanOrEqual(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes512 operator >=(Lanes512 a, Lanes512 b) => new(Vector512.GreaterThanOrEqual(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 ifTrue, Lanes512 ifFalse) =>
        new(Vector512.ConditionalSelect(mask._v, ifTrue._v, ifFalse._v));

    [MethodImpl(Inline)]
    public static bool Any(Lanes512 mask) => mask._v.ExtractMostSignificantBits() != 0;

    [MethodImpl(Inline)]
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a._v));

    [MethodImpl(Inline)]
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a._v));

    [MethodImpl(Inline)]
    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) =>
        new(Vector512.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(Inline)]
    public static Lanes512 Exp(Lanes512 a) =>
        Avx512F.IsSupported ? new(Avx512Functions.Exp(a._v)) : VectorFunctions.Exp(a);

    [MethodImpl(Inline)]
    public static Lanes512 Log(Lanes512 a) =>
        Avx512F.IsSupported ? new(Avx512Functions.Log(a._v)) : VectorFunctions.Log(a);

    [MethodImpl(Inline)]
    public static Lanes512 AddBits(Lanes512 a, Lanes512 b) => new((a._v.AsUInt64() + b._v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes512 ShiftIntoExponent(Lanes512 a) =>
        new((a._v.AsUInt64() << VectorFunctions.MantissaBits).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes512 ShiftFromExponent(Lanes512 a) =>
        new((a._v.AsUInt64() >>> VectorFunctions.MantissaBits).AsDouble());
}
