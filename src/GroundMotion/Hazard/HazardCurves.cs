using System.Runtime.CompilerServices;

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

    // For each measure: its levels, and its rates by site and then by level.
    private readonly double[][] _levels,
        _rates;
    private readonly ConditionalWeakTable<LogicTree, (Predictor Predictor, PredictionTable Table)[]> _prepared = [];
    private (string Id, Component Component)? _firstModel;

    /// <summary>Starts curves that have the same ascending levels for every measure.</summary>
    /// <exception cref="ArgumentException">The levels do not ascend from above 0, or there are more than 250 million sites × measures × levels.</exception>
    public HazardCurves(int sites, IEnumerable<IntensityMeasure> measures, IEnumerable<double> levels)
        : this(sites, measures, _ => levels) { }

    /// <summary>Starts curves that have levels of their own for each measure, as PGV beside PGA needs.</summary>
    /// <exception cref="ArgumentException">The levels do not ascend from above 0, or there are more than 250 million sites × measures × levels.</exception>
    public HazardCurves(
        int sites,
        IEnumerable<IntensityMeasure> measures,
        Func<IntensityMeasure, IEnumerable<double>> levelsOf
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sites);
        ArgumentNullException.ThrowIfNull(measures);
        ArgumentNullException.ThrowIfNull(levelsOf);
        (SiteCount, _measures) = (sites, [.. measures]);
        _levels = Array.ConvertAll(_measures, measure => levelsOf(measure).ToArray());
        foreach (double[] levels in _levels)
        {
            Exceedance.RequireLevels(levels);
            if (
                levels.Zip(levels.Skip(1)).Where(pair => pair.Second <= pair.First).ToArray()
                is [var (first, second), ..]
            )
            {
                throw new ArgumentException(Invariant($"The levels must ascend, but {second} follows {first}."));
            }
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

    /// <summary>The number of sites.</summary>
    public int SiteCount { get; }

    /// <summary>The measures. Prepare predictors with these.</summary>
    public IReadOnlyList<IntensityMeasure> Measures => _measures.AsReadOnly();

    /// <summary>How much of the scatter counts. All of it unless set.</summary>
    public Truncation Truncation { get; init; }

    /// <summary>A copy of one curve as it stands. Both positions count from 0.</summary>
    public HazardCurve this[int measure, int site]
    {
        get
        {
            if ((uint)measure >= (uint)_measures.Length)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(measure),
                    Invariant(
                        $"There are {_measures.Length} measures, so there is none at {measure}. The order is [measure, site]."
                    )
                );
            }

            return new(_measures[measure], site, _levels[measure], Rates(measure, site).ToArray());
        }
    }

    /// <summary>Adds one rupture, from its predictions at every site. It allocates nothing.</summary>
    /// <exception cref="ArgumentException">The table has other sites or measures, or a model of another direction than those before it, or the rate is negative.</exception>
    /// <exception cref="InvalidOperationException">The model has no standard deviation, and one is needed.</exception>
    public void Add(PredictionTable table, double annualRate)
    {
        PoissonProcess.CheckedRate(annualRate);
        Admit(table, SiteCount, "sites");
        for (int m = 0; m < _measures.Length; m++)
            ExceedanceKernel.Best.Add(table, m, .., _levels[m], Truncation, annualRate, _rates[m]);
    }

    /// <summary>Adds one rupture by every model of a tree, from a batch with a row for each site. It allocates only when it first meets a tree.</summary>
    /// <inheritdoc cref="Add(PredictionTable, double)" path="/exception"/>
    public void Add(LogicTree models, ScenarioBatch batch, double annualRate)
    {
        ArgumentNullException.ThrowIfNull(models);
        ArgumentNullException.ThrowIfNull(batch);
        PoissonProcess.CheckedRate(annualRate);
        RequireRows(batch.Count, SiteCount, "sites");
        (Predictor Predictor, PredictionTable Table)[] branches = _prepared.TryGetValue(models, out var known)
            ? known
            : Prepare(models);
        foreach ((Predictor predictor, PredictionTable table) in branches)
        {
            RequireUsable(predictor.Info);
            predictor.Predict(batch, table);
        }

        for (int b = 0; b < branches.Length; b++)
            Add(branches[b].Table, annualRate * models.Branches[b].Weight);
    }

    /// <summary>Adds many ruptures at one site, from a table with a row for each. It allocates nothing.</summary>
    /// <inheritdoc cref="Add(PredictionTable, double)" path="/exception"/>
    public void AddAtSite(int site, PredictionTable table, ReadOnlySpan<double> annualRates)
    {
        Rates(0, site);
        foreach (double rate in annualRates)
            PoissonProcess.CheckedRate(rate);
        Admit(table, annualRates.Length, "annual rates");

        Span<double> probabilities = stackalloc double[4 * Exceedance.MostLevels];
        for (int m = 0; m < _measures.Length; m++)
        {
            Span<double> sums = Rates(m, site);
            for (int start = 0, block = probabilities.Length / sums.Length; start < annualRates.Length; start += block)
            {
                int count = Math.Min(block, annualRates.Length - start);
                probabilities[..(count * sums.Length)].Clear();
                ExceedanceKernel.Best.Add(table, m, start..(start + count), _levels[m], Truncation, 1, probabilities);
                for (int row = 0, cell = 0; row < count; row++)
                {
                    for (int level = 0; level < sums.Length; level++)
                        sums[level] += annualRates[start + row] * probabilities[cell++];
                }
            }
        }
    }

    /// <summary>Adds the sums of other ruptures, which are left as they are.</summary>
    /// <exception cref="ArgumentException">The other curves are these, or differ in sites, measures, levels, truncation or direction of motion.</exception>
    public void Merge(HazardCurves other)
    {
        ArgumentNullException.ThrowIfNull(other);
        string? problem =
            other == this ? "are the same object"
            : other.SiteCount != SiteCount ? Invariant($"have {SiteCount} and {other.SiteCount} sites")
            : !other._measures.AsSpan().SequenceEqual(_measures) ? "have different measures"
            : !_levels.Zip(other._levels).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second))
                ? "have different levels"
            : other.Truncation != Truncation ? $"are {Truncation} and {other.Truncation}"
            : null;
        if (problem is not null)
            throw new ArgumentException($"The curves cannot be merged: they {problem}.");
        if (_firstModel is var (id, component) && other._firstModel is var (otherId, otherComponent))
            LogicTree.RequireSameDirection(id, component, otherId, otherComponent);

        _firstModel ??= other._firstModel;
        for (int m = 0; m < _rates.Length; m++)
        {
            for (int cell = 0; cell < _rates[m].Length; cell++)
                _rates[m][cell] += other._rates[m][cell];
        }
    }

    /// <summary>The level of each measure, in the order of <see cref="Measures"/>, that has this return period in years at a site.</summary>
    /// <inheritdoc cref="HazardCurve.LevelAt" path="/exception"/>
    public IReadOnlyList<double> UniformHazardSpectrum(int site, double returnPeriodYears) =>
        [.. _measures.Select((_, measure) => this[measure, site].LevelAt(returnPeriodYears))];

    private static void RequireRows(int rows, int expected, string what)
    {
        if (rows != expected)
        {
            throw new ArgumentException(
                Invariant($"There are {rows} scenarios for {expected} {what}; each needs one.")
            );
        }
    }

    private (Predictor, PredictionTable)[] Prepare(LogicTree models) =>
        _prepared.GetValue(models, tree =>
            [
                .. tree.Branches.Select(branch =>
                    (branch.Model.Prepare(_measures), new PredictionTable(_measures.Length, SiteCount))
                ),
            ]
        );

    private Span<double> Rates(int measure, int site) =>
        (uint)site < (uint)SiteCount
            ? _rates[measure].AsSpan(site * _levels[measure].Length, _levels[measure].Length)
            : throw new ArgumentOutOfRangeException(
                nameof(site),
                Invariant($"There are {SiteCount} sites, so there is none at {site}.")
            );

    private void Admit(PredictionTable table, int rows, string what)
    {
        ArgumentNullException.ThrowIfNull(table);
        RequireUsable(table.Model);
        RequireRows(table.ScenarioCount, rows, what);
        if (!table.Measures.SequenceEqual(_measures))
        {
            throw new ArgumentException(
                $"The table holds {string.Join(", ", table.Measures.ToArray())}, but the curves are for {string.Join(", ", _measures)}."
            );
        }

        _firstModel ??= (table.Model.Id, table.Model.Component);
    }

    private void RequireUsable(ModelInfo model)
    {
        if (!model.HasSigma && Truncation != Truncation.NoScatter)
            throw model.NoSigma();
        if (_firstModel is var (id, component))
            LogicTree.RequireSameDirection(id, component, model.Id, model.Component);
    }
}
