using GroundMotion.Models;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>
/// Fits one measure of a form of Kalkan &amp; Gülkan (2004), in which Γ1 and Γ2 mark soil and soft soil. The source
/// and the path are fitted first. Each site class then gets its mean residual, and the scatter about that.
/// </summary>
internal static class KalkanGulkanFit
{
    private const double ReferenceMagnitude = 6;

    private const int Rock = 0;
    private const int Soil = 1;
    private const int SoftSoil = 2;

    private static readonly string[] ClassNames = ["rock", "soil", "soft_soil"];

    /// <summary>
    /// Eqs. 1 and 2, in which Y is the vertical motion in g:
    /// <code>ln Y = C1 + C2 (M - 6) + C3 (M - 6)² + C4 (M - 6)³ + C5 ln √(Rjb² + h²) + C6 Γ1 + C7 Γ2</code>
    /// </summary>
    public static NamedValues FitVertical(FormRecords records)
    {
        double[] lnObserved = Array.ConvertAll(records.Observed, Math.Log);
        double[][] sourceColumns =
        [
            records.Ones,
            records.MagnitudePowers(ReferenceMagnitude, 1),
            records.MagnitudePowers(ReferenceMagnitude, 2),
            records.MagnitudePowers(ReferenceMagnitude, 3),
        ];
        double h = PseudoDepth.ByLeastSquares(records, ColumnsAt, lnObserved);
        Regression sourceAndPath = records.LeastSquares(ColumnsAt(h), lnObserved);

        var classes = new SiteClasses(records, ClassOf, ClassNames);
        SiteTerms site = FitSiteTerms(classes, sourceAndPath.Residuals);
        NamedValues values = new()
        {
            ["C1"] = sourceAndPath.Coefficients[0] + site.Rock,
            ["C2"] = sourceAndPath.Coefficients[1],
            ["C3"] = sourceAndPath.Coefficients[2],
            ["C4"] = sourceAndPath.Coefficients[3],
            ["C5"] = sourceAndPath.Coefficients[4],
            ["C6"] = site.Soil - site.Rock,
            ["C7"] = site.SoftSoil - site.Rock,
            ["h"] = h,
        };
        AddSigmas(values, records, classes, sourceAndPath.Residuals);
        return values;

        double[][] ColumnsAt(double depth) => [.. sourceColumns, records.LnDistances(depth)];
    }

    /// <summary>
    /// Eq. 3, which is of the ratio itself and not of its logarithm:
    /// <code>V/H = C1 + C2 M + C3 Rjb + C4 Γ1 + C5 Γ2</code>
    /// </summary>
    public static NamedValues FitRatio(FormRecords records)
    {
        double[][] columns = [records.Ones, records.Magnitudes, records.Distances];
        Regression sourceAndPath = records.LeastSquares(columns, records.Observed);

        var classes = new SiteClasses(records, ClassOf, ClassNames);
        SiteTerms site = FitSiteTerms(classes, sourceAndPath.Residuals);
        NamedValues values = new()
        {
            ["C1"] = sourceAndPath.Coefficients[0] + site.Rock,
            ["C2"] = sourceAndPath.Coefficients[1],
            ["C3"] = sourceAndPath.Coefficients[2],
            ["C4"] = site.Soil - site.Rock,
            ["C5"] = site.SoftSoil - site.Rock,
        };
        AddSigmas(values, records, classes, sourceAndPath.Residuals);
        return values;
    }

    private static int ClassOf(double vs30) =>
        vs30 switch
        {
            >= Kg04.RockFrom => Rock,
            >= Kg04.SoilFrom => Soil,
            _ => SoftSoil,
        };

    private static SiteTerms FitSiteTerms(SiteClasses classes, double[] residuals) =>
        new(
            Rock: classes.ValuesOf(Rock, residuals).Average(),
            Soil: classes.ValuesOf(Soil, residuals).Average(),
            SoftSoil: classes.ValuesOf(SoftSoil, residuals).Average()
        );

    private static void AddSigmas(NamedValues values, FormRecords records, SiteClasses classes, double[] residuals)
    {
        foreach ((int siteClass, string name) in ClassNames.Index())
        {
            double[] scatter = classes.ValuesOf(siteClass, residuals);
            if (scatter.Length < 2)
            {
                string count = classes.Recorded.Contains(siteClass) ? "one record" : "no record";
                records.Notice($"{count} is on {name}, so that takes the sigma of all records");
                scatter = residuals;
            }

            values["sigma_" + name] = scatter.StandardDeviation();
        }
    }

    /// <summary>The mean residual of each class.</summary>
    private readonly record struct SiteTerms(double Rock, double Soil, double SoftSoil);
}
