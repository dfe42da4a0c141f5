namespace GroundMotion.Analysis;

/// <summary>The records of a flatfile that have what a model needs, each with the scenario that the model gets.</summary>
internal sealed class Sample
{
    private readonly Flatfile _data;
    private readonly Channel _wanted;
    private readonly Tallies _tallies = new();

    public Sample(ModelInfo model, Flatfile data, SelectionOptions? options)
    {
        ArgumentNullException.ThrowIfNull(data);
        (Model, _data, _wanted) = (model, data, model.Component.ToChannel());
        options ??= new();
        foreach (FlatfileRecord record in data.Records)
            Admit(record, options);
    }

    public ModelInfo Model { get; }

    public List<(FlatfileRecord Record, Scenario Scenario)> Rows { get; } = [];

    /// <summary>The records that were dropped or estimated whatever the measure.</summary>
    public Tally[] Tallies => _tallies.ToArray();

    /// <summary>The rows that have a usable observation of a measure, those observations, and what became of the other rows.</summary>
    public (int[] Rows, double[] Values, Tally[] Tallies) Observe(
        IntensityMeasure measure,
        Func<Scenario, bool>? isPredictable = null
    )
    {
        if (!_data.Measures.Contains(measure))
        {
            throw new ArgumentException(
                $"{_data.Source} has no {measure}. It has {string.Join(", ", _data.Measures)}."
            );
        }

        int[] columns =
        [
            .. Enum.GetValues<Channel>().Select(channel => Array.IndexOf(_data.Columns, new(measure, channel))),
        ];
        Channel[] preferred = _wanted is Channel.Vertical or Channel.Ratio
            ? [_wanted]
            : [_wanted, Channel.GeometricMean, Channel.RotD50, Channel.GMRotI50, Channel.Unstated];
        string[] standIns = Array.ConvertAll(preferred, channel =>
            $"compared with {channel.Words()}, where the model predicts {_wanted.Words()}"
        );
        string absent =
            $"no positive value of {(preferred.Length == 1 ? _wanted.Words() : "a horizontal measure (one component is not enough)")}";

        var (rows, values, tallies) = (new List<int>(), new List<double>(), new Tallies());
        foreach ((int row, (FlatfileRecord record, Scenario scenario)) in Rows.Index())
        {
            int choice = 0;
            while (choice < preferred.Length && !IsUsable(Value(record, columns, preferred[choice])))
                choice++;

            double longest = _wanted switch
            {
                Channel.Vertical => record.LongestVerticalPeriod,
                Channel.Ratio => Math.Min(record.LongestPeriod, record.LongestVerticalPeriod),
                _ => record.LongestPeriod,
            };
            string? refusal =
                choice == preferred.Length ? absent
                : measure.IsSpectral && RecordedMotion.IsBeyond(measure.Period, longest)
                    ? "beyond the record's longest usable period"
                : isPredictable?.Invoke(scenario) == false
                    ? "so far out of range that the model's ratio is not positive"
                : null;
            if (refusal is not null)
            {
                tallies.Add(TallyKind.Dropped, refusal, record.Id);
                continue;
            }

            if (choice > 0)
                tallies.Add(TallyKind.Kept, standIns[choice], record.Id);
            rows.Add(row);
            values.Add(Value(record, columns, preferred[choice]));
        }

        return ([.. rows], [.. values], tallies.ToArray());
    }

    private static bool IsUsable(double value) => value > 0 && double.IsFinite(value);

    private static double Value(FlatfileRecord record, int[] columns, Channel channel)
    {
        double stored = Cell(channel),
            h1 = Cell(Channel.H1),
            h2 = Cell(Channel.H2);
        return stored > 0 ? stored
            : channel == Channel.GeometricMean && h1 > 0 ? Math.Sqrt(h1 * h2)
            : channel == Channel.Ratio ? Cell(Channel.Vertical) / double.MaxNumber(h1, h2)
            : double.NaN;

        double Cell(Channel of) => columns[(int)of] is >= 0 and int column ? record.Values[column] : double.NaN;
    }

    private void Admit(FlatfileRecord record, SelectionOptions options)
    {
        bool standsIn = options.Estimate is not null && !double.IsNaN(record.OtherMagnitude),
            isDoubtful = false;
        Scenario scenario = standsIn ? record.Scenario with { Magnitude = record.OtherMagnitude } : record.Scenario;
        Input missing = Estimator.Lacking(Model, scenario, options.Estimate),
            estimated = Input.None;
        if (missing != Input.None)
        {
            _tallies.Add(TallyKind.Dropped, $"no {missing}", record.Id);
            return;
        }

        if (options.Estimate is not null && scenario.Values.Missing(Model) != Input.None)
        {
            var estimator = new Estimator(Model, scenario, options.Estimate);
            (scenario, estimated, isDoubtful) = (estimator.Run(), estimator.Estimated, estimator.IsDoubtful);
        }

        Input outside = Model.Ranges.Aggregate(Input.None, (inputs, range) =>
            range.IsBrokenBy(scenario) ? inputs | range.Input : inputs
        );
        if (outside != Input.None)
        {
            _tallies.Add(
                options.DropOutOfRange ? TallyKind.Dropped : TallyKind.Kept,
                $"outside the model's range of {outside}",
                record.Id
            );
        }

        if (outside != Input.None && options.DropOutOfRange)
            return;

        if (standsIn)
            _tallies.Add(TallyKind.Estimated, "Ms or ML stands for the moment magnitude", record.Id);
        if (estimated != Input.None)
            _tallies.Add(TallyKind.Estimated, estimated.ToString(), record.Id);
        if (isDoubtful)
            _tallies.Add(TallyKind.Estimated, Estimator.PointSourceDoubt, record.Id);
        Rows.Add((record, scenario));
    }
}
