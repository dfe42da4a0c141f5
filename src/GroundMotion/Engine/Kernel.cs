namespace GroundMotion.Engine;

/// <summary>
/// The loops behind a <see cref="Predictor"/>. Before they run, the inputs are checked and the table is large enough.
/// </summary>
internal abstract class Kernel(MeasurePlan plan)
{
    /// <summary>
    /// The rows of a batch that are worked on together. A block's inputs and shared terms stay in the first-level
    /// cache while each measure passes over them.
    /// </summary>
    protected const int BlockScenarios = 256;

    protected MeasurePlan Plan { get; } = plan;

    /// <summary>Whether the equations give a ratio itself, whose logarithm is taken after interpolation.</summary>
    protected bool IsRatio { get; } = plan.Model.Distribution == Distribution.Normal;

    /// <summary>
    /// The logarithm of the ratio that a normally distributed model gave. Far outside the model's range the ratio can
    /// be 0 or negative, and is then refused.
    /// </summary>
    /// <param name="ratio">What the equations gave.</param>
    /// <param name="model">The model, for the message.</param>
    /// <param name="measure">The measure, for the message.</param>
    /// <param name="row">The row of a batch, for the message; null for a single scenario.</param>
    public static double LnRatio(double ratio, ModelInfo model, IntensityMeasure measure, int? row = null)
    {
        if (ratio > 0)
            return Math.Log(ratio);

        string place = row is null ? "" : ScenarioBatch.Place(row.Value);
        string fault = Invariant($"{model.Id} gives a ratio of {ratio:G3} for {measure}, which is not positive");
        string ranges = string.Join("; ", model.Ranges);
        throw new ArgumentException($"{place}{fault}: the scenario is too far outside its range ({ranges}).");
    }

    /// <summary>Predicts one scenario into the table's first column.</summary>
    public abstract void Predict(in Scenario scenario, PredictionTable table);

    /// <summary>
    /// Predicts a batch of at least two rows, so each of the table's rows is padded to whole vectors.
    /// </summary>
    public abstract void Predict(ScenarioBatch batch, PredictionTable table);
}
