namespace GroundMotion.Cli;

/// <summary>One model of a <see cref="PredictionRun"/>, with its results for the current batch of rows.</summary>
internal sealed class ModelBatch(IGmpe model, Predictor predictor, EstimateOptions? estimates)
{
    public const int MostRows = 256;

    private readonly PredictionTable _results = new(predictor.Measures.Count, MostRows);

    // It is null if nothing is estimated.
    private EstimatedScenario?[]? _estimated;

    // It is null unless the model has refused the batch as a whole.
    private RowResult[]? _rowByRow;

    public IGmpe Model => model;

    public IReadOnlyList<IntensityMeasure> Measures => predictor.Measures;

    /// <summary>The measures as text, which is made once since every row shows it.</summary>
    public string[] MeasureNames { get; } = [.. predictor.Measures.Select(measure => measure.ToString())];

    private Predictor[] SingleMeasures => field ??= [.. Measures.Select(measure => model.Prepare([measure]))];

    /// <summary>A result, by measure and by position in the batch.</summary>
    public ResultCell this[int measure, int position] =>
        _rowByRow is null ? new(_results[measure, position]) : _rowByRow[position].Cells[measure];

    /// <summary>Predicts for the next batch, and returns false if the model refuses any part of it.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="scenarios">The rows' scenarios, which all models share unless inputs are estimated.</param>
    public bool TryPredict(ScenarioRow[] rows, ScenarioBatch scenarios)
    {
        _rowByRow = null;
        _estimated = null;
        try
        {
            if (estimates is not null)
            {
                EstimatedScenario[] estimated = Array.ConvertAll(rows, row => model.Estimate(row.Scenario, estimates));
                scenarios = ScenarioBatch.From(Array.ConvertAll(estimated, row => row.Scenario));
                _estimated = estimated;
            }

            predictor.Predict(scenarios, _results);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <summary>Takes rows that were predicted one at a time as the results of the batch.</summary>
    public void Keep(RowResult[] rows)
    {
        _rowByRow = rows;
        _estimated = Array.ConvertAll(rows, row => row.Estimated);
    }

    /// <summary>Predicts each measure that the model can for a scenario. This overwrites the batch's results.</summary>
    public RowResult PredictAlone(Scenario given)
    {
        try
        {
            EstimatedScenario? estimated = estimates is null ? null : model.Estimate(given, estimates);
            Scenario scenario = estimated?.Scenario ?? given;

            // This call is made only because it throws if an estimate is impossible.
            model.Check(scenario);
            return new RowResult(estimated, CellsOf(scenario));
        }
        catch (ArgumentException error)
        {
            return RowResult.Empty(
                Measures.Count,
                $"an estimate for {model.Info.Id} fails: {error.Message.TrimEnd('.')}"
            );
        }
    }

    /// <summary>Why a row of the batch has an empty cell; null if it has none.</summary>
    public string? FirstProblemAt(int position) => _rowByRow?[position].FirstProblem;

    /// <summary>The fallbacks, the estimates and the model's own notices for a row of the batch.</summary>
    public List<RowNotice> NoticesOf(ScenarioRow row, int position)
    {
        List<RowNotice> notices = [];
        for (int i = 0; i < row.Notices.Count; i++)
            notices.Add(new RowNotice(NoticeKind.SuspectValue, Input.None, row.Notices[i]));
        foreach (Input input in row.Fallbacks.Each())
            notices.Add(RowNotice.Fallback(input, row.Scenario[input]!.Value));

        EstimatedScenario? estimated = _estimated?[position];
        foreach (Notice notice in estimated?.Notices ?? [])
            notices.Add(new RowNotice(notice));
        foreach (Notice notice in model.Check(estimated?.Scenario ?? row.Scenario))
            notices.Add(new RowNotice(notice));
        return notices;
    }

    private ResultCell[] CellsOf(Scenario scenario)
    {
        try
        {
            predictor.Predict(scenario, _results);
            return [.. Enumerable.Range(0, Measures.Count).Select(measure => new ResultCell(_results[measure, 0]))];
        }
        catch (ArgumentException)
        {
            return Array.ConvertAll(SingleMeasures, single => CellOf(single, scenario));
        }
    }

    private ResultCell CellOf(Predictor ofOneMeasure, Scenario scenario)
    {
        try
        {
            ofOneMeasure.Predict(scenario, _results);
            return new ResultCell(_results[0, 0]);
        }
        catch (ArgumentException error)
        {
            return new ResultCell(Prediction: null, error.Message.TrimEnd('.'));
        }
    }
}
