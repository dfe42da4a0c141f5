using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GroundMotion.Records;

/// <summary>
/// A damped oscillator under acceleration that is linear between samples, solved exactly (Nigam &amp; Jennings 1969).
/// Its state is x = ω²u and y = ωu', both in g. The state anywhere in a step is linear in the state at its start and
/// the two samples, so only whole steps are a recursion, and the parts of steps are computed in vectors.
/// </summary>
internal sealed class Oscillator
{
    // NGA-West2 looks for the peak at this many points a period, or more.
    private const int PointsPerPeriod = 10;

    // For a step of up to one radian, further terms of the Taylor series are smaller than the rounding error.
    private const int TaylorTerms = 24;

    // Adding this in every step keeps a decaying response away from subnormal numbers, which are slow. It is too small
    // to change any other response.
    private const double SubnormalGuard = 1e-200;

    private readonly double _period;
    private readonly double _damping;
    private readonly double _radiansPerStep;

    public Oscillator(double period, double timeStep, OscillatorOptions options)
    {
        double shortest = timeStep / 100;
        if (!(period >= shortest && period <= 1000))
        {
            throw new ArgumentException(
                Invariant($"A period must be from {shortest} s, a hundredth of the time step, ")
                    + Invariant($"to 1000 s, not {period} s.")
            );
        }

        _period = period;
        _damping = options.Damping;
        _radiansPerStep = 2 * Math.PI * timeStep / period;
        double partsNeeded = Series.Ceiling(PointsPerPeriod * timeStep / period);
        Parts = options.SubdivideSteps ? (int)Math.Max(partsNeeded, 1) : 1;
    }

    /// <summary>The number of parts into which each step is split.</summary>
    public int Parts { get; }

    /// <summary>The peak of x, g.</summary>
    public double PseudoAcceleration(double[] samples)
    {
        using var history = new OscillatorHistory(samples);
        Run(history, history);

        double peak = Series.Peak(history.X);
        for (int part = 1; part < Parts; part++)
            peak = Math.Max(peak, history.PeakWithinSteps(WeightsAfter(part).ForX));
        return peak;
    }

    /// <summary>The peaks of x, and of the absolute acceleration x + 2ζy.</summary>
    public OscillatorResponse Response(double[] samples)
    {
        using var history = new OscillatorHistory(samples);
        Run(history, history);
        double pseudo = Series.Peak(history.X);

        // The last sample starts no step, so the loop does not reach it.
        double absolute = Math.Abs(history.X[^1] + 2 * _damping * history.Y[^1]);
        for (int part = 0; part < Parts; part++)
        {
            (StepWeights forX, StepWeights forY) = WeightsAfter(part);
            if (part > 0)
                pseudo = Math.Max(pseudo, history.PeakWithinSteps(forX));

            StepWeights forAbsolute = forX.Plus(2 * _damping, forY);
            absolute = Math.Max(absolute, history.PeakWithinSteps(forAbsolute));
        }

        return new(_period, pseudo, absolute);
    }

