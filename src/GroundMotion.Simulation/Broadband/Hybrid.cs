using System.Numerics;
using FftFlat;

namespace GroundMotion.Simulation;

/// <summary>One component of broadband motion. Immutable.</summary>
public sealed class Hybrid
{
    private Hybrid(Accelerogram motion, double matchingHz, double scale)
    {
        Motion = motion;
        MatchingHz = matchingHz;
        Scale = scale;
    }

    /// <summary>The merged motion, whose length is the next power of two.</summary>
    public Accelerogram Motion { get; }

    /// <summary>
    /// The frequency at which the bands were joined, Hz. Within the searched range, the amplitudes of their velocities
    /// are most alike there.
    /// </summary>
    public double MatchingHz { get; }

    /// <summary>The factor by which the high band was multiplied.</summary>
    public double Scale { get; }

    /// <summary>
    /// Joins the low frequencies of one motion to the high ones of another, in complex spectra, as Mai &amp; Beroza
    /// (2003) do. Their first samples must be at the same time.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The steps differ, or the crossover does not lie between 0 and the Nyquist frequency.
    /// </exception>
    public static Hybrid Merge(Accelerogram low, Accelerogram high, MatchingOptions matching)
    {
        ArgumentNullException.ThrowIfNull(low);
        ArgumentNullException.ThrowIfNull(high);
        ArgumentNullException.ThrowIfNull(matching);
        Aligner.RequireSameStep(low, high);
        matching.Validate(low.TimeStep);

        var bands = new Bands(low, high);
        int matchingBin = bands.ClosestBin(matching.FrequencyHz, matching.Search);
        double matchingHz = matchingBin * bands.StepHz;
        double scale = matching.ScaleHighBand ? bands.LevelRatio(matchingHz, matching.ScalingHalfWidth) : 1;
        if (!double.IsFinite(scale))
        {
            throw new ArgumentException(
                "The high band has no motion around the matching frequency, so it cannot be scaled."
            );
        }

        ReadOnlySpan<double> samples = bands.Blend(matchingBin, matching.Taper, scale);
        return new(new Accelerogram(samples, low.TimeStep, Unit.G, low.Metadata), matchingHz, scale);
    }

    /// <summary>
    /// The spectra of the two accelerations, from 0 to the Nyquist frequency. The method is stated for velocity, but
    /// acceleration is velocity times iω, so its spectra take the same weights.
    /// </summary>
    private sealed class Bands
    {
        private readonly Complex[] _low;
        private readonly Complex[] _high;

        public Bands(Accelerogram low, Accelerogram high)
        {
            int samples = Math.Max(low.Samples.Length, high.Samples.Length);
            _low = FourierSpectrum.Transform(low, samples);
            _high = FourierSpectrum.Transform(high, samples);
            StepHz = 0.5 / (NyquistBin * low.TimeStep);
        }

        public double StepHz { get; }

        private int NyquistBin => _low.Length - 1;

        /// <summary>The bin near a frequency at which the amplitudes of the two velocities differ least.</summary>
        public int ClosestBin(double centreHz, double withinHz)
        {
            return BinsAround(centreHz, withinHz).MinBy(VelocityDifference);

            // Velocity is acceleration divided by ω, and ω is proportional to the number of the bin.
            double VelocityDifference(int bin) => Math.Abs(_high[bin].Magnitude - _low[bin].Magnitude) / bin;
        }

        /// <summary>The low band's mean amplitude around a frequency, divided by the high band's.</summary>
        public double LevelRatio(double centreHz, double withinHz)
        {
            int[] bins = BinsAround(centreHz, withinHz);
            return bins.Sum(bin => _low[bin].Magnitude) / bins.Sum(bin => _high[bin].Magnitude);
        }

        /// <summary>
        /// The samples whose spectrum is W × low + (1 - W) × scale × high, for the low band's weight W.
        /// </summary>
        public ReadOnlySpan<double> Blend(int matchingBin, double taperHz, double scale)
        {
            var blended = new Complex[_low.Length];
            for (int bin = 0; bin < blended.Length; bin++)
            {
                double weight = LowWeight((bin - matchingBin) * StepHz, taperHz);
                Complex scaledHigh = scale * _high[bin];
                blended[bin] = weight * (_low[bin] - scaledHigh) + scaledHigh;
            }

            int length = 2 * NyquistBin;
            return new RealFourierTransform(length).Inverse(blended)[..length];
        }

        /// <summary>The low band's weight, which falls from 1 to 0 as a squared cosine across the crossover.</summary>
        private static double LowWeight(double aboveMatchHz, double taperHz)
        {
            if (aboveMatchHz <= -taperHz)
                return 1;
            if (aboveMatchHz >= taperHz)
                return 0;

            return Math.Pow(double.CosPi((aboveMatchHz + taperHz) / (4 * taperHz)), 2);
        }

        /// <summary>The bins within a distance of a frequency, or the nearest if there is none.</summary>
        private int[] BinsAround(double centreHz, double withinHz)
        {
            const double RoundingHz = 1e-12;
            IEnumerable<int> all = Enumerable.Range(1, NyquistBin);
            int[] bins = [.. all.Where(bin => Math.Abs(bin * StepHz - centreHz) <= withinHz + RoundingHz)];
            if (bins.Length > 0)
                return bins;

            int nearest = (int)Math.Round(centreHz / StepHz);
            return [Math.Clamp(nearest, 1, NyquistBin)];
        }
    }
}
