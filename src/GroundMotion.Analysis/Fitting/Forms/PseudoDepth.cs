namespace GroundMotion.Analysis;

/// <summary>
/// Finds the pseudo-depth h of √(R² + h²). Each form is linear once h is fixed, so the search makes a linear fit for
/// each trial value.
/// </summary>
internal static class PseudoDepth
{
    // The grid starts above 0, where the logarithm of a zero distance would not exist.
    private static readonly double[] Grid = [0.001, 1, 2, 4, 6, 9, 13, 18, 25, 35, 50, 70, 100];

    /// <summary>The depth with the least misfit. A notice is added if it lies at an end of the grid.</summary>
    public static double Search(FormRecords records, Func<double, double> misfitAt)
    {
        double depth = GridSearch.Minimize(misfitAt, Grid, records.Cancellation);
        if (depth == Grid[0] || depth == Grid[^1])
        {
            records.Notice(
                Invariant($"the records do not fix the pseudo-depth, which stopped at its limit of {depth} km. ")
                    + Invariant($"Do not use the fit at distances below {records.Distances.Min():0.#} km, ")
                    + "which is that of the nearest record"
            );
        }

        return depth;
    }

    /// <summary>The depth at which a form's columns fit y best by least squares.</summary>
    public static double ByLeastSquares(FormRecords records, Func<double, double[][]> columnsAt, double[] y)
    {
        return Search(records, ScatterAt);

        double ScatterAt(double depth) => records.LinearModel(columnsAt(depth), y).LeastSquares().Phi;
    }
}
