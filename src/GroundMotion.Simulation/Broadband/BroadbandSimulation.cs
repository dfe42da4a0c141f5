namespace GroundMotion.Simulation;

/// <summary>
/// A case that joins two methods for one fault, as Özmen (2019) does. The low frequencies are computed in a layered
/// medium, and the high ones by the stochastic method. Immutable; <c>with</c> changes the seed.
/// </summary>
public sealed record BroadbandSimulation
{
    private const double MostSamples = 2.5e8;
    private const double EndTaperShare = 0.1;
    private const double LowBandShareOfWork = 0.85;
    private const double MatchingPeriodsOfLead = 10;

    private readonly StochasticModel _high;
    private readonly LayeredSimulation _low;
    private readonly MatchingOptions _matching;

    private BroadbandSimulation(JsonFields fields)
    {
        fields.RequireVersion(1);
        _high = new StochasticModel(fields);
        if (_high.IsPoint)
            throw fields.Error("depth_km", "gives a point source, and a broadband case needs a fault");

        _matching = fields.Object("matching", MatchingOptions.Read);
        _matching.Validate(_high.TimeStep);
        _low = ReadLowBand(fields);
        Seed = Noise.SeedOf(fields);

        // The stochastic motion gives most of the peak, so it must not be cut off.
        double highBandEnd = Sites.Max(site => HighBandDelay(site) + SitePlan.EndAt(_high, site));
        double neededDuration = Math.Ceiling(highBandEnd);
        if (neededDuration > _low.Duration)
        {
            if (fields.Has("duration_s"))
            {
                throw fields.Error(
                    "duration_s",
                    Invariant($"must be at least {neededDuration}, for the shaking to end at the farthest site")
                );
            }

            _low = _low with { Duration = neededDuration };
        }

        RefuseTooManySamples(fields);
    }

    /// <summary>The sites.</summary>
    public IReadOnlyList<Site> Sites => _low.Sites;

    /// <summary>The seed of the random numbers.</summary>
    public int Seed { get; init; }

    /// <inheritdoc cref="StochasticSimulation.TimeStep"/>
    public double TimeStep => _high.TimeStep;

    /// <inheritdoc cref="StochasticSimulation.IsCoarse"/>
    public bool IsCoarse => _high.IsCoarse;

    /// <summary>The damping of the spectra of <see cref="BroadbandMotion.Measure"/>, which is always 0.05.</summary>
    public double Damping { get; } = MotionValue.Damping;

    /// <inheritdoc cref="StochasticSimulation.Earthquake"/>
    public SimulatedEarthquake Earthquake => _low.Earthquake;

    /// <inheritdoc cref="StochasticSimulation.Notices"/>
    public IReadOnlyList<string> Notices => [.. _high.Notices(), .. _low.Notices];

    /// <summary>
    /// The seconds that are kept before the origin time, since the zero-phase filters spread motion to earlier times.
    /// </summary>
    private double Lead => Math.Ceiling(MatchingPeriodsOfLead / _matching.FrequencyHz);

    private int LeadSteps => (int)Math.Round(Lead / TimeStep);

    /// <inheritdoc cref="StochasticSimulation.Load"/>
    public static BroadbandSimulation Load(string path) =>
        JsonFields.ReadFile(path, fields => new BroadbandSimulation(fields));

    /// <inheritdoc cref="StochasticSimulation.Parse"/>
    public static BroadbandSimulation Parse(string json) =>
        JsonFields.ReadText(json, "the case", fields => new BroadbandSimulation(fields));

    /// <summary>Computes one realisation at every site.</summary>
    /// <exception cref="ArgumentException">
    /// The low band cannot be computed accurately, or is too large. This is found before any work.
    /// </exception>
    public IReadOnlyList<BroadbandMotion> Run(SimulationOptions? options = null)
    {
        options ??= new();
        Seismogram[] lowBands = _low.Run(options, progressTo: LowBandShareOfWork);
        var motions = new BroadbandMotion[lowBands.Length];
        options.For(lowBands.Length, LowBandShareOfWork, 1, site => motions[site] = MotionAt(site, lowBands[site]));
        return motions;
    }

    /// <inheritdoc cref="StochasticSimulation.EstimateRunTime"/>
    public TimeSpan EstimateRunTime(IEnumerable<IntensityMeasure> measures, SimulationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(measures);
        options ??= new();
        IntensityMeasure[] wanted = [.. measures];
        double summing = _low.EstimateSecondsOfSum(options);

        int site = WorkSample.TypicalSite(Sites, _high.Hypocenter);
        Seismogram lowBand = _low.StandIn(Sites[site]);
        BroadbandMotion motion = MotionAt(site, lowBand);
        double secondsPerMerge = WorkSample.Seconds(() => MotionAt(site, lowBand), Sites.Count, options);
        double secondsPerMeasuring = WorkSample.Seconds(() => motion.Measure(wanted), Sites.Count, options);
        double merging = options.SecondsInParallel(Sites.Count, secondsPerMerge);
        return TimeSpan.FromSeconds(summing + merging + Sites.Count * secondsPerMeasuring);
    }

