using System.Buffers;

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

        int count = Plan.Rows.Length;
        double[] buffer = ArrayPool<double>.Shared.Rent(4 * count);
        var rows = new MotionPlanes<double>(buffer, count, 0);
        for (int i = 0; i < count; i++)
        {
            IntensityMeasure measure = Plan.Model.Measures[Plan.Rows[i]];
            Prediction prediction = model.Predict(scenario, measure).In(Plan.Model.UnitOf(measure));
            if ((Plan.Model.HasSigma && prediction.SigmaOrNull is null) || (Plan.Model.HasTauAndPhi && prediction.Tau is null))
                throw new InvalidOperationException($"{Plan.Model.Id} declares Sigmas = {Plan.Model.Sigmas}, but its prediction of {measure} has fewer.");
            rows.Store(i, IsRatio ? prediction.Motion.WithLnMedian(prediction.Median) : prediction.Motion);
        }

        Interpolate(rows, table, column);
        ArrayPool<double>.Shared.Return(buffer);
        if (IsRatio)
            TakeLogarithms(table, column);
    }
}
