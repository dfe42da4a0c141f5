namespace GroundMotion.Analysis;

/// <summary>What each column of a flatfile holds, and in which unit.</summary>
internal sealed class FlatfileHeader
{
    private readonly Dictionary<Role, int> _roles;

    public FlatfileHeader(TableReader table, FlatfileOptions options)
    {
        Layout = Layouts.Recognise(table.Columns);
        var names = new ColumnNames(table, Layout, options.Columns);
        _roles = FindRoles(names.Ours, Layout);

        string[] inputNames = Array.ConvertAll(names.Ours, name => MayBeInput(name) ? name : "");
        Scenario = new(table, inputNames);
        if (!Scenario.Inputs.HasFlag(Input.Magnitude))
            throw table.Error("there is no column for the magnitude. Name it mag, or map it: mag=ITS_NAME");

        var search = new ObservationSearch(table, Layout, names, options);
        Observations = search.FindColumns();

        string unitRemark = search.AssumedUnit is { } unit ? $", with accelerations in {unit.Symbol()}" : "";
        table.Notices.Add($"{table.Path}: read in the {Layout.Name} layout{unitRemark}");
    }

    public Layout Layout { get; }

    public ScenarioColumns Scenario { get; }

    /// <summary>The columns of observations that are read.</summary>
    public ObservationColumn[] Observations { get; }

    /// <summary>The column that has a role; -1 if there is none.</summary>
    public int this[Role role] => _roles.GetValueOrDefault(role, -1);

    public bool Has(Role role) => _roles.ContainsKey(role);

    /// <summary>
    /// Refuses a header whose names were split at the commas inside them, because every later name would then belong to
    /// the wrong column. The table must be on its first row.
    /// </summary>
    public static void RequireWhole(TableReader table)
    {
        string[] names = table.Columns;
        int firstUnclosed = Array.FindIndex(names, name => name.Count('(') > name.Count(')'));
        if (firstUnclosed < 0)
            return;

        bool isClosedLater = names.Skip(firstUnclosed).Any(name => name.Count(')') > name.Count('('));
        if (!isClosedLater || table.FilledCells >= names.Length)
            return;

        string example = Names.Quote($"{names[firstUnclosed]}, {names[firstUnclosed + 1]}");
        throw new InvalidDataException(
            $"{table.Path}: the header is damaged: "
                + Invariant($"it has {names.Length} fields over {table.FilledCells} columns of data, ")
                + $"because names such as {example} hold commas and are not in quotes. "
                + "Read by name, it would give wrong numbers. Put those names in quotes, or get the file again."
        );
    }

    private static bool MayBeInput(string name) => Roles.Find(name) is null && ObservedName.Parse(name) is null;

    private static Dictionary<Role, int> FindRoles(string[] names, Layout layout)
    {
        Dictionary<Role, int> columns = [];
        foreach ((int column, string name) in names.Index())
        {
            if (Roles.Find(name) is not { } role)
                continue;
            if (layout.IsPlain && role.IsOnlyInPublicLayouts())
                continue;
            columns.TryAdd(role, column);
        }

        foreach ((Role role, string alias) in Roles.Aliases)
        {
            int column = Names.IndexOf(names, alias);
            if (column >= 0)
                columns.TryAdd(role, column);
        }

        return columns;
    }
}
