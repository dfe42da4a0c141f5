using System.Collections;

namespace GroundMotion.Records;

/// <summary>The measures of a horizontal pair, in the order in which they were asked for. Immutable.</summary>
public sealed class RotatedSpectrum : IReadOnlyList<RotatedMeasure>
{
    private readonly RotatedMeasure[] _measures;

    internal RotatedSpectrum(IntensityMeasure[] measures, double[] gmRotI50Periods, Rotator rotator)
    {
        GMRotI50Periods = gmRotI50Periods.AsReadOnly();
        IEnumerable<RotatedPeaks> peaksByPeriod = gmRotI50Periods.Select(IntensityMeasure.Sa).Select(rotator.PeaksOf);
        Penalties = PenaltiesOf(peaksByPeriod);
        GMRotI50Angle = Array.IndexOf(Penalties, Penalties.Min());
        _measures =
        [
            .. measures.Select(measure => new RotatedMeasure(measure, rotator.PeaksOf(measure), GMRotI50Angle)),
        ];
    }

    /// <summary>
    /// The one rotation, in degrees from the first component towards the second, whose geometric mean best follows
    /// GMRotD50 over <see cref="GMRotI50Periods"/>.
    /// </summary>
    public int GMRotI50Angle { get; }

    /// <summary>
    /// The periods, in seconds, that chose the angle. Other periods can give another angle, so report them with
    /// GMRotI50.
    /// </summary>
    public IReadOnlyList<double> GMRotI50Periods { get; }

    /// <summary>The number of measures.</summary>
    public int Count => _measures.Length;

    /// <summary>For each angle from 0° to 89°, the misfit between its geometric mean and GMRotD50.</summary>
    internal double[] Penalties { get; }

    /// <summary>One measure, counted from 0.</summary>
    public RotatedMeasure this[int index] => _measures[index];

    /// <inheritdoc/>
    public IEnumerator<RotatedMeasure> GetEnumerator() => _measures.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>At each angle, the mean over the periods of (GM / GMRotD50 - 1)² (Boore et al. 2006).</summary>
    private static double[] PenaltiesOf(IEnumerable<RotatedPeaks> periods)
    {
        // A period with no motion on one axis has no ratio to the median, so it does not help to choose the angle.
        IEnumerable<Voter> candidates = periods.Select(peaks => new Voter(peaks, peaks.MedianGeometricMean()));
        Voter[] voters = [.. candidates.Where(voter => voter.GMRotD50 > 0)];

        var penalties = new double[RotatedPeaks.RightAngle];
        foreach (Voter voter in voters)
        {
            for (int angle = 0; angle < penalties.Length; angle++)
            {
                double misfit = voter.Peaks.GeometricMeanAt(angle) / voter.GMRotD50 - 1;
                penalties[angle] += Math.Pow(misfit, 2) / voters.Length;
            }
        }

        return penalties;
    }

    /// <summary>A period that helps to choose the angle.</summary>
    private readonly record struct Voter(RotatedPeaks Peaks, double GMRotD50);
}
