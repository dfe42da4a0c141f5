namespace GroundMotion.Analysis;

/// <summary>
/// Smooths the hinge terms over period. Kargıoğlu (2012) does not state how they were smoothed, so we use a mean with
/// Gaussian weights in ln T.
/// </summary>
internal static class HingeSmoothing
{
    /// <summary>Smooths the fits of SA, and leaves those of PGA, PGV and PGD as they are.</summary>
    /// <param name="fits">The fit of each measure.</param>
    /// <param name="width">The standard deviation of the Gaussian, in ln T.</param>
    public static HingeFit[] Smooth(HingeFit[] fits, double width)
    {
        HingeFit[] spectrum = [.. fits.Where(IsSpectral)];
        return Array.ConvertAll(fits, fit => IsSpectral(fit) ? SmoothOne(fit, spectrum, width) : fit);
    }

    private static bool IsSpectral(HingeFit fit) => fit.Records.Measure.IsSpectral;

    private static HingeFit SmoothOne(HingeFit fit, HingeFit[] spectrum, double width)
    {
        Dictionary<HingeTerm, double> slopes = [];
        foreach (HingeTerm term in fit.Records.FittedTerms)
            slopes[term] = MeanSlope(term, fit.Records.Measure.Period, spectrum, width);
        return new(fit.Records, slopes, Joint: null);
    }

    /// <summary>The mean of a term's slope around a period, over the periods at which the term was fitted.</summary>
    private static double MeanSlope(HingeTerm term, double period, HingeFit[] spectrum, double width)
    {
        double weightedSlopes = 0;
        double weights = 0;
        foreach (HingeFit other in spectrum)
        {
            if (!other.Slopes.TryGetValue(term, out double slope))
                continue;

            double widthsAway = Math.Log(other.Records.Measure.Period / period) / width;
            double weight = Math.Exp(-0.5 * Math.Pow(widthsAway, 2));
            weightedSlopes += weight * slope;
            weights += weight;
        }

        return weightedSlopes / weights;
    }
}
