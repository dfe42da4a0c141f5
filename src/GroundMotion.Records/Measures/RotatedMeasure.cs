using System.Collections;

namespace GroundMotion.Records;

/// <summary>One measure of a horizontal pair, at every whole degree of rotation, in the measure's unit. Immutable.</summary>
public sealed class RotatedMeasure
{
    private readonly double[] _peaks;

    internal RotatedMeasure(IntensityMeasure measure, double[] peaks, int gmRotI50Angle) => (Measure, _peaks, GMRotI50) = (measure, peaks, Mean(peaks, gmRotI50Angle));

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

    internal static double MedianMean(double[] peaks) => Series.Percentile(Enumerable.Range(0, 90).Select(angle => Mean(peaks, angle)), 50);
}

/// <summary>The measures of a horizontal pair, in the order in which they were asked for. Immutable.</summary>
public sealed class RotatedSpectrum : IReadOnlyList<RotatedMeasure>
{
    private readonly RotatedMeasure[] _measures;

    internal RotatedSpectrum(IntensityMeasure[] measures, double[] penaltyPeriods, Func<IntensityMeasure, double[]> peaksOf)
    {
        // A period with no motion on one axis has no ratio to the median, and so no say.
        (double[] Peaks, double Median)[] voters = [.. penaltyPeriods.Select(period => peaksOf(IntensityMeasure.Sa(period))).Select(peaks => (peaks, RotatedMeasure.MedianMean(peaks))).Where(voter => voter.Item2 > 0)];
        Penalties = new double[90];
        foreach ((double[] peaks, double median) in voters)
        {
            for (int angle = 0; angle < Penalties.Length; angle++)
                Penalties[angle] += Math.Pow(RotatedMeasure.Mean(peaks, angle) / median - 1, 2) / voters.Length;
        }

        (GMRotI50Angle, GMRotI50Periods) = (Array.IndexOf(Penalties, Penalties.Min()), penaltyPeriods.AsReadOnly());
        _measures = Array.ConvertAll(measures, measure => new RotatedMeasure(measure, peaksOf(measure), GMRotI50Angle));
    }

    /// <summary>The one rotation, in degrees from the first component towards the second, whose geometric mean best follows GMRotD50 over <see cref="GMRotI50Periods"/>.</summary>
    public int GMRotI50Angle { get; }

    /// <summary>The periods, in seconds, that chose the angle. Other periods can give another, so report them with GMRotI50.</summary>
    public IReadOnlyList<double> GMRotI50Periods { get; }

    /// <summary>The number of measures.</summary>
    public int Count => _measures.Length;

    internal double[] Penalties { get; }

    /// <summary>One measure, counted from 0.</summary>
    public RotatedMeasure this[int index] => _measures[index];

    /// <inheritdoc/>
    public IEnumerator<RotatedMeasure> GetEnumerator() => _measures.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
