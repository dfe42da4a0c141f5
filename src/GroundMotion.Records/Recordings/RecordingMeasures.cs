using System.Collections;

namespace GroundMotion.Records;

/// <summary>The measures of a recording, in the order in which they were asked for. Immutable.</summary>
public sealed class RecordingMeasures : IReadOnlyList<MeasuredMotion>
{
    private readonly MeasuredMotion[] _motions;

    internal RecordingMeasures(Recording recording, IntensityMeasure[] measures, MeasureOptions options)
    {
        OscillatorOptions oscillator = options.Oscillator ?? new();
        Recording = recording;
        double usableShare = options.UsableShare ?? RecordedMotion.UsableShareOfCorner;
        LongestUsablePeriod = LongestUsable(recording, usableShare);
        LongestUsableVerticalPeriod = recording.Vertical?.LongestUsablePeriod(usableShare);
        Rotated = recording.Pair?.Measure(measures, oscillator, PeriodsForAngle(measures, options));

        _motions = new MeasuredMotion[measures.Length];
        foreach ((int index, IntensityMeasure measure) in measures.Index())
        {
            bool isUsable = IsUsable(measure.Period);
            _motions[index] = new MeasuredMotion(recording, measure, oscillator, Rotated?[index], isUsable);
        }
    }

    /// <summary>The recording that was measured.</summary>
    public Recording Recording { get; }

    /// <summary>The measures of its pair, with GMRotI50's angle and periods; null if it has no pair.</summary>
    public RotatedSpectrum? Rotated { get; }

    /// <summary>
    /// The longest period that is usable in both horizontals, or in the vertical if that is alone. Null if no high-pass
    /// corner is known.
    /// </summary>
    public double? LongestUsablePeriod { get; }

    /// <summary>The longest usable period of the vertical; null if there is none, or its corner is not known.</summary>
    public double? LongestUsableVerticalPeriod { get; }

    /// <summary>The number of measures.</summary>
    public int Count => _motions.Length;

    /// <summary>One measure, counted from 0.</summary>
    public MeasuredMotion this[int index] => _motions[index];

    /// <inheritdoc/>
    public IEnumerator<MeasuredMotion> GetEnumerator() => _motions.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static double? LongestUsable(Recording recording, double shareOfCorner)
    {
        if (recording.H1 is null)
            return recording.Components[0].LongestUsablePeriod(shareOfCorner);

        // Min ignores a component whose corner is not known.
        double?[] periods =
        [
            recording.H1.LongestUsablePeriod(shareOfCorner),
            recording.H2?.LongestUsablePeriod(shareOfCorner),
        ];
        return periods.Min();
    }

    private double[] PeriodsForAngle(IntensityMeasure[] measures, MeasureOptions options)
    {
        double[] periods = [.. options.GMRotI50Periods ?? HorizontalPair.PeriodsOf(measures)];
        if (options.UsableShare is null)
            return periods;

        double[] usable = Array.FindAll(periods, IsUsable);
        return usable.Length > 0 ? usable : periods;
    }

    private bool IsUsable(double period) =>
        LongestUsablePeriod is not { } longest || !RecordedMotion.IsBeyond(period, longest);
}
