using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>
/// Three components of motion at one site, from the origin time. Each series is synthesised from the spectrum when it
/// is asked for. Immutable.
/// </summary>
public sealed class Seismogram
{
    private static readonly Direction[] Directions = Enum.GetValues<Direction>();

    private readonly Complex[][] _velocitySpectra;
    private readonly double _window;
    private readonly int _sampleCount;

    // A synthesis is costly, but the series of thousands of sites are too large to keep. So only the peaks of a
    // velocity are kept, and an acceleration is kept only until the garbage collector frees it. Both arrays are indexed
    // by direction.
    private readonly VelocityPeaks?[] _velocityPeaks = new VelocityPeaks?[Directions.Length];
    private readonly WeakReference<Accelerogram>?[] _accelerations = new WeakReference<Accelerogram>?[
        Directions.Length
    ];

    /// <summary>
    /// Takes each direction's velocity spectrum in cm, at the complex frequencies 2π(n - i) / window.
    /// </summary>
    internal Seismogram(Site site, Complex[][] velocitySpectra, double window, double timeStep, int sampleCount)
    {
        Site = site;
        TimeStep = timeStep;
        _velocitySpectra = velocitySpectra;
        _window = window;
        _sampleCount = sampleCount;
    }

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>
    /// Whether a component's velocity still exceeds half of its peak in the last tenth of the duration. A larger peak
    /// may then come later, so lengthen <see cref="LayeredSimulation.Duration"/>.
    /// </summary>
    public bool IsCutShort => Directions.Any(direction => PeaksOf(direction).IsCutShort);

    /// <summary>The velocity in cm/s.</summary>
    public double[] Velocity(Direction direction)
    {
        double[] velocity = Synthesise(direction, derivative: false, stepsBefore: 0);
        _velocityPeaks[(int)direction] ??= VelocityPeaks.Of(velocity);
        return velocity;
    }

    /// <summary>The acceleration.</summary>
    public Accelerogram Acceleration(Direction direction)
    {
        if (_accelerations[(int)direction] is { } remembered && remembered.TryGetTarget(out Accelerogram? known))
            return known;

        double[] samples = Synthesise(direction, derivative: true, stepsBefore: 0);
        Accelerogram acceleration = ToRecord(direction, samples);
        _accelerations[(int)direction] = new(acceleration);
        return acceleration;
    }

    /// <summary>
    /// Measures each component, with spectra at 5% damping. PGV is the peak of <see cref="Velocity"/>, which is exact
    /// at any time step, while an accelerogram's own PGV is integrated from its samples.
    /// </summary>
    /// <returns>A value for each measure, in their order.</returns>
    /// <exception cref="ArgumentException">A period is under a hundredth of the time step.</exception>
    public IReadOnlyList<MotionValue> Measure(IEnumerable<IntensityMeasure> measures)
    {
        ArgumentNullException.ThrowIfNull(measures);
        Accelerogram[] accelerations = Array.ConvertAll(Directions, Acceleration);
        List<MotionValue> values = [];
        foreach (IntensityMeasure measure in measures)
        {
            double north = ValueOf(Direction.North, measure);
            double east = ValueOf(Direction.East, measure);
            double up = ValueOf(Direction.Up, measure);
            values.Add(new(Site, measure, north, east, up));
        }

        return values;

        double ValueOf(Direction direction, IntensityMeasure measure) =>
            measure == IntensityMeasure.Pgv
                ? PeaksOf(direction).Overall
                : accelerations[(int)direction].Measure(measure);
    }

    /// <summary>Makes a record of one direction's accelerations in cm/s².</summary>
    internal Accelerogram ToRecord(Direction direction, double[] accelerations)
    {
        var metadata = new RecordMetadata
        {
            Name = $"{Site.Name}#{direction}",
            StationId = Site.Name,
            StationPosition = Site.Position,
        };
        string channel = direction.ToString().ToLowerInvariant();
        return new(accelerations, TimeStep, Unit.CentimetersPerSecondSquared, metadata.Oriented(channel));
    }

    /// <summary>
    /// The velocity or its derivative. This sums the Fourier series by Horner's rule and undoes the damping. Unlike an
    /// FFT it takes any time step, and it can start some steps before the origin time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    internal double[] Synthesise(Direction direction, bool derivative, int stepsBefore)
    {
        Complex[] coefficients = FourierCoefficients(direction, derivative);
        double anglePerStep = 2 * Math.PI / _window * TimeStep;
        int length = stepsBefore + _sampleCount;
        var series = new double[length + Vector<double>.Count];
        for (int sample = 0; sample < length; sample += Vector<double>.Count)
        {
            // The angle is 2πt / window, which is also the exponent σt that undoes the damping.
            Vector<double> angle = Vector.CreateSequence((double)(sample - stepsBefore), 1) * anglePerStep;
            (Vector<double> sin, Vector<double> cos) = Vector.SinCos(angle);
            ComplexLanes turn = new(cos, sin);
            ComplexLanes sum = default;
            for (int n = coefficients.Length - 1; n >= 0; n--)
                sum = sum * turn + coefficients[n];

            Vector<double> undamped = sum.Re * Vector.Exp(angle);
            undamped.CopyTo(series, sample);
        }

        return series[..length];
    }

    private Complex[] FourierCoefficients(Direction direction, bool derivative)
    {
        Complex[] spectrum = _velocitySpectra[(int)direction];
        double omegaStep = 2 * Math.PI / _window;
        var coefficients = new Complex[spectrum.Length];
        for (int n = 0; n < spectrum.Length; n++)
        {
            // Every frequency but the first counts twice, since it also represents the negative frequency of the same
            // size.
            double weight = (n == 0 ? 1 : 2) / _window;
            Complex iOmega = new(omegaStep, n * omegaStep);
            coefficients[n] = weight * spectrum[n] * (derivative ? iOmega : Complex.One);
        }

        return coefficients;
    }

    private VelocityPeaks PeaksOf(Direction direction) =>
        _velocityPeaks[(int)direction] ??= VelocityPeaks.Of(Synthesise(direction, derivative: false, stepsBefore: 0));
}
