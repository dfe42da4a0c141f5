using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Analysis;

/// <summary>The first and second derivatives of a function of two variables, at one point.</summary>
internal readonly record struct Derivatives(Vector<double> Gradient, Matrix<double> Hessian)
{
    /// <summary>
    /// Computes the derivatives by central differences. The mixed derivative uses a forward difference, which needs
    /// only one more point.
    /// </summary>
    public static Derivatives At(Func<double, double, double> function, PlanePoint point, double step)
    {
        double east = function(point.X + step, point.Y);
        double west = function(point.X - step, point.Y);
        double north = function(point.X, point.Y + step);
        double south = function(point.X, point.Y - step);
        double northEast = function(point.X + step, point.Y + step);

        double alongX = east - 2 * point.Value + west;
        double alongY = north - 2 * point.Value + south;
        double mixed = northEast - east - north + point.Value;

        Vector<double> firstDifferences = Vector<double>.Build.Dense([east - west, north - south]);
        Matrix<double> secondDifferences = Matrix<double>.Build.Dense(2, 2, [alongX, mixed, mixed, alongY]);
        return new(firstDifferences / (2 * step), secondDifferences / (step * step));
    }
}

/// <summary>A point, with the value that a function of two variables has there.</summary>
internal readonly record struct PlanePoint(double X, double Y, double Value)
{
    public static PlanePoint Evaluate(Func<double, double, double> function, double x, double y) =>
        new(x, y, function(x, y));
}
