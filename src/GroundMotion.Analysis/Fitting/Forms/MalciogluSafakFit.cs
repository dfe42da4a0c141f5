using GroundMotion.Models;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>
/// Fits one measure of eqs. 1 and 2 of Malcioglu &amp; Safak, in which Y is in cm/s² or cm/s:
/// <code>
/// ln Y = a1 + a2 (M - 6.75) + a3 (8.5 - M)² + [a4 + a5 (M - 6.75)] ln √(Repi² + a6²)
/// a1 = b1 + b2 ln Vs30
/// </code>
/// </summary>
internal static class MalciogluSafakFit
{
    // This is the reference magnitude of the quadratic term, a3 (8.5 - M)².
    private const double QuadraticMagnitude = 8.5;

    public static NamedValues Fit(FormRecords records)
    {
        // The first stage fits the source and the path, with one a1 for all sites.
        double[] lnObserved = records.LnObservedInCentimeters();
        double[] linear = records.MagnitudePowers(MsIst.ReferenceMagnitude, 1);
        double[] quadratic = records.MagnitudePowers(QuadraticMagnitude, 2);
        double a6 = PseudoDepth.ByLeastSquares(records, ColumnsAt, lnObserved);
        Regression sourceAndPath = records.LeastSquares(ColumnsAt(a6), lnObserved);

        // The second stage fits each record's own a1, which is the common one plus its residual, to ln Vs30.
        double a1 = sourceAndPath.Coefficients[0];
        double[] a1OfRecords = Array.ConvertAll(sourceAndPath.Residuals, residual => a1 + residual);
        double[] lnVs30s = Array.ConvertAll(records.Vs30s, Math.Log);
        Regression site = records.LeastSquares([records.Ones, lnVs30s], a1OfRecords);

        return new()
        {
            ["b1"] = site.Coefficients[0],
            ["b2"] = site.Coefficients[1],
            ["a2"] = sourceAndPath.Coefficients[1],
            ["a3"] = sourceAndPath.Coefficients[2],
            ["a4"] = sourceAndPath.Coefficients[3],
            ["a5"] = sourceAndPath.Coefficients[4],
            ["a6"] = a6,
            ["sigma"] = site.Residuals.StandardDeviation(),
        };

        double[][] ColumnsAt(double depth)
        {
            double[] lnDistances = records.LnDistances(depth);
            double[] products = [.. linear.Zip(lnDistances, (magnitude, lnDistance) => magnitude * lnDistance)];
            return [records.Ones, linear, quadratic, lnDistances, products];
        }
    }
}
