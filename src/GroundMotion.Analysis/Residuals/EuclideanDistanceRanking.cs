using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>The two factors of Kale &amp; Akkar's (2013) score, EDR = √κ · √mean(MDE²).</summary>
internal static class EuclideanDistanceRanking
{
    /// <summary>A line fits any two points exactly, so a scatter about it needs at least three.</summary>
    public const int FewestRecords = 3;

    // The distances d between observation and prediction are summed in bands of this width, out to this number of
    // sigmas.
    private const double BandWidth = 0.01;
    private const double SigmasCovered = 3;

    // A smaller scatter is rounding error.
    private const double LeastScatter = 1e-20;

    /// <summary>The root mean square of the records' modified Euclidean distances (MDE).</summary>
    public static double MdeNorm(double[] residuals, double[] sigmas)
    {
        IEnumerable<double> reaches = residuals.Zip(sigmas, (residual, sigma) =>
            Math.Abs(residual) + SigmasCovered * sigma
        );
        double farthest = Math.Ceiling(reaches.Max());
        IEnumerable<double> distances = residuals.Zip(sigmas, (residual, sigma) =>
            Mde(residual, sigma, farthest, BandWidth)
        );
        return distances.RootMeanSquare();
    }

    /// <summary>
    /// The MDE of one record. The paper sums |d| over bands up to a limit. That sum equals the partial mean of a folded
    /// normal distribution, plus a correction for taking each band at its middle. The error of this formula is of the
    /// order of the fourth power of the band width.
    /// </summary>
    public static double Mde(double residual, double sigma, double farthest, double bandWidth)
    {
        return OneSide(residual) + OneSide(-residual);

        double OneSide(double mean)
        {
            double probability = Normal.CDF(mean, sigma, farthest) - Normal.CDF(mean, sigma, 0);
            double fallOfDensity = Normal.PDF(mean, sigma, 0) - Normal.PDF(mean, sigma, farthest);
            double varianceOfBand = bandWidth * bandWidth / 12;
            return mean * probability + (sigma * sigma + varianceOfBand) * fallOfDensity;
        }
    }

    /// <summary>
    /// κ: the mean squared residual, divided by the variance of the predictions about their regression line on the
    /// observations. It is NaN if the predictions do not scatter about that line.
    /// </summary>
    public static double Kappa(double[] residuals, double[] predicted)
    {
        IEnumerable<double> observed = predicted.Zip(residuals, (centre, residual) => centre + residual);
        double correlation = Correlation.Pearson(observed, predicted);
        double scatter = predicted.PopulationVariance() * (1 - Math.Pow(correlation, 2));

        bool hasScatter = residuals.Length >= FewestRecords && scatter > LeastScatter;
        return hasScatter ? residuals.Average(residual => residual * residual) / scatter : double.NaN;
    }
}
