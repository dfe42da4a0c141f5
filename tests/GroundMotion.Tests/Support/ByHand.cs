namespace GroundMotion.Tests;

/// <summary>
/// Two short equations worked without the library, for tests of what the tool reports. Both are for a site on rock.
/// </summary>
internal static class ByHand
{
    public const double Gravity = 9.80665;

    /// <summary>The sigma of OZ04's PGA, which Table 4 of Özbey et al. (2004) gives in log10 units.</summary>
    public static readonly double Oz04PgaSigma = 0.260 * Math.Log(10);

    /// <summary>OZ04's median PGA, g, by Eq. 3 and Table 4 of Özbey et al. (2004).</summary>
    public static double Oz04Pga(double magnitude, double rjb)
    {
        double m = magnitude - 6;
        double r = Math.Sqrt(rjb * rjb + 14.82 * 14.82);
        return InG(3.287 + 0.503 * m - 0.079 * m * m - 1.1177 * Math.Log10(r));
    }

    /// <summary>OZ04's median SA at 1 s, g. Its sigma is 0.331 in log10 units.</summary>
    public static double Oz04Sa1(double magnitude, double rjb)
    {
        double m = magnitude - 6;
        double r = Math.Sqrt(rjb * rjb + 4.14 * 4.14);
        return InG(2.237 + 0.828 * m - 0.207 * m * m - 0.6543 * Math.Log10(r));
    }

    /// <summary>KG04-VH's ratio for PGA, by Table 3 of Kalkan and Gülkan (2004). Its sigma is 0.322.</summary>
    public static double Kg04PgaRatio(double magnitude, double rjb) => 0.835 - 0.019 * magnitude - 0.0007 * rjb;

    private static double InG(double log10Centimeters) => Math.Pow(10, log10Centimeters) / (100 * Gravity);
}
