namespace GroundMotion.Records;

/// <summary>
/// One measure of a recording in every component, in the measure's unit. A component that the recording lacks is null.
/// So is one that is dead, and every value that would need it. Immutable.
/// </summary>
public sealed class MeasuredMotion
{
    private readonly double _damping;

    internal MeasuredMotion(
        Recording recording,
        IntensityMeasure measure,
        OscillatorOptions options,
        RotatedMeasure? rotated,
        bool isUsable
    )
    {
        _damping = options.Damping;
        Measure = measure;
        Rotated = rotated;
        IsUsable = isUsable;
        H1 = rotated?.H1 ?? Recording.IfAlive(recording.H1)?.Measure(measure, options);
        H2 = rotated?.H2 ?? Recording.IfAlive(recording.H2)?.Measure(measure, options);
        Vertical = Recording.IfAlive(recording.Vertical)?.Measure(measure, options);
        LoneHorizontal = recording.H2 is null ? H1 : null;
    }

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The value of the first horizontal.</summary>
    public double? H1 { get; }

    /// <summary>The value of the second horizontal.</summary>
    public double? H2 { get; }

    /// <summary>The value of the vertical.</summary>
    public double? Vertical { get; }

    /// <summary>The values of the pair, such as RotD50.</summary>
    public RotatedMeasure? Rotated { get; }

    /// <summary>
    /// V/H: the vertical over the <b>larger</b> horizontal, which is the ratio that KG04-VH predicts.
    /// </summary>
    public double? VerticalToHorizontal => Vertical / LargerHorizontal;

    /// <summary>False if the period lies beyond <see cref="RecordingMeasures.LongestUsablePeriod"/>.</summary>
    public bool IsUsable { get; }

    /// <summary>The value of a lone horizontal. One whose partner is dead does not stand for the pair.</summary>
    private double? LoneHorizontal { get; }

    private double? GeometricMean => Rotated?.GeometricMean ?? LoneHorizontal;

    private double? LargerHorizontal => Rotated is null ? LoneHorizontal : Math.Max(Rotated.H1, Rotated.H2);

    /// <summary>
    /// The value in the component that a model predicts. The geometric mean stands for a random or an average
    /// horizontal, and a lone horizontal for any horizontal component.
    /// </summary>
    public double? In(Component component) =>
        component switch
        {
            Component.Vertical => Vertical,
            Component.VerticalToHorizontalRatio => VerticalToHorizontal,
            Component.VerticalToAverageHorizontalRatio => Vertical / GeometricMean,
            Component.LargerHorizontal => LargerHorizontal,
            Component.RotD50 => Rotated?.RotD50 ?? LoneHorizontal,
            Component.GMRotI50 => Rotated?.GMRotI50 ?? LoneHorizontal,
            _ => GeometricMean,
        };

    internal void RequireModelDamping()
    {
        if (_damping != OscillatorOptions.ModelDamping)
        {
            throw new ArgumentException(
                Invariant($"Models and flatfiles are for a damping of 0.05, and this was measured with {_damping}.")
            );
        }
    }
}
