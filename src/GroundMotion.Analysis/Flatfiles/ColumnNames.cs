namespace GroundMotion.Analysis;

/// <summary>Our name for each column of a flatfile: the one that its layout gives, unless the user maps it.</summary>
internal sealed class ColumnNames
{
    private readonly TableReader _table;
    private readonly HashSet<int> _mapped = [];

    public ColumnNames(TableReader table, Layout layout, IReadOnlyDictionary<string, string>? mapping)
    {
        _table = table;
        Ours = layout.Rename(table.Columns);
        if (mapping is null)
            return;

        foreach ((string ours, string theirs) in mapping)
            Map(ours, theirs);
    }

    /// <summary>A name for each column; empty for one that is not read.</summary>
    public string[] Ours { get; }

    public bool IsMapped(int column) => _mapped.Contains(column);

    /// <summary>
    /// Whether the unit in the file's column name is added to our name. It is not added if our name already has a unit.
    /// </summary>
    private static bool TakesUnit(string ours, string theirUnit)
    {
        if (ObservedName.Parse(ours) is { } observed)
            return observed.Unit is null && UnitNames.Find(theirUnit) is not null;

        // A factor other than 1 comes from a unit in the name. Brackets after a magnitude hold its type, and no unit.
        bool isBareInput = InputNames.Match(ours) is { Factor: 1, Input: not Input.Magnitude };
        bool hasBrackets = Names.SplitBrackets(ours).Bracketed is not null;
        return isBareInput && !hasBrackets;
    }

    private void Map(string ours, string theirs)
    {
        int column = Names.IndexOf(_table.Columns, theirs);
        if (column < 0)
            throw _table.Error($"there is no column {Names.Quote(theirs)} to map to {ours}");

        string meaning = Layout.Meaning(ours);
        if (meaning.Length == 0)
        {
            throw new ArgumentException(
                $"{Names.Quote(ours)} is not a name of the plain layout, "
                    + "such as mag, rjb, vs30, event_id, station_id, PGA or SA(0.2)."
            );
        }

        // The mapped column takes the place of any that had the same meaning.
        for (int other = 0; other < Ours.Length; other++)
        {
            if (Layout.Meaning(Ours[other]) == meaning)
                Ours[other] = "";
        }

        string? theirUnit = Names.SplitBrackets(_table.Columns[column]).Bracketed;
        bool carriesUnit = theirUnit is not null && TakesUnit(ours, theirUnit);
        Ours[column] = carriesUnit ? $"{ours} ({theirUnit})" : ours;
        _mapped.Add(column);
    }
}
