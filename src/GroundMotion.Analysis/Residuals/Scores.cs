using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>
/// How well a model fits, by the usual scores. Two models can be compared only if they were scored on the same records.
/// Immutable.
/// </summary>
public sealed class Scores
{
    internal Scores(Residuals residuals)
    {
        double[] totals = residuals.Totals;
        double[] sigmas = [.. residuals.Select(residual => residual.Prediction.Sigma)];
        double[] z = [.. totals.Zip(sigmas, (total, sigma) => total / sigma)];
        MeanZ = z.Mean();
        MedianZ = z.Median();
        StandardDeviationZ = z.PopulationStandardDeviation();
        MedianLh = z.Select(Lh).Median();
        Llh = z.Zip(sigmas, NegativeLog2Density).Average();

        double[] predicted = [.. residuals.Select(residual => residual.Centre)];
        MdeNorm = EuclideanDistanceRanking.MdeNorm(totals, sigmas);
        double kappa = EuclideanDistanceRanking.Kappa(totals, predicted);
        double edr = Math.Sqrt(kappa) * MdeNorm;
        Edr = double.IsFinite(edr) ? edr : null;

        if (residuals.SumOverEvents() is { } sums)
            MultivariateScore = NegativeLogLikelihood(residuals, sums);
    }

    /// <summary>The mean of z, which is the residual divided by the model's sigma.</summary>
    public double MeanZ { get; }

    /// <summary>The median of z.</summary>
    public double MedianZ { get; }

    /// <summary>The standard deviation of z, which is 1 for a perfect model.</summary>
    public double StandardDeviationZ { get; }

    /// <summary>
    /// The median of LH (Scherbaum et al. 2004), which is 0.5 for a perfect model. A sigma that is too large raises
    /// this score.
    /// </summary>
    public double MedianLh { get; }

    /// <summary>
    /// LLH in bits (Scherbaum et al. 2009); lower is better. It keeps the term in sigma that some programs drop.
    /// </summary>
    public double Llh { get; }

    /// <summary>
    /// EDR (Kale &amp; Akkar 2013); lower is better. Null with fewer than three records, or where predictions or
    /// observations do not vary.
    /// </summary>
    public double? Edr { get; }

    /// <summary>
    /// The multivariate score -ln L (Mak et al. 2017); lower is better. An event with many records does not dominate
    /// it. It is null if the model has no tau and phi.
    /// </summary>
    public double? MultivariateScore { get; }

    /// <summary>The factor of EDR that measures scatter. The other factor, √κ, measures bias.</summary>
    internal double MdeNorm { get; }

    /// <summary>Logic-tree weights in proportion to 2^-LLH.</summary>
    /// <exception cref="ArgumentException">An LLH is not a finite number.</exception>
    public static IReadOnlyList<double> LlhWeights(IEnumerable<double> llh)
    {
        double[] scores = [.. llh];
        if (!scores.All(double.IsFinite))
            throw new ArgumentException("Every LLH must be a finite number.");

        // Powers relative to the best score cannot all underflow to 0.
        double best = scores.DefaultIfEmpty().Min();
        double[] shares = Array.ConvertAll(scores, score => Math.Pow(2, best - score));
        double total = shares.Sum();
        return Array.ConvertAll(shares, share => share / total);
    }

    /// <summary>The probability of a residual at least as far from 0 as this one.</summary>
    private static double Lh(double z) => SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2);

    /// <summary>-log₂ of the model's normal density at an observation.</summary>
    private static double NegativeLog2Density(double z, double sigma) =>
        Math.Log2(sigma * Constants.Sqrt2Pi) + z * z / (2 * Constants.Ln2);

    /// <summary>-ln L of all the residuals together, when those of one event share its term.</summary>
    private static double NegativeLogLikelihood(Residuals residuals, EventSums sums)
    {
        double ofRecords = residuals.Sum(WithinEventDeviance);
        double ofEvents = sums.A.Zip(sums.G, (a, g) => Math.Log(1 + g) - a * a / (1 + g)).Sum();
        return 0.5 * (ofRecords + ofEvents);
    }

    /// <summary>-2 ln L of one record, if there were no event terms.</summary>
    private static double WithinEventDeviance(Residual residual)
    {
        double phi = residual.Prediction.Phi!.Value;
        return Math.Log(2 * Math.PI * Math.Pow(phi, 2)) + Math.Pow(residual.Total / phi, 2);
    }
}
