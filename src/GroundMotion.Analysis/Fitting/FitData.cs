namespace GroundMotion.Analysis;

/// <summary>What every fit needs: the usable records, each measure's results, and the notices about both.</summary>
internal sealed class FitData
{
    private const int FewestRecords = 3;

    private readonly Flatfile _data;
    private readonly List<string> _notices;

    /// <summary>Selects the records that have the inputs that <paramref name="needs"/> requires.</summary>
    public FitData(ModelInfo needs, Flatfile data, IEnumerable<IntensityMeasure> measures, SelectionOptions? options)
    {
        ArgumentNullException.ThrowIfNull(measures);
        Measures = IntensityMeasure.Sorted(measures);
        if (Measures.Length == 0)
            throw new ArgumentException("Name at least one measure to fit.");

        _data = data;
        Sample = new(needs, data, options);
        _notices = [.. Sample.Tallies.Select(tally => tally.ToString())];
    }

    public Sample Sample { get; }

    /// <summary>The measures to fit, in order and each once.</summary>
    public IntensityMeasure[] Measures { get; }

    /// <summary>The results of the measures that have been fitted.</summary>
    public OrderedDictionary<IntensityMeasure, NamedValues> ByMeasure { get; } = [];

    public void Notice(IntensityMeasure measure, string text) => _notices.Add($"{measure}: {text}");

    /// <summary>Adds a notice for each tally of a measure's records, and throws if too few records are left.</summary>
    public void Account(IntensityMeasure measure, int count, Tally[] tallies)
    {
        foreach (Tally tally in tallies)
            Notice(measure, tally.ToString());
        if (count >= FewestRecords)
            return;

        Tally[] all = [.. _data.Tallies, .. Sample.Tallies, .. tallies];
        string dropped = string.Join("; ", all.Where(tally => tally.Kind == TallyKind.Dropped));
        throw new ArgumentException(
            Invariant($"{_data.Source} has {count} usable records of {measure}, too few for a fit. {dropped}")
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
        IEnumerable<double> values = Sample.Rows.Select(row => row.Scenario[input]!.Value);
        return new(input, values.Min(), values.Max());
    }
}
