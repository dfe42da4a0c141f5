using MathNet.Numerics.Statistics;

namespace GroundMotion.Simulation;

/// <summary>
/// A case of the stochastic method, for a point source or a finite fault (Boore 2003, 2009; Motazedian &amp; Atkinson
/// 2005). Each trial is one random horizontal component. A seed gives the same motions whatever the number of threads.
/// Immutable; <c>with</c> changes the seed or the trials.
/// </summary>
public sealed record StochasticSimulation
{
    private const int MostTrials = 1_000_000;

    private readonly OscillatorOptions _oscillator;
    private readonly SiteMap _map;

    private StochasticSimulation(JsonFields fields)
    {
        fields.RequireVersion(1);
        Model = new StochasticModel(fields);
        _oscillator = new() { Damping = fields.NumberOr("damping", min: 0, max: 0.99, ifAbsent: 0.05) };
        double? rake = fields.Has("rake_deg") ? fields.Number("rake_deg", min: -360, max: 360) : null;
        _map = new SiteMap(fields, "sites", withAmplification: true);
        Earthquake = new(Model.Magnitude, rake, Model.IsPoint ? null : Model.Fault, Model.Hypocenter, _map);
        Trials = fields.Has("trials") ? fields.Integer("trials", min: 1, max: MostTrials) : 1;
        Seed = Noise.SeedOf(fields);
        SitePlan.RefuseLongMotions(Model, Sites);
    }

    /// <summary>The sites.</summary>
    public IReadOnlyList<Site> Sites => _map.Sites.AsReadOnly();

    /// <summary>The number of trials at each site, from 1 to a million.</summary>
    public int Trials
    {
        get;
        init
        {
            if (value is < 1 or > MostTrials)
                throw new ArgumentException(Invariant($"The trials must number from 1 to {MostTrials}, not {value}."));

            field = value;
        }
    }

    /// <summary>The seed of the random numbers.</summary>
    public int Seed { get; init; }

    /// <summary>The time between samples, s. It is the case's <c>dt_s</c>.</summary>
    public double TimeStep => Model.TimeStep;

    /// <summary>
    /// Whether the time step is so long that kappa and fmax leave more than a tenth of the spectrum at the Nyquist
    /// frequency. PGA and short periods are then too low, so lower the case's <c>dt_s</c>.
    /// </summary>
    public bool IsCoarse => Model.IsCoarse;

    /// <summary>
    /// The damping of the spectra of <see cref="Run"/>, as a share of critical. Ground motion models use 0.05.
    /// </summary>
    public double Damping => _oscillator.Damping;

    /// <summary>The simulated earthquake.</summary>
    public SimulatedEarthquake Earthquake { get; }

    /// <summary>
    /// What is doubtful in the case, such as a value that is not used, or two positions of a site that disagree.
    /// </summary>
    public IReadOnlyList<string> Notices => [.. Model.Notices(), .. _map.Notices()];

    internal StochasticModel Model { get; }

    /// <summary>Reads a case file.</summary>
    /// <exception cref="InvalidDataException">
    /// A key is unknown or missing, or a value is impossible. The message names it.
    /// </exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static StochasticSimulation Load(string path) =>
        JsonFields.ReadFile(path, fields => new StochasticSimulation(fields));

    /// <summary>Reads a case from JSON text.</summary>
    /// <exception cref="InvalidDataException">
    /// A key is unknown or missing, or a value is impossible. The message names it.
    /// </exception>
    public static StochasticSimulation Parse(string json) =>
        JsonFields.ReadText(json, "the case", fields => new StochasticSimulation(fields));

    /// <summary>
    /// One trial's motion at one site, pads included. Sites and trials are numbered from 0. It is the motion that
    /// <see cref="Run"/> measures. For several trials, <see cref="Motions"/> is faster.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such site, or the trial is negative.</exception>
    public Accelerogram Motion(int site, int trial)
    {
        RequireSite(site);
        ArgumentOutOfRangeException.ThrowIfNegative(trial);
        return PlanAt(site).Motion(new Noise(Seed, site, trial));
    }

    /// <summary>
    /// The motions of all <see cref="Trials"/> at one site, in order. The site is set up once, and each motion is
    /// computed when it is asked for.
    /// </summary>
    /// <param name="site">The site's place in <see cref="Sites"/>, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such site.</exception>
    public IEnumerable<Accelerogram> Motions(int site)
    {
        RequireSite(site);
        return EachTrial();

        IEnumerable<Accelerogram> EachTrial()
        {
            SitePlan plan = PlanAt(site);
            for (int trial = 0; trial < Trials; trial++)
                yield return plan.Motion(new Noise(Seed, site, trial));
        }
    }

