namespace GroundMotion.Records;

/// <summary>The peaks of one measure at 0° to 179°, from a pair's first component towards its second.</summary>
internal readonly struct RotatedPeaks(double[] peaks)
{
    /// <summary>The degrees between the components, after which their geometric mean repeats.</summary>
    public const int RightAngle = 90;

    public double At(int angle) => peaks[angle];

    public double Percentile(double percentile) => Series.Percentile(peaks, percentile);

    /// <summary>The geometric mean of the two components, when both are turned by an angle under 90°.</summary>
    public double GeometricMeanAt(int angle) => Math.Sqrt(peaks[angle] * peaks[angle + RightAngle]);

    /// <summary>GMRotD50.</summary>
    public double MedianGeometricMean() => Series.Median(Enumerable.Range(0, RightAngle).Select(GeometricMeanAt));
}
