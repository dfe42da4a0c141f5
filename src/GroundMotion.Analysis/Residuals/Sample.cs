namespace GroundMotion.Analysis;

/// <summary>
/// The records of a flatfile that have what a model needs, each with the scenario that the model gets.
/// </summary>
internal sealed class Sample
{
    private readonly Flatfile _data;
    private readonly SelectionOptions _options;
    private readonly Tallies _tallies = new();
    private readonly Dictionary<string, Input> _missingByReason = [];

    // These hold for every record that is used.
    private readonly List<string> _notes;

    public Sample(ModelInfo model, Flatfile data, SelectionOptions? options)
    {
        ArgumentNullException.ThrowIfNull(data);
        Model = model;
        _data = data;
        _options = options ?? new();
        _notes = [.. data.Doubts.NotesAbout(model.UsedInputs)];
        if (model.TectonicSetting != TectonicSetting.ShallowCrust)
            _notes.Add($"taken as records of {model.TectonicSetting.Earthquakes()}, which is not checked");

        string? refusal = data.Doubts.RefusalOf(model);
        foreach (FlatfileRecord record in data.Records)
        {
            if (refusal is null)
                AddIfUsable(record);
            else
                _tallies.Add(TallyKind.Dropped, refusal.TrimEnd('.'), record.Id);
        }
    }

    public ModelInfo Model { get; }

    public UsableRecords Rows { get; } = new();

    /// <summary>The counts of dropped and estimated records that apply to every measure.</summary>
    public Tally[] Tallies => _tallies.ToArray();

    /// <summary>The inputs that the records of a tally lack; none for a tally with another reason.</summary>
    public Input MissingInputsOf(Tally tally) => _missingByReason.GetValueOrDefault(tally.Reason);

    public Input InputsOutOfRange(in Scenario scenario)
    {
        Input outside = Input.None;
        foreach (InputRange range in Model.Ranges)
        {
            if (range.IsBrokenBy(scenario))
                outside |= range.Input;
        }

        return outside;
    }

    /// <summary>Finds the rows that have a usable observation of a measure.</summary>
    public MeasureSample Observe(IntensityMeasure measure, Func<Scenario, bool>? isPredictable = null)
    {
        _data.RequireMeasure(measure);
        var choice = new ComponentChoice(_data, measure, Model.Component.ToChannel());
        List<int> rows = [];
        List<double> values = [];
        var tallies = new Tallies();
        for (int row = 0; row < Rows.Count; row++)
        {
            (FlatfileRecord record, Scenario scenario) = Rows[row];
            if (!choice.TryObserve(record, scenario.Magnitude, out double value, out string? standInRemark))
            {
                tallies.Add(TallyKind.Dropped, choice.AbsenceReason(record), record.Id);
            }
            else if (measure.IsSpectral && RecordedMotion.IsBeyond(measure.Period, choice.LongestPeriod(record)))
            {
                tallies.Add(TallyKind.Dropped, "beyond the record's longest usable period", record.Id);
            }
            else if (isPredictable is not null && !isPredictable(scenario))
            {
                tallies.Add(TallyKind.Dropped, "so far out of range that the model's ratio is not positive", record.Id);
            }
            else
            {
                if (standInRemark is not null)
                    tallies.Add(TallyKind.Kept, standInRemark, record.Id);
                rows.Add(row);
                values.Add(value);
            }
        }

        return new([.. rows], [.. values], tallies.ToArray());
    }

    private void AddIfUsable(FlatfileRecord record)
    {
        bool usesOtherMagnitude = _options.Estimate is not null && !double.IsNaN(record.Fields.OtherMagnitude);
        Scenario scenario = record.Scenario;
        if (usesOtherMagnitude)
            scenario = scenario with { Magnitude = record.Fields.OtherMagnitude };

        Input missing = Estimator.Lacking(Model, scenario, _options.Estimate);
        if (missing != Input.None)
        {
            string reason = $"no {missing}";
            _missingByReason.TryAdd(reason, missing);
            _tallies.Add(TallyKind.Dropped, reason, record.Id);
            return;
        }

        // The public Estimate method would write a notice for every input of every record. Only counts are needed here.
        Estimator? estimator = NeedsEstimates(scenario) ? new(Model, scenario, _options.Estimate) : null;
        if (estimator is not null)
            scenario = estimator.Run();

        Input outside = InputsOutOfRange(scenario);
        if (outside != Input.None)
        {
            TallyKind fate = _options.DropOutOfRange ? TallyKind.Dropped : TallyKind.Kept;
            _tallies.Add(fate, $"outside the model's range of {outside}", record.Id);
            if (_options.DropOutOfRange)
                return;
        }

        if (usesOtherMagnitude)
            _tallies.Add(TallyKind.Estimated, "Ms or ML stands for the moment magnitude", record.Id);
        if (estimator is not null)
            CountEstimates(estimator, record);
        CountDoubts(record);
        Rows.Add(record, scenario);
    }

    private void CountDoubts(FlatfileRecord record)
    {
        foreach (string note in _notes)
            _tallies.Add(TallyKind.Kept, note, record.Id);

        Input unusable = record.Fields.UnusableCells & Model.UsedInputs;
        if (unusable != Input.None)
            _tallies.Add(TallyKind.Kept, $"{unusable} is impossible or unreadable, and counts as unknown", record.Id);
    }

    private bool NeedsEstimates(in Scenario scenario) =>
        _options.Estimate is not null && Estimator.Lacking(Model, scenario, null) != Input.None;

    private void CountEstimates(Estimator estimator, FlatfileRecord record)
    {
        if (estimator.Estimated != Input.None)
            _tallies.Add(TallyKind.Estimated, estimator.Estimated.ToString(), record.Id);
        foreach (string doubt in estimator.Doubts)
            _tallies.Add(TallyKind.Estimated, doubt, record.Id);
    }
}

/// <summary>What a <see cref="Sample"/> holds of one measure.</summary>
/// <param name="Rows">The indices of the rows that have a usable observation.</param>
/// <param name="Values">The observation of each of those rows.</param>
/// <param name="Tallies">The rows that were dropped, or kept with a remark.</param>
internal readonly record struct MeasureSample(int[] Rows, double[] Values, Tally[] Tallies);
