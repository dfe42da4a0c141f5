namespace GroundMotion.Analysis;

/// <summary>
/// Records sorted into events or stations, which are numbered in the order of their first records. A record with no
/// label is a group of its own, with no name.
/// </summary>
internal sealed class Groups
{
    public Groups(IEnumerable<string?> labels)
    {
        Dictionary<string, int> groupsByLabel = [];
        Of = [.. labels.Select(label => FindOrAdd(label, groupsByLabel))];
        Sizes = new int[Count];
        foreach (int group in Of)
            Sizes[group]++;
    }

    /// <summary>Each record's group.</summary>
    public int[] Of { get; }

    /// <summary>Each group's label.</summary>
    public List<string?> Names { get; } = [];

    /// <summary>Each group's number of records.</summary>
    public int[] Sizes { get; }

    /// <summary>The number of groups.</summary>
    public int Count => Names.Count;

    /// <summary>Each group's sum of a value, which is asked for by the index of a record.</summary>
    public double[] Sums(Func<int, double> valueOf)
    {
        var sums = new double[Count];
        for (int record = 0; record < Of.Length; record++)
            sums[Of[record]] += valueOf(record);
        return sums;
    }

    /// <summary>Each group's mean of the records' values.</summary>
    public double[] Means(double[] values)
    {
        double[] sums = Sums(record => values[record]);
        return [.. sums.Select((sum, group) => sum / Sizes[group])];
    }

    /// <summary>A value for each group that has a name.</summary>
    public Dictionary<string, T> ByName<T>(Func<int, T> valueOf)
    {
        Dictionary<string, T> values = [];
        for (int group = 0; group < Count; group++)
        {
            if (Names[group] is { } name)
                values.Add(name, valueOf(group));
        }

        return values;
    }

    private int FindOrAdd(string? label, Dictionary<string, int> groupsByLabel)
    {
        if (label is not null && groupsByLabel.TryGetValue(label, out int known))
            return known;

        int group = Names.Count;
        Names.Add(label);
        if (label is not null)
            groupsByLabel.Add(label, group);
        return group;
    }
}
