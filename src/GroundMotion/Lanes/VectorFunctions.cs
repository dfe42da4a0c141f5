using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>
/// Exp and log as short inlined polynomials (Chebyshev fits), good to 1e-12. The runtime's vector functions are calls,
/// and handle special values that checked inputs never produce. The benchmarks compare the two.
/// </summary>
internal static class VectorFunctions
{
    public const double ExpLimit = 700;

    private const double Ln2 = 0.6931471805599453;
    private const double TwoToThe52 = 4503599627370496;
    private const double ExponentBias = 1023;

    /// <summary>e^x = 2^n e^r, with n the integer nearest to x / ln 2.</summary>
    [MethodImpl(Inline)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T>, IVectorLanes<T>
    {
        // Adding this rounds to an integer, and leaves that integer in the lowest bits.
        const double Rounder = 1.5 * TwoToThe52;

        x = Clamp(x, -ExpLimit, ExpLimit);
        T rounded = T.MultiplyAdd(x, 1 / Ln2, Rounder);
        T r = T.MultiplyAdd(rounded - Rounder, -Ln2, x);

        // Even and odd powers form two chains that the processor runs side by side.
        T r2 = r * r;
        T even = T.MultiplyAdd(
            T.MultiplyAdd(
                T.MultiplyAdd(T.MultiplyAdd(2.4876178959085513e-05, r2, 0.001388882165071769), r2, 0.0416666668910917),
                r2,
                0.49999999999797773
            ),
            r2,
            1
        );
        T odd = T.MultiplyAdd(
            T.MultiplyAdd(
                T.MultiplyAdd(
                    T.MultiplyAdd(2.762511557828763e-06, r2, 0.00019841208732536384),
                    r2,
                    0.008333333353729397
                ),
                r2,
                0.1666666666664829
            ),
            r2,
            1
        );
        return T.AddBits(T.MultiplyAdd(odd, r, even), T.ShiftIntoExponent(rounded));
    }

    /// <summary>ln x = n ln 2 + 2 atanh s, where x = 2^n m with m within [√½, √2), and s = (m - 1) / (m + 1).</summary>
    [MethodImpl(Inline)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T>, IVectorLanes<T>
    {
        const double SqrtHalf = 0.7071067811865476;
        const long SqrtHalfToOne = 0x3FF0000000000000 - 0x3FE6A09E667F3BCD;
        const long Mantissa = 0x000FFFFFFFFFFFFF;

        T shifted = T.AddBits(x, BitConverter.Int64BitsToDouble(SqrtHalfToOne));
        T n = (T.ShiftFromExponent(shifted) | TwoToThe52) - (TwoToThe52 + ExponentBias);
        T m = T.AddBits(shifted & BitConverter.Int64BitsToDouble(Mantissa), SqrtHalf);
        T s = (m - 1) / (m + 1);

        T s2 = s * s,
            s4 = s2 * s2;
        T even = T.MultiplyAdd(T.MultiplyAdd(0.2217424991007749, s4, 0.3999999489183238), s4, 1.9999999999999472);
        T odd = T.MultiplyAdd(T.MultiplyAdd(0.19608095639753054, s4, 0.28572166145875727), s4, 0.6666666667957926);
        return T.MultiplyAdd(T.MultiplyAdd(odd, s2, even), s, n * Ln2);
    }
}
