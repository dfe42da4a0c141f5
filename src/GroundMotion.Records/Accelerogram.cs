namespace GroundMotion.Records;

/// <summary>
/// One component of acceleration at even time steps, with the first sample at t = 0. Nothing is detrended or filtered unless you ask.
/// Immutable and safe to share between threads.
/// </summary>
public sealed class Accelerogram
{
    internal const int MostSamples = 20_000_000;

    private readonly double[] _samples;

    /// <summary>Copies samples into a record.</summary>
    /// <param name="samples">From 2 to 20 million finite accelerations.</param>
    /// <param name="timeStep">The time between them, from 1e-6 to 10 s.</param>
    /// <param name="unit">Their unit.</param>
    /// <param name="metadata">What else is known.</param>
    /// <exception cref="ArgumentException">A value is outside those limits, or the unit is not one of acceleration.</exception>
    public Accelerogram(ReadOnlySpan<double> samples, double timeStep, Unit unit, RecordMetadata? metadata = null)
    {
        (TimeStep, Metadata, _samples) = (timeStep, metadata ?? new(), new double[CheckedCount(samples.Length)]);
        if (!(timeStep is >= 1e-6 and <= 10))
        {
            throw new ArgumentException(
                Invariant($"A time step of {timeStep} s is impossible: it must be from 1e-6 to 10 s.")
            );
        }

        double toG = Units.Convert(1, unit, Unit.G);
        for (int i = 0; i < samples.Length; i++)
        {
            _samples[i] =
                Math.Abs(samples[i]) < 1e12
                    ? samples[i] * toG
                    : throw new ArgumentException(
                        Invariant($"Sample {i + 1} is {samples[i]}, which is no acceleration.")
                    );
        }
    }

    /// <summary>The accelerations, g.</summary>
    public ReadOnlySpan<double> Samples => _samples;

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>What else is known.</summary>
    public RecordMetadata Metadata { get; }

    /// <summary>The peak absolute acceleration, g.</summary>
    public double Pga => Series.Peak(_samples);

    /// <summary>The peak absolute velocity, cm/s.</summary>
    public double Pgv => Series.Peak(Velocity());

    /// <summary>The peak absolute displacement, cm.</summary>
    public double Pgd => Series.Peak(Displacement());

    /// <summary>The Arias intensity, in <b>m/s</b>.</summary>
    public double AriasMetersPerSecond => Math.PI / 2 * Gravity.InCentimeters / 100 * Energy()[^1];

    /// <summary>The cumulative absolute velocity, in <b>m/s</b>.</summary>
    public double CavMetersPerSecond =>
        Series.Integral(Array.ConvertAll(_samples, Math.Abs), TimeStep * Gravity.InCentimeters / 100)[^1];

    internal double[] Values => _samples;

    /// <summary>The velocity in cm/s, by trapezoids from rest.</summary>
    public double[] Velocity() => Series.Integral(_samples, TimeStep * Gravity.InCentimeters);

    /// <summary>The displacement in cm, by trapezoids from rest.</summary>
    public double[] Displacement() => Series.Integral(Velocity(), TimeStep);

    /// <summary>The time in seconds between two shares of the Arias intensity: D5-95 unless you name others.</summary>
    /// <exception cref="ArgumentException">The shares do not ascend within 0 to 1.</exception>
    public double SignificantDuration(double from = 0.05, double to = 0.95)
    {
        if (!(from >= 0 && from < to && to <= 1))
        {
            throw new ArgumentException(
                Invariant($"The shares must ascend within 0 to 1, such as 0.05 and 0.95, not {from} and {to}.")
            );
        }

        double[] energy = Energy();
        return (Reaching(to) - Reaching(from)) * TimeStep;

        double Reaching(double share) =>
            Array.FindIndex(energy, sum => sum >= share * energy[^1]) is > 0 and int i
                ? i - (energy[i] - share * energy[^1]) / (energy[i] - energy[i - 1])
                : 0;
    }

    /// <summary>The longest period, in seconds, that the record's high-pass filter leaves usable: a share of its corner period. Null if no corner is known.</summary>
    public double? LongestUsablePeriod(double shareOfCorner = RecordedMotion.UsableShareOfCorner) =>
        shareOfCorner > 0
            ? shareOfCorner / Metadata.HighPassHz
            : throw new ArgumentException(
                Invariant($"The share of the corner period must be above 0, not {shareOfCorner}.")
            );

