namespace GroundMotion.Analysis;

/// <summary>Records sorted into events or stations. A record with no label is a group of its own, with no name.</summary>
internal sealed class Groups
{
    public Groups(IEnumerable<string?> labels)
    {
        Dictionary<string, int> known = [];
        Of =
        [
            .. labels.Select(label =>
            {
                if (label is null || !known.TryGetValue(label, out int group))
                {
                    group = Names.Count;
                    Names.Add(label);
                    if (label is not null)
                        known.Add(label, group);
                }

                return group;
            }),
        ];
        Sizes = new int[Count];
        foreach (int group in Of)
            Sizes[group]++;
    }

    /// <summary>Each record's group.</summary>
    public int[] Of { get; }

    public List<string?> Names { get; } = [];

    public int[] Sizes { get; }

    public int Count => Names.Count;

    public double[] Sums(Func<int, double> valueOf)
    {
        var sums = new double[Count];
        for (int record = 0; record < Of.Length; record++)
            sums[Of[record]] += valueOf(record);
        return sums;
    }

    public double[] Means(double[] values) =>
        [.. Sums(record => values[record]).Select((sum, group) => sum / Sizes[group])];

    /// <summary>A value for each group that has a name.</summary>
    public Dictionary<string, T> ByName<T>(Func<int, T> valueOf) =>
        Names
            .Index()
            .Where(group => group.Item is not null)
            .ToDictionary(group => group.Item!, group => valueOf(group.Index));
}
