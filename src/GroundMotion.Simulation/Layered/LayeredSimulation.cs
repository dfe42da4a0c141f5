using System.Numerics;

namespace GroundMotion.Simulation;

/// <summary>
/// A case of point sources or a finite fault in flat layers, solved by discrete wavenumbers. It chooses its own
/// window, wavenumbers and subdivision of the fault. Immutable; <c>with</c> changes the sampling.
/// </summary>
public sealed record LayeredSimulation
{
    private const double ShortestStep = 1e-5;
    private const double LongestStep = 10;
    private const double LongestDuration = 10_000;
    private const double MostSamples = 1e6;
    private const double MostSynthesisTerms = 1e12;

    // Undoing the damping magnifies errors late in the window, so only this share of the window is kept.
    private const double KeptShareOfWindow = 0.6;

    // These are time steps, as shares of the shortest period that matters.
    private const double UsualStepShare = 0.04;
    private const double CoarseStepShare = 0.25;

    // The wavenumber sum gives displacements in units of 1e-15 m.
    private const double CentimetersPerUnit = 1e-13;

    private static readonly double[] RoundSteps = [1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001];

    // A case has either point sources or a fault.
    private readonly PointSource[] _points = [];
    private readonly KinematicFault? _fault;
    private readonly MomentRate _rate;
    private readonly SiteMap _map;

    /// <summary>Makes the low band of a broadband case, which must then set the time step and the duration.</summary>
    internal LayeredSimulation(Medium medium, KinematicFault fault, MomentRate rate, SiteMap map)
    {
        Medium = medium;
        _fault = fault;
        _rate = rate;
        _map = map;
    }

    private LayeredSimulation(JsonFields fields)
    {
        fields.RequireVersion(1);
        Medium = new Medium(fields);
        _rate = MomentRate.Read(fields);
        _map = new SiteMap(fields, fields.Has("sites") ? "sites" : "receivers", withAmplification: false);
        _points = fields.Has("sources") ? fields.Objects("sources", PointSource.Read) : [];
        _fault = fields.Has("fault") ? fields.Object("fault", KinematicFault.Read) : null;
        bool hasPoints = _points.Length > 0;
        bool hasFault = _fault is not null;
        if (hasPoints == hasFault)
            throw fields.Error("sources", "or fault must be given, and not both");

        // Asking for a key keeps it from being refused as unknown. This key records the settings of another program.
        // Its value is ignored, since a converged result does not depend on them.
        fields.Has("numerics_used");
        TimeStep = fields.NumberOr("dt_s", min: ShortestStep, max: LongestStep, ifAbsent: UsualTimeStep());
        Duration = fields.NumberOr("duration_s", min: 1e-3, max: LongestDuration, ifAbsent: UsualDuration());
    }

    /// <summary>The sites.</summary>
    public IReadOnlyList<Site> Sites => _map.Sites.AsReadOnly();

    /// <summary>The time between samples, s. The value at a given time does not depend on it.</summary>
    public double TimeStep
    {
        get;
        init
        {
            if (value is not (>= ShortestStep and <= LongestStep))
                throw new ArgumentException(Invariant($"The time step must be from 1e-5 to 10 s, not {value}."));

            field = value;
        }
    }

    /// <summary>The time of the last sample, in seconds from the origin time. The work grows with its square.</summary>
    public double Duration
    {
        get;
        init
        {
            if (value is not (> 0 and <= LongestDuration))
            {
                throw new ArgumentException(
                    Invariant($"The duration must be above 0 and at most 10000 s, not {value}.")
                );
            }

            field = value;
        }
    }

    /// <summary>
    /// Whether there are fewer than four samples to the shortest period of the moment rate. Each sample is still exact,
    /// but peaks and spectra miss the motion between them, so lower <see cref="TimeStep"/>.
    /// </summary>
    public bool IsCoarse => TimeStep * _rate.UsefulHz > CoarseStepShare;

    /// <summary>The damping of the spectra of <see cref="Seismogram.Measure"/>, which is always 0.05.</summary>
    public double Damping { get; } = MotionValue.Damping;

    /// <summary>
    /// The simulated earthquake. A fault with a mean slip is divided each time to find its magnitude, so keep the
    /// result if you need it for many sites.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The fault has a mean slip and cannot be divided. A run then fails too.
    /// </exception>
    public SimulatedEarthquake Earthquake
    {
        get
        {
            double magnitude = _fault?.Magnitude ?? MagnitudeOf(Sources());
            Place hypocenter = _fault?.Hypocenter ?? _points.MinBy(point => point.Delay)!.Place;
            return new(magnitude, _fault?.Rake, _fault?.Fault, hypocenter, _map);
        }
    }

