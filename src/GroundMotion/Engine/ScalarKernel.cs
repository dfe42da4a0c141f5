namespace GroundMotion.Engine;

/// <summary>Runs a user's own model through its scalar <see cref="IGmpe.Predict"/>, with the checks and the interpolation of a built-in one.</summary>
internal sealed class ScalarKernel(IGmpe model, MeasurePlan plan) : Kernel(plan)
{
    public override void Predict(in Scenario scenario, PredictionTable table) => Predict(scenario, table, 0);

    public override void Predict(ScenarioBatch batch, PredictionTable table)
    {
        for (int row = 0; row < batch.Count; row++)
            Predict(batch[row], table, row);
    }

    private void Predict(Scenario scenario, PredictionTable table, int column)
    {
        if (scenario.Rake is { } rake)
            scenario = scenario with { Rake = InputRules.WrapRake(rake) };

        MotionPlanes<double> cells = table.Planes<double>(column);
        for (int m = 0; m < Plan.Brackets.Length; m++)
        {
            Bracket bracket = Plan.Brackets[m];
            Motion<double> motion = Tabulated(scenario, bracket.Lower);
            if (!bracket.IsExact)
                motion = Motion.Blend(motion, Tabulated(scenario, bracket.Upper), bracket.Weight);
            cells.Store(
                m * table.Stride,
                IsRatio ? motion.WithLnMedian(LnRatio(motion.LnMedian, Plan.Model, Plan.Measures[m])) : motion
            );
        }
    }

    private Motion<double> Tabulated(in Scenario scenario, int row)
    {
        IntensityMeasure measure = Plan.Model.Measures[row];
        Prediction prediction = model.Predict(scenario, measure).In(Plan.Model.UnitOf(measure));
        if (
            (Plan.Model.HasSigma && prediction.SigmaOrNull is null)
            || (Plan.Model.HasTauAndPhi && prediction.Tau is null)
        )
        {
            throw new InvalidOperationException(
                $"{Plan.Model.Id} declares Sigmas = {Plan.Model.Sigmas}, but its prediction of {measure} has fewer."
            );
        }

        return IsRatio ? prediction.Motion.WithLnMedian(prediction.Median) : prediction.Motion;
    }
}
