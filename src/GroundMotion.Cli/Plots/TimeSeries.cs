namespace GroundMotion.Cli;

/// <summary>Draws long time series.</summary>
internal static class TimeSeries
{
    private const int Slices = 700;

    /// <summary>Draws the least and the greatest value of each slice of time, which keeps every peak in a small picture.</summary>
    public static void Trace(this Chart chart, string? name, int series, double[] values, double timeStep) =>
        chart.Line(
            name,
            series,
            values
                .Index()
                .Chunk((values.Length + Slices - 1) / Slices)
                .SelectMany(slice =>
                    new[] { slice.MinBy(point => point.Item), slice.MaxBy(point => point.Item) }.Distinct().Order()
                )
                .Select(point => (point.Index * timeStep, point.Item)),
            thickness: 0.8
        );
}
