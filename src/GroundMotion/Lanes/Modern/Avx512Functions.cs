using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>
/// Exp and log from 16-entry tables held in registers, good to 1e-12. Equations chain these functions, so their latency
/// sets the speed, and the tables allow shorter polynomials (Chebyshev fits) than those of
/// <see cref="VectorFunctions"/>.
/// </summary>
/// <remarks>A table is two vectors of eight entries, and the lowest four bits of each lane choose among them.</remarks>
internal static class Avx512Functions
{
    private const double Ln2 = VectorFunctions.Ln2;
    private const double TwoToThe52 = VectorFunctions.TwoToThe52;

    /// <summary>e^x = 2^n e^r, with n the multiple of 1/16 nearest to x / ln 2.</summary>
    [MethodImpl(Inline)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        // Adding this rounds to sixteenths, and leaves their count in the lowest bits.
        const double Rounder = 1.5 * TwoToThe52 / 16;

        // e^r = 1 + r + C2 r² + ... + C5 r⁵.
        const double C2 = 0.4999999999617807;
        const double C3 = 0.16666666666120677;
        const double C4 = 0.04166731832755018;
        const double C5 = 0.0083334264275936;

        x = Avx512F.Max(x, Vector512.Create(-ExpLimit));
        x = Avx512F.Min(x, Vector512.Create(ExpLimit));
        Vector512<double> rounded = Line(Rounder, 1 / Ln2, x);
        Vector512<double> n = rounded - Vector512.Create(Rounder);
        Vector512<double> r = Avx512F.FusedMultiplyAdd(n, Vector512.Create(-Ln2), x);
        Vector512<double> r2 = r * r;

        // The table gives 2 to the fraction of n, and scaling multiplies that by 2 to its whole part.
        Vector512<double> power = Avx512F.Scale(TwoToTheFraction(rounded), n);
        Vector512<double> tail = Avx512F.FusedMultiplyAdd(Line(C4, C5, r), r2, Line(C2, C3, r));
        return Avx512F.FusedMultiplyAdd(tail, power * r2, Avx512F.FusedMultiplyAdd(power, r, power));
    }

    /// <summary>
    /// ln x = n ln 2 + ln c + ln(1 + r), where x = 2^n c (1 + r) and c is a multiple of 1/20 from 0.75 to 1.5.
    /// </summary>
    [MethodImpl(Inline)]
    public static Vector512<double> Log(Vector512<double> x)
    {
        const byte ThreeQuartersToThreeHalves = 3;

        // ln(1 + r) = r + C2 r² + ... + C7 r⁷.
        const double C2 = -0.5000000000053655;
        const double C3 = 0.33333333333810283;
        const double C4 = -0.24999991308287567;
        const double C5 = 0.19999992273807843;
        const double C6 = -0.1668752085299894;
        const double C7 = 0.14304251761779802;

        Vector512<double> mantissa = Avx512F.GetMantissa(x, ThreeQuartersToThreeHalves);
        Vector512<double> n = Avx512F.GetExponent(x) - Avx512F.GetExponent(mantissa);

        // This rounds the mantissa to twentieths, and leaves their count in the lowest bits.
        Vector512<double> twentieths = Line(TwoToThe52, 20, mantissa);
        Vector512<double> inverseC = InverseC(twentieths);
        Vector512<double> lnC = LnC(twentieths);
        Vector512<double> r = Avx512F.FusedMultiplyAdd(mantissa, inverseC, Vector512.Create(-1.0));
        Vector512<double> r2 = r * r;

        Vector512<double> high = Avx512F.FusedMultiplyAdd(Line(C6, C7, r), r2, Line(C4, C5, r));
        Vector512<double> middle = Line(C2, C3, r);
        Vector512<double> leading = r + Avx512F.FusedMultiplyAdd(n, Vector512.Create(Ln2), lnC);
        Vector512<double> low = Avx512F.FusedMultiplyAdd(middle, r2, leading);
        return Avx512F.FusedMultiplyAdd(high, r2 * r2, low);
    }

    [MethodImpl(Inline)]
    private static Vector512<double> Line(double intercept, double slope, Vector512<double> x) =>
        Avx512F.FusedMultiplyAdd(x, Vector512.Create(slope), Vector512.Create(intercept));

    /// <summary>2^(k/16), for k from 0 to 15.</summary>
    [MethodImpl(Inline)]
    private static Vector512<double> TwoToTheFraction(Vector512<double> sixteenths) =>
        Avx512F.PermuteVar8x64x2(
            Vector512.Create(
                1.0,
                1.0442737824274138,
                1.0905077326652577,
                1.1387886347566916,
                1.189207115002721,
                1.241857812073484,
                1.2968395546510096,
                1.3542555469368927
            ),
            sixteenths.AsInt64(),
            Vector512.Create(
                1.4142135623730951,
                1.4768261459394993,
                1.5422108254079407,
                1.6104903319492543,
                1.681792830507429,
                1.7562521603732995,
                1.8340080864093424,
                1.9152065613971474
            )
        );

    /// <summary>1 / c. Four bits wrap at 16, so c runs from 16/20 to 30/20, and 15/20 comes last.</summary>
    [MethodImpl(Inline)]
    private static Vector512<double> InverseC(Vector512<double> twentieths) =>
        Avx512F.PermuteVar8x64x2(
            Vector512.Create(
                1.25,
                1.1764705882352942,
                1.1111111111111112,
                1.0526315789473684,
                1.0,
                0.9523809523809523,
                0.9090909090909091,
                0.8695652173913043
            ),
            twentieths.AsInt64(),
            Vector512.Create(
                0.8333333333333334,
                0.8,
                0.7692307692307693,
                0.7407407407407407,
                0.7142857142857143,
                0.6896551724137931,
                0.6666666666666666,
                1.3333333333333333
            )
        );

    /// <summary>ln c, in the order of <see cref="InverseC"/>.</summary>
    [MethodImpl(Inline)]
    private static Vector512<double> LnC(Vector512<double> twentieths) =>
        Avx512F.PermuteVar8x64x2(
            Vector512.Create(
                -0.22314355131420976,
                -0.16251892949777494,
                -0.10536051565782635,
                -0.05129329438755048,
                0.0,
                0.048790164169432056,
                0.0953101798043249,
                0.13976194237515874
            ),
            twentieths.AsInt64(),
            Vector512.Create(
                0.1823215567939546,
                0.2231435513142097,
                0.262364264467491,
                0.30010459245033816,
                0.3364722366212129,
                0.37156355643248296,
                0.40546510810816444,
                -0.28768207245178085
            )
        );
}
