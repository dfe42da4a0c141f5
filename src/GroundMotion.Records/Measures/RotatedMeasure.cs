namespace GroundMotion.Records;

/// <summary>
/// One measure of a horizontal pair, at every whole degree of rotation, in the measure's unit. Immutable.
/// </summary>
public sealed class RotatedMeasure
{
    private readonly RotatedPeaks _peaks;

    internal RotatedMeasure(IntensityMeasure measure, RotatedPeaks peaks, int gmRotI50Angle)
    {
        _peaks = peaks;
        Measure = measure;
        GMRotI50 = peaks.GeometricMeanAt(gmRotI50Angle);
    }

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The first component's value.</summary>
    public double H1 => _peaks.At(0);

    /// <summary>The second component's value.</summary>
    public double H2 => _peaks.At(RotatedPeaks.RightAngle);

    /// <summary>The geometric mean of the two as recorded.</summary>
    public double GeometricMean => _peaks.GeometricMeanAt(0);

    /// <summary>The median of a single component over all rotations (Boore 2010).</summary>
    public double RotD50 => RotD(50);

    /// <summary>The largest value of a single component at any rotation.</summary>
    public double RotD100 => RotD(100);

    /// <summary>The median of the geometric mean over all rotations (Boore et al. 2006).</summary>
    public double GMRotD50 => _peaks.MedianGeometricMean();

    /// <summary>The geometric mean at <see cref="RotatedSpectrum.GMRotI50Angle"/>.</summary>
    public double GMRotI50 { get; }

    /// <summary>Any percentile, from 0 to 100, of a single component over all rotations.</summary>
    public double RotD(double percentile) => _peaks.Percentile(percentile);
}
