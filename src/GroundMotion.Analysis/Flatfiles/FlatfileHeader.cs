namespace GroundMotion.Analysis;

/// <summary>What each column of a flatfile holds, and in which unit.</summary>
internal sealed class FlatfileHeader
{
    private readonly TableReader _table;
    private readonly FlatfileOptions _options;
    private readonly Dictionary<Role, int> _roles = [];
    private readonly HashSet<int> _mapped = [];
    private Unit? _unstatedUnit;

    public FlatfileHeader(TableReader table, FlatfileOptions options)
    {
        (_table, _options) = (table, options);
        Layout = Layout.Recognise(table.Columns);
        string[] names = Layout.Rename(table.Columns);
        foreach ((string ours, string theirs) in options.Columns ?? new Dictionary<string, string>())
            Map(names, ours, theirs);

        foreach ((int index, string name) in names.Index())
        {
            if (Roles.Find(name) is { } role && (Layout != Layout.Plain || role < Role.EventTime))
                _roles.TryAdd(role, index);
        }

        foreach ((Role role, string alias) in Roles.Aliases.Where(alias => Names.IndexOf(names, alias.Name) >= 0))
            _roles.TryAdd(role, Names.IndexOf(names, alias));

        Scenario = new(
            table,
            [.. names.Select(name => Roles.Find(name) is null && Observed.Parse(name) is null ? name : "")]
        );
        if (!Scenario.Inputs.HasFlag(Input.Magnitude))
            throw table.Error("there is no column for the magnitude. Name it mag, or map it: mag=ITS_NAME");
        Observations = FindObservations(names);
        table.Notices.Add(
            $"{table.Path}: read in the {Layout.Name} layout{(_unstatedUnit is { } unit ? ", with accelerations in " + unit.Symbol() : "")}"
        );
    }

    public Layout Layout { get; }

    public ScenarioColumns Scenario { get; }

    /// <summary>The columns of observations that are read, with the factor to the library's unit.</summary>
    public (int Index, Observed Column, double Factor)[] Observations { get; }

    /// <summary>The column that has a role; -1 if there is none.</summary>
    public int this[Role role] => _roles.GetValueOrDefault(role, -1);

    /// <summary>Refuses names that were split at their own commas, which puts every later name over the wrong numbers. The table is on its first row.</summary>
    public static void RequireWhole(TableReader table)
    {
        int split = Array.FindIndex(table.Columns, name => name.Count('(') > name.Count(')'));
        if (
            split >= 0
            && table.Columns.Skip(split).Any(name => name.Count(')') > name.Count('('))
            && table.FilledCells < table.Columns.Length
        )
        {
            throw new InvalidDataException(
                Invariant(
                    $"{table.Path}: the header is damaged: it has {table.Columns.Length} fields over {table.FilledCells} columns of data, because names such as "
                )
                    + $"{Names.Quote(table.Columns[split] + ", " + table.Columns[split + 1])} hold commas and are not in quotes. Read by name, it would give wrong numbers. Put those names in quotes, or get the file again."
            );
        }
    }

    private void Map(string[] names, string ours, string theirs)
    {
        int column = Names.IndexOf(_table.Columns, theirs);
        if (column < 0)
            throw _table.Error($"there is no column {Names.Quote(theirs)} to map to {ours}");
        if (Layout.Meaning(ours).Length == 0)
        {
            throw new ArgumentException(
                $"{Names.Quote(ours)} is not a name of the plain layout, such as mag, rjb, vs30, event_id, station_id, PGA or SA(0.2)."
            );
        }

        for (int other = 0; other < names.Length; other++)
            names[other] = Layout.Meaning(names[other]) == Layout.Meaning(ours) ? "" : names[other];

        // A unit in the file's own name carries over, unless the mapping gives one.
        string? unit = Names.SplitBrackets(_table.Columns[column]).Bracketed;
        bool takesUnit = Observed.Parse(ours) is { } observed
            ? observed.Unit is null && UnitNames.Find(unit) is not null
            : InputNames.Match(ours) is { Factor: 1, Input: not Input.Magnitude }
                && Names.SplitBrackets(ours).Bracketed is null
                && unit is not null;
        names[column] = takesUnit ? $"{ours} ({unit})" : ours;
        _mapped.Add(column);
    }

    private (int, Observed, double)[] FindObservations(string[] names)
    {
        List<(int Index, Observed Column, double Factor)> found = [];
        HashSet<IntensityMeasure> inFile = [];
        foreach ((int index, string name) in names.Index())
        {
            if (Observed.Parse(name) is not var (column, unitName))
                continue;
            inFile.Add(column.Measure);
            if (_options.Measures?.Contains(column.Measure) == false)
                continue;

            if (column.Channel == Channel.Unstated)
                column = column with { Channel = _options.Component?.ToChannel() ?? Layout.Channel };
            if (found.FindIndex(other => other.Column == column) is >= 0 and int twin)
            {
                throw _table.Error(
                    $"{Names.Quote(_table.Columns[found[twin].Index])} and {Names.Quote(_table.Columns[index])} both give {column.Measure}; remove or rename one"
                );
            }

            found.Add(
                (
                    index,
                    column,
                    column.Channel == Channel.Ratio
                        ? 1
                        : Units.Convert(1, UnitOf(index, column.Measure, unitName), column.Measure.Unit)
                )
            );
        }

        if (inFile.Count == 0)
        {
            throw _table.Error(
                "there is no column of recorded motion. Name one PGA or SA(0.2), or map it: PGA=ITS_NAME"
            );
        }

        return _options.Measures?.Except(inFile).ToArray() is [_, ..] absent
            ? throw _table.Error(
                $"there is no column for {string.Join(", ", absent)}. The file has {string.Join(", ", IntensityMeasure.Sorted(inFile))}"
            )
            : [.. found];
    }

    private Unit UnitOf(int index, IntensityMeasure measure, string? stated)
    {
        if (stated is not null)
        {
            return UnitNames.Find(stated) is { } unit && unit.CanConvertTo(measure.Unit)
                ? unit
                : throw _table.Error(index, $"{Names.Quote(stated)} is not a unit of {measure} that is known here");
        }

        if (measure.Unit != Unit.G)
        {
            return _mapped.Contains(index) || _options.AccelerationUnit == Unit.MetersPerSecondSquared
                ? throw _table.Error(
                    index,
                    $"the unit cannot be known. Put it in the name or the mapping, as in \"{measure} ({measure.Unit.Symbol()})\""
                )
                : measure.Unit;
        }

        Unit? known = _mapped.Contains(index) ? null : Layout.Unit;
        if (
            _options.AccelerationUnit is { } given
            && known is { } fixedUnit
            && given != fixedUnit
            && Layout != Layout.Plain
        )
        {
            throw _table.Error(
                index,
                $"the {Layout.Name} layout is in {fixedUnit.Symbol()}, not in {given.Symbol()} as was said"
            );
        }

        Unit chosen = _options.AccelerationUnit
            ?? known
            ?? throw _table.Error(
                index,
                $"the unit of acceleration cannot be known{(Layout.Unit is null ? $": {Layout.Name} files come in both g and cm/s2" : "")}. Give it with --unit g, cm/s2 or m/s2 (in code, AccelerationUnit)"
            );
        _unstatedUnit = chosen;
        return chosen;
    }
}
