using System.Numerics;
using FftFlat;

namespace GroundMotion.Records;

/// <summary>
/// The Fourier amplitudes of a record, with zeros appended to a power of two and no taper. Immutable.
/// </summary>
public sealed class FourierSpectrum
{
    internal const double UsualBandwidth = 40;

    private const double BandwidthLimit = 1e6;

    // A frequency at either end of the spectrum may have been rounded by this much in its logarithm.
    private const double LogRounding = 1e-6;

    private readonly double[] _amplitudes;
    private readonly double[] _logFrequencies;

    /// <summary>Transforms a record.</summary>
    public FourierSpectrum(Accelerogram record)
        : this(record, leastLength: 0) { }

    /// <summary>Transforms a record, with zeros appended to make at least the given number of samples.</summary>
    internal FourierSpectrum(Accelerogram record, int leastLength)
    {
        ArgumentNullException.ThrowIfNull(record);
        Complex[] spectrum = Transform(record, Math.Max(leastLength, record.Values.Length));
        FrequencyStepHz = 0.5 / ((spectrum.Length - 1) * record.TimeStep);
        _amplitudes = new double[spectrum.Length];
        _logFrequencies = new double[spectrum.Length];
        for (int bin = 0; bin < spectrum.Length; bin++)
        {
            _amplitudes[bin] = spectrum[bin].Magnitude * record.TimeStep * Gravity.InCentimeters;
            _logFrequencies[bin] = Math.Log10(bin * FrequencyStepHz);
        }
    }

    /// <summary>The step between frequencies, Hz. They run from 0 to the Nyquist frequency.</summary>
    public double FrequencyStepHz { get; }

    /// <summary>The amplitude at each frequency, cm/s: the time step times the transform's modulus.</summary>
    public ReadOnlySpan<double> Amplitudes => _amplitudes;

    /// <summary>
    /// The amplitude in cm/s at a frequency in Hz, under the normalised window of Konno &amp; Ohmachi (1998).
    /// </summary>
    /// <param name="frequencyHz">From the first frequency above 0 to the Nyquist frequency.</param>
    /// <param name="bandwidth">The window's b. A smaller one smooths more.</param>
    /// <exception cref="ArgumentException">
    /// The frequency is outside the spectrum, or the bandwidth is not above 0.
    /// </exception>
    public double Smoothed(double frequencyHz, double bandwidth = UsualBandwidth)
    {
        double centre = Math.Log10(frequencyHz);
        bool isInSpectrum = centre >= _logFrequencies[1] - LogRounding && centre <= _logFrequencies[^1] + LogRounding;
        if (!isInSpectrum || bandwidth is not (> 0 and < BandwidthLimit))
        {
            double nyquist = FrequencyStepHz * (_amplitudes.Length - 1);
            throw new ArgumentException(
                Invariant($"Smoothing needs a frequency from {FrequencyStepHz:G4} to {nyquist:G4} Hz ")
                    + Invariant($"and a bandwidth above 0, not {frequencyHz} Hz and {bandwidth}.")
            );
        }

        double weightedSum = 0;
        double totalWeight = 0;
        for (int bin = 1; bin < _amplitudes.Length; bin++)
        {
            // The window is (sin x / x)⁴.
            double x = bandwidth * (_logFrequencies[bin] - centre);
            double sinc = x == 0 ? 1 : Math.Sin(x) / x;
            double sincSquared = sinc * sinc;
            double weight = sincSquared * sincSquared;
            weightedSum += weight * _amplitudes[bin];
            totalWeight += weight;
        }

        return weightedSum / totalWeight;
    }

    /// <summary>
    /// The discrete transform from 0 to the Nyquist frequency, of the samples with zeros appended to a power of two.
    /// </summary>
    internal static Complex[] Transform(Accelerogram record, int leastLength)
    {
        int length = (int)BitOperations.RoundUpToPowerOf2((uint)leastLength);

        // The transform works in place, and needs two more numbers for the Nyquist frequency.
        var buffer = new double[length + 2];
        record.Values.CopyTo(buffer, 0);
        return new RealFourierTransform(length).Forward(buffer).ToArray();
    }
}
