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

    /// <summary>Copies the results of the block that starts at a row. There are <paramref name="rows"/> in all.</summary>
    public void Store(PredictionTable table, long start, long rows)
    {
        MotionPlanes<double> planes = table.Planes<double>(0);
        Copy(planes.LnMedian, _lnMedian);
        Copy(planes.Sigma, _sigma);
        Copy(planes.Tau, _tau);
        Copy(planes.Phi, _phi);

        void Copy(ReadOnlySpan<double> plane, CallerArray output)
        {
            if (output.IsNull)
                return;

            // With one row the measures lie side by side, in the table and in the output.
            if (rows == 1 && table.Stride == 1)
            {
                plane[..table.MeasureCount].CopyTo(output.Slice(0, table.MeasureCount));
                return;
            }

            for (int measure = 0; measure < table.MeasureCount; measure++)
            {
                ReadOnlySpan<double> results = plane.Slice(measure * table.Stride, table.ScenarioCount);
                results.CopyTo(output.Slice(measure * rows + start, results.Length));
            }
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
