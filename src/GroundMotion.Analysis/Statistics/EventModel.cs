using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Analysis;

/// <summary>
/// The model y = Xβ + η + ε, with one random effect η for each event. The records are summed once, so that each trial
/// value of θ = τ/φ takes very little time.
/// </summary>
internal sealed class EventModel
{
    // Columns of unit length are dependent if an eigenvalue of their cross products is as small as this.
    private const double LeastEigenvalue = 1e-13;

    // Below this share of φ, τ lies on its bound of 0, where the curvature gives no standard error.
    private const double NegligibleTheta = 1e-3;

    // The step of the differences that give the curvature, as a share of φ.
    private const double CurvatureStep = 1e-4;

    // The grid has 0, and then the values from 1/64 to 1024, each √2 times the one before.
    private static readonly double[] ThetaGrid =
    [
        0,
        .. Enumerable.Range(-12, 33).Select(step => Math.Pow(2, step / 2.0)),
    ];

    private readonly Groups _events;

    // Each event's mean of each column of X, and last of y.
    private readonly double[][] _means;

    // The cross products of the records' departures from those means.
    private readonly Matrix<double> _within;

    // Events with the same number of records have the same weight, so their products are summed in advance.
    private readonly EventsOfOneSize[] _bySize;

    public EventModel(IReadOnlyList<double[]> columns, double[] y, Groups events)
    {
        double[][] columnsAndY = [.. columns, y];
        _events = events;
        _means = Array.ConvertAll(columnsAndY, events.Means);
        _within = WithinProducts(columnsAndY);

        var eventsBySize = Enumerable.Range(0, events.Count).GroupBy(index => events.Sizes[index]);
        _bySize = [.. eventsBySize.Select(Summarise)];

        EventsOfOneSize Summarise(IGrouping<int, int> alike) =>
            new(Size: alike.Key, Count: alike.Count(), MeanProducts(alike));
    }

    /// <summary>Why the records cannot tell τ from φ; null if they can.</summary>
    public string? Problem => ProblemOf(_events);

    private int RecordCount => _events.Of.Length;

    /// <summary>Why records in these events cannot tell τ from φ, whatever the columns; null if they can.</summary>
    public static string? ProblemOf(Groups events)
    {
        int records = events.Of.Length;
        if (events.Count == 1 && records > 1)
            return "there is one event only, so tau cannot be told from the bias";
        if (events.Count == records)
            return "every event has one record, so tau and phi cannot be separated";
        return null;
    }

    /// <summary>Says that the search for θ stopped at its limit; null if it did not.</summary>
    public static string? DoubtAbout(EventSolution solution)
    {
        if (solution.Theta < ThetaGrid[^1])
            return null;

        return "the records of each event hardly differ, so the search stopped at its limit, "
            + "and tau and phi are not reliable";
    }

    /// <summary>Whether the columns of X are independent, and there are more records than columns.</summary>
    public bool IsDetermined()
    {
        int columns = _means.Length - 1;
        if (RecordCount <= columns)
            return false;
        if (columns == 0)
            return true;

        Matrix<double> normal = ProductsAt(0).SubMatrix(0, columns, 0, columns);
        Vector<double> lengths = normal.Diagonal().PointwiseSqrt();
        if (!(lengths.Minimum() > 0))
            return false;

        Matrix<double> ofUnitColumns = normal.PointwiseDivide(lengths.OuterProduct(lengths));
        Vector<double> eigenvalues = ofUnitColumns.Evd(Symmetricity.Symmetric).D.Diagonal();
        return eigenvalues.Minimum() > LeastEigenvalue;
    }

    /// <summary>Solves the model at one value of θ.</summary>
    public Profile At(double theta, Likelihood likelihood)
    {
        double logDeterminant = _bySize.Sum(alike => alike.Count * Math.Log(1 + alike.Size * theta * theta));
        return new(ProductsAt(theta), logDeterminant, RecordCount, likelihood);
    }

    /// <summary>Solves the model with no event effect.</summary>
    public EventSolution LeastSquares() => new(Theta: 0, At(0, Likelihood.Ml));

    /// <summary>
    /// Solves the model at the most likely θ. If the records cannot determine θ, it is 0, which gives least squares.
    /// </summary>
    public EventSolution Fit(Likelihood likelihood, CancellationToken cancellation)
    {
        double theta = 0;
        if (Problem is null)
            theta = GridSearch.Minimize(trial => At(trial, likelihood).Deviance, ThetaGrid, cancellation);
        return new(theta, At(theta, likelihood));
    }