    /// <inheritdoc cref="StochasticSimulation.Notices"/>
    public IReadOnlyList<string> Notices => [.. _map.Notices()];

    internal Medium Medium { get; }

    /// <inheritdoc cref="StochasticSimulation.Load"/>
    public static LayeredSimulation Load(string path) =>
        JsonFields.ReadFile(path, fields => new LayeredSimulation(fields));

    /// <inheritdoc cref="StochasticSimulation.Parse"/>
    public static LayeredSimulation Parse(string json) =>
        JsonFields.ReadText(json, "the case", fields => new LayeredSimulation(fields));

    /// <summary>Computes the motion at every site.</summary>
    /// <exception cref="ArgumentException">
    /// The case cannot be computed accurately, or is too large. This is found before any work.
    /// </exception>
    public IReadOnlyList<Seismogram> Run(SimulationOptions? options = null) => Run(options ?? new(), progressTo: 1);

    /// <inheritdoc cref="StochasticSimulation.EstimateRunTime"/>
    public TimeSpan EstimateRunTime(IEnumerable<IntensityMeasure> measures, SimulationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(measures);
        options ??= new();
        IntensityMeasure[] wanted = [.. measures];
        double summing = EstimateSecondsOfSum(options);
        double secondsPerSite = WorkSample.Seconds(() => StandIn(Sites[0]).Measure(wanted), Sites.Count, options);
        return TimeSpan.FromSeconds(summing + Sites.Count * secondsPerSite);
    }

    /// <summary>
    /// The number of sites and the sampling. The default text of a C# record would read <see cref="Earthquake"/>, which
    /// may divide the fault.
    /// </summary>
    public override string ToString() =>
        Invariant($"LayeredSimulation {{ Sites = {Sites.Count}, TimeStep = {TimeStep}, Duration = {Duration} }}");

    /// <summary>
    /// Computes the motion at every site, while the progress rises from 0 to <paramref name="progressTo"/>.
    /// </summary>
    internal Seismogram[] Run(SimulationOptions options, double progressTo)
    {
        double window = Window();
        int sampleCount = CountSamples(window);
        WavenumberSum sum = PlanSum(window);
        Complex[][] displacements = sum.Run(options, progressTo);
        var rate = new Complex[displacements.Length];
        for (int n = 0; n < rate.Length; n++)
            rate[n] = CentimetersPerUnit * _rate.Spectrum(sum.Omega(n));

        var seismograms = new Seismogram[_map.Sites.Length];
        for (int site = 0; site < seismograms.Length; site++)
        {
            Complex[][] velocities = VelocitySpectra(displacements, rate, site);
            seismograms[site] = new(_map.Sites[site], velocities, window, TimeStep, sampleCount);
        }

        return seismograms;
    }

    internal double EstimateSecondsOfSum(SimulationOptions options)
    {
        double window = Window();

        // This call is made only because it throws if there are too many samples.
        CountSamples(window);
        return PlanSum(window).EstimateSeconds(options);
    }

    /// <summary>A seismogram of a bare pulse, which costs as much to synthesise and to measure as a real one.</summary>
    internal Seismogram StandIn(Site site)
    {
        double window = Window();
        Complex[] flat = [.. Enumerable.Repeat(Complex.One, WavenumberSum.CountFrequencies(_rate, window))];
        return new(site, [flat, flat, flat], window, TimeStep, CountSamples(window));
    }

    /// <summary>A duration that is long enough for the surface waves to pass the farthest site, s.</summary>
    internal double UsualDuration()
    {
        const double SpareSeconds = 2;
        const double SpareFactorOfWayUp = 1.5;

        // Rayleigh waves run at about 0.9 of the S velocity.
        double surfaceWaveVelocity = 0.9 * Medium.QuarterWaveVelocity(0.5 * _rate.UsefulHz);
        double lastArrival = LatestArrival(SurfaceWaveTime);
        return Math.Min(Math.Ceiling(_rate.End + lastArrival) + SpareSeconds, LongestDuration);

        double SurfaceWaveTime(double depth, double range) =>
            SpareFactorOfWayUp * Medium.DirectTime(depth, range: 0) + range / surfaceWaveVelocity;
    }

