using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Simulation;

/// <summary>
/// A few curves that are chosen from many smooth ones, so that each of the many is a weighted sum of the few. It is an
/// interpolative decomposition, found by Gram-Schmidt with pivoting.
/// </summary>
/// <param name="Chosen">The numbers of the chosen curves.</param>
/// <param name="Weights">For every curve, its weight on each chosen one.</param>
internal sealed record Skeleton(int[] Chosen, double[][] Weights)
{
    // This prevents a division by 0 for a curve that is 0 everywhere.
    private const double LeastLength = 1e-100;

    /// <summary>
    /// Chooses curves until the unfitted remainder of every curve is at most the tolerance times the length of that
    /// curve.
    /// </summary>
    public static Skeleton Of(double[][] curves, double tolerance)
    {
        Vector<double>[] remainders = Array.ConvertAll(curves, curve => Vector<double>.Build.DenseOfArray(curve));
        double[] lengths = Array.ConvertAll(remainders, curve => Math.Max(curve.L2Norm(), LeastLength));
        List<int> chosen = [];
        List<double[]> projections = [];
        while (chosen.Count < curves.Length && WorstFitted(remainders, lengths, tolerance) is { } pivot)
        {
            chosen.Add(pivot);
            Vector<double> unitDirection = remainders[pivot].Normalize(2);
            projections.Add(RemoveDirection(remainders, unitDirection));
        }

        var weights = new double[curves.Length][];
        for (int curve = 0; curve < curves.Length; curve++)
            weights[curve] = BackSubstitute(curve, chosen, projections);
        return new([.. chosen], weights);
    }

    /// <summary>
    /// The curve whose remainder is the largest share of its length; null if all are within the tolerance. If several
    /// are equal, the last is chosen.
    /// </summary>
    private static int? WorstFitted(Vector<double>[] remainders, double[] lengths, double tolerance)
    {
        int worst = 0;
        double worstShare = 0;
        for (int curve = 0; curve < remainders.Length; curve++)
        {
            double share = Math.Sqrt(remainders[curve] * remainders[curve]) / lengths[curve];
            if (share >= worstShare)
            {
                worst = curve;
                worstShare = share;
            }
        }

        return worstShare > tolerance ? worst : null;
    }

    /// <summary>Takes a unit direction out of every remainder, and returns how much of it each had.</summary>
    private static double[] RemoveDirection(Vector<double>[] remainders, Vector<double> direction)
    {
        var projection = new double[remainders.Length];
        for (int curve = 0; curve < remainders.Length; curve++)
        {
            projection[curve] = remainders[curve] * direction;
            remainders[curve] -= projection[curve] * direction;
        }

        return projection;
    }

    /// <summary>Solves the triangular system of the chosen curves' projections for one curve's weights.</summary>
    private static double[] BackSubstitute(int curve, List<int> chosen, List<double[]> projections)
    {
        var weights = new double[chosen.Count];
        for (int row = chosen.Count - 1; row >= 0; row--)
        {
            double[] projection = projections[row];
            double explained = 0;
            for (int later = row + 1; later < chosen.Count; later++)
                explained += projection[chosen[later]] * weights[later];
            weights[row] = (projection[curve] - explained) / projection[chosen[row]];
        }

        return weights;
    }
}
