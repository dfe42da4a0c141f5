namespace GroundMotion.Analysis;

/// <summary>What every fit shares: the usable records, each measure's results, and the account of both.</summary>
internal sealed class FitData
{
    private readonly Flatfile _data;
    private readonly List<string> _notices;

    public FitData(ModelInfo needs, Flatfile data, IEnumerable<IntensityMeasure> measures, SelectionOptions? options)
    {
        ArgumentNullException.ThrowIfNull(measures);
        Measures = IntensityMeasure.Sorted(measures) is [_, ..] some
            ? some
            : throw new ArgumentException("Name at least one measure to fit.");
        (_data, Sample) = (data, new(needs, data, options));
        _notices = [.. Sample.Tallies.Select(tally => tally.ToString())];
    }

    public Sample Sample { get; }

    public IntensityMeasure[] Measures { get; }

    public OrderedDictionary<IntensityMeasure, OrderedDictionary<string, double>> Values { get; } = [];

    public void Notice(IntensityMeasure measure, string text) => _notices.Add($"{measure}: {text}");

    /// <summary>Notes what became of a measure's records, and refuses too few.</summary>
    public void Account(IntensityMeasure measure, int count, Tally[] tallies)
    {
        Array.ForEach(tallies, tally => Notice(measure, tally.ToString()));
        if (count < 3)
        {
            throw new ArgumentException(
                Invariant($"{_data.Source} has {count} usable records of {measure}, too few for a fit. ")
                    + string.Join(
                        "; ",
                        _data
                            .Tallies.Concat(Sample.Tallies)
                            .Concat(tallies)
                            .Where(tally => tally.Kind == TallyKind.Dropped)
                    )
            );
        }
    }

    public FittedModel Finish(string id, Form form, IGmpe? baseModel, Input distance, string method)
    {
        InputRange[] ranges =
        [
            .. new[] { Input.Magnitude, distance, Input.Vs30 }.Select(input => new InputRange(
                input,
                Sample.Rows.Min(row => row.Scenario[input]!.Value),
                Sample.Rows.Max(row => row.Scenario[input]!.Value)
            )),
        ];
        return new(
            new(
                id,
                form,
                baseModel,
                distance,
                Invariant($"Fitted to {Values.Values.Max(row => row["n"])} records of {_data.Source}, {method}."),
                ranges,
                Values
            ),
            _notices.AsReadOnly()
        );
    }
}
