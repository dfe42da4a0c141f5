using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace GroundMotion.Analysis;

/// <summary>
/// A linear mixed model at fixed ratios of its standard deviations, with the coefficients and the residual variance
/// solved for.
/// </summary>
internal sealed class Profile
{
    // The residual sum of squares is kept above this share of the sum of squares of y, and above 0.
    private const double RoundingShare = 1e-14;
    private const double LeastSumOfSquares = 1e-300;

    // The matrix of the normal equations; null if X has no column.
    private readonly Matrix<double>? _normal;
    private readonly double _logDeterminant;
    private readonly double _sumOfSquares;
    private readonly int _degreesOfFreedom;

    /// <summary>Solves the model.</summary>
    /// <param name="products">The weighted cross products of the columns of X, and last of y.</param>
    /// <param name="logDeterminant">
    /// The logarithm of the determinant of the records' covariance, in units of the residual variance.
    /// </param>
    /// <param name="records">The number of records.</param>
    /// <param name="likelihood">The likelihood to compute.</param>
    public Profile(Matrix<double> products, double logDeterminant, int records, Likelihood likelihood)
    {
        int columns = products.RowCount - 1;
        double squaresOfY = products[columns, columns];
        _degreesOfFreedom = likelihood == Likelihood.Reml ? records - columns : records;
        _logDeterminant = logDeterminant;

        double unexplained = squaresOfY;
        if (columns > 0)
        {
            _normal = products.SubMatrix(0, columns, 0, columns);
            Cholesky<double> factor = _normal.Cholesky();
            Vector<double> rightSide = products.Column(columns, 0, columns);
            Vector<double> coefficients = factor.Solve(rightSide);
            Coefficients = [.. coefficients];
            unexplained -= rightSide * coefficients;
            if (likelihood == Likelihood.Reml)
                _logDeterminant += factor.DeterminantLn;
        }

        // Data without scatter would otherwise take the logarithm of rounding noise.
        _sumOfSquares = Math.Max(unexplained, RoundingShare * squaresOfY + LeastSumOfSquares);
    }

    /// <summary>The coefficient of each column of X.</summary>
    public double[] Coefficients { get; } = [];

    /// <summary>The standard deviation of what no effect explains.</summary>
    public double Scale => Math.Sqrt(_sumOfSquares / _degreesOfFreedom);

    /// <summary>-2 ln L.</summary>
    public double Deviance => DevianceAt(Scale);

    /// <summary>ln L.</summary>
    public double LogLikelihood => -Deviance / 2;

    /// <summary>-2 ln L at another scale than the most likely one.</summary>
    public double DevianceAt(double scale)
    {
        double normalization = _degreesOfFreedom * Math.Log(2 * Math.PI * scale * scale);
        double misfit = _sumOfSquares / (scale * scale);
        return normalization + misfit + _logDeterminant;
    }

    /// <summary>The standard error of each coefficient.</summary>
    public double[] StandardErrors()
    {
        if (_normal is null)
            return [];

        Vector<double> relativeVariances = _normal.Inverse().Diagonal();
        return [.. relativeVariances.Select(variance => Scale * Math.Sqrt(variance))];
    }
}
