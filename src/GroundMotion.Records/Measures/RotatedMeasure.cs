namespace GroundMotion.Records;

/// <summary>One measure of a horizontal pair, at every whole degree of rotation, in the measure's unit. Immutable.</summary>
public sealed class RotatedMeasure
{
    private readonly double[] _peaks;

    internal RotatedMeasure(IntensityMeasure measure, double[] peaks, int gmRotI50Angle) =>
        (Measure, _peaks, GMRotI50) = (measure, peaks, Mean(peaks, gmRotI50Angle));

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The first component's value.</summary>
    public double H1 => _peaks[0];

    /// <summary>The second component's value.</summary>
    public double H2 => _peaks[90];

    /// <summary>The geometric mean of the two as recorded.</summary>
    public double GeometricMean => Mean(_peaks, 0);

    /// <summary>The median of a single component over all rotations (Boore 2010).</summary>
    public double RotD50 => RotD(50);

    /// <summary>The largest value of a single component at any rotation.</summary>
    public double RotD100 => RotD(100);

    /// <summary>The median of the geometric mean over all rotations (Boore et al. 2006).</summary>
    public double GMRotD50 => MedianMean(_peaks);

    /// <summary>The geometric mean at <see cref="RotatedSpectrum.GMRotI50Angle"/>.</summary>
    public double GMRotI50 { get; }

    /// <summary>Any percentile, from 0 to 100, of a single component over all rotations.</summary>
    public double RotD(double percentile) => Series.Percentile(_peaks, percentile);

    internal static double Mean(double[] peaks, int angle) => Math.Sqrt(peaks[angle] * peaks[angle + 90]);

    internal static double MedianMean(double[] peaks) =>
        Series.Percentile(Enumerable.Range(0, 90).Select(angle => Mean(peaks, angle)), 50);
}
