namespace GroundMotion.Simulation;

/// <summary>The largest absolute value of a velocity, over all of its time and over the last tenth.</summary>
internal sealed record VelocityPeaks(double Overall, double InLastTenth)
{
    /// <summary>Whether the motion is still so strong at its end that a larger peak may come later.</summary>
    public bool IsCutShort => InLastTenth > 0.5 * Overall;

    public static VelocityPeaks Of(double[] velocity)
    {
        ReadOnlySpan<double> lastTenth = velocity.AsSpan(velocity.Length * 9 / 10);
        return new(Series.Peak(velocity), Series.Peak(lastTenth));
    }
}
