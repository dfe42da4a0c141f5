using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Analysis;

/// <summary>Minimisers for profiled likelihoods. Math.NET's fail on a minimum at a bound, which here is a legitimate answer, or need several times the evaluations.</summary>
internal static class Minimum
{
    /// <summary>The best point of an ascending grid, refined by golden sections between its neighbours.</summary>
    public static double OnGrid(Func<double, double> function, double[] grid)
    {
        const double Golden = 0.3819660112501051;
        (int best, double least) = grid.Select(function).Index().MinBy(point => point.Item);
        (double low, double x, double high) = (
            grid[Math.Max(best - 1, 0)],
            grid[best],
            grid[Math.Min(best + 1, grid.Length - 1)]
        );
        while (high - low > 1e-8 * (1 + x))
        {
            double trial = high - x > x - low ? x + Golden * (high - x) : x - Golden * (x - low),
                value = function(trial);
            if (value < least)
                (low, high, x, least) = trial > x ? (x, high, trial, value) : (low, x, trial, value);
            else
                (low, high) = trial > x ? (low, trial) : (trial, high);
        }

        return x;
    }

    /// <summary>Newton's method from (1, 1), for a smooth function that is even in both arguments.</summary>
    public static (double X, double Y) InPlane(Func<double, double, double> function)
    {
        (double x, double y, double value) = (1, 1, function(1, 1));
        for (int iteration = 0; iteration < 100; iteration++)
        {
            (Vector<double> gradient, Matrix<double> hessian) = Derivatives(
                function,
                x,
                y,
                value,
                2e-4 * Math.Max(1, Math.Max(x, y))
            );

            // Taking curvatures as positive turns the step downhill, and away from the saddles on the axes.
            var eigen = hessian.Evd(Symmetricity.Symmetric);
            Vector<double> step = -(
                eigen.EigenVectors
                * (
                    eigen.EigenVectors.TransposeThisAndMultiply(gradient)
                    / eigen.D.Diagonal().Map(curvature => Math.Max(Math.Abs(curvature), 1e-9))
                )
            );
            step *= Math.Min(1, 0.5 * Math.Max(1, Math.Max(x, y)) / step.L2Norm());

            double next = double.NaN;
            while (step.L2Norm() > 1e-7 && !((next = function(x + step[0], y + step[1])) < value))
                step *= 0.3;
            if (!(next < value))
                break;

            (x, y, value) = (Math.Abs(x + step[0]), Math.Abs(y + step[1]), next);
            if (step.L2Norm() < 1e-5 || Math.Max(x, y) > 1e4)
                break;
        }

        return (x, y);
    }

    /// <summary>The gradient and the Hessian by central differences, given the value at the point.</summary>
    public static (Vector<double> Gradient, Matrix<double> Hessian) Derivatives(
        Func<double, double, double> function,
        double x,
        double y,
        double value,
        double h
    )
    {
        double east = function(x + h, y),
            west = function(x - h, y),
            north = function(x, y + h),
            south = function(x, y - h),
            mixed = function(x + h, y + h) - east - north + value;
        return (
            Vector<double>.Build.Dense([east - west, north - south]) / (2 * h),
            Matrix<double>.Build.Dense(2, 2, [east - 2 * value + west, mixed, mixed, north - 2 * value + south])
                / (h * h)
        );
    }
}
