namespace GroundMotion.Records;

/// <summary>One column of numbers in a plain file.</summary>
internal sealed class PlainColumn(ColumnHeading heading)
{
    // A column of times may decrease once in this many rows.
    private const int RowsPerFall = 50;

    // A column of times has more than one distinct value in each group of this many rows, on average.
    private const int RowsPerDistinctTime = 20;

    // In fewer rows than this, a true motion may keep its sign or its slope by chance.
    private const int LeastRowsForShape = 30;

    public ColumnHeading Heading { get; } = heading;

    public List<double> Values { get; } = [];

    /// <summary>Whether the values are whole numbers that rise by 1 in each row.</summary>
    public bool CountsRows()
    {
        if (Values.Count <= 2)
            return false;

        double start = Math.Round(Values[0]);
        return Values.Index().All(row => row.Item - row.Index == start);
    }

    /// <summary>Whether the values rise and never fall, as time or a running sum does.</summary>
    public bool OnlyRises() =>
        Values.Count >= LeastRowsForShape
        && Climbs()
        && Values.Zip(Values.Skip(1)).All(step => step.Second >= step.First);

    /// <summary>Whether the values vary and are all above zero, as those of a spectrum are.</summary>
    public bool StaysPositive() => Values.Count >= LeastRowsForShape && Values.Min() > 0 && Values.Max() > Values.Min();

    /// <summary>Whether the values nearly always rise, as time does and ground motion does not.</summary>
    public bool Climbs()
    {
        if (Values.Count <= 2 || Values[^1] <= Values[0])
            return false;

        int falls = Values.Zip(Values.Skip(1)).Count(step => step.Second < step.First);
        if (falls > Values.Count / RowsPerFall)
            return false;

        return Values.Distinct().Skip(Values.Count / RowsPerDistinctTime + 1).Any();
    }
}
