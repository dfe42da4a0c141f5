namespace GroundMotion.Records;

/// <summary>
/// Two orthogonal horizontal components on one time axis. Immutable and safe to share between threads.
/// </summary>
public sealed class HorizontalPair
{
    /// <summary>Pairs two components, with zeros added where their times differ.</summary>
    /// <exception cref="ArgumentException">
    /// Their steps differ, one is vertical, their azimuths are not at right angles, or nothing says how to align them.
    /// </exception>
    public HorizontalPair(Accelerogram h1, Accelerogram h2, ComponentAlignment alignment = ComponentAlignment.Automatic)
    {
        ArgumentNullException.ThrowIfNull(h1);
        ArgumentNullException.ThrowIfNull(h2);
        RequireHorizontal(h1.Metadata);
        RequireHorizontal(h2.Metadata);
        RequireRightAngle(h1.Metadata, h2.Metadata);
        (H1, H2) = Aligner.Align(h1, h2, alignment);
    }

    /// <summary>The first component, as aligned.</summary>
    public Accelerogram H1 { get; }

    /// <summary>The second component, as aligned.</summary>
    public Accelerogram H2 { get; }

    /// <summary>
    /// Measures the pair at every whole degree of rotation. The time series are rotated, and every peak is exact.
    /// </summary>
    /// <param name="measures">The measures.</param>
    /// <param name="options">The damping, and how short periods are treated.</param>
    /// <param name="gmRotI50Periods">
    /// The periods that choose GMRotI50's angle. Unless given they are those of the measures or, if none has one, the
    /// NGA project's 22.
    /// </param>
    /// <inheritdoc cref="Accelerogram.Response" path="/exception"/>
    public RotatedSpectrum Measure(
        IEnumerable<IntensityMeasure> measures,
        OscillatorOptions? options = null,
        IEnumerable<double>? gmRotI50Periods = null
    )
    {
        ArgumentNullException.ThrowIfNull(measures);
        IntensityMeasure[] wanted = [.. measures];
        double[] periods = [.. gmRotI50Periods ?? PeriodsOf(wanted)];
        if (periods.Length == 0)
            throw new ArgumentException("GMRotI50 needs at least one period to choose its angle by.");

        using var rotator = new Rotator(this, options ?? new());
        return new RotatedSpectrum(wanted, periods, rotator);
    }

    /// <summary>
    /// V/H: a measure of the vertical over that of the <b>larger</b> horizontal, which is the ratio that KG04-VH
    /// predicts.
    /// </summary>
    /// <inheritdoc cref="Accelerogram.Response" path="/exception"/>
    public double VerticalToHorizontal(
        Accelerogram vertical,
        IntensityMeasure measure,
        OscillatorOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(vertical);
        double ofVertical = vertical.Measure(measure, options);
        double ofLargerHorizontal = Math.Max(H1.Measure(measure, options), H2.Measure(measure, options));
        return ofVertical / ofLargerHorizontal;
    }

    /// <summary>
    /// H/V at frequencies in Hz: the geometric mean of the horizontals' smoothed Fourier amplitudes over the
    /// vertical's.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The vertical has another time step, or a frequency is outside the spectrum.
    /// </exception>
    public IReadOnlyList<double> HorizontalToVertical(
        Accelerogram vertical,
        IEnumerable<double> frequenciesHz,
        double bandwidth = FourierSpectrum.UsualBandwidth
    )
    {
        ArgumentNullException.ThrowIfNull(vertical);
        ArgumentNullException.ThrowIfNull(frequenciesHz);
        Aligner.RequireSameStep(H1, vertical);

        // One length gives all three spectra the same frequencies.
        int length = Math.Max(H1.Values.Length, vertical.Values.Length);
        var ofH1 = new FourierSpectrum(H1, length);
        var ofH2 = new FourierSpectrum(H2, length);
        var ofVertical = new FourierSpectrum(vertical, length);
        return [.. frequenciesHz.Select(RatioAt)];

        double RatioAt(double hertz)
        {
            double horizontal = Math.Sqrt(ofH1.Smoothed(hertz, bandwidth) * ofH2.Smoothed(hertz, bandwidth));
            return horizontal / ofVertical.Smoothed(hertz, bandwidth);
        }
    }

    /// <summary>The periods that choose GMRotI50's angle where the caller names none.</summary>
    internal static double[] PeriodsOf(IEnumerable<IntensityMeasure> measures)
    {
        IEnumerable<IntensityMeasure> spectral = measures.Where(measure => measure.IsSpectral);
        double[] periods = [.. spectral.Select(measure => measure.Period).Distinct()];
        return periods.Length == 0 ? [.. IntensityMeasure.NgaPeriods] : periods;
    }

    private static void RequireHorizontal(RecordMetadata component)
    {
        if (component.IsVertical == true)
            throw new ArgumentException($"{component.Name} is a vertical component, and a pair needs two horizontals.");
    }

    private static void RequireRightAngle(RecordMetadata first, RecordMetadata second)
    {
        if (first.Azimuth is not { } firstAzimuth || second.Azimuth is not { } secondAzimuth)
            return;

        double between = Math.Abs(firstAzimuth - secondAzimuth) % 180;
        if (Math.Abs(between - 90) > RecordMetadata.AzimuthTolerance)
        {
            throw new ArgumentException(
                $"{first.Name} and {second.Name} are not at right angles: "
                    + Invariant($"their azimuths are {firstAzimuth} and {secondAzimuth} degrees.")
            );
        }
    }
}