    /// <summary>Steps through two equally long components side by side, which takes no longer than one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(OscillatorHistory first, OscillatorHistory second)
    {
        // These calls come first. A call made once the vectors exist would keep them out of registers in the loop.
        double firstGuard = GuardFor(first.Samples);
        double secondGuard = GuardFor(second.Samples);
        (StepWeights forX, StepWeights forY) = WeightsAfter(Parts);
        ReadOnlySpan<double> firstSamples = first.Samples;
        ReadOnlySpan<double> secondSamples = second.Samples;
        Span<double> firstX = first.X;
        Span<double> firstY = first.Y;
        Span<double> secondX = second.X;
        Span<double> secondY = second.Y;

        // Each vector has a lane for each component, and both start from rest.
        Vector128<double> x = Vector128<double>.Zero;
        Vector128<double> y = Vector128<double>.Zero;
        Vector128<double> start = Vector128.Create(firstSamples[0], secondSamples[0]);
        Vector128<double> guard = Vector128.Create(firstGuard, secondGuard);
        firstX[0] = 0;
        secondX[0] = 0;
        firstY[0] = 0;
        secondY[0] = 0;
        for (int n = 1; n < firstSamples.Length; n++)
        {
            Vector128<double> end = Vector128.Create(firstSamples[n], secondSamples[n]);
            Vector128<double> forcedX = start * forX.OfStart + end * forX.OfEnd + guard;
            Vector128<double> forcedY = start * forY.OfStart + end * forY.OfEnd;
            Vector128<double> nextX = MultiplyAdd(x, forX.OfX, MultiplyAdd(y, forX.OfY, forcedX));
            Vector128<double> nextY = MultiplyAdd(x, forY.OfX, MultiplyAdd(y, forY.OfY, forcedY));
            x = nextX;
            y = nextY;
            start = end;

            firstX[n] = x[0];
            secondX[n] = x[1];
            firstY[n] = y[0];
            secondY[n] = y[1];
        }
    }

    /// <summary>The weights that give x and y after the given number of parts of a step.</summary>
    public (StepWeights ForX, StepWeights ForY) WeightsAfter(int parts)
    {
        // Each weight is the response when one of x, y, the start sample and the end sample is 1, and the rest are 0.
        double radians = _radiansPerStep * parts / Parts;
        State ofX = Advance(new State(1, 0), ground: 0, slope: 0, radians);
        State ofY = Advance(new State(0, 1), ground: 0, slope: 0, radians);
        State ofStart = Advance(new State(0, 0), ground: 1, slope: -1 / _radiansPerStep, radians);
        State ofEnd = Advance(new State(0, 0), ground: 0, slope: 1 / _radiansPerStep, radians);

        var forX = new StepWeights(ofX.X, ofY.X, ofStart.X, ofEnd.X);
        var forY = new StepWeights(ofX.Y, ofY.Y, ofStart.Y, ofEnd.Y);
        return (forX, forY);
    }

    /// <summary>The response to zeros must be exactly 0, and would otherwise be the guard itself.</summary>
    private static double GuardFor(ReadOnlySpan<double> samples)
    {
        // A padded record starts with many zeros, and the runtime searches them with vectors only as integers.
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(samples);
        long negativeZero = BitConverter.DoubleToInt64Bits(-0.0);
        return bits.ContainsAnyExcept(0, negativeZero) ? SubnormalGuard : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> MultiplyAdd(Vector128<double> value, double weight, Vector128<double> sum) =>
        Vector128.MultiplyAddEstimate(value, Vector128.Create(weight), sum);

    /// <summary>
    /// Solves x' = y, y' = -x - 2ζy - a by its Taylor series, a radian at a time, where a starts at
    /// <paramref name="ground"/> and rises by <paramref name="slope"/> a radian. The closed form loses its digits at
    /// long periods.
    /// </summary>
    private State Advance(State state, double ground, double slope, double radians)
    {
        double remaining = radians;
        while (remaining > 0)
        {
            double stride = Math.Min(remaining, 1);
            state = TaylorStep(state, ground, slope, stride);
            ground += slope * stride;
            remaining -= stride;
        }

        return state;
    }

    private State TaylorStep(State start, double ground, double slope, double radians)
    {
        State sum = start;
        State term = start;
        for (int order = 1; order <= TaylorTerms; order++)
        {
            // The ground's acceleration is linear, so its own series has two terms.
            double groundTerm = order switch
            {
                1 => ground,
                2 => slope * radians,
                _ => 0,
            };
            double restoring = -(term.X + 2 * _damping * term.Y + groundTerm);
            term = new State(term.Y * radians / order, restoring * radians / order);
            sum = new State(sum.X + term.X, sum.Y + term.Y);
        }

        return sum;
    }

    private readonly record struct State(double X, double Y);
}
