using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Lanes;

/// <summary>The small functions that equations are written in, at any width.</summary>
internal static partial class LaneMath
{
    /// <summary>Marks a method that the hot loops must inline.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// Marks a loop over equations. It is compiled once, without profile guidance. That guidance would inline the
    /// equations into the loop, and the compiler would reach its limit on inlining before it had inlined their
    /// operators.
    /// </summary>
    public const MethodImplOptions HotLoop = OptimizedAtOnce | MethodImplOptions.NoInlining;

    /// <summary>
    /// Marks a stage of a model's equations. It is optimised from its first call, since unoptimised lane code is ten
    /// times slower.
    /// </summary>
    public const MethodImplOptions Stage = HotLoop;

    /// <summary>
    /// The number of doubles in the widest vector. Buffers have this many extra doubles, so that the last values can be
    /// stored as a whole vector.
    /// </summary>
    public const int MaxLanes = 8;

    /// <summary>The arguments of the exponential are held within this, so that it stays finite and positive.</summary>
    public const double ExpLimit = 700;

    [MethodImpl(Inline)]
    public static T Square<T>(T x)
        where T : unmanaged, ILanes<T> => x * x;

    /// <summary>x, held within the limits.</summary>
    [MethodImpl(Inline)]
    public static T Clamp<T>(T x, T low, T high)
        where T : unmanaged, ILanes<T> => Min(Max(x, low), high);

    /// <summary>The value where the mask holds, and 0 elsewhere.</summary>
    [MethodImpl(Inline)]
    public static T Where<T>(T mask, T value)
        where T : unmanaged, ILanes<T> => mask & value;

    /// <summary>Whether x lies strictly between the limits.</summary>
    [MethodImpl(Inline)]
    public static T Between<T>(T x, T low, T high)
        where T : unmanaged, ILanes<T> => (x > low) & (x < high);

    /// <summary>Whether x lies between the limits or on one.</summary>
    [MethodImpl(Inline)]
    public static T Within<T>(T x, T low, T high)
        where T : unmanaged, ILanes<T> => (x >= low) & (x <= high);

    /// <summary>Whether an optional input was given. An unknown one is NaN, and fails every comparison.</summary>
    [MethodImpl(Inline)]
    public static T IsKnown<T>(T x)
        where T : unmanaged, ILanes<T> => x >= double.MinValue;

    /// <summary>The point on the line from one value (at weight 0) to another (at weight 1).</summary>
    [MethodImpl(Inline)]
    public static T Lerp<T>(T from, T to, T weight)
        where T : unmanaged, ILanes<T> => MultiplyAdd(to - from, weight, from);

    /// <summary>√(a² + b²).</summary>
    [MethodImpl(Inline)]
    public static T Hypot<T>(T a, T b)
        where T : unmanaged, ILanes<T> => Sqrt(MultiplyAdd(a, a, b * b));

    /// <summary>ln √(a² + b²).</summary>
    [MethodImpl(Inline)]
    public static T LogHypot<T>(T a, T b)
        where T : unmanaged, ILanes<T> => 0.5 * Log(MultiplyAdd(a, a, b * b));

    [MethodImpl(Inline)]
    public static T Cosh<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T e = Exp(x);
        return 0.5 * (e + 1 / e);
    }

    /// <summary>1 / cosh x, for x ≥ 0.</summary>
    [MethodImpl(Inline)]
    public static T Sech<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T e = Exp(-x);
        return (e + e) / MultiplyAdd(e, e, 1);
    }

    /// <summary>tanh x, for x ≥ 0.</summary>
    [MethodImpl(Inline)]
    public static T Tanh<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        // From here on tanh is 1 to within 2e-13, so lanes that are all 0 or beyond this need no exponential.
        const double Saturated = 15;

        bool needsExponential = Any(Between(x, 0, Saturated));
        return needsExponential ? 1 - 2 / (Exp(x + x) + 1) : Min(x, 1);
    }

    /// <summary>
    /// The cosine of an angle within [0°, 180°], as a Chebyshev fit to the sine of its complement. It is exactly 0 at
    /// 90°.
    /// </summary>
    [MethodImpl(Inline)]
    public static T CosDegrees<T>(T degrees)
        where T : unmanaged, ILanes<T>
    {
        // sin x = x + C3 x³ + ... + C15 x¹⁵.
        const double C3 = -0.16666666666666072;
        const double C5 = 0.008333333333282756;
        const double C7 = -0.00019841269824861897;
        const double C9 = 2.7557316609073673e-06;
        const double C11 = -2.505188194671259e-08;
        const double C13 = 1.6048168318165643e-10;
        const double C15 = -7.374387503862757e-13;

        T x = (90 - degrees) * (Math.PI / 180);
        T x2 = x * x;
        T x4 = x2 * x2;

        // The even and the odd powers of x² form two chains, which the processor runs side by side.
        T even = MultiplyAdd(x4, C13, C9);
        even = MultiplyAdd(even, x4, C5);
        even = MultiplyAdd(even, x4, 1);

        T odd = MultiplyAdd(x4, C15, C11);
        odd = MultiplyAdd(odd, x4, C7);
        odd = MultiplyAdd(odd, x4, C3);

        return x * MultiplyAdd(odd, x2, even);
    }

    /// <summary>The value in the first lane.</summary>
    [MethodImpl(Inline)]
    public static double First<T>(T lanes)
        where T : unmanaged, ILanes<T> => Unsafe.As<T, double>(ref lanes);

    /// <summary>
    /// Loads the first values, one into each lane. If there are too few, the last value fills the remaining lanes.
    /// </summary>
    [MethodImpl(Inline)]
    public static T LoadPadded<T>(ReadOnlySpan<double> values)
        where T : unmanaged, ILanes<T>
    {
        if (values.Length >= LaneCount<T>())
            return MemoryMarshal.Cast<double, T>(values)[0];

        T lanes = Constant<T>(values[^1]);
        ref double firstLane = ref Unsafe.As<T, double>(ref lanes);
        for (int lane = 0; lane < values.Length; lane++)
            Unsafe.Add(ref firstLane, lane) = values[lane];

        return lanes;
    }

    /// <summary>The number of vectors that hold the given number of values.</summary>
    [MethodImpl(Inline)]
    public static int VectorsFor<T>(int values)
        where T : unmanaged, ILanes<T> => (values + LaneCount<T>() - 1) / LaneCount<T>();
}
