using System.Numerics;

namespace GroundMotion.Records;

/// <summary>
/// One pass of a Butterworth filter at one time step, made by the bilinear transform. It runs as sections of the second
/// order, since a single polynomial would lose precision.
/// </summary>
internal sealed class DigitalFilter
{
    // Rounding can give a real pole an imaginary part of this size.
    private const double RealPoleTolerance = 1e-14;

    private readonly double _gain;
    private readonly Section[] _sections;

    public DigitalFilter(Butterworth filter, double timeStep)
    {
        // The corners are prewarped for the bilinear transform. One that is absent is 0.
        double lower = double.TanPi((filter.HighPassHz ?? 0) * timeStep);
        double upper = double.TanPi((filter.LowPassHz ?? 0) * timeStep);
        Complex[] analoguePoles = [.. AnaloguePoles(filter, lower, upper)];

        double numerator = filter.LowPassHz is null ? 1 : Math.Pow(upper - lower, filter.Order);
        Complex denominator = analoguePoles.Aggregate(Complex.One, (product, s) => product * (1 - s));
        _gain = numerator / denominator.Real;

        Complex[] poles = Array.ConvertAll(analoguePoles, s => (1 + s) / (1 - s));
        _sections = [.. Sections(poles, Zeros(filter))];
    }

    /// <summary>Filters the values in place, forwards and from rest.</summary>
    public void Run(double[] values)
    {
        for (int i = 0; i < _sections.Length; i++)
        {
            // The gain of the whole filter is applied once, in the first section.
            double gain = i == 0 ? _gain : 1;
            _sections[i].Run(values, gain);
        }
    }

    private static IEnumerable<Complex> AnaloguePoles(Butterworth filter, double lower, double upper)
    {
        for (int j = 1; j <= filter.Order; j++)
        {
            // The prototype is the low-pass filter with its corner at 1. Its poles lie on the unit circle.
            double halfTurns = (2.0 * j + filter.Order - 1) / (2 * filter.Order);
            (double sin, double cos) = double.SinCosPi(halfTurns);
            var prototype = new Complex(cos, sin);
            if (filter.HighPassHz is null)
            {
                yield return upper * prototype;
            }
            else if (filter.LowPassHz is null)
            {
                yield return lower / prototype;
            }
            else
            {
                Complex centre = prototype * (upper - lower) / 2;
                Complex offset = Complex.Sqrt(centre * centre - lower * upper);
                yield return centre - offset;
                yield return centre + offset;
            }
        }
    }

    /// <summary>For each order, a high-pass corner puts a zero at +1, and a low-pass corner one at -1.</summary>
    private static Queue<double> Zeros(Butterworth filter)
    {
        var zeros = new Queue<double>();
        for (int i = 0; i < filter.Order; i++)
        {
            if (filter.HighPassHz is not null)
                zeros.Enqueue(1);
            if (filter.LowPassHz is not null)
                zeros.Enqueue(-1);
        }

        return zeros;
    }

    /// <summary>Each complex pole forms a section with its conjugate, and each real one a section of its own.</summary>
    private static IEnumerable<Section> Sections(Complex[] poles, Queue<double> zeros)
    {
        foreach (Complex pole in poles)
        {
            if (pole.Imaginary > RealPoleTolerance)
            {
                double squaredModulus = pole.Real * pole.Real + pole.Imaginary * pole.Imaginary;
                yield return new Section(zeros.Dequeue(), zeros.Dequeue(), A1: -2 * pole.Real, A2: squaredModulus);
            }
            else if (pole.Imaginary >= -RealPoleTolerance)
            {
                yield return new Section(zeros.Dequeue(), SecondZero: 0, A1: -pole.Real, A2: 0);
            }
        }
    }

    /// <summary>The filter (1 + b1/z + b2/z²) / (1 + a1/z + a2/z²), in the transposed direct form II.</summary>
    private readonly record struct Section(double FirstZero, double SecondZero, double A1, double A2)
    {
        public void Run(double[] values, double gain)
        {
            double b1 = -(FirstZero + SecondZero);
            double b2 = FirstZero * SecondZero;
            double firstDelay = 0;
            double secondDelay = 0;
            for (int n = 0; n < values.Length; n++)
            {
                double input = gain * values[n];
                double output = input + firstDelay;
                firstDelay = b1 * input - A1 * output + secondDelay;
                secondDelay = b2 * input - A2 * output;
                values[n] = output;
            }
        }
    }
}
