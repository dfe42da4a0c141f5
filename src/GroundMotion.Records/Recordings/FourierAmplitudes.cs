namespace GroundMotion.Records;

/// <summary>
/// The smoothed Fourier amplitudes of a recording at one frequency, in cm/s. A component that the recording lacks, or
/// that is dead, is null. Immutable.
/// </summary>
public sealed class FourierAmplitudes
{
    // The frequencies are 10^(step / 25) Hz, from about 0.05 to 1200 Hz. They are rounded to be short in a table.
    private const double StepsPerDecade = 25;
    private const int FirstStep = -32;
    private const int StepCount = 110;
    private const int FrequencyDecimals = 4;

    private FourierAmplitudes() { }

    /// <summary>The frequency, Hz.</summary>
    public double FrequencyHz { get; private init; }

    /// <summary>The amplitude of the first horizontal.</summary>
    public double? H1 { get; private init; }

    /// <summary>The amplitude of the second horizontal.</summary>
    public double? H2 { get; private init; }

    /// <summary>The amplitude of the vertical.</summary>
    public double? Vertical { get; private init; }

    /// <summary>H/V: the geometric mean of the horizontals over the vertical. It needs all three components.</summary>
    public double? HorizontalToVertical { get; private init; }

    internal static FourierAmplitudes[] TableOf(Recording recording)
    {
        FourierSpectrum? h1 = SpectrumOf(recording.H1);
        FourierSpectrum? h2 = SpectrumOf(recording.H2);
        FourierSpectrum? vertical = SpectrumOf(recording.Vertical);

        IEnumerable<FourierSpectrum> spectra = new[] { h1, h2, vertical }.OfType<FourierSpectrum>();
        if (!spectra.Any())
            return [];

        double lowest = spectra.Max(spectrum => spectrum.FrequencyStepHz);
        double nyquist = 0.5 / recording.Components.Max(record => record.TimeStep);
        double[] frequencies = [.. AllFrequencies().Where(hertz => hertz >= lowest && hertz <= nyquist)];

        // The ratio has spectra of its own, since it needs all three at one length.
        IReadOnlyList<double>? ratios = null;
        if (recording is { Pair: not null, Vertical.IsDead: false })
            ratios = recording.Pair.HorizontalToVertical(recording.Vertical, frequencies);

        var table = new FourierAmplitudes[frequencies.Length];
        foreach ((int index, double hertz) in frequencies.Index())
        {
            table[index] = new FourierAmplitudes
            {
                FrequencyHz = hertz,
                H1 = h1?.Smoothed(hertz),
                H2 = h2?.Smoothed(hertz),
                Vertical = vertical?.Smoothed(hertz),
                HorizontalToVertical = ratios?[index],
            };
        }

        return table;
    }

    private static FourierSpectrum? SpectrumOf(Accelerogram? record) =>
        record is { IsDead: false } ? new(record) : null;

    private static IEnumerable<double> AllFrequencies() =>
        Enumerable
            .Range(FirstStep, StepCount)
            .Select(step => Math.Round(Math.Pow(10, step / StepsPerDecade), FrequencyDecimals));
}
