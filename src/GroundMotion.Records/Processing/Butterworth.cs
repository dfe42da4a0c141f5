namespace GroundMotion.Records;

/// <summary>A Butterworth filter: high-pass or low-pass with one corner, and band-pass with both. Immutable.</summary>
public sealed record Butterworth
{
    // Converse & Brady (1992) add 1.5 × order / corner seconds of zeros, half at each end.
    private const double PadPeriodsPerOrder = 0.75;

    /// <summary>The corner below which motion is removed, Hz.</summary>
    public double? HighPassHz { get; init; }

    /// <summary>The corner above which motion is removed, Hz.</summary>
    public double? LowPassHz { get; init; }

    /// <summary>The order of one pass, from 1 to 12. It is 4 unless set.</summary>
    public int Order
    {
        get;
        init
        {
            if (value is < 1 or > 12)
                throw new ArgumentException(Invariant($"A filter's order is from 1 to 12, not {value}."));
            field = value;
        }
    } = 4;

    /// <summary>
    /// Whether to filter forwards only. Unless set it runs both ways, which shifts no phase and halves the amplitude at
    /// a corner.
    /// </summary>
    public bool IsCausal { get; init; }

    /// <summary>The number of zeros that each end of a record needs to hold the filter's transients.</summary>
    internal int PadSamples(double timeStep)
    {
        RequirePossibleCorners(timeStep);
        double lowestCorner = Corners()[0];
        double samples = Series.Ceiling(PadPeriodsPerOrder * Order / (lowestCorner * timeStep));
        return (int)Math.Min(samples, Accelerogram.MostSamples);
    }

    internal double[] Apply(double[] samples, double timeStep)
    {
        RequirePossibleCorners(timeStep);
        var filter = new DigitalFilter(this, timeStep);
        double[] values = [.. samples];
        filter.Run(values);
        if (!IsCausal)
        {
            Array.Reverse(values);
            filter.Run(values);
            Array.Reverse(values);
        }

        return values;
    }

    /// <summary>The corners that are set, in Hz, with that of the high-pass first.</summary>
    private double[] Corners() => [.. new[] { HighPassHz, LowPassHz }.OfType<double>()];

    private void RequirePossibleCorners(double timeStep)
    {
        double[] corners = Corners();
        if (corners.Length == 0)
            throw new ArgumentException("A filter needs a high-pass corner, a low-pass corner or both.");

        double nyquist = 0.5 / timeStep;
        bool areInRange = corners.All(corner => corner > 0 && corner < nyquist);
        if (!areInRange || HighPassHz >= LowPassHz)
        {
            string listed = string.Join(" and ", corners.Select(corner => Invariant($"{corner} Hz")));
            throw new ArgumentException(
                $"The corners ({listed}) must ascend from above 0 "
                    + Invariant($"to below {nyquist} Hz, the Nyquist frequency.")
            );
        }
    }
}
