using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FftFlat;

namespace GroundMotion.Simulation;

/// <summary>
/// All that the trials at one site share. Shaping each subfault's noise would take two transforms. But their spectra
/// differ so smoothly that each is a mix of a few basis spectra, to one part in a million. So the noise is mixed and
/// summed in time, and only those few sums are transformed.
/// </summary>
internal sealed class SitePlan
{
    private const int LeastSamples = 16;
    private const int MostSamples = 1 << 20;
    private const int ProbedFrequencies = 160;
    private const double MixTolerance = 1e-7;

    private readonly StochasticModel _model;
    private readonly Site _site;
    private readonly double _firstArrival;

    // For each subfault, its window in time and its weight on each basis spectrum.
    private readonly double[][] _windows;
    private readonly double[][] _mixWeights;

    // Each basis spectrum has an amplitude for every bin of the motion's transform.
    private readonly double[][] _basisSpectra;

    public SitePlan(StochasticModel model, Site site)
    {
        _model = model;
        _site = site;
        Length = LengthAt(model, site);
        Paths = PathsTo(model, site);
        _firstArrival = Paths.Min(path => path.Timing.Arrival);
        _windows = Array.ConvertAll(Paths, path => model.Window.Weights(path.Timing.Duration, model.TimeStep));

        var skeleton = Skeleton.Of(ProbeShapes(), MixTolerance);
        _mixWeights = skeleton.Weights;
        _basisSpectra = SpectraOf(skeleton.Chosen);
    }

    /// <summary>The path from each subfault to the site.</summary>
    public SubfaultPath[] Paths { get; }

    /// <summary>The number of samples of a motion.</summary>
    public int Length { get; }

    /// <summary>The time of a motion's first sample, from the origin time.</summary>
    public double Start => _firstArrival - _model.PadBefore;

    /// <summary>The step between the bins of a motion's transform, Hz.</summary>
    public double StepHz => 1 / (Length * _model.TimeStep);

    /// <summary>Refuses a case before any work, if the motion at one of its sites would be too long.</summary>
    public static void RefuseLongMotions(StochasticModel model, IEnumerable<Site> sites)
    {
        foreach (Site site in sites)
            _ = LengthAt(model, site);
    }

    /// <summary>The time from the origin at which the last subfault's noise has passed a site.</summary>
    public static double EndAt(StochasticModel model, Site site)
    {
        return model.Subfaults.Max(EndOf);

        // The noise is delayed at random by up to the rise time.
        double EndOf(Subfault subfault)
        {
            SubfaultTiming timing = model.TimingAt(subfault, site);
            return timing.Arrival + timing.Duration + subfault.RiseTime;
        }
    }

    /// <summary>A subfault's target Fourier amplitude at a frequency, cm/s.</summary>
    public double Amplitude(int subfault, double f)
    {
        SubfaultPath path = Paths[subfault];
        return _model.SharedSpectrum(f, _site) * path.Level * path.Shape(f, _model.Attenuation(f));
    }

    /// <summary>
    /// A subfault's Fourier amplitude at a bin of the motion's transform, as the mix of the basis spectra gives it.
    /// </summary>
    public double MixedAmplitude(int subfault, int bin)
    {
        double mixed = 0;
        for (int basis = 0; basis < _basisSpectra.Length; basis++)
            mixed += _mixWeights[subfault][basis] * _basisSpectra[basis][bin];
        return Paths[subfault].Level * mixed;
    }

    /// <summary>One trial's motion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Accelerogram Motion(Noise random)
    {
        var bursts = new Burst[Paths.Length];
        for (int subfault = 0; subfault < bursts.Length; subfault++)
            bursts[subfault] = DrawBurst(subfault, random);

        // A real transform works in place, and needs two more numbers for the Nyquist frequency.
        var fft = new RealFourierTransform(Length);
        int bufferLength = Length + 2;
        double[] pooled = ArrayPool<double>.Shared.Rent(2 * bufferLength);
        Span<Complex> total = MemoryMarshal.Cast<double, Complex>(pooled.AsSpan(0, bufferLength));
        Span<double> mixedNoise = pooled.AsSpan(bufferLength, bufferLength);
        total.Clear();
        for (int basis = 0; basis < _basisSpectra.Length; basis++)
        {
            MixBursts(bursts, basis, mixedNoise);
            ReadOnlySpan<Complex> noiseSpectrum = fft.Forward(mixedNoise);
            double[] amplitudes = _basisSpectra[basis];
            for (int bin = 0; bin < amplitudes.Length; bin++)
                total[bin] += noiseSpectrum[bin] * amplitudes[bin];
        }

        Accelerogram motion = ToRecord(fft.Inverse(total)[..Length]);
        ArrayPool<double>.Shared.Return(pooled);
        return motion;
    }

    /// <summary>The length of the motions at a site, which is refused if it is too great.</summary>
    private static int LengthAt(StochasticModel model, Site site)
    {
        SubfaultTiming[] timings = Array.ConvertAll(model.Subfaults, subfault => model.TimingAt(subfault, site));
        double firstArrival = timings.Min(timing => timing.Arrival);
        double lastEnd = timings.Max(timing => timing.Arrival + timing.Duration);
        double longestRise = model.Subfaults.Max(subfault => subfault.RiseTime);
        return PaddedLength(model, lastEnd - firstArrival + longestRise);
    }

    /// <summary>The number of samples for the given time and both pads, rounded up to a power of two.</summary>
    private static int PaddedLength(StochasticModel model, double seconds)
    {
        double samples = Math.Ceiling((model.PadBefore + seconds + model.PadAfter) / model.TimeStep);
        if (samples > MostSamples)
        {
            throw new ArgumentException(
                Invariant($"a motion with its pads would have {samples} samples, and the limit is {MostSamples}. ")
                    + "Raise dt_s, or shorten the pads."
            );
        }

        return (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(samples, LeastSamples));
    }

