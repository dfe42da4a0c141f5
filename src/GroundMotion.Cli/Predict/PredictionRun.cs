namespace GroundMotion.Cli;

/// <summary>Streams scenarios through the models a batch at a time, and writes a row for each scenario, model and measure.</summary>
internal sealed class PredictionRun(
    (IGmpe Model, Predictor Predictor)[] models,
    ScenarioSource source,
    Unit accelerationUnit,
    EstimateOptions? estimates
)
{
    /// <summary>The most rows that are kept for a plot.</summary>
    public const int RowsPlotted = 10_000;

    private const int BatchRows = 256;

    private static readonly string[] ResultColumns =
    [
        "id",
        "model",
        "im",
        "median",
        "unit",
        "ln_median",
        "sigma",
        "tau",
        "phi",
        "notices",
    ];
    private static readonly Input[] SiteInputs = [Input.Vs30, Input.Rrup, Input.Rjb, Input.Rx, Input.Repi, Input.Rhypo];

    private readonly PredictionTable[] _tables =
    [
        .. models.Select(model => new PredictionTable(model.Predictor.Measures.Count, BatchRows)),
    ];
    private readonly string[][] _measureNames =
    [
        .. models.Select(model => model.Predictor.Measures.Select(measure => measure.ToString()).ToArray()),
    ];
    private readonly EstimatedScenario[][] _estimated = new EstimatedScenario[models.Length][];
    private readonly Dictionary<(string Model, NoticeKind, Input), (string First, int Rows)> _notices = [];

    public IReadOnlyList<(IGmpe Model, Predictor Predictor)> Models => models;

    /// <summary>The first rows, for a plot.</summary>
    public List<ScenarioRow> FirstRows { get; } = [];

    /// <summary>How unknown inputs are estimated; null if they are not.</summary>
    public EstimateOptions? Estimates => estimates;

    public int RowCount { get; private set; }

    /// <summary>The results' columns, then those carried through. One whose name is taken gets a prefix.</summary>
    public IReadOnlyList<string> Columns =>
        source.KeptColumns.Aggregate<string, List<string>>([.. ResultColumns, .. SiteColumns], (columns, name) =>
        {
            while (columns.Contains(name))
                name = "input_" + name;
            return [.. columns, name];
        });

    /// <summary>Each kind of notice once, with the number of rows that had it.</summary>
    public IEnumerable<string> Notices =>
        _notices
            .Values.Select(notice =>
                notice.Rows > 1 ? Invariant($"{notice.First}; {notice.Rows} rows have such a notice") : notice.First
            )
            .Distinct();

    private IEnumerable<string> SiteColumns =>
        source.Rupture is null ? [] : ["lon", "lat", .. SiteInputs.Select(InputNames.ColumnName)];

    /// <summary>A scenario as a model gets it.</summary>
    public Scenario For(IGmpe model, Scenario scenario) =>
        estimates is null ? scenario : model.Estimate(scenario, estimates).Scenario;

    public void Write(TableWriter output, IProgress<double> progress)
    {
        foreach (ScenarioRow[] rows in source.Read().Chunk(BatchRows))
        {
            Predict(rows);
            for (int row = 0; row < rows.Length; row++)
            {
                for (int model = 0; model < models.Length; model++)
                    WriteRow(output, rows[row], row, model);
            }

            FirstRows.AddRange(rows.Take(RowsPlotted - FirstRows.Count));
            RowCount += rows.Length;
            progress.Report(source.Progress);
        }

        if (RowCount == 0)
            throw source.Empty();
    }

    private static List<RowNotice> NoticesOf(ScenarioRow row, IGmpe model, EstimatedScenario? estimated)
    {
        List<RowNotice> notices = [];
        foreach (Input input in row.Fallbacks.Each())
        {
            string value = input.Show(row.Scenario[input]!.Value);
            string message = $"{input} {value} is the fallback from {ScenarioOptions.FlagName(input)}";
            notices.Add(new(NoticeKind.Estimated, input, message));
        }

        foreach (Notice notice in estimated?.Notices ?? [])
            notices.Add(new(notice));
        foreach (Notice notice in model.Check(estimated?.Scenario ?? row.Scenario))
            notices.Add(new(notice));
        return notices;
    }

    /// <summary>Z1.0 is the one estimate that differs from model to model.</summary>
    private static string OwnerOf(RowNotice notice, IGmpe model) =>
        notice is { Kind: NoticeKind.Estimated, Input: Input.Z1p0Meters } ? " for " + model.Info.Id : "";

    private void Predict(ScenarioRow[] rows)
    {
        var batch = ScenarioBatch.From(Array.ConvertAll(rows, row => row.Scenario));
        foreach ((int index, (IGmpe model, Predictor predictor)) in models.Index())
        {
            try
            {
                if (estimates is not null)
                {
                    _estimated[index] = Array.ConvertAll(rows, row => model.Estimate(row.Scenario, estimates));
                    batch = ScenarioBatch.From(Array.ConvertAll(_estimated[index], row => row.Scenario));
                }

                predictor.Predict(batch, _tables[index]);
            }
            catch (ArgumentException)
            {
                // The library counts rows within the batch. Find the row again, to name it as the user's file does.
                foreach (ScenarioRow row in rows)
                    PredictAlone(row, model, predictor, _tables[index]);
                throw;
            }
        }
    }

    private void PredictAlone(ScenarioRow row, IGmpe model, Predictor predictor, PredictionTable table)
    {
        if (model.MissingInputs(row.Scenario, estimates) is not Input.None and var missing)
            throw source.Missing(row, model, missing);
        try
        {
            predictor.Predict(For(model, row.Scenario), table);
        }
        catch (ArgumentException error)
        {
            throw source.Error(row, error.Message);
        }
    }

    private void WriteRow(TableWriter output, ScenarioRow row, int position, int model)
    {
        IGmpe gmpe = models[model].Model;
        List<RowNotice> notices = NoticesOf(row, gmpe, _estimated[model]?[position]);
        foreach (RowNotice notice in notices)
        {
            var kind = (gmpe.Info.Id, notice.Kind, notice.Input);
            _notices[kind] = _notices.TryGetValue(kind, out var seen)
                ? (seen.First, seen.Rows + 1)
                : ((source.IsFile ? $"id {row.Id}: " : "") + notice + OwnerOf(notice, gmpe), 1);
        }

        string noticeText = notices.Count == 0 ? "" : string.Join("; ", notices);
        for (int measure = 0; measure < _measureNames[model].Length; measure++)
        {
            Prediction prediction = _tables[model][measure, position].WithAccelerationIn(accelerationUnit);
            output
                .Text(row.Id)
                .Text(gmpe.Info.Id)
                .Text(_measureNames[model][measure])
                .Number(prediction.Median)
                .Text(prediction.Unit.Symbol())
                .Numbers(
                    prediction.LnMedian,
                    gmpe.Info.Sigmas == Sigmas.None ? null : prediction.Sigma,
                    prediction.Tau,
                    prediction.Phi
                )
                .Text(noticeText);
            if (row.Position is { } site)
            {
                output.Numbers(site.Longitude, site.Latitude);
                foreach (Input input in SiteInputs)
                    output.Number(row.Scenario[input]);
            }

            for (int cell = 0; cell < row.Cells.Count; cell++)
                output.Text(row.Cells[cell]);
            output.EndRow();
        }
    }
}
