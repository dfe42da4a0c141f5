using GroundMotion.Lanes;
using GroundMotion.Models;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>
/// Published relations between inputs, for a program that builds its own ruptures and sites. To fill in a scenario, use
/// <see cref="GmpeExtensions.Estimate"/>.
/// </summary>
public static class Relations
{
    private enum FaultStyle
    {
        Unknown,
        StrikeSlip,
        Reverse,
        Normal,
    }

    /// <summary>
    /// The median rupture area in km² (Wells &amp; Coppersmith 1994). A rake within 45° of pure strike-slip counts as
    /// strike-slip. If the rake is null, the relation for all mechanisms is used.
    /// </summary>
    public static double RuptureAreaKm2(double magnitude, double? rake)
    {
        FaultStyle style = StyleForArea(rake);
        Input.Magnitude.Checked(magnitude);
        double log10Area = style switch
        {
            FaultStyle.StrikeSlip => -3.42 + 0.90 * magnitude,
            FaultStyle.Reverse => -3.99 + 0.98 * magnitude,
            FaultStyle.Normal => -2.87 + 0.82 * magnitude,
            _ => -3.49 + 0.91 * magnitude,
        };
        return Math.Pow(10, log10Area);
    }

    /// <summary>
    /// The median down-dip width in km (Wells &amp; Coppersmith 1994), not limited to any depth. A rake less than 30°
    /// from pure strike-slip counts as strike-slip.
    /// </summary>
    public static double RuptureWidthKm(double magnitude, double rake)
    {
        FaultStyle style = StyleOf(rake);
        Input.Magnitude.Checked(magnitude);
        double log10Width = style switch
        {
            FaultStyle.Reverse => -1.61 + 0.41 * magnitude,
            FaultStyle.Normal => -1.14 + 0.35 * magnitude,
            _ => -0.76 + 0.27 * magnitude,
        };
        return Math.Pow(10, log10Width);
    }

    /// <summary>
    /// The median Z1.0 in metres, from Vs30 in m/s. Use the model's own <see cref="ModelInfo.Z1Relation"/>. With
    /// another relation the model predicts a basin effect that does not exist.
    /// </summary>
    public static double Z1p0Meters(double vs30, Z1Relation relation)
    {
        double lnZ1 = relation switch
        {
            Z1Relation.AbrahamsonSilva2008 => LnZ1AbrahamsonSilva2008(Input.Vs30.Checked(vs30)),
            Z1Relation.ChiouYoungs2008 => LnZ1ChiouYoungs2008(Input.Vs30.Checked(vs30)),
            Z1Relation.ChiouYoungs2014 => LnZ1ChiouYoungs2014(Input.Vs30.Checked(vs30)),
            Z1Relation.ChiouYoungs2014Japan => LnZ1ChiouYoungs2014Japan(Input.Vs30.Checked(vs30)),
            Z1Relation.AbrahamsonEtAl2014 => LnZ1AbrahamsonEtAl2014(Input.Vs30.Checked(vs30)),
            _ => throw new ArgumentException($"Name a relation for Z1.0, not {relation}."),
        };
        return Math.Exp(lnZ1);
    }

    /// <summary>Z2.5 in kilometres from Z1.0 in metres (Campbell &amp; Bozorgnia 2007).</summary>
    public static double Z2p5KmFromZ1p0(double z1p0Meters) =>
        0.519 + 3.595 * Input.Z1p0Meters.Checked(z1p0Meters) / 1000;

    /// <summary>Z2.5 in kilometres from Vs30 in m/s (Campbell &amp; Bozorgnia 2014, for California).</summary>
    public static double Z2p5KmFromVs30(double vs30) => Math.Exp(7.089 - 1.144 * Math.Log(Input.Vs30.Checked(vs30)));

    /// <summary>The typical dip of a style of faulting, in degrees (Kaklamanos, Baise &amp; Boore 2011).</summary>
    internal static double Dip(double rake) =>
        StyleOf(rake) switch
        {
            FaultStyle.Reverse => 40,
            FaultStyle.Normal => 50,
            _ => 90,
        };

    /// <summary>The median depth of the hypocentre, in km (Scherbaum et al. 2004).</summary>
    internal static double HypocenterDepth(double magnitude, double rake) =>
        StyleOf(rake) == FaultStyle.StrikeSlip ? 5.63 + 0.68 * magnitude : 11.24 - 0.2 * magnitude;

    /// <summary>The top of a rupture whose hypocentre lies a share of the way down its width.</summary>
    internal static double Ztor(double hypocenterDepth, double width, double dip, double share)
    {
        double heightAboveHypocenter = share * width * double.SinPi(dip / 180);
        return Math.Max(hypocenterDepth - heightAboveHypocenter, 0);
    }

    private static double LnZ1AbrahamsonSilva2008(double vs30) =>
        First(BasinDepths.LnZ1AbrahamsonSilva<ScalarLane>(vs30, Math.Log(vs30)));

    private static double LnZ1AbrahamsonEtAl2014(double vs30) =>
        First(BasinDepths.LnZ1AbrahamsonEtAl2014<ScalarLane>(vs30));

    private static double LnZ1ChiouYoungs2008(double vs30) =>
        28.5 - 3.82 / 8 * Math.Log(Math.Pow(vs30, 8) + Math.Pow(378.7, 8));

    private static double LnZ1ChiouYoungs2014(double vs30) => First(BasinDepths.LnZ1ChiouYoungs2014<ScalarLane>(vs30));

    private static double LnZ1ChiouYoungs2014Japan(double vs30) =>
        -5.23 * Math.Log(double.Hypot(vs30, 412.39) / double.Hypot(1360, 412.39));

    /// <summary>The style of faulting, with the boundaries of Kaklamanos, Baise &amp; Boore (2011).</summary>
    private static FaultStyle StyleOf(double rake) =>
        CheckedAndWrapped(rake) switch
        {
            >= 30 and <= 150 => FaultStyle.Reverse,
            >= -150 and <= -30 => FaultStyle.Normal,
            _ => FaultStyle.StrikeSlip,
        };

    /// <summary>The style of faulting, with the boundaries that OpenQuake uses for the area.</summary>
    private static FaultStyle StyleForArea(double? rake)
    {
        if (rake is null)
            return FaultStyle.Unknown;

        return CheckedAndWrapped(rake.Value) switch
        {
            > 45 and < 135 => FaultStyle.Reverse,
            > -135 and < -45 => FaultStyle.Normal,
            _ => FaultStyle.StrikeSlip,
        };
    }

    private static double CheckedAndWrapped(double rake) => InputRules.WrapRake(Input.Rake.Checked(rake));
}
