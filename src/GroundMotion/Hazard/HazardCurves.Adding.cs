using System.Runtime.CompilerServices;

namespace GroundMotion.Hazard;

// This part adds ruptures. Each way of adding checks all that it can before it changes a rate.
public sealed partial class HazardCurves
{
    // The ruptures at one site are taken in blocks of this number of probabilities, which is at least four ruptures.
    private const int BlockCells = 4 * Exceedance.MostLevels;

    // The table does not keep a tree alive, so a program can make as many trees as it likes.
    private readonly ConditionalWeakTable<LogicTree, PreparedBranch[]> _prepared = new();

    /// <summary>Adds one rupture, from its predictions at every site. It allocates nothing.</summary>
    /// <exception cref="ArgumentException">
    /// The table has other sites or measures than the curves, or the rate is negative, or horizontal, vertical and
    /// ratio models would be mixed.
    /// </exception>
    /// <exception cref="InvalidOperationException">The model has no standard deviation, and one is needed.</exception>
    public void Add(PredictionTable table, double annualRate)
    {
        PoissonProcess.CheckedRate(annualRate);
        Admit(table, SiteCount, "sites");
        for (int measure = 0; measure < _measures.Length; measure++)
        {
            double[] levels = _levels[measure];
            double[] sums = _rates[measure];
            ExceedanceKernel.Best.Add(table, measure, Range.All, levels, Truncation, weight: annualRate, sums);
        }
    }

    /// <summary>
    /// Adds one rupture by every model of a tree, from a batch with a row for each site. It allocates only in the first
    /// call with each tree.
    /// </summary>
    /// <inheritdoc cref="Add(PredictionTable, double)" path="/exception"/>
    public void Add(LogicTree models, ScenarioBatch batch, double annualRate)
    {
        ArgumentNullException.ThrowIfNull(models);
        ArgumentNullException.ThrowIfNull(batch);
        PoissonProcess.CheckedRate(annualRate);
        RequireRows(batch.Count, SiteCount, "sites");
        if (!_prepared.TryGetValue(models, out PreparedBranch[]? branches))
            branches = _prepared.GetValue(models, Prepare);

        // All models predict before anything is added, so that the curves do not change if one model refuses the
        // rupture.
        foreach (PreparedBranch branch in branches)
        {
            RequireUsable(branch.Predictor.Info);
            branch.Predictor.Predict(batch, branch.Table);
        }

        foreach (PreparedBranch branch in branches)
            Add(branch.Table, annualRate * branch.Weight);
    }

    /// <summary>Adds many ruptures at one site, from a table with a row for each. It allocates nothing.</summary>
    /// <inheritdoc cref="Add(PredictionTable, double)" path="/exception"/>
    public void AddAtSite(int site, PredictionTable table, ReadOnlySpan<double> annualRates)
    {
        RequireSite(site);
        foreach (double rate in annualRates)
            PoissonProcess.CheckedRate(rate);
        Admit(table, annualRates.Length, "annual rates");

        Span<double> buffer = stackalloc double[BlockCells];
        for (int measure = 0; measure < _measures.Length; measure++)
        {
            double[] levels = _levels[measure];
            Span<double> sums = Rates(measure, site);
            int rowsPerBlock = BlockCells / levels.Length;
            for (int start = 0; start < annualRates.Length; start += rowsPerBlock)
            {
                int rowCount = Math.Min(rowsPerBlock, annualRates.Length - start);
                Range rows = start..(start + rowCount);
                Span<double> probabilities = buffer[..(rowCount * levels.Length)];
                probabilities.Clear();
                ExceedanceKernel.Best.Add(table, measure, rows, levels, Truncation, weight: 1, probabilities);
                AddRows(probabilities, annualRates[rows], sums);
            }
        }
    }

    /// <summary>Adds to one curve each rupture's row of probabilities, times its rate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRows(ReadOnlySpan<double> probabilities, ReadOnlySpan<double> annualRates, Span<double> sums)
    {
        for (int row = 0; row < annualRates.Length; row++)
        {
            double annualRate = annualRates[row];
            ReadOnlySpan<double> ofRupture = probabilities.Slice(row * sums.Length, sums.Length);
            for (int level = 0; level < sums.Length; level++)
                sums[level] += annualRate * ofRupture[level];
        }
    }

    private static void RequireRows(int rows, int expected, string what)
    {
        if (rows != expected)
        {
            throw new ArgumentException(
                Invariant($"There are {rows} scenarios for {expected} {what}; each needs one.")
            );
        }
    }

    private PreparedBranch[] Prepare(LogicTree models)
    {
        List<PreparedBranch> branches = [];
        foreach ((IGmpe model, double weight) in models.Branches)
        {
            Predictor predictor = model.Prepare(_measures);
            var table = new PredictionTable(_measures.Length, SiteCount);
            branches.Add(new PreparedBranch(predictor, table, weight));
        }

        return [.. branches];
    }

    /// <summary>Refuses a table that does not suit the curves, and notes its model if that is the first.</summary>
    private void Admit(PredictionTable table, int rows, string what)
    {
        ArgumentNullException.ThrowIfNull(table);
        RequireUsable(table.Model);
        RequireRows(table.ScenarioCount, rows, what);
        if (!table.Measures.SequenceEqual(_measures))
        {
            string held = string.Join(", ", table.Measures.ToArray());
            string wanted = string.Join(", ", _measures);
            throw new ArgumentException($"The table holds {held}, but the curves are for {wanted}.");
        }

        _firstModel ??= ModelComponent.Of(table.Model);
    }

    private void RequireUsable(ModelInfo model)
    {
        if (!model.HasSigma && Truncation != Truncation.NoScatter)
            throw model.NoSigma();

        _firstModel?.RequireSameKind(ModelComponent.Of(model));
    }

    /// <summary>A branch of a tree, made ready for these curves' measures and sites.</summary>
    private readonly record struct PreparedBranch(Predictor Predictor, PredictionTable Table, double Weight);
}
