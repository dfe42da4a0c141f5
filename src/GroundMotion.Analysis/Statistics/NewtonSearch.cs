using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace GroundMotion.Analysis;

/// <summary>
/// Minimises a profiled likelihood of two variables. Math.NET's minimisers fail on a minimum at a bound, which here
/// is a legitimate answer, or need several times the evaluations.
/// </summary>
internal static class NewtonSearch
{
    private const int MostIterations = 100;

    // These two lengths are multiplied by the point's larger coordinate, if that exceeds 1.
    private const double DifferenceStep = 2e-4;
    private const double LongestStep = 0.5;

    // A flat direction gets this curvature, so that the step stays finite.
    private const double LeastCurvature = 1e-9;

    // A step that does not lower the function is multiplied by this factor, until it is no longer than ShortestStep.
    private const double Shortening = 0.3;
    private const double ShortestStep = 1e-7;

    // The search ends when a step is shorter than ConvergedStep, or a coordinate exceeds LargestCoordinate.
    private const double ConvergedStep = 1e-5;
    private const double LargestCoordinate = 1e4;

    // Beyond this, rounding errors can end a search whose function still falls.
    private const double LargestSettledCoordinate = 1e3;

    /// <summary>Newton's method from (1, 1), for a smooth function that is even in both arguments.</summary>
    public static SearchResult Minimize(Func<double, double, double> function)
    {
        var point = PlanePoint.Evaluate(function, 1, 1);
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Vector<double> step = NewtonStep(function, point);
            if (Descend(function, point, step) is not { } descent)
                return Settled(point);

            point = descent.End;
            if (descent.Length < ConvergedStep)
                return Settled(point);
            if (Math.Max(point.X, point.Y) > LargestCoordinate)
                break;
        }

        return new(point, IsMinimum: false);
    }

    private static SearchResult Settled(PlanePoint point) =>
        new(point, IsMinimum: Math.Max(point.X, point.Y) < LargestSettledCoordinate);

    private static Vector<double> NewtonStep(Func<double, double, double> function, PlanePoint point)
    {
        double scale = Math.Max(1, Math.Max(point.X, point.Y));
        var derivatives = Derivatives.At(function, point, DifferenceStep * scale);

        // Taking curvatures as positive turns the step downhill, and away from the saddles on the axes.
        Evd<double> eigen = derivatives.Hessian.Evd(Symmetricity.Symmetric);
        Vector<double> curvatures = eigen.D.Diagonal().Map(value => Math.Max(Math.Abs(value), LeastCurvature));
        Vector<double> slopes = eigen.EigenVectors.TransposeThisAndMultiply(derivatives.Gradient);
        Vector<double> alongEigenvectors = slopes / curvatures;
        Vector<double> step = -(eigen.EigenVectors * alongEigenvectors);

        double allowedShare = Math.Min(1, LongestStep * scale / step.L2Norm());
        return step * allowedShare;
    }

    /// <summary>Shortens a step until it lowers the function; null if it never does.</summary>
    private static Descent? Descend(Func<double, double, double> function, PlanePoint start, Vector<double> step)
    {
        while (step.L2Norm() > ShortestStep)
        {
            var end = PlanePoint.Evaluate(function, start.X + step[0], start.Y + step[1]);
            if (end.Value < start.Value)
            {
                // The function is even, so a point beyond an axis has the same value as its mirror image.
                PlanePoint mirrored = end with { X = Math.Abs(end.X), Y = Math.Abs(end.Y) };
                return new(mirrored, step.L2Norm());
            }

            step *= Shortening;
        }

        return null;
    }

    private readonly record struct Descent(PlanePoint End, double Length);
}

/// <summary>Where a search ended.</summary>
/// <param name="Point">The lowest point that it found.</param>
/// <param name="IsMinimum">False if the search stopped at a limit of its steps or of its coordinates.</param>
internal readonly record struct SearchResult(PlanePoint Point, bool IsMinimum);
