using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>How well a model fits, by the usual scores. They compare models only on the same records. Immutable.</summary>
public sealed class Scores
{
    private const double EdrBand = 0.01,
        EdrSigmas = 3;

    internal Scores(Residuals residuals)
    {
        double[] r = residuals.Totals,
            sigma = [.. residuals.Select(residual => residual.Prediction.Sigma)],
            z = [.. r.Zip(sigma, (total, s) => total / s)];
        (MeanZ, MedianZ, StandardDeviationZ) = (z.Mean(), z.Median(), z.PopulationStandardDeviation());
        MedianLh = z.Select(value => SpecialFunctions.Erfc(Math.Abs(value) / Constants.Sqrt2)).Median();
        Llh = z.Zip(sigma, (value, s) => Math.Log2(s * Constants.Sqrt2Pi) + value * value / (2 * Constants.Ln2))
            .Average();

        double farthest = Math.Ceiling(r.Zip(sigma, (total, s) => Math.Abs(total) + EdrSigmas * s).Max());
        MdeNorm = r.Zip(sigma, (total, s) => Mde(total, s, farthest, EdrBand)).RootMeanSquare();
        Edr =
            Math.Sqrt(Kappa(r, [.. residuals.Select(residual => residual.Centre)])) * MdeNorm is var edr
            && double.IsFinite(edr)
                ? edr
                : null;

        if (residuals.EventSums() is var (a, g))
        {
            MultivariateScore =
                0.5
                * (
                    residuals.Sum(residual =>
                        Math.Log(2 * Math.PI * Math.Pow(residual.Prediction.Phi!.Value, 2))
                        + Math.Pow(residual.Total / residual.Prediction.Phi.Value, 2)
                    ) + a.Zip(g, (ai, gi) => Math.Log(1 + gi) - ai * ai / (1 + gi)).Sum()
                );
        }
    }

    /// <summary>The mean of z, the residual over the model's sigma.</summary>
    public double MeanZ { get; }

    /// <summary>The median of z.</summary>
    public double MedianZ { get; }

    /// <summary>The standard deviation of z, which is 1 for a perfect model.</summary>
    public double StandardDeviationZ { get; }

    /// <summary>The median of LH (Scherbaum et al. 2004), which is 0.5 for a perfect model. It rewards too large a sigma.</summary>
    public double MedianLh { get; }

    /// <summary>LLH in bits (Scherbaum et al. 2009); lower is better. It keeps the term in sigma that some programs drop.</summary>
    public double Llh { get; }

    /// <summary>EDR (Kale &amp; Akkar 2013); lower is better. Null with fewer than three records, or where predictions or observations do not vary.</summary>
    public double? Edr { get; }

    /// <summary>The multivariate score -ln L (Mak et al. 2017), which no one event dominates; lower is better. Null if the model has no tau and phi.</summary>
    public double? MultivariateScore { get; }

    internal double MdeNorm { get; }

    /// <summary>Logic-tree weights in proportion to 2^-LLH.</summary>
    public static IReadOnlyList<double> LlhWeights(IEnumerable<double> llh)
    {
        double[] scores = [.. llh];
        if (!scores.All(double.IsFinite))
            throw new ArgumentException("Every LLH must be a finite number.");
        double[] weights = Array.ConvertAll(scores, score => Math.Pow(2, scores.Min() - score));
        return Array.ConvertAll(weights, weight => weight / weights.Sum());
    }

    /// <summary>
    /// The paper sums |d| over bands up to a limit. That is the partial mean of a folded normal, plus a term for taking
    /// each band at its middle, to within the fourth power of the band.
    /// </summary>
    internal static double Mde(double r, double sigma, double farthest, double band)
    {
        return Side(r) + Side(-r);

        double Side(double mean)
        {
            double fall = Normal.PDF(mean, sigma, 0) - Normal.PDF(mean, sigma, farthest);
            return mean * (Normal.CDF(mean, sigma, farthest) - Normal.CDF(mean, sigma, 0))
                + (sigma * sigma + band * band / 12) * fall;
        }
    }

    /// <summary>The squared residuals over the squared scatter of the predictions about their line against the observations.</summary>
    private static double Kappa(double[] r, double[] predicted)
    {
        double scatter =
            predicted.PopulationVariance()
            * (1 - Math.Pow(Correlation.Pearson(predicted.Zip(r, (centre, total) => centre + total), predicted), 2));
        return r.Length > 2 && scatter > 1e-20 ? r.Average(total => total * total) / scatter : double.NaN;
    }
}
