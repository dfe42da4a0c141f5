using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>4 doubles in a 256-bit register.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lanes256(Vector256<double> value) : IVectorLanes<Lanes256>
{
    private readonly Vector256<double> _v = value;

    public static int Count => 4;

    [MethodImpl(Inline)]
    public static implicit operator Lanes256(double value) => new(Vector256.Create(value));

    [MethodImpl(Inline)]
    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a._v + b._v);

    [MethodImpl(Inline)]
    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a._v - b._v);

    [MethodImpl(Inline)]
    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a._v * b._v);

    [MethodImpl(Inline)]
    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a._v / b._v);

    [MethodImpl(Inline)]
    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a._v & b._v);

    [MethodImpl(Inline)]
    public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a._v | b._v);

    [MethodImpl(Inline)]
    public static Lanes256 operator -(Lanes256 a) => new(-a._v);

    [MethodImpl(Inline)]
    public static Lanes256 operator <(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes256 operator >(Lanes256 a, Lanes256 b) => new(Vector256.GreaterThan(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes256 operator <=(Lanes256 a, Lanes256 b) => new(Vector256.LessThanOrEqual(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes256 operator >=(Lanes256 a, Lanes256 b) => new(Vector256.GreaterThanOrEqual(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 ifTrue, Lanes256 ifFalse) =>
        new(
            Avx.IsSupported
                ? Avx.BlendVariable(ifFalse._v, ifTrue._v, mask._v)
                : Vector256.ConditionalSelect(mask._v, ifTrue._v, ifFalse._v)
        );

    [MethodImpl(Inline)]
    public static bool Any(Lanes256 mask) => mask._v.ExtractMostSignificantBits() != 0;

    [MethodImpl(Inline)]
    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes256 Abs(Lanes256 a) => new(Vector256.Abs(a._v));

    [MethodImpl(Inline)]
    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a._v));

    [MethodImpl(Inline)]
    public static Lanes256 MultiplyAdd(Lanes256 a, Lanes256 b, Lanes256 c) =>
        new(Vector256.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(Inline)]
    public static Lanes256 Exp(Lanes256 a) => VectorFunctions.Exp(a);

    [MethodImpl(Inline)]
    public static Lanes256 Log(Lanes256 a) => VectorFunctions.Log(a);

    [MethodImpl(Inline)]
    public static Lanes256 AddBits(Lanes256 a, Lanes256 b) => new((a._v.AsUInt64() + b._v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes256 ShiftIntoExponent(Lanes256 a) =>
        new((a._v.AsUInt64() << VectorFunctions.MantissaBits).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes256 ShiftFromExponent(Lanes256 a) =>
        new((a._v.AsUInt64() >>> VectorFunctions.MantissaBits).AsDouble());
}
