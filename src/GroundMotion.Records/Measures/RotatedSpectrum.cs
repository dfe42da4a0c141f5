using System.Collections;

namespace GroundMotion.Records;

/// <summary>The measures of a horizontal pair, in the order in which they were asked for. Immutable.</summary>
public sealed class RotatedSpectrum : IReadOnlyList<RotatedMeasure>
{
    private readonly RotatedMeasure[] _measures;

    internal RotatedSpectrum(
        IntensityMeasure[] measures,
        double[] penaltyPeriods,
        Func<IntensityMeasure, double[]> peaksOf
    )
    {
        // A period with no motion on one axis has no ratio to the median, and so no say.
        (double[] Peaks, double Median)[] voters =
        [
            .. penaltyPeriods
                .Select(period => peaksOf(IntensityMeasure.Sa(period)))
                .Select(peaks => (peaks, RotatedMeasure.MedianMean(peaks)))
                .Where(voter => voter.Item2 > 0),
        ];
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
