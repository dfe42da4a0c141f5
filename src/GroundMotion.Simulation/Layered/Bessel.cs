using MathNet.Numerics;

namespace GroundMotion.Simulation;

/// <summary>Bessel functions of the first kind, of orders 0 to 3.</summary>
internal static class Bessel
{
    /// <summary>Large arguments, which are nearly all, take Hankel's expansion and the upward recurrence. That is good to 1e-12, and far faster than the general routine.</summary>
    public static (double J0, double J1, double J2, double J3) FirstFour(double x)
    {
        if (x < 20)
        {
            return (
                SpecialFunctions.BesselJ(0, x),
                SpecialFunctions.BesselJ(1, x),
                SpecialFunctions.BesselJ(2, x),
                SpecialFunctions.BesselJ(3, x)
            );
        }

        (double sin, double cos) = Math.SinCos(x - Math.PI / 4);
        (double p0, double q0) = Expansion(0);
        (double p1, double q1) = Expansion(4);
        double size = Math.Sqrt(2 / (Math.PI * x)),
            j0 = size * (p0 * cos - q0 * sin),
            j1 = size * (p1 * sin + q1 * cos),
            j2 = 2 / x * j1 - j0;
        return (j0, j1, j2, 4 / x * j2 - j1);

        (double P, double Q) Expansion(double mu)
        {
            double p = 1,
                q = 0,
                term = 1;
            for (int n = 1; Math.Abs(term) > 1e-13; n += 2)
            {
                q += term *= (mu - (2 * n - 1) * (2 * n - 1)) / (8 * n * x);
                p += term *= -(mu - (2 * n + 1) * (2 * n + 1)) / (8 * (n + 1) * x);
            }

            return (p, q);
        }
    }
}
