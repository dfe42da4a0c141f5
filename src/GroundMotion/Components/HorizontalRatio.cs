using GroundMotion.Engine;

namespace GroundMotion;

/// <summary>
/// The median ratio of one horizontal component to another, for one measure. Boore &amp; Kishida (2017), Bulletin of
/// the Seismological Society of America 107(1), 334-343. It covers PGA, PGV, and SA from 0.01 to 10 s.
/// </summary>
internal readonly record struct HorizontalRatio(double C0, double R1, double M1, double M2)
{
    private const double ReferenceMagnitude = 5.5;
    private const double ReferenceRrup = 50;

    // The inputs are held within these limits, as they are in ShakeMap.
    private const double LeastMagnitude = 2;
    private const double GreatestMagnitude = 9;
    private const double LeastRrup = 0.01;
    private const double GreatestRrup = 400;

    /// <summary>The ratio of one component to another; null if the paper does not cover the measure.</summary>
    public static HorizontalRatio? Find(Horizontal numerator, Horizontal denominator, IntensityMeasure measure)
    {
        // The paper's ratios multiply exactly, so every pair can be had from the ratios of the larger component.
        if (OfLargerTo(denominator, measure) is not { } up || OfLargerTo(numerator, measure) is not { } down)
            return null;
        return new(up.C0 - down.C0, up.R1 - down.R1, up.M1 - down.M1, up.M2 - down.M2);
    }

    /// <summary>The natural logarithm of the ratio. The terms of an unknown input are left out.</summary>
    public double Ln(double? magnitude, double? rrup)
    {
        double m = Math.Clamp(magnitude ?? ReferenceMagnitude, LeastMagnitude, GreatestMagnitude) - ReferenceMagnitude;
        double r = Math.Clamp(rrup ?? ReferenceRrup, LeastRrup, GreatestRrup);
        return C0 + R1 * Math.Log(r / ReferenceRrup) + M1 * m + M2 * m * m;
    }

    private static HorizontalRatio? OfLargerTo(Horizontal denominator, IntensityMeasure measure)
    {
        CoefficientTable table = CoefficientTable.Load("bk17");
        if (Bracket.Find(table.Measures, measure) is not { } at)
            return null;
        if (denominator == Horizontal.Larger)
            return default(HorizontalRatio);
        return new(Coefficient("c0"), Coefficient("r1"), Coefficient("m1"), Coefficient("m2"));

        double Coefficient(string name)
        {
            double[] column = table.Columns[$"{denominator}_{name}"];
            return double.Lerp(column[at.Lower], column[at.Upper], at.Weight);
        }
    }
}
