namespace GroundMotion.Analysis;

/// <summary>What each column of a flatfile holds, and in which unit.</summary>
internal sealed class FlatfileHeader
{
    private readonly TableReader _table;
    private readonly int[] _columnOfRole;

    public FlatfileHeader(TableReader table, FlatfileOptions options)
    {
        _table = table;
        var index = new HeaderIndex(table.Columns);
        Layout = Layouts.Recognise(index);
        HasRupture = options.Rupture is not null;
        var names = new ColumnNames(table, index, Layout, options.Columns);
        _columnOfRole = FindRoles(names.Ours);

        Scenario = new(table, InputNamesOf(names));
        RequireEarthquakeAndSites(options);

        var search = new ObservationSearch(table, Layout, names, options);
        Observations = search.FindColumns();
        HasSpectra = Observations.Any(column => column.Observed.Measure.IsSpectral);
        SkippedObservations = [.. search.Skipped];

        string unitRemark = search.AssumedUnit is { } unit ? $", with accelerations in {unit.Symbol()}" : "";
        Notice($"read in the {LayoutName} layout{unitRemark}");
        SecondInputs = ChooseAmongRivals(names);
        NoticeAssumptions(index, options);
        if (UnusedColumns.Notice(index, names) is { } unused)
            Notice(unused);
        Warnings = [.. UnusedColumns.Warnings(index, names)];
        FindDoubts(names, options);
    }

    public Layout Layout { get; }

    /// <summary>The name that users see. JSON and XML are given plain column names, which users never wrote.</summary>
    public string LayoutName => _table.MappedFormat ?? Layout.Name;

    /// <summary>Whether a rupture gives the earthquake and the distances.</summary>
    public bool HasRupture { get; }

    public ScenarioColumns Scenario { get; }

    /// <summary>The columns that fill the empty cells of a layout's own inputs; null if there are none.</summary>
    public ScenarioColumns? SecondInputs { get; }

    /// <summary>The columns of observations that are read.</summary>
    public ObservationColumn[] Observations { get; }

    /// <summary>Whether any of the observations that are read is SA.</summary>
    public bool HasSpectra { get; }

    /// <summary>The columns of the measures that were not asked for.</summary>
    public int[] SkippedObservations { get; }

    public string[] Warnings { get; }

    /// <summary>What concerns only the models that use certain inputs, here and in the list of stations.</summary>
    public ColumnDoubts Doubts { get; } = new();

    /// <summary>The column that has a role; -1 if there is none.</summary>
    public int this[Role role] => _columnOfRole[(int)role];

    public bool Has(Role role) => this[role] >= 0;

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

    private static int[] FindRoles(string[] names)
    {
        Role?[] roles = Array.ConvertAll(names, Roles.Find);
        return Array.ConvertAll(Enum.GetValues<Role>(), role => Array.IndexOf(roles, role));
    }

    /// <summary>The name of each column that may hold an input. The other names are empty.</summary>
    private string[] InputNamesOf(ColumnNames names)
    {
        string[] inputNames = Array.ConvertAll(names.Ours, name => MayBeInput(name) ? name : "");
        if (!Layout.IsPlain)
            return inputNames;

        // In a user's own file, a name that means nothing may be a misspelt input, which gets a notice.
        foreach ((int column, string ownName) in _table.Columns.Index())
        {
            if (names.Ours[column].Length == 0 && ColumnNames.Meaning(ownName).Length == 0)
                inputNames[column] = ownName;
        }

        return inputNames;
    }

