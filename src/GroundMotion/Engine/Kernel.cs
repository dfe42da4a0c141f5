namespace GroundMotion.Engine;

/// <summary>The loops behind a <see cref="Predictor"/>. Inputs are checked, and the table is large enough, before they run.</summary>
internal abstract class Kernel(MeasurePlan plan)
{
    protected MeasurePlan Plan { get; } = plan;

    protected bool IsRatio { get; } = plan.Model.Distribution == Distribution.Normal;

    public abstract void Predict(in Scenario scenario, PredictionTable table);

    /// <summary>Predicts a batch of at least two rows, so each of the table's rows is padded to whole vectors.</summary>
    public abstract void Predict(ScenarioBatch batch, PredictionTable table);

    /// <summary>The logarithm of a normal model's ratio, which far outside the model's range does not exist.</summary>
    public static double LnRatio(double ratio, ModelInfo model, IntensityMeasure measure, int? row = null) =>
        ratio > 0
            ? Math.Log(ratio)
            : throw new ArgumentException(
                (row is { } known ? ScenarioBatch.Place(known) : "")
                    + Invariant(
                        $"{model.Id} gives a ratio of {ratio:G3} for {measure}, which is not positive: the scenario is too far outside its range ({string.Join("; ", model.Ranges)})."
                    )
            );
}
