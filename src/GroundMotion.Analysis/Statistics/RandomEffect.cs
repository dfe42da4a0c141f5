namespace GroundMotion.Analysis;

/// <summary>The effect of one event or station, relative to the bias.</summary>
public sealed record RandomEffect
{
    internal RandomEffect(int count, double term, double? standardDeviation)
    {
        Count = count;
        Term = term;
        StandardDeviation = standardDeviation;
    }

    /// <summary>The number of its records.</summary>
    public int Count { get; }

    /// <summary>Its most likely value, which is shrunk towards 0 where records are few.</summary>
    public double Term { get; }

    /// <summary>The standard deviation of <see cref="Term"/>; null in a crossed fit.</summary>
    public double? StandardDeviation { get; }
}
