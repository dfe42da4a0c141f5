using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FftFlat;

namespace GroundMotion.Simulation;

/// <summary>
/// All that the trials at one site share. Shaping each subfault's noise takes two transforms, but their spectra differ so smoothly that each is a
/// mix of a few, to one part in a million. So the noise is mixed and summed in time, and only those few sums are transformed.
/// </summary>
internal sealed class SitePlan
{
    private const int MostSamples = 1 << 20,
        ProbedFrequencies = 160;

    private readonly StochasticModel _model;
    private readonly Site _site;
    private readonly double[][] _windows,
        _mixes,
        _spectra;
    private readonly double _firstArrival;

    public SitePlan(StochasticModel model, Site site)
    {
        (_model, _site, Length) = (model, site, LengthAt(model, site));
        Dictionary<(double, int), double> scalings = [];
        Paths = Array.ConvertAll(model.Subfaults, subfault =>
        {
            (double distance, double arrival, double duration) = Timing(model, subfault, site);
            int length = PowerOfTwo(model, duration);
            double h = scalings.TryGetValue((subfault.Corner, length), out double known)
                ? known
                : scalings[(subfault.Corner, length)] = model.Scaling(subfault.Corner, length);

            // Subfaults add incoherently. With this corner and the factor √N, their sum has the right moment as well as the right energy (Boore 2009).
            double root = Math.Sqrt(model.Subfaults.Length);
            return new Path(
                distance,
                arrival,
                duration,
                length,
                h,
                subfault.Corner / Math.Sqrt(root / h),
                subfault.Share * root * model.Spreading(distance)
            );
        });
        _firstArrival = Paths.Min(path => path.Arrival);
        _windows = Array.ConvertAll(Paths, path => model.Window.Weights(path.Duration, model.TimeStep));

        // Each probed frequency counts by the share that a subfault has in it, however weak the motion there.
        double step = 1 / (Length * model.TimeStep),
            nearest = Paths.Min(path => path.Distance);
        double[][] byFrequency =
        [
            .. Enumerable
                .Range(0, ProbedFrequencies)
                .Select(i => step * Math.Pow(Length / 2, i / (ProbedFrequencies - 1.0)))
                .Select(f =>
                {
                    double[] shapes = Array.ConvertAll(Paths, path =>
                        (path with { Distance = path.Distance - nearest }).Shape(f, model.Attenuation(f))
                    );
                    double largest = shapes.Max();
                    return Array.ConvertAll(shapes, shape => shape / largest);
                }),
        ];
        (int[] chosen, _mixes) = Skeleton.Of(
            [.. Paths.Select((_, s) => Array.ConvertAll(byFrequency, shapes => shapes[s]))],
            1e-7
        );

        (double F, double Common, double Attenuation)[] bins =
        [
            .. Enumerable
                .Range(0, Length / 2 + 1)
                .Select(k => k * step)
                .Select(f => (f, model.Common(f, site), model.Attenuation(f))),
        ];
        _spectra = Array.ConvertAll(chosen, s =>
            Array.ConvertAll(bins, bin => bin.Common * Paths[s].Shape(bin.F, bin.Attenuation))
        );
    }

    public Path[] Paths { get; }

    /// <summary>The number of samples of a motion.</summary>
    public int Length { get; }

    /// <summary>The time of a motion's first sample, from the origin time.</summary>
    public double Start => _firstArrival - _model.PadBefore;

    /// <summary>The length of the motions at a site, which is refused if it is too great.</summary>
    public static int LengthAt(StochasticModel model, Site site)
    {
        (double Distance, double Arrival, double Duration)[] times = Array.ConvertAll(model.Subfaults, subfault =>
            Timing(model, subfault, site)
        );
        return PowerOfTwo(
            model,
            times.Max(time => time.Arrival + time.Duration)
                - times.Min(time => time.Arrival)
                + model.Subfaults.Max(subfault => subfault.RiseTime)
        );
    }

    /// <summary>Refuses a case before any work, if the motion at one of its sites would be too long.</summary>
    public static void RefuseLongMotions(StochasticModel model, IEnumerable<Site> sites)
    {
        foreach (Site site in sites)
            _ = LengthAt(model, site);
    }

    /// <summary>The time from the origin at which the last subfault's noise has passed a site.</summary>
    public static double EndAt(StochasticModel model, Site site) =>
        model.Subfaults.Max(subfault =>
            Timing(model, subfault, site) is var (_, arrival, duration) ? arrival + duration + subfault.RiseTime : 0
        );

