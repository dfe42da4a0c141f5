using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The median depth to a shear-wave velocity of 1 km/s, as the logarithm of metres, on which a model centres its
/// basin term.
/// </summary>
internal static class BasinDepths
{
    /// <summary>
    /// Abrahamson &amp; Silva (2008). It jumps from 214 to 220 m at 500 m/s, as in every implementation.
    /// </summary>
    [MethodImpl(Inline)]
    public static T LnZ1AbrahamsonSilva<T>(T vs30, T lnVs30)
        where T : unmanaged, ILanes<T>
    {
        const double LnConstantBelowVs30 = Ln.Of180;
        const double StiffAboveVs30 = 500;
        const double LnStiffAboveVs30 = Ln.Of500;

        T stiff = 5.394 - 4.48 * (lnVs30 - LnStiffAboveVs30);
        T soft = 6.745 - 1.35 * Max(lnVs30 - LnConstantBelowVs30, 0);
        return Select(vs30 > StiffAboveVs30, stiff, soft);
    }

    /// <summary>
    /// Abrahamson, Silva &amp; Kamai (2014), eq. 18: -(7.67 / 4) ln[(Vs30⁴ + 610⁴) / (1360⁴ + 610⁴)].
    /// </summary>
    [MethodImpl(Inline)]
    public static T LnZ1AbrahamsonEtAl2014<T>(T vs30)
        where T : unmanaged, ILanes<T>
    {
        const double CornerToTheFourth = 610.0 * 610 * 610 * 610;
        const double RockToTheFourth = 1360.0 * 1360 * 1360 * 1360;

        T ratio = (Square(Square(vs30)) + CornerToTheFourth) * (1 / (RockToTheFourth + CornerToTheFourth));
        return -7.67 / 4 * Log(ratio);
    }

    /// <summary>
    /// Chiou &amp; Youngs (2014), for California: -(7.15 / 4) ln[(Vs30⁴ + 570.94⁴) / (1360⁴ + 570.94⁴)].
    /// </summary>
    [MethodImpl(Inline)]
    public static T LnZ1ChiouYoungs2014<T>(T vs30)
        where T : unmanaged, ILanes<T>
    {
        const double CornerToTheFourth = 570.94 * 570.94 * 570.94 * 570.94;
        const double RockToTheFourth = 1360.0 * 1360 * 1360 * 1360;

        T ratio = (Square(Square(vs30)) + CornerToTheFourth) * (1 / (RockToTheFourth + CornerToTheFourth));
        return -7.15 / 4 * Log(ratio);
    }
}
