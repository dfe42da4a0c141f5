using GroundMotion.Lanes;
using GroundMotion.Models;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>The relations for the size and depth of a rupture that go with the NGA-West2 models, in km.</summary>
internal static class NgaWest2Relations
{
    /// <summary>The mean Ztor of Chiou &amp; Youngs (2014), who count rakes of 30° and 150° as reverse.</summary>
    public static double ZtorChiouYoungs(double magnitude, double rake) =>
        First(RuptureDepths.MeanZtor<ScalarLane>(magnitude, Within<ScalarLane>(rake, 30, 150)));

    /// <summary>The same for Campbell &amp; Bozorgnia (2014), who do not count those two rakes as reverse.</summary>
    public static double ZtorCampbell(double magnitude, double rake) =>
        First(RuptureDepths.MeanZtor<ScalarLane>(magnitude, Faulting.IsReverse<ScalarLane>(rake, beyond: 30)));

    /// <summary>The width that is used with ASK14. The rupture is at most 18 km high.</summary>
    public static double WidthAbrahamson(double magnitude, double sinDip) =>
        Math.Min(18 / sinDip, Math.Pow(10, -1.75 + 0.45 * magnitude));

    /// <summary>The side of a square rupture: the first term of eq. 39 of Campbell &amp; Bozorgnia (2014).</summary>
    public static double WidthCampbell(double magnitude) => Math.Sqrt(Math.Pow(10, (magnitude - 4.07) / 0.98));

    /// <summary>
    /// How far the hypocentre lies below the top of a rupture of this height (Campbell &amp; Bozorgnia 2014, eqs.
    /// 35-37).
    /// </summary>
    public static double HypocenterBelowTop(double magnitude, double dip, double height)
    {
        double ofMagnitude = magnitude < 6.75 ? -4.317 + 0.984 * magnitude : 2.325;
        double ofDip = 0.0445 * Math.Min(dip - 40, 0);
        return Math.Min(Math.Exp(ofMagnitude + ofDip), 0.9 * height);
    }
}