    /// <summary>Each event's η, which is its mean residual shrunk towards 0.</summary>
    public double[] EventTerms(EventSolution solution)
    {
        double[] coefficients = solution.Profile.Coefficients;
        var terms = new double[_events.Count];
        for (int index = 0; index < terms.Length; index++)
        {
            double meanPrediction = 0;
            for (int column = 0; column < coefficients.Length; column++)
                meanPrediction += coefficients[column] * _means[column][index];

            double meanResidual = _means[^1][index] - meanPrediction;
            double varianceRatio = _events.Sizes[index] * solution.Theta * solution.Theta;
            terms[index] = varianceRatio / (1 + varianceRatio) * meanResidual;
        }

        return terms;
    }

    /// <summary>
    /// The standard errors of τ and φ, from the curvature of the deviance. The result is null if τ is almost 0, or if
    /// the curvature is not that of a minimum.
    /// </summary>
    public (double Tau, double Phi)? ScatterErrors(EventSolution solution, Likelihood likelihood)
    {
        if (!(solution.Tau > NegligibleTheta * solution.Phi))
            return null;

        var best = PlanePoint.Evaluate(HalfDeviance, solution.Tau, solution.Phi);
        Matrix<double> hessian = Derivatives.At(HalfDeviance, best, CurvatureStep * solution.Phi).Hessian;
        double determinant = hessian.Determinant();
        bool isMinimum = hessian[0, 0] > 0 && determinant > 0;
        if (!isMinimum)
            return null;

        // The variances are the diagonal of the Hessian's inverse.
        double tauVariance = hessian[1, 1] / determinant;
        double phiVariance = hessian[0, 0] / determinant;
        return (Math.Sqrt(tauVariance), Math.Sqrt(phiVariance));

        double HalfDeviance(double tau, double phi) => 0.5 * At(tau / phi, likelihood).DevianceAt(phi);
    }

    /// <summary>Adds the product of every two cells of a row to the cells of a square matrix.</summary>
    private static void AddProducts(double[] row, double[] sums)
    {
        int cell = 0;
        foreach (double first in row)
        {
            foreach (double second in row)
                sums[cell++] += first * second;
        }
    }

    private Matrix<double> WithinProducts(double[][] columnsAndY)
    {
        var row = new double[_means.Length];
        var sums = new double[row.Length * row.Length];
        for (int record = 0; record < RecordCount; record++)
        {
            for (int column = 0; column < row.Length; column++)
                row[column] = columnsAndY[column][record] - _means[column][_events.Of[record]];
            AddProducts(row, sums);
        }

        return Matrix<double>.Build.Dense(row.Length, row.Length, sums);
    }

    private Matrix<double> MeanProducts(IEnumerable<int> events)
    {
        var row = new double[_means.Length];
        var sums = new double[row.Length * row.Length];
        foreach (int index in events)
        {
            for (int column = 0; column < row.Length; column++)
                row[column] = _means[column][index];
            AddProducts(row, sums);
        }

        return Matrix<double>.Build.Dense(row.Length, row.Length, sums);
    }

    /// <summary>The cross products of X and y, in which an event of n records has the weight n / (1 + nθ²).</summary>
    private Matrix<double> ProductsAt(double theta)
    {
        Matrix<double> products = _within;
        foreach (EventsOfOneSize alike in _bySize)
        {
            double weight = alike.Size / (1 + alike.Size * theta * theta);
            products += weight * alike.MeanProducts;
        }

        return products;
    }

    /// <param name="Size">The number of records that each has.</param>
    /// <param name="Count">The number of such events.</param>
    /// <param name="MeanProducts">The cross products of their means, summed.</param>
    private readonly record struct EventsOfOneSize(int Size, int Count, Matrix<double> MeanProducts);
}

/// <summary>An <see cref="EventModel"/> at one value of θ = τ/φ.</summary>
internal readonly record struct EventSolution(double Theta, Profile Profile)
{
    /// <summary>The between-event standard deviation.</summary>
    public double Tau => Theta * Profile.Scale;

    /// <summary>The within-event standard deviation.</summary>
    public double Phi => Profile.Scale;
}
