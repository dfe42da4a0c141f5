using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GroundMotion.Records;

/// <summary>
/// A damped oscillator under acceleration that is linear between samples, solved exactly (Nigam &amp; Jennings 1969). Its state is
/// x = ω²u and y = ωu', both in g. The state anywhere in a step is linear in the state at its start and the two samples,
/// so only whole steps are a recursion, and the parts of steps are computed in vectors.
/// </summary>
internal sealed class Oscillator
{
    private readonly double _period,
        _damping,
        _radiansPerStep;

    public Oscillator(double period, double timeStep, OscillatorOptions options)
    {
        if (!(period >= timeStep / 100 && period <= 1000))
        {
            throw new ArgumentException(
                Invariant(
                    $"A period must be from {timeStep / 100} s, a hundredth of the time step, to 1000 s, not {period} s."
                )
            );
        }

        (_period, _damping, _radiansPerStep) = (period, options.Damping, 2 * Math.PI * timeStep / period);
        Parts = options.SubdivideSteps ? (int)Math.Max(Series.Ceiling(10 * timeStep / period), 1) : 1;
    }

    /// <summary>The number of parts into which each step is split.</summary>
    public int Parts { get; }

    public OscillatorResponse Peaks(double[] samples, bool withAbsolute)
    {
        using var state = new State(samples);
        Run(state, state);
        double pseudo = Series.Peak(state.X),
            absolute = Math.Abs(state.X[^1] + 2 * _damping * state.Y[^1]);
        for (int part = 0; part < Parts; part++)
        {
            (Weights x, Weights y) = Within(part);
            pseudo = part == 0 ? pseudo : Math.Max(pseudo, Series.Peak(state.Combine(x)));
            if (withAbsolute)
            {
                absolute = Math.Max(
                    absolute,
                    Series.Peak(
                        state.Combine(
                            new(
                                x.X + 2 * _damping * y.X,
                                x.Y + 2 * _damping * y.Y,
                                x.A0 + 2 * _damping * y.A0,
                                x.A1 + 2 * _damping * y.A1
                            )
                        )
                    )
                );
            }
        }

        return new(_period, pseudo, absolute);
    }

    /// <summary>Steps through two equally long components side by side, which takes no longer than one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(State first, State second)
    {
        (Weights wx, Weights wy) = Within(Parts);
        ReadOnlySpan<double> a1 = first.Samples,
            a2 = second.Samples;
        Span<double> x1 = first.X,
            y1 = first.Y,
            x2 = second.X,
            y2 = second.Y;
        Vector128<double> x = default,
            y = default,
            a = Vector128.Create(a1[0], a2[0]);
        x1[0] = y1[0] = x2[0] = y2[0] = 0;
        for (int n = 1; n < a1.Length; n++)
        {
            // The constant keeps a dying response out of the slow subnormal numbers, and is lost in any other.
            var next = Vector128.Create(a1[n], a2[n]);
            Vector128<double> forcedX = a * wx.A0 + next * wx.A1 + Vector128.Create(1e-200),
                forcedY = a * wy.A0 + next * wy.A1;
            (x, y, a) = (Step(x, wx.X, Step(y, wx.Y, forcedX)), Step(x, wy.X, Step(y, wy.Y, forcedY)), next);
            (x1[n], x2[n], y1[n], y2[n]) = (x[0], x[1], y[0], y[1]);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<double> Step(Vector128<double> value, double weight, Vector128<double> sum) =>
            Vector128.MultiplyAddEstimate(value, Vector128.Create(weight), sum);
    }

    /// <summary>The weights that give x and y after so many parts of a step.</summary>
    public (Weights X, Weights Y) Within(int part)
    {
        double radians = _radiansPerStep * part / Parts;
        (double X, double Y) ofX = Advance(1, 0, 0, 0, radians),
            ofY = Advance(0, 1, 0, 0, radians);
        (double X, double Y) ofStart = Advance(0, 0, 1, -1 / _radiansPerStep, radians),
            ofEnd = Advance(0, 0, 0, 1 / _radiansPerStep, radians);
        return (new(ofX.X, ofY.X, ofStart.X, ofEnd.X), new(ofX.Y, ofY.Y, ofStart.Y, ofEnd.Y));
    }

    /// <summary>Solves x' = y, y' = -x - 2ζy - a by its Taylor series, a radian at a time. The closed form loses its digits at long periods.</summary>
    private (double X, double Y) Advance(double x, double y, double a, double slope, double radians)
    {
        for (double left = radians, h; left > 0; left -= h, a += slope * h)
        {
            h = Math.Min(left, 1);
            (double termX, double termY) = (x, y);
            for (int order = 1; order <= 24; order++)
            {
                (termX, termY) = (
                    termY * h / order,
                    -(
                        termX
                        + 2 * _damping * termY
                        + (
                            order == 1 ? a
                            : order == 2 ? slope * h
                            : 0
                        )
                    )
                        * h
                        / order
                );
                (x, y) = (x + termX, y + termY);
            }
        }

        return (x, y);
    }

    /// <summary>The weights of the state at a step's start, and of the samples at its start and end.</summary>
    internal readonly record struct Weights(double X, double Y, double A0, double A1);

    /// <summary>One component's state at every sample, in pooled memory.</summary>
    internal sealed class State(double[] samples) : IDisposable
    {
        private readonly double[] _buffer = ArrayPool<double>.Shared.Rent(3 * samples.Length);

        public ReadOnlySpan<double> Samples => samples;

        public Span<double> X => _buffer.AsSpan(0, samples.Length);

        public Span<double> Y => _buffer.AsSpan(samples.Length, samples.Length);

        /// <summary>A value within each step. It holds until the next call.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public ReadOnlySpan<double> Combine(Weights weights)
        {
            Span<double> result = _buffer.AsSpan(2 * samples.Length, samples.Length - 1);
            ReadOnlySpan<double> x = X,
                y = Y,
                a = samples;
            int n = 0;
            for (; n + Vector<double>.Count <= result.Length; n += Vector<double>.Count)
            {
                (
                    Vector.Create(x[n..]) * weights.X
                    + Vector.Create(y[n..]) * weights.Y
                    + (Vector.Create(a[n..]) * weights.A0 + Vector.Create(a[(n + 1)..]) * weights.A1)
                ).CopyTo(result[n..]);
            }

            for (; n < result.Length; n++)
                result[n] = x[n] * weights.X + y[n] * weights.Y + (a[n] * weights.A0 + a[n + 1] * weights.A1);
            return result;
        }

        public void Dispose() => ArrayPool<double>.Shared.Return(_buffer);
    }
}