    private void RequireEarthquakeAndSites(FlatfileOptions options)
    {
        bool hasPositions = Has(Role.Lon) && Has(Role.Lat);
        if (options.Stations is not null && !Has(Role.StationId))
        {
            throw _table.Error(
                "a list of sites needs a column station_id in this file. Name one so, or map it: station_id=ITS_NAME"
            );
        }

        if (HasRupture && !hasPositions && options.Stations is null)
        {
            throw _table.Error(
                "the distances to a rupture need the stations' positions. "
                    + "Add the columns lon and lat, or give a list of sites with --sites (in code, Stations)"
            );
        }

        if (HasRupture || Scenario.Inputs.HasFlag(Input.Magnitude))
            return;

        const string NoMagnitude = "there is no column for the magnitude";
        const string MapIt = "it mag, or map it: mag=ITS_NAME";
        bool isOwnListOfStations = Layout.IsPlain && (hasPositions || options.Stations is not null);
        if (!Layout.IsStationList && !isOwnListOfStations)
            throw _table.Error($"{NoMagnitude}. Name {MapIt}");

        throw _table.Error(
            $"{NoMagnitude}, so this seems to be a list of stations. "
                + $"Give their earthquake with --rupture (in code, Rupture). If there is such a column, name {MapIt}"
        );
    }

    /// <summary>
    /// Says what becomes of each column whose meaning went to another. The first such column of an input is returned,
    /// to be read where the other is empty.
    /// </summary>
    private ScenarioColumns? ChooseAmongRivals(ColumnNames names)
    {
        string[] secondNames = Array.ConvertAll(names.Ours, _ => "");
        Input filled = Input.None;
        foreach (int rival in names.Rivals)
        {
            string name = _table.Columns[rival];
            string winner = Names.Quote(_table.Columns[names.WinnerOver(rival)]);
            Input input = InputNames.Match(name)?.Input ?? Input.None;
            if (input == Input.None || input.HasAny(filled | InputText.Flags))
            {
                Notice($"the column {Names.Quote(name)} is not used, because {winner} has the same meaning");
                continue;
            }

            secondNames[rival] = name;
            filled |= input;
            Notice(
                $"the column {Names.Quote(name)} is used only where {winner} is empty. "
                    + $"To use it alone, map it: {input.ColumnName()}={name}"
            );
        }

        return filled == Input.None ? null : new ScenarioColumns(_table, secondNames);
    }

    private void FindDoubts(ColumnNames names, FlatfileOptions options)
    {
        // In a public file, a wrong cell counts as unknown, since the user cannot be asked to correct it.
        if (Layout.IsPlain)
            Scenario.DropFaultyColumns();

        // What the rupture gives is not needed from this file.
        Input fromRupture = HasRupture ? RuptureSites.Inputs : Input.None;
        Doubts.Include(Scenario.Doubts, ~fromRupture);
        _table.Notices.AddRange(Doubts.FaultNotices);
        if (options.Stations is { } stations)
            Doubts.Include(stations.Doubts, InputText.Site);

        foreach (Input input in (names.PassedOver & ~Scenario.Inputs).Each())
        {
            string name = input.ColumnName();
            string meaning = input == Input.Region ? "ESHM20's attenuation region" : "the model's input";
            Doubts.AddNote(input, $"the file's {name} is not taken as {meaning}; if it is that, map it: {name}={name}");
        }
    }

    private void NoticeAssumptions(HeaderIndex index, FlatfileOptions options)
    {
        if (!Has(Role.EventId) && !HasRupture)
            Notice("there is no event_id column, so each record counts as an earthquake of its own");
        if (HasRupture && Scenario.Inputs.HasAny(RuptureSites.Inputs))
        {
            string given = options.Rupture!.Rake is null ? "magnitude" : "magnitude, mechanism";
            Notice($"the rupture's {given} and distances are used in place of the file's");
        }

        if (Layout.IsStationList && options.Component is null)
        {
            Notice(
                "columns such as PGA_VALUE are taken as the larger horizontal. "
                    + "If they are another component, give it with --component (in code, Component)"
            );
        }

        if (options.Component is null && !Has(Role.RotdPercentile) && Layouts.IsRotD50Assumed(index))
        {
            Notice(
                "no column shows which table of NGA-West2 this is, so columns such as PGA are taken as RotD50. "
                    + "If they are the vertical or another component, give it with --component (in code, Component)"
            );
        }

        if (HasSpectra && !Layout.HasPseudoSa)
        {
            Notice(
                "the file does not say whether its SA is pseudo or absolute acceleration. "
                    + "It is taken as pseudo, which the models predict"
            );
        }
    }

    private void Notice(string text) => _table.Notices.Add($"{_table.Path}: {text}");
}
