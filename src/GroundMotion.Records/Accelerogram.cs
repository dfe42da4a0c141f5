namespace GroundMotion.Records;

/// <summary>
/// One component of acceleration at even time steps, with the first sample at t = 0. Nothing is detrended or filtered
/// unless you ask. Immutable and safe to share between threads.
/// </summary>
public sealed class Accelerogram
{
    internal const int MostSamples = 20_000_000;
    internal const double UsualTaperShare = 0.05;

    // No acceleration is this large in any unit.
    private const double LargestSample = 1e12;

    // This is in g. It is far below what any instrument resolves, and above the rounding error of a filtered constant.
    private const double LeastMotion = 1e-12;
    private const double CentimetersPerMeter = 100;

    private readonly double[] _samples;

    /// <summary>Copies samples into a record.</summary>
    /// <param name="samples">From 2 to 20 million finite accelerations.</param>
    /// <param name="timeStep">The time between them, from 1e-6 to 10 s.</param>
    /// <param name="unit">Their unit.</param>
    /// <param name="metadata">What else is known.</param>
    /// <exception cref="ArgumentException">
    /// A value is outside those limits, or the unit is not one of acceleration.
    /// </exception>
    public Accelerogram(ReadOnlySpan<double> samples, double timeStep, Unit unit, RecordMetadata? metadata = null)
    {
        RequirePossibleCount(samples.Length);
        if (timeStep is not (>= 1e-6 and <= 10))
        {
            throw new ArgumentException(
                Invariant($"A time step of {timeStep} s is impossible: it must be from 1e-6 to 10 s.")
            );
        }

        TimeStep = timeStep;
        Metadata = metadata ?? new();
        _samples = ConvertToG(samples, unit);
    }

    /// <summary>The accelerations, g.</summary>
    public ReadOnlySpan<double> Samples => _samples;

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>What else is known.</summary>
    public RecordMetadata Metadata { get; }

    /// <summary>
    /// The record's name without its file's extension, for naming what is made from it. A component of a file that has
    /// several keeps its channel, as in <c>bolu_north</c>.
    /// </summary>
    public string Stem => Metadata.ChannelInName is { } channel ? $"{Metadata.FileStem}_{channel}" : Metadata.FileStem;

    /// <summary>
    /// Whether the channel recorded no motion: its samples are all zero or all the same, to within 1e-12 g. A dead
    /// record stays dead when it is padded, tapered or filtered.
    /// </summary>
    public bool IsDead => WasDead || !Series.Varies(_samples, LeastMotion);

    /// <summary>The peak absolute acceleration, g.</summary>
    public double Pga => Series.Peak(_samples);

    /// <summary>The peak absolute velocity, cm/s.</summary>
    public double Pgv => Series.Peak(Velocity());

    /// <summary>The peak absolute displacement, cm.</summary>
    public double Pgd => Series.Peak(Displacement());

    /// <summary>The Arias intensity, in <b>m/s</b>.</summary>
    public double AriasMetersPerSecond =>
        Math.PI / 2 * Gravity.InCentimeters / CentimetersPerMeter * CumulativeEnergy()[^1];

    /// <summary>The cumulative absolute velocity, in <b>m/s</b>.</summary>
    public double CavMetersPerSecond
    {
        get
        {
            double[] absolute = Array.ConvertAll(_samples, Math.Abs);
            return Series.Integral(absolute, TimeStep * Gravity.InCentimeters / CentimetersPerMeter)[^1];
        }
    }

    /// <summary>The samples themselves, which no caller may change.</summary>
    internal double[] Values => _samples;

    /// <summary>Whether the record was made from a dead one.</summary>
    private bool WasDead { get; init; }

    /// <summary>The velocity in cm/s, integrated from rest by the trapezoidal rule.</summary>
    public double[] Velocity() => Series.Integral(_samples, TimeStep * Gravity.InCentimeters);

    /// <summary>The displacement in cm, integrated from rest by the trapezoidal rule.</summary>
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

