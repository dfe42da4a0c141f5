namespace GroundMotion.Cli;

/// <summary>One model of a <see cref="PredictionRun"/>, with its results for the current batch of rows.</summary>
internal sealed class ModelBatch(IGmpe model, Predictor predictor, EstimateOptions? estimates)
{
    public const int MostRows = 256;

    // It is null if nothing is estimated.
    private EstimatedScenario[]? _estimated;

    public IGmpe Model => model;

    public IReadOnlyList<IntensityMeasure> Measures => predictor.Measures;

    /// <summary>The measures as text, which is made once since every row shows it.</summary>
    public string[] MeasureNames { get; } = [.. predictor.Measures.Select(measure => measure.ToString())];

    /// <summary>The results, by measure and by position in the batch.</summary>
    public PredictionTable Results { get; } = new(predictor.Measures.Count, MostRows);

    /// <summary>Predicts for the next batch.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="scenarios">The rows' scenarios, which all models share unless inputs are estimated.</param>
    public void Predict(ScenarioRow[] rows, ScenarioBatch scenarios)
    {
        if (estimates is not null)
        {
            _estimated = Array.ConvertAll(rows, row => model.Estimate(row.Scenario, estimates));
            scenarios = ScenarioBatch.From(Array.ConvertAll(_estimated, row => row.Scenario));
        }

        predictor.Predict(scenarios, Results);
    }

    /// <summary>
    /// Predicts for one scenario, to learn whether the model refuses it. This overwrites <see cref="Results"/>.
    /// </summary>
    public void PredictAlone(Scenario scenario) => predictor.Predict(scenario, Results);

    /// <summary>The fallbacks, the estimates and the model's own notices for a row of the batch.</summary>
    public List<RowNotice> NoticesOf(ScenarioRow row, int position)
    {
        List<RowNotice> notices = [];
        foreach (Input input in row.Fallbacks.Each())
            notices.Add(RowNotice.Fallback(input, row.Scenario[input]!.Value));

        EstimatedScenario? estimated = _estimated?[position];
        foreach (Notice notice in estimated?.Notices ?? [])
            notices.Add(new RowNotice(notice));
        foreach (Notice notice in model.Check(estimated?.Scenario ?? row.Scenario))
            notices.Add(new RowNotice(notice));
        return notices;
    }
}
