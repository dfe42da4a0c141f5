using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Records;

/// <summary>The state of an <see cref="Oscillator"/> at every sample of one component, in pooled memory.</summary>
internal sealed class OscillatorHistory(double[] samples) : IDisposable
{
    // The buffer holds X, then Y, and then the result of WithinSteps.
    private readonly double[] _buffer = ArrayPool<double>.Shared.Rent(3 * samples.Length);

    public ReadOnlySpan<double> Samples => samples;

    public Span<double> X => _buffer.AsSpan(0, samples.Length);

    public Span<double> Y => _buffer.AsSpan(samples.Length, samples.Length);

    /// <summary>The quantity that the weights give, in each step. The result is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> WithinSteps(StepWeights weights)
    {
        Span<double> result = _buffer.AsSpan(2 * samples.Length, samples.Length - 1);
        ReadOnlySpan<double> x = X;
        ReadOnlySpan<double> y = Y;
        ReadOnlySpan<double> ground = samples;
        int n = 0;
        for (; n + Vector<double>.Count <= result.Length; n += Vector<double>.Count)
        {
            Vector<double> free = new Vector<double>(x[n..]) * weights.OfX + new Vector<double>(y[n..]) * weights.OfY;
            Vector<double> start = new Vector<double>(ground[n..]);
            Vector<double> end = new Vector<double>(ground[(n + 1)..]);
            Vector<double> forced = start * weights.OfStart + end * weights.OfEnd;
            (free + forced).CopyTo(result[n..]);
        }

        for (; n < result.Length; n++)
        {
            double free = x[n] * weights.OfX + y[n] * weights.OfY;
            double forced = ground[n] * weights.OfStart + ground[n + 1] * weights.OfEnd;
            result[n] = free + forced;
        }

        return result;
    }

    public double PeakWithinSteps(StepWeights weights) => Series.Peak(WithinSteps(weights));

    public void Dispose() => ArrayPool<double>.Shared.Return(_buffer);
}
