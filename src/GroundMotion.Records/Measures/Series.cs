using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Records;

/// <summary>Small operations on evenly sampled values.</summary>
internal static class Series
{
    /// <summary>The largest absolute value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Peak(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<double> peaks = default;
        foreach (Vector<double> vector in vectors)
            peaks = Vector.MaxNative(peaks, Vector.Abs(vector));

        double peak = 0;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            peak = Math.Max(peak, peaks[lane]);

        ReadOnlySpan<double> tail = values[(vectors.Length * Vector<double>.Count)..];
        foreach (double value in tail)
            peak = Math.Max(peak, Math.Abs(value));
        return peak;
    }

    /// <summary>Whether any value differs from the first by more than a tolerance.</summary>
    public static bool Varies(ReadOnlySpan<double> values, double tolerance)
    {
        foreach (double value in values)
        {
            if (Math.Abs(value - values[0]) > tolerance)
                return true;
        }

        return false;
    }

    /// <summary>Adds weighted values to a sum, up to the length of the shorter span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTo(Span<double> sum, ReadOnlySpan<double> values, double weight)
    {
        int count = Math.Min(sum.Length, values.Length);
        int i = 0;
        for (; i + Vector<double>.Count <= count; i += Vector<double>.Count)
        {
            Vector<double> updated = new Vector<double>(sum[i..]) + new Vector<double>(values[i..]) * weight;
            updated.CopyTo(sum[i..]);
        }

        for (; i < count; i++)
            sum[i] += values[i] * weight;
    }

    /// <summary>The running integral by the trapezoidal rule, starting at 0.</summary>
    public static double[] Integral(ReadOnlySpan<double> values, double step)
    {
        var sums = new double[values.Length];
        for (int i = 1; i < sums.Length; i++)
            sums[i] = sums[i - 1] + 0.5 * step * (values[i - 1] + values[i]);
        return sums;
    }

    /// <summary>A percentile, interpolated linearly between the sorted values.</summary>
    public static double Percentile(IEnumerable<double> values, double percentile)
    {
        if (percentile is not (>= 0 and <= 100))
            throw new ArgumentException(Invariant($"A percentile is from 0 to 100, not {percentile}."));

        double[] sorted = [.. values];
        Array.Sort(sorted);
        double position = (sorted.Length - 1) * percentile / 100;
        double below = sorted[(int)position];
        double above = sorted[(int)Math.Ceiling(position)];
        double fraction = position % 1;
        return double.Lerp(below, above, fraction);
    }

    /// <summary>The middle value, or the mean of the two middle ones.</summary>
    public static double Median(IEnumerable<double> values) => Percentile(values, 50);

    /// <summary>The ceiling of a quotient that rounding may have left just above a whole number.</summary>
    public static double Ceiling(double value) => Math.Ceiling(value - 1e-9);
}
