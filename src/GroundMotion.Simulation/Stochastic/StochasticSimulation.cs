namespace GroundMotion.Simulation;

/// <summary>The geometric mean of one measure at one site, over all trials. Immutable.</summary>
public sealed record EnsembleValue
{
    internal EnsembleValue(Site site, IntensityMeasure measure, double mean, double? deviation, int trials) =>
        (Site, Measure, GeometricMean, LnStandardDeviation, LnStandardError) = (
            site,
            measure,
            mean,
            deviation,
            deviation / Math.Sqrt(trials)
        );

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The geometric mean, in the measure's unit.</summary>
    public double GeometricMean { get; }

    /// <summary>The scatter of the logarithm between trials; null for a single trial. It is far less than that between real earthquakes.</summary>
    public double? LnStandardDeviation { get; }

    /// <summary>The standard error of the mean's logarithm; null for a single trial.</summary>
    public double? LnStandardError { get; }
}

/// <summary>
/// A case of the stochastic method, for a point source or a finite fault (Boore 2003, 2009; Motazedian &amp; Atkinson 2005). Each trial is one
/// random horizontal component. A seed gives the same motions whatever the number of threads. Immutable; <c>with</c> changes the seed or the trials.
/// </summary>
public sealed record StochasticSimulation
{
    private const int TrialsAtOnce = 64,
        MostTrials = 1_000_000;

    private readonly StochasticModel _model;

    private StochasticSimulation(JsonFields fields)
    {
        fields.RequireVersion(1);
        (_model, Oscillator) = (new(fields), new() { Damping = fields.NumberOr(0.05, "damping", 0, 0.99) });
        Earthquake = new(
            _model.Magnitude,
            fields.Has("rake_deg") ? fields.Number("rake_deg", -360, 360) : null,
            _model.IsPoint ? null : _model.Fault,
            _model.Hypocenter,
            new(fields, "sites", withAmplification: true)
        );
        (Trials, Seed) = (fields.Has("trials") ? fields.Integer("trials", 1, MostTrials) : 1, Noise.SeedOf(fields));
        Array.ForEach(Earthquake.Map.Sites, site => SitePlan.LengthAt(_model, site));
    }

    /// <summary>The sites.</summary>
    public IReadOnlyList<Site> Sites => Earthquake.Map.Sites.AsReadOnly();

    /// <summary>The number of trials at each site, from 1 to a million.</summary>
    public int Trials
    {
        get;
        init =>
            field = value is >= 1 and <= MostTrials
                ? value
                : throw new ArgumentException(
                    Invariant($"The trials must number from 1 to {MostTrials}, not {value}.")
                );
    }

    /// <summary>The seed of the random numbers.</summary>
    public int Seed { get; init; }

    internal Earthquake Earthquake { get; }

    internal StochasticModel Model => _model;

    /// <summary>The case's damping, for its response spectra.</summary>
    internal OscillatorOptions Oscillator { get; }

    /// <summary>Reads a case file.</summary>
    /// <exception cref="InvalidDataException">A key is unknown or missing, or a value is impossible. The message names it.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static StochasticSimulation Load(string path) =>
        JsonFields.ReadFile(path, fields => new StochasticSimulation(fields));

    /// <summary>Reads a case from JSON text.</summary>
    /// <exception cref="InvalidDataException">A key is unknown or missing, or a value is impossible. The message names it.</exception>
    public static StochasticSimulation Parse(string json) =>
        JsonFields.ReadText(json, "the case", fields => new StochasticSimulation(fields));

    /// <summary>One trial's motion at one site, pads included. Both count from 0. It is the motion that <see cref="Run"/> measures.</summary>
    public Accelerogram Motion(int site, int trial) => Motions(site)(trial);

    /// <summary>Runs every trial at every site, in memory that does not grow with the trials. The results are by site, and then by measure.</summary>
    /// <exception cref="ArgumentException">A period is under a hundredth of the time step.</exception>
    public IReadOnlyList<EnsembleValue> Run(IEnumerable<IntensityMeasure> measures, SimulationOptions? options = null)
    {
        IntensityMeasure[] wanted = [.. measures];
        var statistics = new MathNet.Numerics.Statistics.RunningStatistics[Sites.Count, wanted.Length];
        Visit(
            motion => Array.ConvertAll(wanted, measure => Math.Log(motion.Measure(measure, Oscillator))),
            options ?? new(),
            (site, logarithms) =>
            {
                foreach ((int m, double logarithm) in logarithms.Index())
                    (statistics[site, m] ??= new()).Push(logarithm);
            }
        );
        return
        [
            .. Sites.SelectMany(
                (site, s) =>
                    wanted.Select(
                        (measure, m) =>
                            new EnsembleValue(
                                site,
                                measure,
                                Math.Exp(statistics[s, m].Mean),
                                Trials > 1 ? statistics[s, m].StandardDeviation : null,
                                Trials
                            )
                    )
            ),
        ];
    }

    /// <summary>A site's motion for any trial.</summary>
    internal Func<int, Accelerogram> Motions(int site)
    {
        var plan = new SitePlan(_model, Sites[site]);
        return trial => plan.Motion(new(Seed, site, trial));
    }

    /// <summary>Measures the motions in parallel, and hands over the results in the order of sites and trials.</summary>
    internal void Visit<T>(Func<Accelerogram, T> measure, SimulationOptions options, Action<int, T> collect)
    {
        long done = 0,
            total = (long)Sites.Count * Trials;
        foreach (
            (int Site, Lazy<Func<int, Accelerogram>> Motions, int Trial)[] batch in Enumerable
                .Range(0, Sites.Count)
                .Select(site => (site, motions: new Lazy<Func<int, Accelerogram>>(() => Motions(site))))
                .SelectMany(_ => Enumerable.Range(0, Trials), (at, trial) => (at.site, at.motions, trial))
                .Chunk(Math.Max(Math.Min(TrialsAtOnce, 4 * Trials), 4 * Math.Min(options.Threads, TrialsAtOnce)))
        )
        {
            var results = new T[batch.Length];
            options.For(batch.Length, (double)done / total, (double)(done += batch.Length) / total, i =>
                results[i] = measure(batch[i].Motions.Value(batch[i].Trial))
            );
            foreach ((int i, T result) in results.Index())
                collect(batch[i].Site, result);
        }
    }
}
