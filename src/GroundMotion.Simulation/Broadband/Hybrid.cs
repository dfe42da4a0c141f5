using System.Numerics;
using FftFlat;

namespace GroundMotion.Simulation;

/// <summary>How <see cref="Hybrid.Merge"/> joins two bands. Immutable.</summary>
public sealed record MatchingOptions
{
    /// <summary>The frequency near which the bands meet, Hz.</summary>
    public required double FrequencyHz { get; init; }

    /// <summary>How far to either side the matching frequency is searched for, Hz. A tenth of the frequency unless set.</summary>
    public double? SearchHz { get; init; }

    /// <summary>The half-width of the cosine-squared crossover, Hz; 0 for a step. A fifth of the frequency unless set.</summary>
    public double? TaperHz { get; init; }

    /// <summary>Whether to scale the high band to the low one's level around the matching frequency. That passes any error of the low band to all high frequencies. False unless set.</summary>
    public bool ScaleHighBand { get; init; }

    internal double Search => SearchHz ?? 0.1 * FrequencyHz;

    internal double Taper => TaperHz ?? 0.2 * FrequencyHz;

    /// <summary>The frequency up to which the low band must be valid.</summary>
    internal double Reach => FrequencyHz + Search + Math.Max(Taper, ScaleHighBand ? 3 * Search : 0);

    internal void Validate(double timeStep)
    {
        if (!(Search >= 0 && Taper >= 0 && FrequencyHz > Search + Taper && Reach < 0.5 / timeStep))
        {
            throw new ArgumentException(
                Invariant(
                    $"a match at {FrequencyHz} Hz, with a search of {Search} Hz and a taper of {Taper} Hz, must lie between 0 and the Nyquist frequency."
                )
            );
        }
    }
}

/// <summary>One component of broadband motion. Immutable.</summary>
public sealed class Hybrid
{
    private Hybrid(Accelerogram motion, double matchingHz, double scale) =>
        (Motion, MatchingHz, Scale) = (motion, matchingHz, scale);

    /// <summary>The merged motion, whose length is the next power of two.</summary>
    public Accelerogram Motion { get; }

    /// <summary>The frequency within the search at which the two bands' velocity spectra are closest, Hz.</summary>
    public double MatchingHz { get; }

    /// <summary>The factor that the high band got.</summary>
    public double Scale { get; }

    /// <summary>Joins the low frequencies of one motion to the high ones of another, in complex spectra, as Mai &amp; Beroza (2003) do. Their first samples must coincide.</summary>
    /// <exception cref="ArgumentException">The steps differ, or the crossover does not lie between 0 and the Nyquist frequency.</exception>
    public static Hybrid Merge(Accelerogram low, Accelerogram high, MatchingOptions matching)
    {
        ArgumentNullException.ThrowIfNull(low);
        ArgumentNullException.ThrowIfNull(high);
        ArgumentNullException.ThrowIfNull(matching);
        Aligner.RequireSameStep(low, high);
        matching.Validate(low.TimeStep);

        // Acceleration is velocity times iω, so its spectra take the same weights.
        int samples = Math.Max(low.Samples.Length, high.Samples.Length);
        Complex[] lows = FourierSpectrum.Transform(low, samples),
            highs = FourierSpectrum.Transform(high, samples);
        double step = 0.5 / ((lows.Length - 1) * low.TimeStep);
        int match = Bins(matching.FrequencyHz, matching.Search)
            .MinBy(bin => Math.Abs(highs[bin].Magnitude - lows[bin].Magnitude) / bin);
        int[] band = Bins(match * step, 3 * matching.Search);
        double scale = matching.ScaleHighBand
            ? band.Sum(bin => lows[bin].Magnitude) / band.Sum(bin => highs[bin].Magnitude)
            : 1;
        if (!double.IsFinite(scale))
        {
            throw new ArgumentException(
                "The high band has no motion around the matching frequency, so it cannot be scaled."
            );
        }

        Complex[] merged =
        [
            .. lows.Select(
                (value, bin) => Weight((bin - match) * step) * (value - scale * highs[bin]) + scale * highs[bin]
            ),
        ];
        int length = 2 * (lows.Length - 1);
        return new(
            low.With(new RealFourierTransform(length).Inverse(merged)[..length].ToArray(), low.Metadata),
            match * step,
            scale
        );

        double Weight(double beyond) =>
            beyond <= -matching.Taper ? 1
            : beyond >= matching.Taper ? 0
            : Math.Pow(double.CosPi((beyond + matching.Taper) / (4 * matching.Taper)), 2);

        // The bins within a distance of a frequency, or the nearest if there is none.
        int[] Bins(double centre, double within) =>
            Enumerable.Range(1, lows.Length - 1).Where(bin => Math.Abs(bin * step - centre) <= within + 1e-12).ToArray()
                is [_, ..] bins
                ? bins
                : [Math.Clamp((int)Math.Round(centre / step), 1, lows.Length - 1)];
    }
}