    private static SubfaultPath[] PathsTo(StochasticModel model, Site site)
    {
        // The high-frequency scaling H is slow to compute. It is kept, since most subfaults of one ring around the
        // hypocentre have the same H.
        Dictionary<(double CornerHz, int Length), double> scalings = [];
        double rootOfCount = Math.Sqrt(model.Subfaults.Length);
        return Array.ConvertAll(model.Subfaults, PathOf);

        SubfaultPath PathOf(Subfault subfault)
        {
            SubfaultTiming timing = model.TimingAt(subfault, site);
            int length = PaddedLength(model, timing.Duration);
            if (!scalings.TryGetValue((subfault.CornerHz, length), out double scaling))
            {
                scaling = model.HighFrequencyScaling(subfault.CornerHz, length);
                scalings[(subfault.CornerHz, length)] = scaling;
            }

            // Subfaults add incoherently. With this corner and the factor √N, their sum has the right moment as well
            // as the right energy (Boore 2009, equations 1 to 3).
            double cornerHz = subfault.CornerHz / Math.Sqrt(rootOfCount / scaling);
            double level = subfault.MomentShare * rootOfCount * model.Spreading(timing.Distance);
            return new(timing, length, scaling, cornerHz, level);
        }
    }

    /// <summary>
    /// Each subfault's shape at frequencies that are evenly spaced in their logarithm. A shape is relative to the
    /// largest at its frequency, so that all frequencies have equal weight, even where the motion is weak.
    /// </summary>
    private double[][] ProbeShapes()
    {
        // Attenuation is measured from the nearest subfault, so that the shapes cannot all round to 0.
        double nearestKm = Paths.Min(path => path.Timing.Distance);
        double[][] shapes = Array.ConvertAll(Paths, _ => new double[ProbedFrequencies]);
        for (int probe = 0; probe < ProbedFrequencies; probe++)
        {
            double shareOfLogRange = probe / (ProbedFrequencies - 1.0);
            double f = StepHz * Math.Pow(Length / 2, shareOfLogRange);
            double attenuation = _model.Attenuation(f);
            double[] atFrequency = Array.ConvertAll(Paths, path => path.Shape(f, attenuation, nearestKm));
            double largest = atFrequency.Max();
            for (int subfault = 0; subfault < Paths.Length; subfault++)
                shapes[subfault][probe] = atFrequency[subfault] / largest;
        }

        return shapes;
    }

    /// <summary>Some subfaults' spectra at every bin of the motion's transform, without their levels.</summary>
    private double[][] SpectraOf(int[] subfaults)
    {
        int bins = Length / 2 + 1;
        double stepHz = StepHz;
        double[][] spectra = Array.ConvertAll(subfaults, _ => new double[bins]);
        for (int bin = 0; bin < bins; bin++)
        {
            double f = bin * stepHz;
            double shared = _model.SharedSpectrum(f, _site);
            double attenuation = _model.Attenuation(f);
            for (int i = 0; i < subfaults.Length; i++)
                spectra[i][bin] = shared * Paths[subfaults[i]].Shape(f, attenuation);
        }

        return spectra;
    }

    /// <summary>
    /// Draws a subfault's windowed noise, and scales the root mean square of its spectrum to its level.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Burst DrawBurst(int subfault, Noise random)
    {
        SubfaultPath path = Paths[subfault];
        double[] window = _windows[subfault];
        var samples = new double[window.Length];
        random.FillNormal(samples);

        // The plain sum is the transform at 0 Hz, and the alternating sum is that at the Nyquist frequency.
        double energy = 0;
        double atZero = 0;
        double atNyquist = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            double value = samples[i] * window[i];
            samples[i] = value;
            energy += value * value;
            atZero += value;
            atNyquist = value - atNyquist;
        }

        // By Parseval's theorem, this is the mean squared amplitude of the subfault's own transform, over the bins from
        // 0 to the Nyquist frequency.
        double meanSquare = (path.Length * energy + atZero * atZero + atNyquist * atNyquist) / (path.Length + 2);
        double scale = path.Level / _model.TimeStep / Math.Sqrt(meanSquare);
        for (int i = 0; i < samples.Length; i++)
            samples[i] *= scale;

        double randomDelay = random.Uniform() * _model.Subfaults[subfault].RiseTime;
        double delay = path.Timing.Arrival - _firstArrival + randomDelay;
        int padSteps = (int)(_model.PadBefore / _model.TimeStep);
        int delaySteps = (int)(delay / _model.TimeStep);
        return new(Start: padSteps + delaySteps, samples);
    }

    /// <summary>
    /// Sums the bursts by their weights on one basis spectrum. Samples after the end of the motion are dropped.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MixBursts(Burst[] bursts, int basis, Span<double> sum)
    {
        sum.Clear();
        for (int subfault = 0; subfault < bursts.Length; subfault++)
        {
            Burst burst = bursts[subfault];
            Span<double> fromStart = sum[Math.Min(burst.Start, Length)..Length];
            Series.AddTo(fromStart, burst.Samples, _mixWeights[subfault][basis]);
        }
    }

    private Accelerogram ToRecord(ReadOnlySpan<double> samples)
    {
        var metadata = new RecordMetadata
        {
            Name = _site.Name,
            StationId = _site.Name,
            StationPosition = _site.Position,
            IsVertical = false,
        };
        return new(samples, _model.TimeStep, Unit.CentimetersPerSecondSquared, metadata);
    }

    /// <summary>A subfault's noise, and the sample of the motion at which it starts.</summary>
    private readonly record struct Burst(int Start, double[] Samples);
}