    /// <summary>
    /// A site's velocity spectrum in each direction. It is the displacement for an impulse, times the spectrum of the
    /// moment rate.
    /// </summary>
    private static Complex[][] VelocitySpectra(Complex[][] displacements, Complex[] rate, int site)
    {
        var spectra = new Complex[3][];
        for (int direction = 0; direction < 3; direction++)
        {
            spectra[direction] = new Complex[rate.Length];
            for (int n = 0; n < rate.Length; n++)
                spectra[direction][n] = displacements[n][3 * site + direction] * rate[n];
        }

        return spectra;
    }

    private static double MagnitudeOf(PointSource[] sources)
    {
        double moment = sources.Sum(source => source.Moment.ScalarMoment);
        return Math.Clamp(Fault.Magnitude(moment), 0, 10);
    }

    /// <summary>The longest round step that has 25 samples to the shortest period that matters, s.</summary>
    private double UsualTimeStep() =>
        RoundSteps.FirstOrDefault(step => step * _rate.UsefulHz <= UsualStepShare, defaultValue: 1e-4);

    /// <summary>
    /// The period of the Fourier series, s. It is longer than the duration. It also holds the direct waves, however
    /// short the duration is, since what comes after the window wraps around to its start.
    /// </summary>
    private double Window()
    {
        const double SpareFactorOfArrivals = 1.3;
        double forDuration = Math.Max(Duration / KeptShareOfWindow, Duration + _rate.Lead);
        double forDirectWaves = _rate.End + SpareFactorOfArrivals * LatestArrival(Medium.DirectTime);
        return Math.Max(forDuration, forDirectWaves);
    }

    /// <summary>The number of samples of a seismogram, which is refused if it is too great.</summary>
    private int CountSamples(double window)
    {
        // The small addition keeps the last sample where rounding leaves the quotient just under a whole number.
        double count = Math.Floor(Duration / TimeStep + 1e-6) + 1;
        double synthesisTerms = count * _rate.LastHz * window * Sites.Count;
        if (count is < 2 or > MostSamples || synthesisTerms > MostSynthesisTerms)
        {
            throw new ArgumentException(
                Invariant($"{Duration} s at steps of {TimeStep} s are {count} samples; ")
                    + Invariant($"there must be from 2 to {MostSamples}, and fewer for many sites and frequencies.")
            );
        }

        return (int)count;
    }

    private WavenumberSum PlanSum(double window)
    {
        PointSource[] sources = Sources();
        RefuseShallowSources(sources, window);
        return new WavenumberSum(Medium, sources, _map.Sites, window, _rate);
    }

    private PointSource[] Sources()
    {
        if (_fault is null)
            return _points;

        double window = Window();
        var divider = new FaultDivider(_fault, Medium, _map.Sites, _rate.UsefulHz, depth => LeastDepth(depth, window));
        return divider.Divide();
    }

    private void RefuseShallowSources(PointSource[] sources, double window)
    {
        const double AllowedShareOfLeastDepth = 0.999;
        foreach (PointSource source in sources)
        {
            double depth = source.Place.Depth;
            double leastDepth = LeastDepth(depth, window);
            if (depth < AllowedShareOfLeastDepth * leastDepth)
            {
                throw new ArgumentException(
                    Invariant($"a source at a depth of {depth:G3} km cannot be computed accurately ")
                        + Invariant($"in a window of {window:F0} s, which needs {leastDepth:G3} km. ")
                        + "Shorten the duration, or put it deeper."
                );
            }
        }
    }

    /// <summary>
    /// The least depth of a source, βT / 1000 for the S velocity β and the window T. A shallower source needs
    /// wavenumbers at which the P and S solutions are nearly equal, and rounding then spoils the sum.
    /// </summary>
    private double LeastDepth(double depth, double window) => Medium.At(depth).Vs * window / 1000;

    /// <summary>
    /// The latest arrival at any site. The given function returns the travel time for a depth and a range.
    /// </summary>
    private double LatestArrival(Func<double, double, double> travelTime)
    {
        if (_fault is null)
            return _points.Max(point => Arrival(point.Place, point.Place.Depth, point.Delay));

        // A corner may lie on the surface, where a travel time has no layers to cross. So the depth that is used for a
        // corner is never less than a depth just below the hypocentre.
        double leastDepth = _fault.Hypocenter.Depth + 0.01;
        return _fault.Corners().Max(ArrivalFromCorner);

        double ArrivalFromCorner(FaultPoint corner) =>
            Arrival(corner.Place, Math.Max(corner.Place.Depth, leastDepth), corner.Delay);

        double Arrival(Place place, double depth, double delay)
        {
            double farthestRange = _map.Sites.Max(place.Range);
            return delay + travelTime(depth, farthestRange);
        }
    }
}