        double[] energy = CumulativeEnergy();
        return (StepsToReach(energy, to) - StepsToReach(energy, from)) * TimeStep;
    }

    /// <summary>
    /// The longest period, in seconds, that the record's high-pass filter leaves usable: a share of its corner period.
    /// Null if no corner is known.
    /// </summary>
    public double? LongestUsablePeriod(double shareOfCorner = RecordedMotion.UsableShareOfCorner)
    {
        if (shareOfCorner is not > 0)
        {
            throw new ArgumentException(
                Invariant($"The share of the corner period must be above 0, not {shareOfCorner}.")
            );
        }

        return shareOfCorner / Metadata.HighPassHz;
    }

    /// <summary>PGA or pseudo-spectral acceleration in g, PGV in cm/s or PGD in cm.</summary>
    /// <inheritdoc cref="Response" path="/exception"/>
    public double Measure(IntensityMeasure measure, OscillatorOptions? options = null) =>
        measure.Kind switch
        {
            MeasureKind.Pga => Pga,
            MeasureKind.Pgv => Pgv,
            MeasureKind.Pgd => Pgd,
            _ => OscillatorAt(measure.Period, options).PseudoAcceleration(_samples),
        };

    /// <summary>The peak response of an oscillator with this period in seconds, over the record's length.</summary>
    /// <exception cref="ArgumentException">
    /// The period is under a hundredth of the time step, or above 1000 s.
    /// </exception>
    public OscillatorResponse Response(double period, OscillatorOptions? options = null) =>
        OscillatorAt(period, options).Response(_samples);

    /// <summary>The record with its mean subtracted.</summary>
    public Accelerogram RemoveMean()
    {
        // The mean of equal samples has a rounding error, which would be left as a tiny motion.
        double mean = Series.Varies(_samples, tolerance: 0) ? _samples.Average() : _samples[0];
        return With(Array.ConvertAll(_samples, value => value - mean), Metadata);
    }

    /// <summary>The record with a half cosine over a share of its length, up to 0.5, at each end.</summary>
    /// <exception cref="ArgumentException">The share is outside 0 to 0.5.</exception>
    public Accelerogram Taper(double share = UsualTaperShare)
    {
        if (share is not (>= 0 and <= 0.5))
            throw new ArgumentException(Invariant($"A taper covers from 0 to 0.5 of each end, not {share}."));

        int last = _samples.Length - 1;
        double taperSteps = share * last;
        double[] tapered = [.. _samples];
        for (int i = 0; i <= last; i++)
        {
            int stepsFromEnd = Math.Min(i, last - i);
            if (stepsFromEnd < taperSteps)
                tapered[i] = _samples[i] * (1 - double.CosPi(stepsFromEnd / taperSteps)) / 2;
        }

        return With(tapered, Metadata);
    }

    /// <summary>
    /// The record with the given numbers of zeros before and after it. A known start time moves back to match.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A count is negative, or the record would have more than 20 million samples.
    /// </exception>
    public Accelerogram Pad(int before, int after)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(before);
        ArgumentOutOfRangeException.ThrowIfNegative(after);
        long count = (long)before + _samples.Length + after;
        RequirePossibleCount(count);

        var padded = new double[count];
        _samples.CopyTo(padded, before);
        RecordMetadata metadata = Metadata with
        {
            StartTime = Metadata.StartTime?.AddSeconds(-before * TimeStep),
            LeadingZeros = Metadata.LeadingZeros + before,
        };
        return With(padded, metadata);
    }

    /// <summary>
    /// The record through a filter, from rest and with no pads. For a raw record use <see cref="Process"/>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The filter has no corner, or its corners do not ascend below the Nyquist frequency.
    /// </exception>
    public Accelerogram Filter(Butterworth filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        double[] filtered = filter.Apply(_samples, TimeStep);
        if (filter.HighPassHz is not { } corner)
            return With(filtered, Metadata);

        // What an earlier filter removed does not come back.
        double highestCorner = Math.Max(corner, Metadata.HighPassHz ?? 0);
        return With(filtered, Metadata with { HighPassHz = highestCorner, IsRaw = false });
    }

    /// <summary>
    /// The usual chain for a raw record: remove the mean, taper, add 0.75 × order / corner seconds of zeros at each end
    /// (Converse &amp; Brady 1992), and filter. The pads stay, since the filter's transients lie in them.
    /// </summary>
    /// <inheritdoc cref="Filter" path="/exception"/>
    public Accelerogram Process(Butterworth filter, double taperShare = UsualTaperShare)
    {
        ArgumentNullException.ThrowIfNull(filter);
        int pad = filter.PadSamples(TimeStep);
        return RemoveMean().Taper(taperShare).Pad(pad, pad).Filter(filter);
    }

    /// <summary>The name, the length and the step. The text is the same in every culture.</summary>
    public override string ToString() => Invariant($"{Metadata.Name}: {_samples.Length} samples at {TimeStep} s");

    /// <summary>Another record at the same time step, from samples in g.</summary>
    internal Accelerogram With(double[] samples, RecordMetadata metadata) =>
        new(samples, TimeStep, Unit.G, metadata) { WasDead = IsDead };

    private static void RequirePossibleCount(long count)
    {
        if (count is < 2 or > MostSamples)
        {
            throw new ArgumentException(
                Invariant($"A record has from 2 to {MostSamples} samples, pads included, not {count}.")
            );
        }
    }

    private static double[] ConvertToG(ReadOnlySpan<double> samples, Unit unit)
    {
        double toG = Units.Convert(1, unit, Unit.G);
        var converted = new double[samples.Length];
        for (int i = 0; i < samples.Length; i++)
        {
            if (Math.Abs(samples[i]) is not < LargestSample)
                throw new ArgumentException(Invariant($"Sample {i + 1} is {samples[i]}, which is no acceleration."));
            converted[i] = samples[i] * toG;
        }

        return converted;
    }

    /// <summary>The time, in steps, at which the energy reaches a share of its total, interpolated linearly.</summary>
    private static double StepsToReach(double[] energy, double share)
    {
        double level = share * energy[^1];
        int reached = Array.FindIndex(energy, sum => sum >= level);
        if (reached <= 0)
            return 0;

        double overshoot = energy[reached] - level;
        return reached - overshoot / (energy[reached] - energy[reached - 1]);
    }

    /// <summary>The integral of the squared acceleration up to each sample, in g² s.</summary>
    private double[] CumulativeEnergy()
    {
        double[] squares = Array.ConvertAll(_samples, value => value * value);
        return Series.Integral(squares, TimeStep);
    }

    private Oscillator OscillatorAt(double period, OscillatorOptions? options) =>
        new(period, TimeStep, options ?? new());
}
