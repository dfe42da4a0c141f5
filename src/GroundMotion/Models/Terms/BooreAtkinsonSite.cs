using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The site term of Boore &amp; Atkinson (2008), blin ln(Vs30/760) + F_NL. F_NL is bnl times a function of the rock
/// PGA, and bnl is linear in b1 and b2, so the costly parts are computed once for all measures.
/// </summary>
internal readonly struct BooreAtkinsonSite<T>
    where T : unmanaged, ILanes<T>
{
    // The slope bnl is b1 up to V1, b2 at V2 and 0 from the reference on, and is linear in ln Vs30 between them.
    private const double LnV1 = Ln.Of180;
    private const double LnV2 = Ln.Of300;
    private const double ReferenceVs30 = 760;
    private const double LnReferenceVs30 = Ln.Of760;

    // These are logarithms of the rock PGA in g.
    private const double LnA1 = Ln.Of0p03;
    private const double LnA2 = Ln.Of0p09;
    private const double LnPgaLow = Ln.Of0p06;
    private const double LnReferencePga = Ln.Of0p1;

    private readonly T _factorOfBlin;
    private readonly T _factorOfB1;
    private readonly T _factorOfB2;

    /// <summary>Takes Vs30 in m/s and the logarithm of the rock PGA (pga4nl) in g.</summary>
    [MethodImpl(Inline)]
    public BooreAtkinsonSite(T vs30, T lnRockPga)
    {
        T lnVs30Ratio = Log(vs30 * (1 / ReferenceVs30));
        T lnVs30OverV2 = lnVs30Ratio - (LnV2 - LnReferenceVs30);
        T towardsV1 = Clamp(lnVs30OverV2 * (1 / (LnV1 - LnV2)), 0, 1);
        T towardsV2 = Clamp(lnVs30Ratio * (1 / (LnV2 - LnReferenceVs30)), 0, 1);
        T shape = NonlinearShape(lnRockPga);

        _factorOfBlin = lnVs30Ratio;
        _factorOfB1 = towardsV1 * shape;
        _factorOfB2 = (towardsV2 - towardsV1) * shape;
    }

    /// <summary>The whole site term of one measure.</summary>
    [MethodImpl(Inline)]
    public T Term(T blin, T b1, T b2) => blin * _factorOfBlin + b1 * _factorOfB1 + b2 * _factorOfB2;

    /// <summary>F_NL / bnl: constant up to a1, a cubic from there to a2, and then ln(pga4nl / 0.1).</summary>
    [MethodImpl(Inline)]
    private static T NonlinearShape(T lnRockPga)
    {
        double dx = LnA2 - LnA1;
        double dy = LnA2 - LnPgaLow;
        double c = (3 * dy - dx) / (dx * dx);
        double d = -(2 * dy - dx) / (dx * dx * dx);

        T aboveA1 = Max(lnRockPga - LnA1, 0);
        T weak = LnPgaLow - LnReferencePga + aboveA1 * aboveA1 * (c + d * aboveA1);
        T strong = lnRockPga - LnReferencePga;
        return Select(aboveA1 > dx, strong, weak);
    }
}
