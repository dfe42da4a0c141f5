using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Analysis;

/// <summary>y = Xβ + η + ε, with one random effect for the event. After one pass over the records, a trial of θ = τ/φ costs next to nothing.</summary>
internal sealed class EventModel
{
    private static readonly double[] Thetas = [0, .. Enumerable.Range(-12, 33).Select(step => Math.Pow(2, step / 2.0))];

    private readonly Groups _events;
    private readonly double[][] _means;
    private readonly Matrix<double> _within;

    // Events of one size have one weight, so their products are summed beforehand.
    private readonly (int Size, int Events, Matrix<double> Products)[] _bySize;

    public EventModel(IReadOnlyList<double[]> columns, double[] y, Groups events)
    {
        _events = events;
        double[][] u = [.. columns, y];
        _means = Array.ConvertAll(u, events.Means);
        _within = Products(Enumerable.Range(0, y.Length), (column, record) =>
            u[column][record] - _means[column][events.Of[record]]
        );
        _bySize =
        [
            .. Enumerable
                .Range(0, events.Count)
                .GroupBy(e => events.Sizes[e])
                .Select(alike => (alike.Key, alike.Count(), Products(alike, (column, e) => _means[column][e]))),
        ];

        Matrix<double> Products(IEnumerable<int> rows, Func<int, int, double> cell)
        {
            var (sums, row) = (new double[u.Length * u.Length], new double[u.Length]);
            foreach (int index in rows)
            {
                for (int i = 0; i < u.Length; i++)
                    row[i] = cell(i, index);
                for (int i = 0, k = 0; i < u.Length; i++)
                {
                    for (int j = 0; j < u.Length; j++)
                        sums[k++] += row[i] * row[j];
                }
            }

            return Matrix<double>.Build.Dense(u.Length, u.Length, sums);
        }
    }

    /// <summary>Why the records cannot tell τ from φ; null if they can.</summary>
    public string? Problem =>
        _events.Count == 1 && _events.Of.Length > 1 ? "there is one event only, so tau cannot be told from the bias"
        : _events.Count == _events.Of.Length ? "every event has one record, so tau and phi cannot be separated"
        : null;

    /// <summary>Whether the columns of X are independent, with records to spare.</summary>
    public bool IsDetermined
    {
        get
        {
            int p = _means.Length - 1;
            if (p == 0 || _events.Of.Length <= p)
                return _events.Of.Length > p;

            Matrix<double> normal = ProductsAt(0).SubMatrix(0, p, 0, p);
            Vector<double> sizes = normal.Diagonal().PointwiseSqrt();
            return sizes.Minimum() > 0
                && normal.PointwiseDivide(sizes.OuterProduct(sizes)).Evd(Symmetricity.Symmetric).D.Diagonal().Minimum()
                    > 1e-13;
        }
    }

    public Profile At(double theta, Likelihood likelihood) =>
        new(
            ProductsAt(theta),
            _bySize.Sum(alike => alike.Events * Math.Log(1 + alike.Size * theta * theta)),
            _events.Of.Length,
            likelihood
        );

    /// <summary>The most likely θ; 0, which is least squares, where the records cannot give it.</summary>
    public double BestTheta(Likelihood likelihood) =>
        Problem is null ? Minimum.OnGrid(theta => At(theta, likelihood).Deviance, Thetas) : 0;

    /// <summary>Each event's η: its mean residual, shrunk.</summary>
    public double[] EventTerms(double theta, double[] coefficients) =>
        [
            .. _events.Sizes.Select(
                (size, e) =>
                    size
                    * theta
                    * theta
                    / (1 + size * theta * theta)
                    * (_means[^1][e] - coefficients.Select((beta, column) => beta * _means[column][e]).Sum())
            ),
        ];

    /// <summary>The standard errors of τ and φ from the likelihood's curvature; null where that is not a minimum's.</summary>
    public (double Tau, double Phi)? Errors(double tau, double phi, Likelihood likelihood)
    {
        Matrix<double> hessian = Minimum.Derivatives(Half, tau, phi, Half(tau, phi), 1e-4 * phi).Hessian;
        return tau > 1e-3 * phi && hessian[0, 0] > 0 && hessian.Determinant() is > 0 and var determinant
            ? (Math.Sqrt(hessian[1, 1] / determinant), Math.Sqrt(hessian[0, 0] / determinant))
            : null;

        double Half(double t, double p) => 0.5 * At(t / p, likelihood).DevianceAt(p);
    }

    private Matrix<double> ProductsAt(double theta) =>
        _bySize.Aggregate(_within, (sum, alike) =>
            sum + alike.Size / (1 + alike.Size * theta * theta) * alike.Products
        );
}
