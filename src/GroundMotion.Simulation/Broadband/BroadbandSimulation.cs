namespace GroundMotion.Simulation;

/// <summary>The two horizontal components of broadband motion at one site. Immutable.</summary>
public sealed class BroadbandMotion
{
    internal BroadbandMotion(Site site, Hybrid north, Hybrid east, double originTime) =>
        (Site, North, East, OriginTime) = (site, north, east, originTime);

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The component towards north.</summary>
    public Hybrid North { get; }

    /// <summary>The component towards east.</summary>
    public Hybrid East { get; }

    /// <summary>The seconds from the first sample to the origin time. The lead holds the precursors of the zero-phase filters.</summary>
    public double OriginTime { get; }

    /// <summary>Whether the low band was still strong when the case's duration ended, so that PGV and long periods may be too low.</summary>
    public bool IsCutShort { get; internal init; }
}

/// <summary>
/// A case for both methods, after Özmen (2019): one fault gives its low frequencies through layers, and its high ones by the stochastic method.
/// Immutable; <c>with</c> changes the seed.
/// </summary>
public sealed record BroadbandSimulation
{
    private const double MostSamples = 2.5e8,
        EndTaperShare = 0.1;

    private readonly StochasticModel _high;
    private readonly LayeredSimulation _low;
    private readonly MatchingOptions _matching;

    private BroadbandSimulation(JsonFields fields)
    {
        fields.RequireVersion(1);
        _high = new StochasticModel(fields) is { IsPoint: false } model
            ? model
            : throw fields.Error("depth_km", "gives a point source, and a broadband case needs a fault");
        _matching = fields.Object("matching", matching => new MatchingOptions
        {
            FrequencyHz = matching.Number("frequency_hz", 0.01, 100),
            SearchHz = matching.Has("search_hz") ? matching.Number("search_hz", 0, 100) : null,
            TaperHz = matching.Has("taper_hz") ? matching.Number("taper_hz", 0, 100) : null,
            ScaleHighBand = matching.Has("scale") && matching.Flag("scale"),
        });
        _matching.Validate(_high.TimeStep);

        var fault = new KinematicFault(
            _high.Fault,
            fields.Number("rake_deg", -360, 360),
            _high.RuptureVelocity,
            _high.Magnitude,
            1,
            KinematicFault.RefinementOf(fields)
        );
        var low = new LayeredSimulation(
            new(fields),
            fault,
            new(0, 0, fields.Number("boxcar_s", 0, 1000), _matching.Reach),
            new(fields, "sites", withAmplification: true)
        );
        (_low, Seed) = (
            low with
            {
                TimeStep = _high.TimeStep,
                Duration = fields.NumberOr(low.UsualDuration, "duration_s", 1, 10_000),
            },
            Noise.SeedOf(fields)
        );

        // The stochastic motion is most of the peak, so it must not be cut off.
        double needed = Math.Ceiling(Sites.Max(site => Shift(site) + SitePlan.EndAt(_high, site)));
        if (needed > _low.Duration)
        {
            _low = fields.Has("duration_s")
                ? throw fields.Error(
                    "duration_s",
                    Invariant($"must be at least {needed}, for the shaking to end at the farthest site")
                )
                : _low with
                {
                    Duration = needed,
                };
        }

        if (4 * Sites.Count * (_low.Duration + Lead) / _high.TimeStep > MostSamples)
        {
            throw fields.Error(
                "dt_s",
                Invariant($"gives more than the limit of {MostSamples:0.#e0} samples for all sites together")
            );
        }

        Array.ForEach([.. Sites], site => SitePlan.LengthAt(_high, site));
    }

    /// <summary>The sites.</summary>
    public IReadOnlyList<Site> Sites => _low.Sites;

    /// <summary>The seed of the random numbers.</summary>
    public int Seed { get; init; }

    internal Earthquake Earthquake => _low.Earthquake;

    internal StochasticModel Model => _high;

    private double Lead => Math.Ceiling(10 / _matching.FrequencyHz);

    /// <inheritdoc cref="StochasticSimulation.Load"/>
    public static BroadbandSimulation Load(string path) =>
        JsonFields.ReadFile(path, fields => new BroadbandSimulation(fields));

    /// <inheritdoc cref="StochasticSimulation.Parse"/>
    public static BroadbandSimulation Parse(string json) =>
        JsonFields.ReadText(json, "the case", fields => new BroadbandSimulation(fields));

    /// <summary>Computes one realisation at every site.</summary>
    /// <exception cref="ArgumentException">The low band cannot be computed accurately, or is too large. This is found before any work.</exception>
    public IReadOnlyList<BroadbandMotion> Run(SimulationOptions? options = null)
    {
        const double LowShare = 0.85;
        options ??= new();
        Seismogram[] lows = _low.Run(options, LowShare);
        var motions = new BroadbandMotion[lows.Length];
        int before = (int)Math.Round(Lead / _high.TimeStep);
        options.For(lows.Length, LowShare, 1, site =>
        {
            var plan = new SitePlan(_high, Sites[site]);
            int start = before + (int)Math.Round((plan.Start + Shift(Sites[site])) / _high.TimeStep);
            bool isCutShort = false;
            motions[site] = new(Sites[site], Merge(Direction.North), Merge(Direction.East), before * _high.TimeStep)
            {
                IsCutShort = isCutShort,
            };

            Hybrid Merge(Direction direction)
            {
                double[] velocity = lows[site].Synthesise(direction, derivative: false, before);
                isCutShort |= Seismogram.IsCutShort(velocity);
                Accelerogram low = BroughtToRest(lows[site], direction, velocity, before);
                double[] high = plan.Motion(new(Seed, site, (int)direction)).Values;
                return Hybrid.Merge(
                    low,
                    low.With(
                        [.. low.Values.Select((_, i) => i - start is >= 0 and int j && j < high.Length ? high[j] : 0)],
                        low.Metadata
                    ),
                    _matching
                );
            }
        });
        return motions;
    }

    /// <summary>The acceleration of a velocity that is tapered to rest at its end, so that cutting off the coda leaves no step.</summary>
    private static Accelerogram BroughtToRest(
        Seismogram seismogram,
        Direction direction,
        double[] velocity,
        int stepsBefore
    )
    {
        double[] acceleration = seismogram.Synthesise(direction, derivative: true, stepsBefore);
        int taper = (int)(EndTaperShare * velocity.Length);
        for (int i = velocity.Length - taper, j = 1; i < velocity.Length; i++, j++)
        {
            (double sin, double cos) = double.SinCosPi((double)j / taper);
            acceleration[i] =
                acceleration[i] * (1 + cos) / 2 - velocity[i] * sin * Math.PI / (2 * taper * seismogram.TimeStep);
        }

        return new(acceleration, seismogram.TimeStep, Unit.CentimetersPerSecondSquared, seismogram.Describe(direction));
    }

    /// <summary>What makes the stochastic S wave from the hypocentre arrive with that in the layers, s.</summary>
    private double Shift(Site site) =>
        _low.Medium.DirectTime(_high.Hypocenter.Depth, _high.Hypocenter.Range(site))
        - _high.Hypocenter.Distance(site) / _high.Beta;
}
