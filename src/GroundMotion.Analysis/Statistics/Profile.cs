using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Analysis;

/// <summary>A linear mixed model at fixed ratios of its standard deviations, with the coefficients and the residual variance solved for.</summary>
internal sealed class Profile
{
    private readonly Matrix<double>? _normal;
    private readonly double _logDeterminant,
        _squares;
    private readonly int _degrees;

    /// <summary>Solves the model.</summary>
    /// <param name="products">The weighted cross products of the columns of X, and last of y.</param>
    /// <param name="logDeterminant">The logarithm of the determinant of the records' covariance, in units of the residual variance.</param>
    /// <param name="records">The number of records.</param>
    /// <param name="likelihood">Which likelihood counts.</param>
    public Profile(Matrix<double> products, double logDeterminant, int records, Likelihood likelihood)
    {
        int p = products.RowCount - 1;
        (_squares, _logDeterminant, _degrees) = (
            products[p, p],
            logDeterminant,
            likelihood == Likelihood.Reml ? records - p : records
        );
        if (p > 0)
        {
            _normal = products.SubMatrix(0, p, 0, p);
            var factor = _normal.Cholesky();
            Vector<double> right = products.Column(p, 0, p),
                coefficients = factor.Solve(right);
            Coefficients = [.. coefficients];
            _squares -= right * coefficients;
            _logDeterminant += likelihood == Likelihood.Reml ? factor.DeterminantLn : 0;
        }

        // Data without scatter would otherwise take the logarithm of rounding noise.
        _squares = Math.Max(_squares, 1e-14 * products[p, p] + 1e-300);
    }

    public double[] Coefficients { get; } = [];

    /// <summary>The standard deviation of what no effect explains.</summary>
    public double Scale => Math.Sqrt(_squares / _degrees);

    /// <summary>-2 ln L.</summary>
    public double Deviance => DevianceAt(Scale);

    public double DevianceAt(double scale) =>
        _degrees * Math.Log(2 * Math.PI * scale * scale) + _squares / (scale * scale) + _logDeterminant;

    public double[] StandardErrors() =>
        _normal is null ? [] : [.. _normal.Inverse().Diagonal().Select(variance => Scale * Math.Sqrt(variance))];
}
