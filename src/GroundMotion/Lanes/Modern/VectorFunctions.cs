using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>
/// Exp and log as short inlined polynomials (Chebyshev fits), good to 1e-12. The runtime's vector functions are calls,
/// and handle special values that checked inputs never produce. The benchmarks compare the two.
/// </summary>
/// <remarks>
/// The even and the odd powers of a polynomial form two chains, which the processor runs side by side.
/// </remarks>
internal static class VectorFunctions
{
    /// <summary>The bits of a double that lie below its exponent.</summary>
    public const int MantissaBits = 52;

    public const double Ln2 = 0.6931471805599453;

    /// <summary>From this number up to twice this number, the lowest bit of a double is worth exactly 1.</summary>
    public const double TwoToThe52 = 4503599627370496;

    private const double ExponentBias = 1023;

#if NET9_0_OR_GREATER
    private const MethodImplOptions InlineIfRoom = Inline;
#else
    // The compiler of .NET 8 inlines far less into one method. If these functions used that up, each later operator of
    // the equation would become a call, and CY08 would be ten times slower.
    private const MethodImplOptions InlineIfRoom = Stage;
#endif

    /// <summary>e^x = 2^n e^r, with n the integer nearest to x / ln 2.</summary>
    [MethodImpl(InlineIfRoom)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T>, IVectorLanes<T>
    {
        // Adding this rounds to an integer, and leaves that integer in the lowest bits.
        const double Rounder = 1.5 * TwoToThe52;

        // e^r = 1 + r + C2 r² + ... + C9 r⁹.
        const double C2 = 0.49999999999797773;
        const double C3 = 0.1666666666664829;
        const double C4 = 0.0416666668910917;
        const double C5 = 0.008333333353729397;
        const double C6 = 0.001388882165071769;
        const double C7 = 0.00019841208732536384;
        const double C8 = 2.4876178959085513e-05;
        const double C9 = 2.762511557828763e-06;

        x = Clamp(x, -ExpLimit, ExpLimit);
        T rounded = T.MultiplyAdd(x, 1 / Ln2, Rounder);
        T r = T.MultiplyAdd(rounded - Rounder, -Ln2, x);
        T r2 = r * r;

        T even = T.MultiplyAdd(C8, r2, C6);
        even = T.MultiplyAdd(even, r2, C4);
        even = T.MultiplyAdd(even, r2, C2);
        even = T.MultiplyAdd(even, r2, 1);

        T odd = T.MultiplyAdd(C9, r2, C7);
        odd = T.MultiplyAdd(odd, r2, C5);
        odd = T.MultiplyAdd(odd, r2, C3);
        odd = T.MultiplyAdd(odd, r2, 1);

        // Adding n to the exponent multiplies by 2^n.
        return T.AddBits(T.MultiplyAdd(odd, r, even), T.ShiftIntoExponent(rounded));
    }

    /// <summary>
    /// ln x = n ln 2 + 2 atanh s, where x = 2^n m with m within [√½, √2), and s = (m - 1) / (m + 1).
    /// </summary>
    [MethodImpl(InlineIfRoom)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T>, IVectorLanes<T>
    {
        const double SqrtHalf = 0.7071067811865476;
        const long SqrtHalfBits = 0x3FE6A09E667F3BCD;
        const long OneBits = 0x3FF0000000000000;
        const long MantissaMask = (1L << MantissaBits) - 1;

        // 2 atanh s = C1 s + C3 s³ + ... + C11 s¹¹.
        const double C1 = 1.9999999999999472;
        const double C3 = 0.6666666667957926;
        const double C5 = 0.3999999489183238;
        const double C7 = 0.28572166145875727;
        const double C9 = 0.2217424991007749;
        const double C11 = 0.19608095639753054;

        // After this shift of the bits, the exponent steps up at √2 and not at 2, so it is n.
        T shifted = T.AddBits(x, BitConverter.Int64BitsToDouble(OneBits - SqrtHalfBits));

        // To turn the exponent into a double, it is put in the lowest bits of 2^52, and 2^52 and the bias are
        // subtracted.
        T n = (T.ShiftFromExponent(shifted) | TwoToThe52) - (TwoToThe52 + ExponentBias);
        T m = T.AddBits(shifted & BitConverter.Int64BitsToDouble(MantissaMask), SqrtHalf);
        T s = (m - 1) / (m + 1);
        T s2 = s * s;
        T s4 = s2 * s2;

        T even = T.MultiplyAdd(C9, s4, C5);
        even = T.MultiplyAdd(even, s4, C1);

        T odd = T.MultiplyAdd(C11, s4, C7);
        odd = T.MultiplyAdd(odd, s4, C3);

        return T.MultiplyAdd(T.MultiplyAdd(odd, s2, even), s, n * Ln2);
    }
}
