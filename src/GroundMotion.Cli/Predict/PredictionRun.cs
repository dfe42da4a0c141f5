namespace GroundMotion.Cli;

/// <summary>
/// Streams scenarios through the models a batch at a time, and writes a row for each scenario, model and measure.
/// </summary>
internal sealed class PredictionRun(
    (IGmpe Model, Predictor Predictor)[] models,
    ScenarioSource source,
    Unit accelerationUnit,
    EstimateOptions? estimates
)
{
    /// <summary>The most rows that are kept for a plot.</summary>
    public const int RowsPlotted = 10_000;

    private readonly ModelBatch[] _models =
    [
        .. models.Select(model => new ModelBatch(model.Model, model.Predictor, estimates)),
    ];
    private readonly NoticeTally _notices = new(namesRows: source.IsFile);
    private readonly List<ScenarioRow> _firstRows = [];
    private readonly bool _showsRy0 =
        source.Rupture is not null && models.Any(model => model.Model.Info.AllInputs().HasFlag(Input.Ry0));

    /// <summary>
    /// Whether a row may lack an input of one model while it serves another. If the user named the models, that is an
    /// error.
    /// </summary>
    public bool AllowsGaps { get; init; }

    public IReadOnlyList<ModelBatch> Models => _models;

    /// <summary>The unit in which PGA and SA are shown.</summary>
    public Unit AccelerationUnit => accelerationUnit;

    /// <summary>How unknown inputs are estimated; null if they are not.</summary>
    public EstimateOptions? Estimates => estimates;

    public IReadOnlyList<string> Columns => PredictionColumns.Header(source, _showsRy0);

    /// <summary>The number of scenarios that have been written.</summary>
    public int RowCount { get; private set; }

    /// <summary>The first rows, for a plot.</summary>
    public IReadOnlyList<ScenarioRow> FirstRows => _firstRows;

    public bool HasUnplottedRows => RowCount > _firstRows.Count;

    /// <summary>Each kind of notice once, with the number of rows that had it.</summary>
    public IEnumerable<string> Notices => _notices.Messages;

    /// <summary>The scenario that is given to a model, with estimated inputs if the user asked for them.</summary>
    public Scenario For(IGmpe model, Scenario scenario) =>
        estimates is null ? scenario : model.Estimate(scenario, estimates).Scenario;

    /// <summary>The unit in which a quantity is shown, given the library's unit for it.</summary>
    public Unit Shown(Unit unit) => unit == Unit.G ? accelerationUnit : unit;

    /// <summary>A model's median for each row that is kept for a plot; NaN where it has none.</summary>
    public double[] MediansOfFirstRows(IGmpe model, IntensityMeasure measure)
    {
        return [.. _firstRows.Select(MedianOf)];

        double MedianOf(ScenarioRow row)
        {
            try
            {
                return model.Predict(For(model, row.Scenario), measure).WithAccelerationIn(accelerationUnit).Median;
            }
            catch (ArgumentException)
            {
                return double.NaN;
            }
        }
    }

    public void Write(TableWriter output, IProgress<double> progress)
    {
        foreach (ScenarioRow[] rows in source.Read().Chunk(ModelBatch.MostRows))
        {
            Predict(rows);
            for (int position = 0; position < rows.Length; position++)
            {
                foreach (ModelBatch batch in _models)
                    WriteMeasures(output, batch, rows[position], position);
            }

            _firstRows.AddRange(rows.Take(RowsPlotted - _firstRows.Count));
            RowCount += rows.Length;
            progress.Report(source.Progress);
        }

        if (RowCount == 0)
            throw source.Empty();
    }

    private void Predict(ScenarioRow[] rows)
    {
        var scenarios = ScenarioBatch.From(Array.ConvertAll(rows, row => row.Scenario));
        foreach (ModelBatch batch in _models)
        {
            if (!batch.TryPredict(rows, scenarios))
                batch.Keep([.. rows.Select(row => PredictAlone(row, batch))]);
        }
    }

    /// <summary>Predicts what can be predicted for one row. An error names the row as the user's file does.</summary>
    private RowResult PredictAlone(ScenarioRow row, ModelBatch batch)
    {
        RequirePossible(row, batch.Model);
        Input missing = batch.Model.MissingInputs(row.Scenario, estimates);
        if (missing != Input.None)
        {
            if (!AllowsGaps || !ServesAnyModel(row))
                throw source.Missing(row, batch.Model, missing);
            return RowResult.Empty(batch.Measures.Count, $"{batch.Model.Info.Id} needs {missing.ColumnNames()}");
        }

        RowResult result = batch.PredictAlone(row.Scenario);
        bool isWholeRun = !source.IsFile && _models.Length == 1;
        if (isWholeRun && result.IsEmpty)
            throw source.Error(row, $"{result.FirstProblem}.");
        return result;
    }

    /// <summary>An impossible input is an error in the data, and does not merely leave a cell empty.</summary>
    private void RequirePossible(ScenarioRow row, IGmpe model)
    {
        try
        {
            model.Check(row.Scenario);
        }
        catch (ArgumentException error)
        {
            throw source.Error(row, error.Message);
        }
    }

    private bool ServesAnyModel(ScenarioRow row) =>
        _models.Any(batch => batch.Model.MissingInputs(row.Scenario, estimates) == Input.None);

    /// <summary>Writes one model's results for the row at a position in the batch.</summary>
    private void WriteMeasures(TableWriter output, ModelBatch batch, ScenarioRow row, int position)
    {
        ModelInfo model = batch.Model.Info;
        List<RowNotice> notices = batch.NoticesOf(row, position);
        foreach (RowNotice notice in notices)
            _notices.Add(notice, model.Id, row.Id);
        if (batch.FirstProblemAt(position) is { } firstProblem)
            _notices.Add(RowNotice.NoResult(firstProblem), model.Id, row.Id);

        string ofRow = notices.Count == 0 ? "" : string.Join("; ", notices);
        for (int measure = 0; measure < batch.MeasureNames.Length; measure++)
        {
            ResultCell cell = batch[measure, position];
            Prediction? prediction = cell.Prediction?.WithAccelerationIn(accelerationUnit);
            Unit unit = prediction?.Unit ?? Shown(model.UnitOf(batch.Measures[measure]));
            string ofCell = cell.Problem is null
                ? ofRow
                : string.Join("; ", notices.Append(RowNotice.NoResult(cell.Problem)));
            PredictionColumns.WriteCells(output, row, model, batch.MeasureNames[measure], unit, prediction, ofCell);
            if (_showsRy0)
                output.Number(row.Scenario.Ry0);
            output.EndRow();
        }
    }
}
