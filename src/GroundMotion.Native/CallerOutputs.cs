using GroundMotion.Lanes;

namespace GroundMotion.Native;

/// <summary>The caller's arrays for the results of one call. An array that is not wanted is null.</summary>
internal readonly unsafe struct CallerOutputs
{
    private static readonly string[] Names = ["ln_median", "sigma", "tau", "phi"];

    private readonly CallerArray _lnMedian;
    private readonly CallerArray _sigma;
    private readonly CallerArray _tau;
    private readonly CallerArray _phi;

    public CallerOutputs(double* lnMedian, double* sigma, double* tau, double* phi, nuint outputLength)
    {
        long length = Arguments.Size(outputLength, "output_length");
        _lnMedian = new(lnMedian, length);
        _sigma = new(sigma, length);
        _tau = new(tau, length);
        _phi = new(phi, length);
    }

    public void Validate(Predictor predictor, CallerScenarios scenarios)
    {
        RequireSigmas(predictor.Info);
        RequireLength(predictor.Measures.Count, scenarios.Rows);
        RequireNoOverlap(scenarios);
    }

    /// <summary>
    /// Lends the outputs to a table for one block, if the loops of the models can write to them. They can if the four
    /// outputs follow one another in memory, as the planes of a table do, and the block fills whole vectors.
    /// </summary>
    public bool TryLend(PredictionTable table, int measures, long start, int count)
    {
        bool areOneArray = _lnMedian.IsFollowedBy(_sigma) && _sigma.IsFollowedBy(_tau) && _tau.IsFollowedBy(_phi);
        bool fitInSpan = _lnMedian.Length <= int.MaxValue / Names.Length;
        if (!areOneArray || !fitInSpan || count % LaneMath.MaxLanes != 0)
            return false;

        int rows = (int)_lnMedian.Length / measures;
        table.Borrow(_lnMedian.Address(start), measures, stride: rows, scenarios: count);
        return true;
    }

    /// <summary>Copies the results of the block that starts at a row.</summary>
    public void Store(PredictionTable table, long start)
    {
        long rows = _lnMedian.Length / table.MeasureCount;
        if (rows == 1)
        {
            StoreOnlyRow(table);
            return;
        }

        for (int measure = 0; measure < table.MeasureCount; measure++)
        {
            long cell = measure * rows + start;
            _lnMedian.Store(cell, table.LnMedians(measure));
            _sigma.Store(cell, table.Sigmas(measure));
            _tau.Store(cell, table.Taus(measure));
            _phi.Store(cell, table.Phis(measure));
        }
    }

    /// <summary>Many programs predict one scenario a call, and a span for each number would slow them.</summary>
    private void StoreOnlyRow(PredictionTable table)
    {
        MotionPlanes<double> cells = table.Planes<double>(0);
        for (int measure = 0; measure < table.MeasureCount; measure++)
        {
            Motion<double> motion = cells[measure * table.Stride];
            _lnMedian.Store(measure, motion.LnMedian);
            _sigma.Store(measure, motion.Sigma);
            _tau.Store(measure, motion.Tau);
            _phi.Store(measure, motion.Phi);
        }
    }

    private void RequireSigmas(ModelInfo model)
    {
        bool wantsParts = !_tau.IsNull || !_phi.IsNull;
        if (!model.HasSigma && (wantsParts || !_sigma.IsNull))
            throw new ArgumentException($"{model.Id} has no standard deviation, so sigma, tau and phi must be NULL.");
        if (!model.HasTauAndPhi && wantsParts)
            throw new ArgumentException($"{model.Id} has only a total sigma, so tau and phi must be NULL.");
    }

    private void RequireLength(int measures, long rows)
    {
        Int128 needed = (Int128)measures * rows;
        if (_lnMedian.Length == needed)
            return;

        string results = Invariant($"{measures} measures for {rows} rows give {needed} results");
        throw new ArgumentException(Invariant($"The argument output_length is {_lnMedian.Length}, but {results}."));
    }

    private void RequireNoOverlap(CallerScenarios scenarios)
    {
        ReadOnlySpan<CallerArray> outputs = [_lnMedian, _sigma, _tau, _phi];
        for (int i = 0; i < outputs.Length; i++)
        {
            Input input = scenarios.InputThatOverlaps(outputs[i]);
            if (input != Input.None)
                throw new ArgumentException($"The output {Names[i]} overlaps the input {input.ColumnName()}.");

            for (int earlier = 0; earlier < i; earlier++)
            {
                if (outputs[earlier].Overlaps(outputs[i]))
                    throw new ArgumentException($"The outputs {Names[earlier]} and {Names[i]} overlap.");
            }
        }
    }
}
