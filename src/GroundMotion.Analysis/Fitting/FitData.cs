namespace GroundMotion.Analysis;

/// <summary>What every fit needs: the usable records, each measure's results, and the notices about both.</summary>
internal sealed class FitData
{
    private const int FewestRecords = 3;

    private readonly Flatfile _data;
    private readonly List<string> _notices;

    // Whether each row of the sample was used for any measure.
    private readonly bool[] _isUsed;

    /// <summary>Selects the records that have the inputs that <paramref name="needs"/> requires.</summary>
    public FitData(ModelInfo needs, Flatfile data, IEnumerable<IntensityMeasure> measures, SelectionOptions? options)
    {
        ArgumentNullException.ThrowIfNull(measures);
        Measures = IntensityMeasure.Sorted(measures);
        if (Measures.Length == 0)
            throw new ArgumentException("Name at least one measure to fit.");

        _data = data;
        Sample = new(needs, data, options);
        _isUsed = new bool[Sample.Rows.Count];
        _notices = [.. Sample.Tallies.Select(tally => tally.ToString())];
    }

    public Sample Sample { get; }

    /// <summary>The measures to fit, in order and each once.</summary>
    public IntensityMeasure[] Measures { get; }

    /// <summary>The results of the measures that have been fitted.</summary>
    public OrderedMap<IntensityMeasure, NamedValues> ByMeasure { get; } = [];

    public void Notice(IntensityMeasure measure, string text) => _notices.Add($"{measure}: {text}");

    /// <summary>
    /// Notes which rows of the sample a measure uses, and adds a notice for each tally of the others. It throws if too
    /// few records are left.
    /// </summary>
    public void Account(IntensityMeasure measure, int[] rows, Tally[] tallies)
    {
        foreach (int row in rows)
            _isUsed[row] = true;
        foreach (Tally tally in tallies)
            Notice(measure, tally.ToString());
        if (rows.Length >= FewestRecords)
            return;

        Tally[] all = [.. _data.Tallies, .. Sample.Tallies, .. tallies];
        string dropped = string.Join("; ", all.Where(tally => tally.Kind == TallyKind.Dropped));
        throw new ArgumentException(
            Invariant($"{_data.Source} has {rows.Length} usable records of {measure}, too few for a fit. {dropped}")
        );
    }

    /// <summary>
    /// Makes the model, once every measure has its values. The text of <paramref name="method"/> ends the model's
    /// description.
    /// </summary>
    public FittedModel Finish(string id, Form form, IGmpe? baseModel, Input distance, string method)
    {
        double mostRecords = ByMeasure.Values.Max(values => values["n"]);
        string description = Invariant($"Fitted to {mostRecords} records of {_data.Source}, {method}.");
        InputRange[] ranges = Array.ConvertAll(FitContent.OwnInputs(distance), RangeOf);
        var content = new FitContent(id, form, baseModel, distance, description, ranges, ByMeasure);
        return new(content, _notices.AsReadOnly());
    }

    private InputRange RangeOf(Input input)
    {
        IEnumerable<Scenario> used = Sample.Rows.Where((_, index) => _isUsed[index]).Select(row => row.Scenario);
        IEnumerable<double> values = used.Select(scenario => scenario[input]!.Value);
        return new(input, values.Min(), values.Max());
    }
}