    /// <summary>
    /// Changes an acceleration so that its velocity ends in a half-cosine taper. Cutting off the coda then leaves no
    /// step. By the product rule, the result is the acceleration times the taper plus the velocity times the taper's
    /// slope.
    /// </summary>
    private static void BringToRest(double[] acceleration, double[] velocity, double timeStep)
    {
        int taperSteps = (int)(EndTaperShare * velocity.Length);
        int lastUntapered = velocity.Length - taperSteps - 1;
        for (int step = 1; step <= taperSteps; step++)
        {
            int sample = lastUntapered + step;
            (double sin, double cos) = double.SinCosPi((double)step / taperSteps);
            double tapered = acceleration[sample] * (1 + cos) / 2;
            double braking = velocity[sample] * sin * Math.PI / (2 * taperSteps * timeStep);
            acceleration[sample] = tapered - braking;
        }
    }

    /// <summary>
    /// Copies a series into a new array of the given length, beginning at the sample <paramref name="start"/>. The
    /// other samples are 0, and what does not fit is dropped.
    /// </summary>
    private static double[] Shifted(ReadOnlySpan<double> series, int start, int length)
    {
        var shifted = new double[length];
        int end = Math.Min(length, start + series.Length);
        for (int sample = Math.Max(start, 0); sample < end; sample++)
            shifted[sample] = series[sample - start];
        return shifted;
    }

    private LayeredSimulation ReadLowBand(JsonFields fields)
    {
        var fault = new KinematicFault(
            _high.Fault,
            Rake: fields.Number("rake_deg", min: -360, max: 360),
            _high.RuptureVelocity,
            _high.Magnitude,
            MeanSlipMeters: 1,
            KinematicFault.ReadRefinement(fields)
        );
        var medium = new Medium(fields);
        double boxcar = fields.Number("boxcar_s", min: 0, max: 1000);
        var rate = new MomentRate(Sigma: 0, Centre: 0, boxcar, HighestHz: _matching.Reach);
        var map = new SiteMap(fields, "sites", withAmplification: true);
        var low = new LayeredSimulation(medium, fault, rate, map);
        return low with
        {
            TimeStep = _high.TimeStep,
            Duration = fields.NumberOr("duration_s", min: 1, max: 10_000, ifAbsent: low.UsualDuration()),
        };
    }

    private void RefuseTooManySamples(JsonFields fields)
    {
        // Each site keeps two components, and padding to a power of two can double each.
        double samples = 4 * Sites.Count * (_low.Duration + Lead) / TimeStep;
        if (samples > MostSamples)
        {
            throw fields.Error(
                "dt_s",
                Invariant($"gives more than the limit of {MostSamples:0.#e0} samples for all sites together")
            );
        }

        SitePlan.RefuseLongMotions(_high, Sites);
    }

    private BroadbandMotion MotionAt(int siteIndex, Seismogram lowBand)
    {
        Site site = lowBand.Site;
        var plan = new SitePlan(_high, site);
        int highBandStart = LeadSteps + (int)Math.Round((plan.Start + HighBandDelay(site)) / TimeStep);

        double[] northVelocity = lowBand.Synthesise(Direction.North, derivative: false, LeadSteps);
        double[] eastVelocity = lowBand.Synthesise(Direction.East, derivative: false, LeadSteps);
        Hybrid north = Merge(Direction.North, northVelocity);
        Hybrid east = Merge(Direction.East, eastVelocity);
        bool isCutShort = VelocityPeaks.Of(northVelocity).IsCutShort || VelocityPeaks.Of(eastVelocity).IsCutShort;
        return new(site, north, east, originTime: LeadSteps * TimeStep, isCutShort);

        Hybrid Merge(Direction direction, double[] lowVelocity)
        {
            double[] lowSamples = lowBand.Synthesise(direction, derivative: true, LeadSteps);
            BringToRest(lowSamples, lowVelocity, TimeStep);
            Accelerogram low = lowBand.ToRecord(direction, lowSamples);

            // Each direction has its own trial number, so that its noise is independent.
            Accelerogram stochastic = plan.Motion(new Noise(Seed, siteIndex, trial: (int)direction));
            double[] highSamples = Shifted(stochastic.Samples, highBandStart, lowSamples.Length);
            var high = new Accelerogram(highSamples, TimeStep, Unit.G, low.Metadata);
            return Hybrid.Merge(low, high, _matching);
        }
    }

    /// <summary>
    /// The seconds by which the stochastic motion is delayed, so that the S wave from the hypocentre arrives at the
    /// same time in both bands.
    /// </summary>
    private double HighBandDelay(Site site)
    {
        Place hypocenter = _high.Hypocenter;
        double layeredTime = _low.Medium.DirectTime(hypocenter.Depth, hypocenter.Range(site));
        double stochasticTime = hypocenter.Distance(site) / _high.Beta;
        return layeredTime - stochasticTime;
    }
}
