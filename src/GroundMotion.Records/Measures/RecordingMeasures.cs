namespace GroundMotion.Records;

/// <summary>One measure of a recording, in every component that it has.</summary>
internal sealed record MeasuredMotion(IntensityMeasure Measure, double? H1, double? Vertical, RotatedMeasure? Rotated)
{
    public double? Ratio => Vertical / (Rotated is null ? H1 : Math.Max(Rotated.H1, Rotated.H2));

    /// <summary>The value in the component that a model predicts. A lone horizontal stands for any horizontal one.</summary>
    public double? In(Component component) =>
        component switch
        {
            Component.Vertical => Vertical,
            Component.VerticalToHorizontalRatio => Ratio,
            Component.RotD50 => Rotated?.RotD50 ?? H1,
            Component.GMRotI50 => Rotated?.GMRotI50 ?? H1,
            _ => Rotated?.GeometricMean ?? H1,
        };
}

/// <summary>All that was asked of one recording.</summary>
internal sealed class RecordingMeasures
{
    /// <summary>Measures a recording. With a usable share of the corner period, only the usable periods choose GMRotI50's angle.</summary>
    public RecordingMeasures(
        Recording recording,
        IntensityMeasure[] measures,
        OscillatorOptions options,
        double? usableShare
    )
    {
        LongestPeriod = (recording.H1 is null ? recording.Components : new[] { recording.H1, recording.H2 }).Min(
            record => record?.LongestUsablePeriod(usableShare ?? RecordedMotion.UsableShareOfCorner)
        );
        double[] periods = HorizontalPair.PeriodsOf(measures),
            usable = [.. periods.Where(period => usableShare is null || IsUsable(period))];
        Rotated = recording.Pair?.Measure(measures, options, usable is [] ? periods : usable);
        Motions = Of(recording, measures, options, Rotated);
    }

    public RotatedSpectrum? Rotated { get; }

    public MeasuredMotion[] Motions { get; }

    /// <summary>The longest usable period, s; null if no filter is known.</summary>
    public double? LongestPeriod { get; }

    public static MeasuredMotion[] Of(
        Recording recording,
        IntensityMeasure[] measures,
        OscillatorOptions options,
        RotatedSpectrum? rotated
    ) =>
        [
            .. measures.Select(
                (measure, m) =>
                    new MeasuredMotion(
                        measure,
                        rotated?[m].H1 ?? recording.H1?.Measure(measure, options),
                        recording.Vertical?.Measure(measure, options),
                        rotated?[m]
                    )
            ),
        ];

    /// <summary>Whether a period, s, is not known to lie beyond the longest usable one.</summary>
    public bool IsUsable(double period) => !RecordedMotion.IsBeyond(period, LongestPeriod ?? double.PositiveInfinity);
}
