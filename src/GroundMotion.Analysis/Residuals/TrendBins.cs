using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>Sorts residuals into intervals of an input.</summary>
internal static class TrendBins
{
    // Each last edge lies just above the greatest possible value, so that every record has an interval.
    private static readonly double[] MagnitudeEdges = [.. Enumerable.Range(0, 22).Select(step => step / 2.0)];
    private static readonly double[] DistanceEdges =
    [
        0,
        2,
        5,
        10,
        20,
        35,
        50,
        70,
        100,
        150,
        200,
        300,
        500,
        1000,
        20_101,
    ];
    private static readonly double[] Vs30Edges = [0, 180, 260, 360, 500, 760, 1100, 1500, 10_001];

    public static double[] EdgesOf(Input input) =>
        input switch
        {
            Input.Magnitude => MagnitudeEdges,
            Input.Rjb or Input.Rrup or Input.Repi or Input.Rhypo => DistanceEdges,
            Input.Vs30 => Vs30Edges,
            _ => throw new ArgumentException(
                $"A trend is against Magnitude, Rjb, Rrup, Repi, Rhypo or Vs30, not {input}."
            ),
        };

    /// <summary>The intervals that have records, in ascending order.</summary>
    /// <param name="edges">The limits of the intervals.</param>
    /// <param name="inputs">Each record's value of the input; NaN where it is unknown.</param>
    /// <param name="residuals">Each record's residual.</param>
    public static IReadOnlyList<TrendBin> Fill(double[] edges, double[] inputs, double[] residuals)
    {
        List<double>[] members = [.. Enumerable.Range(0, edges.Length - 1).Select(_ => new List<double>())];
        for (int record = 0; record < inputs.Length; record++)
        {
            if (!double.IsNaN(inputs[record]))
                members[IntervalOf(inputs[record], edges)].Add(residuals[record]);
        }

        List<TrendBin> bins = [];
        foreach ((int interval, List<double> inside) in members.Index())
        {
            if (inside.Count > 0)
                bins.Add(Summarise(edges[interval], edges[interval + 1], inside));
        }

        return bins.AsReadOnly();
    }

    private static int IntervalOf(double value, double[] edges) => Array.FindLastIndex(edges, edge => edge <= value);

    private static TrendBin Summarise(double from, double to, List<double> residuals)
    {
        double? standardDeviation = residuals.Count > 1 ? residuals.StandardDeviation() : null;
        return new(from, to, residuals.Count, residuals.Average(), standardDeviation);
    }
}