    /// <summary>A subfault's target Fourier amplitude, cm/s.</summary>
    public double Amplitude(int subfault, double f) =>
        _model.Common(f, _site) * Paths[subfault].Level * Paths[subfault].Shape(f, _model.Attenuation(f));

    /// <summary>The same at a bin of the motion's transform, as the mix gives it.</summary>
    public double MixedAmplitude(int subfault, int bin) =>
        Paths[subfault].Level * _mixes[subfault].Select((weight, k) => weight * _spectra[k][bin]).Sum();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Accelerogram Motion(Noise random)
    {
        (int Start, double[] Samples)[] bursts = [.. Paths.Select((_, s) => Burst(s, random))];
        var fft = new RealFourierTransform(Length);
        double[] pooled = ArrayPool<double>.Shared.Rent(2 * (Length + 2));
        Span<double> sum = pooled.AsSpan(0, Length + 2),
            part = pooled.AsSpan(Length + 2, Length + 2);
        Span<Complex> total = MemoryMarshal.Cast<double, Complex>(sum);
        sum.Clear();
        for (int k = 0; k < _spectra.Length; k++)
        {
            part.Clear();
            for (int s = 0; s < bursts.Length; s++)
                Series.AddTo(part[Math.Min(bursts[s].Start, Length)..Length], bursts[s].Samples, _mixes[s][k]);

            ReadOnlySpan<Complex> spectrum = fft.Forward(part);
            double[] shape = _spectra[k];
            for (int bin = 0; bin < shape.Length; bin++)
                total[bin] += spectrum[bin] * shape[bin];
        }

        var motion = new Accelerogram(
            fft.Inverse(total)[..Length],
            _model.TimeStep,
            Unit.CentimetersPerSecondSquared,
            new()
            {
                Name = _site.Name,
                StationId = _site.Name,
                StationPosition = _site.Position,
                IsVertical = false,
            }
        );
        ArrayPool<double>.Shared.Return(pooled);
        return motion;
    }

    private static (double Distance, double Arrival, double Duration) Timing(
        StochasticModel model,
        Subfault subfault,
        Site site
    )
    {
        double distance = subfault.Centre.Distance(site);
        return (
            distance,
            subfault.RuptureTime + distance / model.Beta,
            subfault.RiseTime + model.PathDuration(distance)
        );
    }

    private static int PowerOfTwo(StochasticModel model, double seconds) =>
        Math.Ceiling((model.PadBefore + seconds + model.PadAfter) / model.TimeStep) is var samples
        && samples <= MostSamples
            ? (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(samples, 16))
            : throw new ArgumentException(
                Invariant(
                    $"a motion with its pads would have {samples} samples, and the limit is {MostSamples}. Raise dt_s, or shorten the pads."
                )
            );

    /// <summary>A subfault's windowed noise, scaled to a mean squared spectrum of its level, and the sample at which it starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Start, double[] Samples) Burst(int subfault, Noise random)
    {
        (Path path, double[] window) = (Paths[subfault], _windows[subfault]);
        var samples = new double[window.Length];
        random.FillNormal(samples);
        double energy = 0,
            atZero = 0,
            atNyquist = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            double value = samples[i] *= window[i];
            (energy, atZero, atNyquist) = (energy + value * value, atZero + value, value - atNyquist);
        }

        // By Parseval's theorem, the mean over the bins from 0 to Nyquist of the subfault's own transform.
        double scale =
            path.Level
            / _model.TimeStep
            / Math.Sqrt((path.Length * energy + atZero * atZero + atNyquist * atNyquist) / (path.Length + 2));
        for (int i = 0; i < samples.Length; i++)
            samples[i] *= scale;
        return (
            (int)(_model.PadBefore / _model.TimeStep)
                + (int)(
                    (path.Arrival - _firstArrival + random.Uniform() * _model.Subfaults[subfault].RiseTime)
                    / _model.TimeStep
                ),
            samples
        );
    }

    /// <summary>A subfault as the site sees it. The length is that of its own padded series.</summary>
    internal readonly record struct Path(
        double Distance,
        double Arrival,
        double Duration,
        int Length,
        double Scaling,
        double Corner,
        double Level
    )
    {
        public double Shape(double f, double attenuation) =>
            Math.Exp(-attenuation * Distance) / (1 + f * f / (Corner * Corner));
    }
}
