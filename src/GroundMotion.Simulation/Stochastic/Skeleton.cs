using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Simulation;

/// <summary>Finds a few of many smooth curves from which all can be mixed: an interpolative decomposition, by Gram-Schmidt with pivoting.</summary>
internal static class Skeleton
{
    /// <summary>The chosen curves, and for every curve its weights on them. What is left of each is within a share of its own length.</summary>
    public static (int[] Chosen, double[][] Weights) Of(double[][] curves, double tolerance)
    {
        Vector<double>[] rest = Array.ConvertAll(curves, curve => Vector<double>.Build.DenseOfArray(curve));
        double[] lengths = Array.ConvertAll(rest, curve => Math.Max(curve.L2Norm(), 1e-100));
        List<int> chosen = [];
        List<double[]> projections = [];
        while (
            rest.Select((curve, i) => (Share: Math.Sqrt(curve * curve) / lengths[i], Index: i)).Max()
                is var (share, pivot)
            && share > tolerance
            && chosen.Count < curves.Length
        )
        {
            Vector<double> direction = rest[pivot].Normalize(2);
            chosen.Add(pivot);
            projections.Add(Array.ConvertAll(rest, curve => curve * direction));
            for (int i = 0; i < rest.Length; i++)
                rest[i] -= projections[^1][i] * direction;
        }

        return ([.. chosen], [.. Enumerable.Range(0, curves.Length).Select(BackSubstitute)]);

        double[] BackSubstitute(int curve)
        {
            var weights = new double[chosen.Count];
            for (int row = chosen.Count - 1; row >= 0; row--)
            {
                weights[row] =
                    (
                        projections[row][curve]
                        - Enumerable
                            .Range(row + 1, chosen.Count - row - 1)
                            .Sum(later => projections[row][chosen[later]] * weights[later])
                    ) / projections[row][chosen[row]];
            }

            return weights;
        }
    }
}
