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
    public static double LnRatio(double ratio, ModelInfo model, IntensityMeasure measure, int? row = null) => ratio > 0
        ? Math.Log(ratio)
        : throw new ArgumentException((row is { } known ? ScenarioBatch.Place(known) : "")
            + Invariant($"{model.Id} gives a ratio of {ratio:G3} for {measure}, which is not positive: the scenario is too far outside its range ({string.Join("; ", model.Ranges)})."));

    /// <summary>Makes one scenario's column of the table from the results at <see cref="MeasurePlan.Rows"/>.</summary>
    [MethodImpl(HotLoop)]
    protected void Interpolate(MotionPlanes<double> rows, PredictionTable table, int scenario)
    {
        MotionPlanes<double> cells = table.Planes<double>(scenario);
        Bracket[] brackets = Plan.InRows;
        for (int m = 0; m < brackets.Length; m++)
        {
            Bracket bracket = brackets[m];
            if (bracket.IsExact)
                cells.Store(m * table.Stride, rows[bracket.Lower]);
            else
                cells.Store(m * table.Stride, Motion.Blend(rows[bracket.Lower], rows[bracket.Upper], bracket.Weight));
        }
    }

    /// <summary>Turns one scenario's ratios into their logarithms.</summary>
    protected void TakeLogarithms(PredictionTable table, int scenario)
    {
        Span<double> cells = table.Planes<double>(scenario).LnMedian;
        for (int m = 0; m < Plan.Measures.Length; m++)
            cells[m * table.Stride] = LnRatio(cells[m * table.Stride], Plan.Model, Plan.Measures[m]);
    }
}
