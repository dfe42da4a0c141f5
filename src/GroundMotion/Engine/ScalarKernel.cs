namespace GroundMotion.Engine;

/// <summary>
/// Runs a user's own model through its scalar <see cref="IGmpe.Predict"/>, with the checks and the interpolation of a
/// built-in one.
/// </summary>
internal sealed class ScalarKernel(IGmpe model, MeasurePlan plan) : Kernel(plan)
{
    public override void Predict(in Scenario scenario, PredictionTable table) => Predict(scenario, table, column: 0);

    public override void Predict(ScenarioBatch batch, PredictionTable table)
    {
        for (int row = 0; row < batch.Count; row++)
            Predict(batch[row], table, column: row);
    }

    private void Predict(Scenario scenario, PredictionTable table, int column)
    {
        if (scenario.Rake is { } rake)
            scenario = scenario with { Rake = InputRules.WrapRake(rake) };

        MotionPlanes<double> cells = table.Planes<double>(column);
        for (int measure = 0; measure < Plan.Brackets.Length; measure++)
        {
            Bracket bracket = Plan.Brackets[measure];
            Motion<double> motion = Tabulated(scenario, bracket.Lower);
            if (!bracket.IsExact)
                motion = Motion.Blend(motion, Tabulated(scenario, bracket.Upper), bracket.Weight);
            if (IsRatio)
                motion = motion.WithLnMedian(LnRatio(motion.LnMedian, Plan.Model, Plan.Measures[measure]));

            cells.Store(measure * table.Stride, motion);
        }
    }

    /// <summary>The model's answer for one of its own measures, in the form that built-in equations give.</summary>
    private Motion<double> Tabulated(in Scenario scenario, int row)
    {
        ModelInfo info = Plan.Model;
        IntensityMeasure measure = info.Measures[row];
        Prediction prediction = model.Predict(scenario, measure).In(info.UnitOf(measure));

        bool lacksSigma = info.HasSigma && prediction.SigmaOrNull is null;
        bool lacksTauAndPhi = info.HasTauAndPhi && prediction.Tau is null;
        if (lacksSigma || lacksTauAndPhi)
        {
            throw new InvalidOperationException(
                $"{info.Id} declares Sigmas = {info.Sigmas}, but its prediction of {measure} has fewer."
            );
        }

        return IsRatio ? prediction.Motion.WithLnMedian(prediction.Median) : prediction.Motion;
    }
}
