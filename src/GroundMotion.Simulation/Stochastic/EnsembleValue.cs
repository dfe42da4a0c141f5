namespace GroundMotion.Simulation;

/// <summary>The geometric mean of one measure at one site, over all trials. Immutable.</summary>
public sealed record EnsembleValue
{
    internal EnsembleValue(Site site, IntensityMeasure measure, double geometricMean, double? lnDeviation, int trials)
    {
        Site = site;
        Measure = measure;
        GeometricMean = geometricMean;
        LnStandardDeviation = lnDeviation;
        LnStandardError = lnDeviation / Math.Sqrt(trials);
    }

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The geometric mean, in the measure's unit.</summary>
    public double GeometricMean { get; }

    /// <summary>
    /// The scatter of the logarithm between trials; null for a single trial. It is far less than that between real
    /// earthquakes.
    /// </summary>
    public double? LnStandardDeviation { get; }

    /// <summary>The standard error of the mean's logarithm; null for a single trial.</summary>
    public double? LnStandardError { get; }
}
