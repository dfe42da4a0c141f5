using MathNet.Numerics;

namespace GroundMotion.Simulation;

/// <summary>The Bessel functions of the first kind, of orders 0 to 3, at one argument.</summary>
internal readonly record struct Bessel(double J0, double J1, double J2, double J3)
{
    public const int Orders = 4;

    private const double LeastLargeArgument = 20;
    private const double NegligibleTerm = 1e-13;

    /// <summary>
    /// Nearly all arguments are large. For those, this uses Hankel's expansion and the upward recurrence, which are
    /// accurate to 1e-12, and far faster than the general routine.
    /// </summary>
    public static Bessel At(double x)
    {
        if (x < LeastLargeArgument)
        {
            return new(
                SpecialFunctions.BesselJ(0, x),
                SpecialFunctions.BesselJ(1, x),
                SpecialFunctions.BesselJ(2, x),
                SpecialFunctions.BesselJ(3, x)
            );
        }

        (double sin, double cos) = Math.SinCos(x - Math.PI / 4);
        (double p0, double q0) = HankelSeries(order: 0, x);
        (double p1, double q1) = HankelSeries(order: 1, x);
        double envelope = Math.Sqrt(2 / (Math.PI * x));
        double j0 = envelope * (p0 * cos - q0 * sin);
        double j1 = envelope * (p1 * sin + q1 * cos);
        double j2 = 2 / x * j1 - j0;
        double j3 = 4 / x * j2 - j1;
        return new(j0, j1, j2, j3);
    }

    /// <summary>The series P and Q of Hankel's expansion. Odd terms go to Q and even ones to P.</summary>
    private static (double P, double Q) HankelSeries(int order, double x)
    {
        double mu = 4 * order * order;
        double p = 1;
        double q = 0;
        double term = 1;
        for (int n = 1; Math.Abs(term) > NegligibleTerm; n += 2)
        {
            term *= (mu - (2 * n - 1) * (2 * n - 1)) / (8 * n * x);
            q += term;
            term *= -(mu - (2 * n + 1) * (2 * n + 1)) / (8 * (n + 1) * x);
            p += term;
        }

        return (p, q);
    }
}
