namespace GroundMotion.Records;

/// <summary>Finds the time step in a column of times, which must be even.</summary>
internal static class TimeColumn
{
    // Times are rounded when they are printed, so each may be wrong by this share of a step. A missing or repeated
    // sample makes an error of a whole step.
    private const double SlackSteps = 0.1;

    // Rounding to this many decimals removes the error of the division, so that a step of 0.01 s is exact.
    private const int StepDecimals = 12;

    /// <summary>The step, s.</summary>
    /// <param name="column">The times.</param>
    /// <param name="lines">The line of each.</param>
    /// <param name="text">The file.</param>
    public static double Step(PlainColumn column, List<int> lines, RecordText text)
    {
        double toSeconds = SecondsPerUnit(column.Heading.UnitName, text);
        List<double> times = column.Values;
        if (times.Count < 2)
            throw text.Error("a record needs at least two samples.");

        // The usual step finds the place of a gap, and the mean step then finds a slow drift.
        IEnumerable<double> steps = times.Zip(times.Skip(1), (earlier, later) => later - earlier);
        double usualStep = Series.Median(steps);
        double meanStep = (times[^1] - times[0]) / (times.Count - 1);
        int? unevenRow = FindGap(times, usualStep) ?? FindDrift(times, meanStep);
        if (unevenRow is { } row)
        {
            throw text.Error(
                lines[row],
                Invariant($"the time steps are uneven: {times[row]} follows {times[row - 1]}, ")
                    + Invariant($"where the usual step is {usualStep:G6}. Resample the record.")
            );
        }

        return Math.Round(meanStep * toSeconds, StepDecimals);
    }

    private static double SecondsPerUnit(string? unit, RecordText text) =>
        Names.Key(unit) switch
        {
            "" or "s" or "sec" or "secs" or "sn" or "second" or "seconds" or "saniye" => 1,
            "ms" or "msec" or "msn" or "millisecond" or "milliseconds" => 1e-3,
            _ => throw text.Error($"{Names.Quote(unit)} is not a unit of time that is known here. Use s or ms."),
        };

    /// <summary>The first row that does not follow the one before it by the usual step.</summary>
    private static int? FindGap(List<double> times, double usualStep)
    {
        // Both ends of a step are rounded.
        double slack = 2 * SlackSteps * usualStep;
        for (int row = 1; row < times.Count; row++)
        {
            bool isEven = Math.Abs(times[row] - times[row - 1] - usualStep) < slack;
            if (!isEven)
                return row;
        }

        return null;
    }

    /// <summary>The first row that is not where even steps from the start would put it.</summary>
    private static int? FindDrift(List<double> times, double meanStep)
    {
        for (int row = 1; row < times.Count; row++)
        {
            double drift = times[row] - times[0] - row * meanStep;
            if (Math.Abs(drift) > SlackSteps * meanStep)
                return row;
        }

        return null;
    }
}
