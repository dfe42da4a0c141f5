using GroundMotion.Lanes;
using GroundMotion.Models;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>Published relations between inputs, for a program that builds its own ruptures and sites. To fill in a scenario, use <see cref="GmpeExtensions.Estimate"/>.</summary>
public static class Relations
{
    /// <summary>The median rupture area in km² (Wells &amp; Coppersmith 1994). A rake within 45° of pure strike-slip counts as that; null takes the relation for all mechanisms.</summary>
    public static double RuptureAreaKm2(double magnitude, double? rake)
    {
        (double a, double b) = (rake is { } known ? Rake(known) : double.NaN) switch
        {
            double.NaN => (-3.49, 0.91),
            > 45 and < 135 => (-3.99, 0.98),
            < -45 and > -135 => (-2.87, 0.82),
            _ => (-3.42, 0.90),
        };
        return Math.Pow(10, a + b * Input.Magnitude.Checked(magnitude));
    }

    /// <summary>The median down-dip width in km (Wells &amp; Coppersmith 1994), not capped at any depth. A rake less than 30° from pure strike-slip counts as that.</summary>
    public static double RuptureWidthKm(double magnitude, double rake)
    {
        (double a, double b) = ByStyle(rake, strikeSlip: (-0.76, 0.27), reverse: (-1.61, 0.41), normal: (-1.14, 0.35));
        return Math.Pow(10, a + b * Input.Magnitude.Checked(magnitude));
    }

    /// <summary>The median Z1.0 in metres, from Vs30 in m/s. Take a model's own <see cref="ModelInfo.Z1Relation"/>: another invents a basin effect.</summary>
    public static double Z1p0Meters(double vs30, Z1Relation relation) =>
        Math.Exp(
            relation switch
            {
                Z1Relation.AbrahamsonSilva2008 => First(
                    BasinDepths.LnZ1AbrahamsonSilva<ScalarLane>(vs30, Math.Log(Input.Vs30.Checked(vs30)))
                ),
                Z1Relation.ChiouYoungs2008 => 28.5
                    - 3.82 / 8 * Math.Log(Math.Pow(Input.Vs30.Checked(vs30), 8) + Math.Pow(378.7, 8)),
                Z1Relation.ChiouYoungs2014 => First(
                    BasinDepths.LnZ1ChiouYoungs2014<ScalarLane>(Input.Vs30.Checked(vs30))
                ),
                Z1Relation.ChiouYoungs2014Japan => -5.23
                    * Math.Log(double.Hypot(Input.Vs30.Checked(vs30), 412.39) / double.Hypot(1360, 412.39)),
                _ => throw new ArgumentException($"Name a relation for Z1.0, not {relation}."),
            }
        );

    /// <summary>Z2.5 in kilometres from Z1.0 in metres (Campbell &amp; Bozorgnia 2007).</summary>
    public static double Z2p5KmFromZ1p0(double z1p0Meters) =>
        0.519 + 3.595 * Input.Z1p0Meters.Checked(z1p0Meters) / 1000;

    /// <summary>Z2.5 in kilometres from Vs30 in m/s (Campbell &amp; Bozorgnia 2014, for California).</summary>
    public static double Z2p5KmFromVs30(double vs30) => Math.Exp(7.089 - 1.144 * Math.Log(Input.Vs30.Checked(vs30)));

    internal static double Dip(double rake) => ByStyle(rake, strikeSlip: 90, reverse: 40, normal: 50);

    /// <summary>Scherbaum et al. (2004).</summary>
    internal static double HypocenterDepth(double magnitude, double rake) =>
        ByStyle(rake, 5.63 + 0.68 * magnitude, 11.24 - 0.2 * magnitude, 11.24 - 0.2 * magnitude);

    /// <summary>The top of a rupture whose hypocentre lies a share of the way down its width.</summary>
    internal static double Ztor(double hypocenterDepth, double width, double dip, double share) =>
        Math.Max(hypocenterDepth - share * width * double.SinPi(dip / 180), 0);

    private static double Rake(double rake) => InputRules.WrapRake(Input.Rake.Checked(rake));

    private static T ByStyle<T>(double rake, T strikeSlip, T reverse, T normal) =>
        Rake(rake) switch
        {
            >= 30 and <= 150 => reverse,
            <= -30 and >= -150 => normal,
            _ => strikeSlip,
        };
}
