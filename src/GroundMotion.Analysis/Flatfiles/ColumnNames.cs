namespace GroundMotion.Analysis;

/// <summary>
/// Our name for each column of a flatfile. Each meaning goes to the first of these that has it: the user's mapping, the
/// layout's own names, the names of the plain layout, and the names that other layouts use.
/// </summary>
internal sealed class ColumnNames
{
    private readonly TableReader _table;
    private readonly HeaderIndex _header;
    private readonly Dictionary<string, int> _columnOfMeaning = [];
    private readonly Dictionary<int, string> _mapped = [];
    private readonly List<int> _rivals = [];

    public ColumnNames(
        TableReader table,
        HeaderIndex header,
        Layout layout,
        IReadOnlyDictionary<string, string>? mapping
    )
    {
        _table = table;
        _header = header;
        Ours = [.. header.Columns.Select(_ => "")];

        foreach (ColumnRename rename in layout.Renames)
            TakeIfFree(rename);
        for (int column = 0; column < Ours.Length; column++)
            TakeOwnName(column, layout);
        foreach (ColumnRename rename in ColumnRenames.InEveryLayout)
            TakeIfFree(rename);
        foreach ((string ours, string theirs) in mapping ?? new Dictionary<string, string>())
            Map(ours, theirs);
    }

    /// <summary>A name for each column; empty for one that is not read.</summary>
    public string[] Ours { get; }

    /// <summary>The columns with a name of the plain layout whose meaning went to another column.</summary>
    public IReadOnlyList<int> Rivals => _rivals;

    /// <summary>The inputs that a column is named like, though the layout does not take it for them.</summary>
    public Input PassedOver { get; private set; }

    /// <summary>
    /// What a name of the plain layout stands for, the same for all its spellings; empty for any other name.
    /// </summary>
    public static string Meaning(string name)
    {
        if (ObservedName.Parse(name) is { } observed)
            return observed.Column.ToString();
        if (Roles.Find(name) is { } role)
            return role.ToString();
        if (InputNames.Match(name) is { } column)
            return column.Input.ToString();
        return InputNames.IsMechanism(name) ? "mechanism" : "";
    }

    public bool IsMapped(int column) => _mapped.ContainsKey(column);

    /// <summary>The column that is read in the place of a rival.</summary>
    public int WinnerOver(int rival) => _columnOfMeaning[Meaning(_header.Columns[rival])];

    /// <summary>
    /// Whether the unit in the file's column name is added to our name. It is not added if our name already has a unit.
    /// </summary>
    private static bool TakesUnit(string ours, string theirUnit)
    {
        if (ObservedName.Parse(ours) is { } observed)
        {
            bool isUnit = UnitNames.Find(theirUnit) is not null || UnitNames.IsPercentOfG(theirUnit);
            return observed.Unit is null && isUnit;
        }

        // A factor other than 1 comes from a unit in the name. Brackets after a magnitude hold its type, and no unit.
        bool isBareInput = InputNames.Match(ours) is { Factor: 1, Input: not Input.Magnitude };
        bool hasBrackets = Names.SplitBrackets(ours).Bracketed is not null;
        return isBareInput && !hasBrackets;
    }

    /// <summary>Renames a column, unless it is read already or another column has the meaning.</summary>
    private void TakeIfFree(ColumnRename rename)
    {
        IEnumerable<string> spellings = rename.Theirs;
        if (Roles.Find(rename.Ours) is { } role)
            spellings = spellings.SelectMany(name => role.WithUnits(name));

        int column = spellings.Select(_header.IndexOf).FirstOrDefault(IsUnread, -1);
        if (column >= 0 && _columnOfMeaning.TryAdd(Meaning(rename.Ours), column))
            Ours[column] = rename.Ours;
    }

    private bool IsUnread(int column) => column >= 0 && Ours[column].Length == 0;

    private void TakeOwnName(int column, Layout layout)
    {
        string name = _header.Columns[column];
        if (layout.IsStationList)
            name = ObservedName.OfStationListValue(name) ?? name;

        string meaning = Meaning(name);
        Role? role = Roles.Find(name);
        if (!IsUnread(column) || meaning.Length == 0 || role?.IsOnlyByRenaming() == true)
            return;
        if (InputNames.Match(name) is { } match && layout.OnlyByMapping.HasAny(match.Input))
        {
            PassedOver |= match.Input;
            return;
        }

        // Two columns of one observation are refused later, and so are two of one input in the plain layout.
        bool isFirst = _columnOfMeaning.TryAdd(meaning, column);
        bool isRefusedLater = ObservedName.Parse(name) is not null || (layout.IsPlain && role is null);
        if (isFirst || isRefusedLater)
            Ours[column] = name;
        else
            _rivals.Add(column);
    }

    private void Map(string ours, string theirs)
    {
        int column = _header.IndexOf(theirs);
        if (column < 0)
            throw _table.Error($"there is no column {Names.Quote(theirs)} to map to {ours}");

        string meaning = Meaning(ours);
        if (meaning.Length == 0)
        {
            throw new ArgumentException(
                $"{Names.Quote(ours)} is not a name of the plain layout, "
                    + "such as mag, rjb, vs30, event_id, station_id, PGA or SA(0.2)."
            );
        }

        RequireFirstMapping(ours, column);

        // The mapped column takes the place of any that had the same meaning.
        for (int other = 0; other < Ours.Length; other++)
        {
            if (Meaning(Ours[other]) == meaning)
                Ours[other] = "";
        }

        string? theirUnit = Names.SplitBrackets(_header.Columns[column]).Bracketed;
        bool carriesUnit = theirUnit is not null && TakesUnit(ours, theirUnit);
        Ours[column] = carriesUnit ? $"{ours} ({theirUnit})" : ours;
        _mapped.Add(column, ours);
        _rivals.RemoveAll(rival => rival == column || Meaning(_header.Columns[rival]) == meaning);
    }

    private void RequireFirstMapping(string ours, int column)
    {
        string theirs = Names.Quote(_header.Columns[column]);
        if (_mapped.TryGetValue(column, out string? earlierName))
            throw new ArgumentException($"{theirs} is mapped to both {earlierName} and {ours}. Keep one mapping.");

        foreach ((int earlierColumn, string name) in _mapped)
        {
            if (Meaning(name) != Meaning(ours))
                continue;

            string earlier = Names.Quote(_header.Columns[earlierColumn]);
            throw new ArgumentException($"Both {earlier} and {theirs} are mapped to {ours}. Keep one mapping.");
        }
    }
}
