using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The site term of Boore &amp; Atkinson (2008), blin ln(Vs30/760) + F_NL. F_NL is bnl times a function of the rock PGA,
/// and bnl is linear in b1 and b2, so all that is costly is the same for every measure.
/// </summary>
internal readonly struct BooreAtkinsonSite<T>
    where T : unmanaged, ILanes<T>
{
    private readonly T _perBlin,
        _perB1,
        _perB2;

    /// <summary>Takes Vs30 in m/s and the logarithm of the rock PGA (pga4nl) in g.</summary>
    [MethodImpl(Inline)]
    public BooreAtkinsonSite(T vs30, T lnRockPga)
    {
        _perBlin = T.Log(vs30 * (1.0 / 760));

        // bnl is b1 up to 180 m/s, b2 at 300 m/s and 0 from 760 m/s, and linear in ln Vs30 between.
        T towardsB1 = Clamp((_perBlin - Math.Log(300.0 / 760)) * (1 / Math.Log(180.0 / 300)), 0, 1);
        T towardsB2 = Clamp(_perBlin * (1 / Math.Log(300.0 / 760)), 0, 1);
        T shape = NonlinearShape(lnRockPga);
        _perB1 = towardsB1 * shape;
        _perB2 = (towardsB2 - towardsB1) * shape;
    }

    [MethodImpl(Inline)]
    public T Term(T blin, T b1, T b2) => blin * _perBlin + b1 * _perB1 + b2 * _perB2;

    /// <summary>F_NL / bnl: level up to 0.03 g, a cubic up to 0.09 g, and then ln(pga4nl / 0.1).</summary>
    [MethodImpl(Inline)]
    private static T NonlinearShape(T lnRockPga)
    {
        double dx = Math.Log(0.09 / 0.03),
            dy = Math.Log(0.09 / 0.06);
        double c = (3 * dy - dx) / (dx * dx),
            d = -(2 * dy - dx) / (dx * dx * dx);
        T u = T.Max(lnRockPga - Math.Log(0.03), 0);
        return T.Select(u > dx, lnRockPga - Math.Log(0.1), Math.Log(0.06 / 0.1) + u * u * (c + d * u));
    }
}
