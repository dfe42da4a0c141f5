namespace GroundMotion.Hazard;

/// <summary>
/// Sums ruptures with annual rates into hazard curves at many sites, in memory that does not grow with the ruptures.
/// An instance belongs to one thread at a time: give each thread or machine its own, and <see cref="Merge"/> them.
/// A call that is refused adds nothing.
/// </summary>
public sealed partial class HazardCurves
{
    private const long MostCells = 250_000_000;

    private readonly IntensityMeasure[] _measures;

    // These have an array for each measure. Its rates lie by site, and then by level.
    private readonly double[][] _levels;
    private readonly double[][] _rates;

    // The first model that adds to the curves decides whether they are horizontal, vertical or of a ratio.
    private ModelComponent? _firstModel;

    /// <summary>Starts curves that have the same ascending levels for every measure.</summary>
    /// <exception cref="ArgumentException">
    /// The levels do not ascend from above 0, or there are more than 250 million sites × measures × levels.
    /// </exception>
    public HazardCurves(int sites, IEnumerable<IntensityMeasure> measures, IEnumerable<double> levels)
        : this(sites, measures, _ => levels) { }

    /// <summary>
    /// Starts curves that have different levels for each measure. For example, PGV needs other levels than PGA.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The levels do not ascend from above 0, or there are more than 250 million sites × measures × levels.
    /// </exception>
    public HazardCurves(
        int sites,
        IEnumerable<IntensityMeasure> measures,
        Func<IntensityMeasure, IEnumerable<double>> levelsOf
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sites);
        ArgumentNullException.ThrowIfNull(measures);
        ArgumentNullException.ThrowIfNull(levelsOf);
        SiteCount = sites;
        _measures = [.. measures];
        _levels = Array.ConvertAll(_measures, measure => levelsOf(measure).ToArray());
        foreach (double[] levels in _levels)
        {
            Exceedance.RequireLevels(levels);
            RequireAscending(levels);
        }

        long cells = _levels.Sum(levels => (long)levels.Length * sites);
        if (cells is 0 or > MostCells)
        {
            throw new ArgumentException(
                Invariant($"Sites × measures × levels must be from 1 to {MostCells}, not {cells}.")
            );
        }

        _rates = Array.ConvertAll(_levels, levels => new double[sites * levels.Length]);
    }

    /// <summary>Starts curves that have the same ascending levels for every measure, with a truncation.</summary>
    /// <inheritdoc cref="HazardCurves(int, IEnumerable{IntensityMeasure}, IEnumerable{double})" path="/exception"/>
    public HazardCurves(
        int sites,
        IEnumerable<IntensityMeasure> measures,
        IEnumerable<double> levels,
        Truncation truncation
    )
        : this(sites, measures, levels) => Truncation = truncation;

    /// <summary>Starts curves that have different levels for each measure, with a truncation.</summary>
    /// <inheritdoc cref="HazardCurves(int, IEnumerable{IntensityMeasure}, IEnumerable{double})" path="/exception"/>
    public HazardCurves(
        int sites,
        IEnumerable<IntensityMeasure> measures,
        Func<IntensityMeasure, IEnumerable<double>> levelsOf,
        Truncation truncation
    )
        : this(sites, measures, levelsOf) => Truncation = truncation;

    /// <summary>The number of sites.</summary>
    public int SiteCount { get; }

    /// <summary>The measures. Prepare predictors with these.</summary>
    public IReadOnlyList<IntensityMeasure> Measures => _measures.AsReadOnly();

    /// <summary>How much of the scatter counts. All of it unless set.</summary>
    public Truncation Truncation { get; init; }

    /// <summary>
    /// A copy of one curve, with the ruptures that have been added so far. Both positions count from 0.
    /// </summary>
    public HazardCurve this[int measure, int site]
    {
        get
        {
            if ((uint)measure >= (uint)_measures.Length)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(measure),
                    Invariant($"There are {_measures.Length} measures, so there is none at {measure}. ")
                        + "The order is [measure, site]."
                );
            }

            RequireSite(site);
            return new HazardCurve(_measures[measure], site, _levels[measure], Rates(measure, site).ToArray());
        }
    }

    /// <summary>Adds the rates of other curves to these. The other curves do not change.</summary>
    /// <exception cref="ArgumentException">
    /// The other curves are this same object, or differ in sites, measures, levels, truncation or direction of motion.
    /// </exception>
    public void Merge(HazardCurves other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (ObstacleToMerging(other) is { } obstacle)
            throw new ArgumentException($"The curves cannot be merged: they {obstacle}.");
        if (other._firstModel is { } otherModel)
            _firstModel?.RequireSameKind(otherModel);

        _firstModel ??= other._firstModel;
        for (int measure = 0; measure < _rates.Length; measure++)
        {
            double[] rates = _rates[measure];
            double[] otherRates = other._rates[measure];
            for (int cell = 0; cell < rates.Length; cell++)
                rates[cell] += otherRates[cell];
        }
    }

    /// <summary>
    /// The level of each measure, in the order of <see cref="Measures"/>, that has this return period in years at a
    /// site.
    /// </summary>
    /// <inheritdoc cref="HazardCurve.LevelAt" path="/exception"/>
    public IReadOnlyList<double> UniformHazardSpectrum(int site, double returnPeriodYears)
    {
        IEnumerable<HazardCurve> curves = Enumerable.Range(0, _measures.Length).Select(measure => this[measure, site]);
        return [.. curves.Select(curve => curve.LevelAt(returnPeriodYears))];
    }

    private static void RequireAscending(double[] levels)
    {
        for (int i = 1; i < levels.Length; i++)
        {
            double previous = levels[i - 1];
            if (levels[i] <= previous)
                throw new ArgumentException(Invariant($"The levels must ascend, but {levels[i]} follows {previous}."));
        }
    }

    /// <summary>Why the curves cannot be merged, in words that can follow "they"; null if they can.</summary>
    private string? ObstacleToMerging(HazardCurves other)
    {
        if (other == this)
            return "are the same object";
        if (other.SiteCount != SiteCount)
            return Invariant($"have {SiteCount} and {other.SiteCount} sites");
        if (!other._measures.AsSpan().SequenceEqual(_measures))
            return "have different measures";

        for (int measure = 0; measure < _measures.Length; measure++)
        {
            if (!other._levels[measure].AsSpan().SequenceEqual(_levels[measure]))
                return "have different levels";
        }

        if (other.Truncation != Truncation)
            return $"are {Truncation} and {other.Truncation}";

        return null;
    }

    /// <summary>The rates of one curve, in place.</summary>
    private Span<double> Rates(int measure, int site)
    {
        int levelCount = _levels[measure].Length;
        return _rates[measure].AsSpan(site * levelCount, levelCount);
    }

    private void RequireSite(int site)
    {
        if ((uint)site >= (uint)SiteCount)
        {
            throw new ArgumentOutOfRangeException(
                nameof(site),
                Invariant($"There are {SiteCount} sites, so there is none at {site}.")
            );
        }
    }
}
