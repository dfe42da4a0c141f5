namespace GroundMotion.Analysis;

/// <summary>Finds the longest usable periods of the row being read, from its own limits or from its filters.</summary>
internal sealed class UsablePeriods(RoleCells cells, Remarks remarks)
{
    /// <summary>The longest usable period of the horizontals, s. It is infinite if the row sets no limit.</summary>
    public double Horizontal()
    {
        if (Period(Role.LongestPeriod) is { } period)
            return period;
        if (Frequency(Role.LowestFrequency) is { } frequency)
            return 1 / frequency;

        double higherFrequency = Higher(Role.LowestFrequencyH1, Role.LowestFrequencyH2);
        if (higherFrequency > 0)
            return 1 / higherFrequency;
        return RecordedMotion.UsableShareOfCorner / Higher(Role.HighpassH1, Role.HighpassH2);
    }

    /// <summary>The longest usable period of the vertical, s; null if the row has none of its own.</summary>
    public double? Vertical()
    {
        if (Period(Role.LongestPeriodV) is { } period)
            return period;
        if (Frequency(Role.LowestFrequencyV) is { } frequency)
            return 1 / frequency;
        return RecordedMotion.UsableShareOfCorner / Frequency(Role.HighpassV);
    }

    private double Higher(Role first, Role second) => Math.Max(Frequency(first) ?? 0, Frequency(second) ?? 0);

    private double? Period(Role role)
    {
        double? period = cells.Number(role);
        if (period <= 0)
            remarks.Add(TallyKind.Kept, "the longest usable period is zero or negative, which rules out all SA");
        return period;
    }

    /// <summary>A frequency in Hz; null if it is unknown. Zero is possible, and means that nothing was cut.</summary>
    private double? Frequency(Role role)
    {
        if (cells.Number(role) is not { } frequency)
            return null;

        // A zero written as -0 would otherwise give a period of minus infinity.
        if (frequency >= 0)
            return Math.Abs(frequency);

        remarks.Add(TallyKind.Kept, "a high-pass corner or lowest frequency is negative, and counts as unknown");
        return null;
    }
}
