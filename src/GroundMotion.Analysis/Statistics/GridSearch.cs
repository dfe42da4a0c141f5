namespace GroundMotion.Analysis;

/// <summary>
/// Minimises a profiled likelihood of one variable. Math.NET's minimisers fail on a minimum at a bound, which here is
/// a legitimate answer.
/// </summary>
internal static class GridSearch
{
    // The shorter part of a golden section, (3 - √5) / 2.
    private const double GoldenShare = 0.3819660112501051;

    private const double Tolerance = 1e-8;

    /// <summary>The best point of an ascending grid, refined by golden sections between its neighbours.</summary>
    public static double Minimize(Func<double, double> function, double[] grid, CancellationToken cancellation)
    {
        double[] gridValues = Array.ConvertAll(grid, Evaluate);
        (int bestIndex, double least) = gridValues.Index().MinBy(point => point.Item);
        double best = grid[bestIndex];
        double low = grid[Math.Max(bestIndex - 1, 0)];
        double high = grid[Math.Min(bestIndex + 1, grid.Length - 1)];

        while (high - low > Tolerance * (1 + best))
        {
            bool isWiderAbove = high - best > best - low;
            double trial = isWiderAbove ? best + GoldenShare * (high - best) : best - GoldenShare * (best - low);
            double value = Evaluate(trial);

            // The worse of the two points becomes an end of the interval.
            double worse = trial;
            if (value < least)
            {
                worse = best;
                best = trial;
                least = value;
            }

            if (worse > best)
                high = worse;
            else
                low = worse;
        }

        return best;

        double Evaluate(double x)
        {
            cancellation.ThrowIfCancellationRequested();
            return function(x);
        }
    }
}