    /// <summary>
    /// Runs every trial at every site, in memory that does not grow with the trials. The results are ordered by site,
    /// and then by measure.
    /// </summary>
    /// <exception cref="ArgumentException">A period is under a hundredth of the time step.</exception>
    public IReadOnlyList<EnsembleValue> Run(IEnumerable<IntensityMeasure> measures, SimulationOptions? options = null)
    {
        IntensityMeasure[] wanted = [.. measures];
        var statistics = new RunningStatistics[Sites.Count, wanted.Length];
        Visit(LogarithmsOf, options ?? new(), Collect);

        List<EnsembleValue> values = [];
        for (int site = 0; site < _map.Sites.Length; site++)
        {
            for (int measure = 0; measure < wanted.Length; measure++)
                values.Add(Summarise(_map.Sites[site], wanted[measure], statistics[site, measure]));
        }

        return values.AsReadOnly();

        double[] LogarithmsOf(Accelerogram motion) =>
            Array.ConvertAll(wanted, measure => Math.Log(motion.Measure(measure, _oscillator)));

        void Collect(int site, double[] logarithms)
        {
            for (int measure = 0; measure < logarithms.Length; measure++)
            {
                statistics[site, measure] ??= new();
                statistics[site, measure].Push(logarithms[measure]);
            }
        }
    }

    /// <summary>
    /// Estimates how long it takes on this machine to run the case and to measure its motions. It times a small sample
    /// of the work, so the answer is rough and differs from call to call.
    /// </summary>
    /// <param name="measures">The measures that will be asked for at each site.</param>
    /// <param name="options">The options of the run. No progress is reported.</param>
    /// <exception cref="ArgumentException">The run itself would be refused.</exception>
    public TimeSpan EstimateRunTime(IEnumerable<IntensityMeasure> measures, SimulationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(measures);
        options ??= new();
        IntensityMeasure[] wanted = [.. measures];
        int site = WorkSample.TypicalSite(Sites, Model.Hypocenter);
        SitePlan plan = PlanAt(site);

        double allTrials = (double)Sites.Count * Trials;
        double secondsPerPlan = WorkSample.Seconds(() => PlanAt(site), Sites.Count, options);
        double secondsPerTrial = WorkSample.Seconds(RunTrial, allTrials, options);
        double planning = options.SecondsInParallel(Sites.Count, secondsPerPlan);
        double trials = options.SecondsInParallel(allTrials, secondsPerTrial);
        return TimeSpan.FromSeconds(planning + trials);

        void RunTrial()
        {
            Accelerogram motion = plan.Motion(new Noise(Seed, site, trial: 0));
            foreach (IntensityMeasure measure in wanted)
                motion.Measure(measure, _oscillator);
        }
    }

    /// <summary>
    /// Measures the motions in parallel, and passes each result with its site to <paramref name="collect"/>, in order.
    /// </summary>
    internal void Visit<T>(Func<Accelerogram, T> measure, SimulationOptions options, Action<int, T> collect)
    {
        long total = (long)Sites.Count * Trials;
        long done = 0;
        foreach (PendingTrial[] batch in AllTrials().Chunk(BatchSize(options.Threads)))
        {
            double progressFrom = (double)done / total;
            done += batch.Length;
            double progressTo = (double)done / total;

            var results = new T[batch.Length];
            options.For(batch.Length, progressFrom, progressTo, i => results[i] = measure(batch[i].Motion(Seed)));
            for (int i = 0; i < batch.Length; i++)
                collect(batch[i].Site, results[i]);
        }
    }

    private void RequireSite(int site)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(site);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(site, Sites.Count);
    }

    private SitePlan PlanAt(int site) => new(Model, Sites[site]);

    private EnsembleValue Summarise(Site site, IntensityMeasure measure, RunningStatistics logarithms)
    {
        double? deviation = Trials > 1 ? logarithms.StandardDeviation : null;
        return new(site, measure, Math.Exp(logarithms.Mean), deviation, Trials);
    }

    /// <summary>Every trial, site by site. A site's plan is made by the first thread that needs it.</summary>
    private IEnumerable<PendingTrial> AllTrials()
    {
        foreach (int site in Enumerable.Range(0, Sites.Count))
        {
            var plan = new Lazy<SitePlan>(() => PlanAt(site));
            for (int trial = 0; trial < Trials; trial++)
                yield return new(site, trial, plan);
        }
    }

    /// <summary>
    /// How many trials to run at once. A batch holds the plans of all its sites, so it covers only a few sites, unless
    /// the threads need more to stay busy.
    /// </summary>
    private int BatchSize(int threads)
    {
        const int UsualTrials = 64;
        const int UsualSites = 4;
        const int TrialsPerThread = 4;
        const int MostThreads = 64;
        int forMemory = Math.Min(UsualTrials, UsualSites * Trials);
        int forThreads = TrialsPerThread * Math.Min(threads, MostThreads);
        return Math.Max(forMemory, forThreads);
    }

    private readonly record struct PendingTrial(int Site, int Trial, Lazy<SitePlan> Plan)
    {
        public Accelerogram Motion(int seed) => Plan.Value.Motion(new Noise(seed, Site, Trial));
    }
}
