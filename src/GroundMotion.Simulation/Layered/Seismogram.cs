using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>The directions of a <see cref="Seismogram"/>.</summary>
public enum Direction
{
    /// <summary>Towards north.</summary>
    North,

    /// <summary>Towards east.</summary>
    East,

    /// <summary>Upwards.</summary>
    Up,
}

/// <summary>Three components of motion at one site, from the origin time. Each series is synthesised from the spectrum when it is asked for. Immutable.</summary>
public sealed class Seismogram
{
    private readonly Complex[][] _velocitySpectra;
    private readonly double _window;
    private readonly int _count;

    /// <summary>Takes the velocity spectra in cm, at the complex frequencies 2π(n - i) / window.</summary>
    internal Seismogram(Site site, Complex[][] velocitySpectra, double window, double timeStep, int count) =>
        (Site, _velocitySpectra, _window, TimeStep, _count) = (site, velocitySpectra, window, timeStep, count);

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>The velocity in cm/s.</summary>
    public double[] Velocity(Direction direction) => Synthesise(direction, derivative: false, 0);

    /// <summary>The acceleration.</summary>
    public Accelerogram Acceleration(Direction direction) =>
        new(
            Synthesise(direction, derivative: true, 0),
            TimeStep,
            Unit.CentimetersPerSecondSquared,
            Describe(direction)
        );

    /// <summary>Whether a velocity is still at half of its peak in the last tenth of its time, so that a larger peak may come later.</summary>
    internal static bool IsCutShort(double[] velocity) =>
        Series.Peak(velocity.AsSpan(velocity.Length * 9 / 10)) > 0.5 * Series.Peak(velocity);

    internal RecordMetadata Describe(Direction direction) =>
        new RecordMetadata
        {
            Name = $"{Site.Name}#{direction}",
            StationId = Site.Name,
            StationPosition = Site.Position,
        }.Oriented(direction.ToString().ToLowerInvariant());

    /// <summary>Sums the Fourier series by Horner's rule and undoes the damping. Unlike an FFT this takes any step, and can start some steps before the origin time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    internal double[] Synthesise(Direction direction, bool derivative, int stepsBefore)
    {
        double unit = 2 * Math.PI / _window;
        Complex[] spectrum =
        [
            .. _velocitySpectra[(int)direction]
                .Select(
                    (value, n) => (n == 0 ? 1 : 2) / _window * value * (derivative ? new Complex(unit, n * unit) : 1)
                ),
        ];
        var series = new double[stepsBefore + _count + Vector<double>.Count];
        for (int j = 0; j < stepsBefore + _count; j += Vector<double>.Count)
        {
            Vector<double> angle = Vector.CreateSequence((double)(j - stepsBefore), 1) * (unit * TimeStep);
            (Vector<double> sin, Vector<double> cos) = Vector.SinCos(angle);
            Cx turn = new(cos, sin),
                sum = default;
            for (int n = spectrum.Length - 1; n >= 0; n--)
                sum = sum * turn + spectrum[n];
            (sum.Re * Vector.Exp(angle)).CopyTo(series, j);
        }

        return series[..(stepsBefore + _count)];
    }
}
