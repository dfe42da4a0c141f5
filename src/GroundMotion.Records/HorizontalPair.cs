namespace GroundMotion.Records;

/// <summary>Two orthogonal horizontal components on one time axis. Immutable and safe to share between threads.</summary>
public sealed class HorizontalPair
{
    private const double SkewDegrees = 2;

    /// <summary>Pairs two components, with zeros added where their times differ.</summary>
    /// <exception cref="ArgumentException">Their steps differ, one is vertical, their azimuths are not at right angles, or nothing says how to align them.</exception>
    public HorizontalPair(Accelerogram h1, Accelerogram h2, ComponentAlignment alignment = ComponentAlignment.Automatic)
    {
        ArgumentNullException.ThrowIfNull(h1);
        ArgumentNullException.ThrowIfNull(h2);
        if (Array.Find([h1.Metadata, h2.Metadata], metadata => metadata.IsVertical == true) is { } vertical)
            throw new ArgumentException($"{vertical.Name} is a vertical component, and a pair needs two horizontals.");
        if (
            h1.Metadata.Azimuth - h2.Metadata.Azimuth is { } between
            && Math.Abs(Math.Abs(between) % 180 - 90) > SkewDegrees
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"{h1.Metadata.Name} and {h2.Metadata.Name} are not at right angles: their azimuths are {h1.Metadata.Azimuth} and {h2.Metadata.Azimuth} degrees."
                )
            );
        }

        (H1, H2) = Aligner.Align(h1, h2, alignment);
    }

    /// <summary>The first component, as aligned.</summary>
    public Accelerogram H1 { get; }

    /// <summary>The second component, as aligned.</summary>
    public Accelerogram H2 { get; }

    /// <summary>Measures the pair at every whole degree of rotation. The time series are rotated, and every peak is exact.</summary>
    /// <param name="measures">The measures.</param>
    /// <param name="options">The damping, and how short periods are treated.</param>
    /// <param name="gmRotI50Periods">The periods that choose GMRotI50's angle. Unless given they are those of the measures or, if none has one, the NGA project's 22.</param>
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
        if (periods is [])
            throw new ArgumentException("GMRotI50 needs at least one period to choose its angle by.");

        using Oscillator.State first = new(H1.Values),
            second = new(H2.Values);
        var (orbit, known) = (new Orbit(), new Dictionary<IntensityMeasure, double[]>());
        return new(wanted, periods, measure =>
            known.TryGetValue(measure, out double[]? peaks) ? peaks : known[measure] = Peaks(measure)
        );

        double[] Peaks(IntensityMeasure measure)
        {
            if (!measure.IsSpectral)
            {
                orbit.Start(SeriesOf(H1, measure), SeriesOf(H2, measure));
                return orbit.Peaks();
            }

            var oscillator = new Oscillator(measure.Period, H1.TimeStep, options ?? new());
            oscillator.Run(first, second);
            orbit.Start(first.X, second.X);
            for (int part = 1; part < oscillator.Parts; part++)
            {
                Oscillator.Weights weights = oscillator.Within(part).X;
                orbit.Add(first.Combine(weights), second.Combine(weights));
            }

            return orbit.Peaks();
        }
    }

    /// <summary>V/H: a measure of the vertical over that of the <b>larger</b> horizontal, which is the ratio that KG04-VH predicts.</summary>
    /// <inheritdoc cref="Accelerogram.Response" path="/exception"/>
    public double VerticalToHorizontal(
        Accelerogram vertical,
        IntensityMeasure measure,
        OscillatorOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(vertical);
        return vertical.Measure(measure, options)
            / Math.Max(H1.Measure(measure, options), H2.Measure(measure, options));
    }

    /// <summary>H/V at frequencies in Hz: the geometric mean of the horizontals' smoothed Fourier amplitudes over the vertical's.</summary>
    /// <exception cref="ArgumentException">The vertical has another time step, or a frequency is outside the spectrum.</exception>
    public IReadOnlyList<double> HorizontalToVertical(
        Accelerogram vertical,
        IEnumerable<double> frequenciesHz,
        double bandwidth = FourierSpectrum.UsualBandwidth
    )
    {
        ArgumentNullException.ThrowIfNull(vertical);
        ArgumentNullException.ThrowIfNull(frequenciesHz);
        Aligner.RequireSameStep(H1, vertical);
        int length = Math.Max(H1.Values.Length, vertical.Values.Length);
        FourierSpectrum h1 = new(H1, length),
            h2 = new(H2, length),
            v = new(vertical, length);
        return
        [
            .. frequenciesHz.Select(hertz =>
                Math.Sqrt(h1.Smoothed(hertz, bandwidth) * h2.Smoothed(hertz, bandwidth)) / v.Smoothed(hertz, bandwidth)
            ),
        ];
    }

    internal static double[] PeriodsOf(IEnumerable<IntensityMeasure> measures) =>
        measures.Where(measure => measure.IsSpectral).Select(measure => measure.Period).Distinct().ToArray()
            is [_, ..] own
            ? own
            : [.. IntensityMeasure.NgaPeriods];

    private static double[] SeriesOf(Accelerogram record, IntensityMeasure peak) =>
        peak.Kind switch
        {
            MeasureKind.Pgv => record.Velocity(),
            MeasureKind.Pgd => record.Displacement(),
            _ => record.Values,
        };
}
