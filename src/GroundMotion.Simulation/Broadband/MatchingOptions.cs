namespace GroundMotion.Simulation;

/// <summary>How <see cref="Hybrid.Merge"/> joins two bands. Immutable.</summary>
public sealed record MatchingOptions
{
    /// <summary>The frequency near which the low and high bands are joined, Hz.</summary>
    public required double FrequencyHz { get; init; }

    /// <summary>
    /// How far to either side the matching frequency is searched for, Hz. By default it is a tenth of the frequency.
    /// </summary>
    public double? SearchHz { get; init; }

    /// <summary>
    /// The half-width of the cosine-squared crossover, Hz; 0 for a step. By default it is a fifth of the frequency.
    /// </summary>
    public double? TaperHz { get; init; }

    /// <summary>
    /// Whether to scale the high band to the low one's level around the matching frequency. That passes any error of
    /// the low band to all high frequencies. By default it is false.
    /// </summary>
    public bool ScaleHighBand { get; init; }

    internal double Search => SearchHz ?? 0.1 * FrequencyHz;

    internal double Taper => TaperHz ?? 0.2 * FrequencyHz;

    /// <summary>How far to either side of the matching frequency the levels are compared for scaling, Hz.</summary>
    internal double ScalingHalfWidth => 3 * Search;

    /// <summary>The frequency up to which the low band must be valid.</summary>
    internal double Reach => FrequencyHz + Search + Math.Max(Taper, ScaleHighBand ? ScalingHalfWidth : 0);

    internal static MatchingOptions Read(JsonFields fields) =>
        new()
        {
            FrequencyHz = fields.Number("frequency_hz", min: 0.01, max: 100),
            SearchHz = fields.Has("search_hz") ? fields.Number("search_hz", min: 0, max: 100) : null,
            TaperHz = fields.Has("taper_hz") ? fields.Number("taper_hz", min: 0, max: 100) : null,
            ScaleHighBand = fields.Has("scale") && fields.Flag("scale"),
        };

    internal void Validate(double timeStep)
    {
        bool hasWidths = Search >= 0 && Taper >= 0;
        bool staysAboveZero = FrequencyHz > Search + Taper;
        bool staysBelowNyquist = Reach < 0.5 / timeStep;
        if (hasWidths && staysAboveZero && staysBelowNyquist)
            return;

        throw new ArgumentException(
            Invariant($"a match at {FrequencyHz} Hz, with a search of {Search} Hz and a taper of {Taper} Hz, ")
                + "must lie between 0 and the Nyquist frequency."
        );
    }
}
