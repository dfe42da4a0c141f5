using System.Numerics;
using FftFlat;

namespace GroundMotion.Records;

/// <summary>The Fourier amplitudes of a record, with zeros appended to a power of two and no taper. Immutable.</summary>
public sealed class FourierSpectrum
{
    internal const double UsualBandwidth = 40;

    private readonly double[] _amplitudes,
        _logFrequencies;

    /// <summary>Transforms a record.</summary>
    public FourierSpectrum(Accelerogram record)
        : this(record ?? throw new ArgumentNullException(nameof(record)), record.Values.Length) { }

    internal FourierSpectrum(Accelerogram record, int leastLength)
    {
        Complex[] spectrum = Transform(record, leastLength);
        FrequencyStepHz = 0.5 / ((spectrum.Length - 1) * record.TimeStep);
        _amplitudes = Array.ConvertAll(spectrum, value => value.Magnitude * record.TimeStep * Gravity.InCentimeters);
        _logFrequencies = [.. spectrum.Select((_, bin) => Math.Log10(bin * FrequencyStepHz))];
    }

    /// <summary>The step between frequencies, Hz. They run from 0 to the Nyquist frequency.</summary>
    public double FrequencyStepHz { get; }

    /// <summary>The amplitude at each frequency, cm/s: the time step times the transform's modulus.</summary>
    public ReadOnlySpan<double> Amplitudes => _amplitudes;

    /// <summary>The amplitude in cm/s at a frequency in Hz, under the normalised window of Konno &amp; Ohmachi (1998).</summary>
    /// <param name="frequencyHz">From the first frequency above 0 to the Nyquist frequency.</param>
    /// <param name="bandwidth">The window's b. A smaller one smooths more.</param>
    /// <exception cref="ArgumentException">The frequency is outside the spectrum, or the bandwidth is not above 0.</exception>
    public double Smoothed(double frequencyHz, double bandwidth = UsualBandwidth)
    {
        double centre = Math.Log10(frequencyHz),
            sum = 0,
            weights = 0;
        if (
            !(centre >= _logFrequencies[1] - 1e-6 && centre <= _logFrequencies[^1] + 1e-6 && bandwidth is > 0 and < 1e6)
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"Smoothing needs a frequency from {FrequencyStepHz:G4} to {FrequencyStepHz * (_amplitudes.Length - 1):G4} Hz and a bandwidth above 0, not {frequencyHz} Hz and {bandwidth}."
                )
            );
        }

        for (int bin = 1; bin < _amplitudes.Length; bin++)
        {
            double x = bandwidth * (_logFrequencies[bin] - centre),
                sinc = x == 0 ? 1 : Math.Sin(x) / x,
                weight = sinc * sinc * (sinc * sinc);
            (sum, weights) = (sum + weight * _amplitudes[bin], weights + weight);
        }

        return sum / weights;
    }

    /// <summary>The discrete transform from 0 to the Nyquist frequency, of the samples with zeros appended to a power of two.</summary>
    internal static Complex[] Transform(Accelerogram record, int leastLength)
    {
        int length = (int)BitOperations.RoundUpToPowerOf2((uint)leastLength);
        var buffer = new double[length + 2];
        record.Values.CopyTo(buffer, 0);
        return new RealFourierTransform(length).Forward(buffer).ToArray();
    }
}