    /// <summary>PGA or pseudo-spectral acceleration in g, PGV in cm/s or PGD in cm.</summary>
    /// <inheritdoc cref="Response" path="/exception"/>
    public double Measure(IntensityMeasure measure, OscillatorOptions? options = null) =>
        measure.Kind switch
        {
            MeasureKind.Pga => Pga,
            MeasureKind.Pgv => Pgv,
            MeasureKind.Pgd => Pgd,
            _ => new Oscillator(measure.Period, TimeStep, options ?? new())
                .Peaks(_samples, withAbsolute: false)
                .PseudoAcceleration,
        };

    /// <summary>The peak response of an oscillator with this period in seconds, over the record's length.</summary>
    /// <exception cref="ArgumentException">The period is under a hundredth of the time step, or above 1000 s.</exception>
    public OscillatorResponse Response(double period, OscillatorOptions? options = null) =>
        new Oscillator(period, TimeStep, options ?? new()).Peaks(_samples, withAbsolute: true);

    /// <summary>The record less its mean.</summary>
    public Accelerogram RemoveMean()
    {
        double mean = _samples.Average();
        return With(Array.ConvertAll(_samples, value => value - mean), Metadata);
    }

    /// <summary>The record with a half cosine over a share of its length, up to 0.5, at each end.</summary>
    /// <exception cref="ArgumentException">The share is outside 0 to 0.5.</exception>
    public Accelerogram Taper(double share = 0.05)
    {
        double length = share is >= 0 and <= 0.5
            ? share * (_samples.Length - 1)
            : throw new ArgumentException(Invariant($"A taper covers from 0 to 0.5 of each end, not {share}."));
        return With(
            [
                .. _samples.Select(
                    (value, i) =>
                        Math.Min(i, _samples.Length - 1 - i) is var j && j < length
                            ? value * (1 - double.CosPi(j / length)) / 2
                            : value
                ),
            ],
            Metadata
        );
    }

    /// <summary>The record with so many zeros before and after it. A known start time moves back to match.</summary>
    /// <exception cref="ArgumentException">A count is negative, or the record would pass 20 million samples.</exception>
    public Accelerogram Pad(int before, int after)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(before);
        ArgumentOutOfRangeException.ThrowIfNegative(after);
        var padded = new double[CheckedCount((long)before + _samples.Length + after)];
        _samples.CopyTo(padded, before);
        return With(
            padded,
            Metadata with
            {
                StartTime = Metadata.StartTime?.AddSeconds(-before * TimeStep),
                LeadingZeros = Metadata.LeadingZeros + before,
            }
        );
    }

    /// <summary>The record through a filter, from rest and with no pads. For a raw record use <see cref="Process"/>.</summary>
    /// <exception cref="ArgumentException">The filter has no corner, or its corners do not ascend below the Nyquist frequency.</exception>
    public Accelerogram Filter(Butterworth filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return With(
            filter.Apply(_samples, TimeStep),
            filter.HighPassHz is { } corner
                ? Metadata with
                {
                    HighPassHz = Math.Max(corner, Metadata.HighPassHz ?? 0),
                    IsRaw = false,
                }
                : Metadata
        );
    }

    /// <summary>
    /// The usual chain for a raw record: remove the mean, taper, add 0.75 × order / corner seconds of zeros at each end (Converse &amp; Brady 1992), and filter.
    /// The pads stay, since the filter's transients lie in them.
    /// </summary>
    /// <inheritdoc cref="Filter" path="/exception"/>
    public Accelerogram Process(Butterworth filter, double taperShare = 0.05)
    {
        ArgumentNullException.ThrowIfNull(filter);
        int pad = filter.PadSamples(TimeStep);
        return RemoveMean().Taper(taperShare).Pad(pad, pad).Filter(filter);
    }

    /// <summary>The name, the length and the step, in every culture.</summary>
    public override string ToString() => Invariant($"{Metadata.Name}: {_samples.Length} samples at {TimeStep} s");

    internal Accelerogram With(double[] samples, RecordMetadata metadata) => new(samples, TimeStep, Unit.G, metadata);

    private static int CheckedCount(long count) =>
        count is >= 2 and <= MostSamples
            ? (int)count
            : throw new ArgumentException(
                Invariant($"A record has from 2 to {MostSamples} samples, pads included, not {count}.")
            );

    private double[] Energy() => Series.Integral(Array.ConvertAll(_samples, value => value * value), TimeStep);
}
