namespace GroundMotion.Analysis;

/// <summary>The records whose normalised residuals lie within one interval.</summary>
public sealed class HistogramBin
{
    private const double Width = 0.5;

    private HistogramBin(double from, int count, int total)
    {
        From = from;
        Count = count;
        Density = count / (total * Width);
    }

    /// <summary>Where the interval starts. This value is inside it.</summary>
    public double From { get; }

    /// <summary>Where it ends. This value is outside it.</summary>
    public double To => From + Width;

    /// <summary>The number of records.</summary>
    public int Count { get; }

    /// <summary>
    /// Their share of all records, divided by the interval's width. For a perfect model it follows the standard normal
    /// density.
    /// </summary>
    public double Density { get; }

    /// <summary>The intervals that have values, in ascending order.</summary>
    internal static IReadOnlyList<HistogramBin> Fill(double[] values)
    {
        var countsByStart = values.CountBy(value => Width * Math.Floor(value / Width)).OrderBy(count => count.Key);
        return [.. countsByStart.Select(count => new HistogramBin(count.Key, count.Value, values.Length))];
    }
}
