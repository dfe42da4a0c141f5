namespace GroundMotion.Cli;

/// <summary>Draws long time series.</summary>
internal static class TimeSeries
{
    private const int Slices = 700;

    /// <summary>
    /// Draws the least and the greatest value of each slice of time, which keeps every peak in a small picture.
    /// </summary>
    public static void Trace(this Chart chart, string? name, int series, double[] values, double timeStep)
    {
        int samplesInSlice = Math.Max(1, (values.Length + Slices - 1) / Slices);
        IEnumerable<int[]> slices = Enumerable.Range(0, values.Length).Chunk(samplesInSlice);
        IEnumerable<int> kept = slices.SelectMany(slice => Extremes(values, slice));
        IEnumerable<(double Time, double Value)> points = kept.Select(sample => (sample * timeStep, values[sample]));
        chart.Line(name, series, points, thickness: 0.8);
    }

    /// <summary>The samples of a slice that have its least and its greatest value, in the order of time.</summary>
    private static int[] Extremes(double[] values, int[] slice)
    {
        int least = slice.MinBy(sample => values[sample]);
        int greatest = slice.MaxBy(sample => values[sample]);
        if (least == greatest)
            return [least];
        return [Math.Min(least, greatest), Math.Max(least, greatest)];
    }
}
