using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Simulation;

/// <summary>
/// A few of many smooth curves, from which all can be mixed. It is an interpolative decomposition, found by
/// Gram-Schmidt with pivoting.
/// </summary>
/// <param name="Chosen">The numbers of the chosen curves.</param>
/// <param name="Weights">For every curve, its weight on each chosen one.</param>
internal sealed record Skeleton(int[] Chosen, double[][] Weights)
{
    // This keeps a curve that is 0 throughout from dividing by 0.
    private const double LeastLength = 1e-100;

    /// <summary>Chooses curves until what is left of each is within a share of its own length.</summary>
    public static Skeleton Of(double[][] curves, double tolerance)
    {
        Vector<double>[] remainders = Array.ConvertAll(curves, curve => Vector<double>.Build.DenseOfArray(curve));
        double[] lengths = Array.ConvertAll(remainders, curve => Math.Max(curve.L2Norm(), LeastLength));
        List<int> chosen = [];
        List<double[]> projections = [];
        while (chosen.Count < curves.Length && WorstFitted(remainders, lengths, tolerance) is { } pivot)
        {
            chosen.Add(pivot);
            projections.Add(RemoveDirection(remainders, remainders[pivot].Normalize(2)));
        }

        var weights = new double[curves.Length][];
        for (int curve = 0; curve < curves.Length; curve++)
            weights[curve] = BackSubstitute(curve, chosen, projections);
        return new([.. chosen], weights);
    }

    /// <summary>
    /// The last of the curves that have the largest share left; null if all are within the tolerance.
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
