namespace GroundMotion.Analysis;

/// <summary>A column of observations in a file.</summary>
/// <param name="Index">Its position in the header.</param>
/// <param name="Observed">What it holds.</param>
/// <param name="Factor">The factor from its unit to the library's.</param>
internal readonly record struct ObservationColumn(int Index, Observed Observed, double Factor);

/// <summary>Finds the columns of observations in a header, and the unit of each.</summary>
internal sealed class ObservationSearch(TableReader table, Layout layout, ColumnNames names, FlatfileOptions options)
{
    private readonly Dictionary<Observed, int> _columnOf = [];

    /// <summary>The columns of the measures that are not asked for.</summary>
    public List<int> Skipped { get; } = [];

    /// <summary>The unit that was assumed for accelerations whose names give none; null if none was assumed.</summary>
    public Unit? AssumedUnit { get; private set; }

    /// <summary>The columns of the measures that are asked for.</summary>
    public ObservationColumn[] FindColumns()
    {
        List<ObservationColumn> found = [];
        HashSet<IntensityMeasure> measuresInFile = [];
        foreach ((int index, string name) in names.Ours.Index())
        {
            if (ObservedName.Parse(name) is not { } parsed)
                continue;

            Observed observed = WithChannel(parsed.Column);
            measuresInFile.Add(observed.Measure);
            bool isWanted = options.Measures is null || options.Measures.Contains(observed.Measure);
            if (!isWanted)
            {
                Skipped.Add(index);
                continue;
            }

            RequireNoDuplicate(index, observed);
            found.Add(new(index, observed, FactorOf(index, observed, parsed.Unit)));
        }

        RequireWantedMeasures(measuresInFile);
        return [.. found];
    }

    private Observed WithChannel(Observed observed)
    {
        if (observed.Channel != Channel.Unstated)
            return observed;

        Channel channel = options.Component?.ToChannel() ?? layout.Channel;
        if (layout.Channel == Channel.Vertical && channel != Channel.Vertical)
            throw table.Error($"the {layout.Name} layout holds the vertical, not {channel.Words()} as was said");
        return observed with { Channel = channel };
    }

    private void RequireNoDuplicate(int index, Observed observed)
    {
        if (_columnOf.TryAdd(observed, index))
            return;

        string first = Names.Quote(table.Columns[_columnOf[observed]]);
        string second = Names.Quote(table.Columns[index]);
        throw table.Error($"{first} and {second} both give {observed.Measure}; remove or rename one");
    }

    /// <summary>Such a column must not be mapped to a measure, because RotD100 lies a fifth above the means.</summary>
    private void RefuseRotD100()
    {
        string? column = Array.Find(table.Columns, name =>
            Names.Key(name).Contains("rotd100", StringComparison.Ordinal)
        );
        if (column is not null)
            throw table.Error($"{Names.Quote(column)} holds RotD100, which no model predicts. Use the RotD50 values");
    }

    private void RequireWantedMeasures(HashSet<IntensityMeasure> inFile)
    {
        if (inFile.Count == 0)
        {
            RefuseRotD100();
            throw table.Error(
                "there is no column of recorded motion. Name one PGA or SA(0.2), or map it: PGA=ITS_NAME"
            );
        }

        IntensityMeasure[] absent = [.. options.Measures?.Except(inFile) ?? []];
        if (absent.Length > 0)
        {
            string present = string.Join(", ", IntensityMeasure.Sorted(inFile));
            throw table.Error($"there is no column for {string.Join(", ", absent)}. The file has {present}");
        }
    }

    private double FactorOf(int index, Observed observed, string? unitInName)
    {
        if (observed.Channel.IsRatio())
            return 1;
        if (observed.Measure.Unit == Unit.G && UnitNames.IsPercentOfG(unitInName))
            return UnitNames.PercentOfG;
        return Units.Convert(1, UnitOf(index, observed.Measure, unitInName), observed.Measure.Unit);
    }

    private Unit UnitOf(int index, IntensityMeasure measure, string? unitInName)
    {
        if (unitInName is not null)
            return StatedUnit(index, measure, unitInName);
        if (measure.Unit != Unit.G)
            return UnstatedVelocityOrDisplacementUnit(index, measure);

        Unit unit = UnstatedAccelerationUnit(index);
        AssumedUnit = unit;
        return unit;
    }

    private Unit StatedUnit(int index, IntensityMeasure measure, string unitInName)
    {
        if (UnitNames.Find(unitInName) is not { } unit || !unit.CanConvertTo(measure.Unit))
            throw table.Error(index, $"{Names.Quote(unitInName)} is not a unit of {measure} that is known here");
        return unit;
    }

    private Unit UnstatedVelocityOrDisplacementUnit(int index, IntensityMeasure measure)
    {
        // If the accelerations are in m/s2, velocities and displacements may be in metres too.
        if (names.IsMapped(index) || options.AccelerationUnit == Unit.MetersPerSecondSquared)
        {
            string example = $"{measure} ({measure.Unit.Symbol()})";
            throw table.Error(
                index,
                $"the unit cannot be known. Put it in the name or the mapping, as in \"{example}\""
            );
        }

        return measure.Unit;
    }

    private Unit UnstatedAccelerationUnit(int index)
    {
        Unit? layoutUnit = names.IsMapped(index) ? null : layout.AccelerationUnit;
        if (options.AccelerationUnit is not { } given)
            return layoutUnit ?? throw UnknownAccelerationUnit(index);

        if (!layout.IsUnitOnlyUsual && layoutUnit is { } fixedUnit && fixedUnit != given)
        {
            throw table.Error(
                index,
                $"the {layout.Name} layout is in {fixedUnit.Symbol()}, not in {given.Symbol()} as was said"
            );
        }

        return given;
    }

    private InvalidDataException UnknownAccelerationUnit(int index)
    {
        string reason = layout.AccelerationUnit is null ? $": {layout.Name} files come in both g and cm/s2" : "";
        return table.Error(
            index,
            $"the unit of acceleration cannot be known{reason}. "
                + "Give it with --unit g, cm/s2 or m/s2 (in code, AccelerationUnit)"
        );
    }
}
