namespace GroundMotion.Analysis;

/// <summary>The total residuals of the records within one interval of an input.</summary>
public sealed record TrendBin
{
    internal TrendBin(double from, double to, int count, double mean, double? standardDeviation)
    {
        From = from;
        To = to;
        Count = count;
        Mean = mean;
        StandardDeviation = standardDeviation;
    }

    /// <summary>Where the interval starts, in the input's unit. This value is inside it.</summary>
    public double From { get; }

    /// <summary>Where it ends. This value is outside it.</summary>
    public double To { get; }

    /// <summary>The number of records.</summary>
    public int Count { get; }

    /// <summary>Their mean residual.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation of their residuals; null for a single record.</summary>
    public double? StandardDeviation { get; }
}
