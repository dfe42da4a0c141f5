using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GroundMotion;

/// <summary>
/// The functions that .NET 8 lacks. Its vector <c>Min</c> and <c>Max</c> are still the processor's own instructions.
/// </summary>
internal static class Net8Functions
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    extension(double)
    {
        [MethodImpl(Inline)]
        public static double MinNative(double a, double b) => a < b ? a : b;

        [MethodImpl(Inline)]
        public static double MaxNative(double a, double b) => a > b ? a : b;

        [MethodImpl(Inline)]
        public static double MultiplyAddEstimate(double a, double b, double c) => a * b + c;
    }

    extension(Vector)
    {
        [MethodImpl(Inline)]
        public static Vector<double> MaxNative(Vector<double> a, Vector<double> b) => Vector.Max(a, b);

        [MethodImpl(Inline)]
        public static Vector<double> MultiplyAddEstimate(Vector<double> a, Vector<double> b, Vector<double> c) =>
            a * b + c;

        [MethodImpl(Inline)]
        public static Vector<double> CopySign(Vector<double> size, Vector<double> sign) =>
            Vector.ConditionalSelect(new Vector<double>(-0.0), sign, size);

        public static Vector<double> CreateSequence(double start, double step)
        {
            Span<double> lanes = stackalloc double[Vector<double>.Count];
            for (int lane = 0; lane < lanes.Length; lane++)
                lanes[lane] = start + lane * step;

            return new(lanes);
        }

        public static Vector<double> Exp(Vector<double> x) => LaneByLane(x, Math.Exp);

        public static (Vector<double> Sin, Vector<double> Cos) SinCos(Vector<double> x) =>
            (LaneByLane(x, Math.Sin), LaneByLane(x, Math.Cos));
    }

    extension(Vector128)
    {
        [MethodImpl(Inline)]
        public static Vector128<double> MinNative(Vector128<double> a, Vector128<double> b) => Vector128.Min(a, b);

        [MethodImpl(Inline)]
        public static Vector128<double> MaxNative(Vector128<double> a, Vector128<double> b) => Vector128.Max(a, b);

        [MethodImpl(Inline)]
        public static Vector128<double> MultiplyAddEstimate(
            Vector128<double> a,
            Vector128<double> b,
            Vector128<double> c
        ) => Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : a * b + c;
    }

    extension(Vector256)
    {
        [MethodImpl(Inline)]
        public static Vector256<double> MinNative(Vector256<double> a, Vector256<double> b) => Vector256.Min(a, b);

        [MethodImpl(Inline)]
        public static Vector256<double> MaxNative(Vector256<double> a, Vector256<double> b) => Vector256.Max(a, b);

        [MethodImpl(Inline)]
        public static Vector256<double> MultiplyAddEstimate(
            Vector256<double> a,
            Vector256<double> b,
            Vector256<double> c
        ) => Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : a * b + c;
    }

    extension(Vector512)
    {
        [MethodImpl(Inline)]
        public static Vector512<double> MinNative(Vector512<double> a, Vector512<double> b) => Vector512.Min(a, b);

        [MethodImpl(Inline)]
        public static Vector512<double> MaxNative(Vector512<double> a, Vector512<double> b) => Vector512.Max(a, b);

        [MethodImpl(Inline)]
        public static Vector512<double> MultiplyAddEstimate(
            Vector512<double> a,
            Vector512<double> b,
            Vector512<double> c
        ) => Avx512F.IsSupported ? Avx512F.FusedMultiplyAdd(a, b, c) : a * b + c;
    }

    private static Vector<double> LaneByLane(Vector<double> x, Func<double, double> function)
    {
        Span<double> lanes = stackalloc double[Vector<double>.Count];
        for (int lane = 0; lane < lanes.Length; lane++)
            lanes[lane] = function(x[lane]);

        return new(lanes);
    }
}
