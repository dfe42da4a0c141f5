namespace GroundMotion.Tables;

/// <summary>
/// The positions and site conditions of recording stations, found by their ids. The file may be any list of sites that
/// <see cref="ScenarioFile.OpenSites(string)"/> reads. An instance is immutable.
/// </summary>
public sealed class StationList
{
    private const int MostStations = 200_000;

    // The keys of the columns that can identify a station, the best first. A plain id often only counts the rows.
    private static readonly string[] IdColumns =
    [
        "stationid",
        "staid",
        "stationcode",
        "istasyonkodu",
        "code",
        "station",
        "customsiteid",
        "siteid",
        "id",
        "site",
        "stationname",
        "name",
    ];
    private static readonly string[] NetworkColumns = ["networkcode", "network", "net"];

    // The value is null for a station whose rows disagree.
    private readonly Dictionary<StationCode, ScenarioRow?> _stations = [];
    private readonly ILookup<string, StationCode> _byCode;
    private readonly string _path;

    private StationList(ScenarioFile file, string path)
    {
        _path = path;
        Inputs = file.Inputs & InputText.Site;
        Doubts.Include(file.Doubts, InputText.Site);

        List<string> notices = [];
        List<string> conflicts = [];
        int withoutId = 0;
        foreach (ScenarioRow row in ReadRows(file, path))
        {
            if (row.Id.Length == 0)
                withoutId++;
            else if (!TryAdd(row))
                conflicts.Add(row.Id);

            if (_stations.Count > MostStations)
                throw new InvalidDataException(Invariant($"{path}: the limit is {MostStations:N0} stations."));
        }

        if (_stations.Count == 0)
            throw new InvalidDataException($"{path}: the list has no station with an id.");

        ForgetUnreadableInputs();
        notices.AddRange(file.NoticesFor(Input.None));
        notices.AddRange(Doubts.FaultNotices);
        if (withoutId > 0)
            notices.Add(Invariant($"{path}: rows without a station's id are not used ({withoutId})"));
        if (conflicts.Count > 0)
        {
            string ids = Names.ShortList([.. conflicts.Distinct()]);
            notices.Add($"{path}: stations that are listed again with another position or site are not used: {ids}");
        }

        Notices = notices.AsReadOnly();
        _byCode = _stations.Keys.ToLookup(station => station.Code);
    }

    /// <summary>What to tell the user about the file, such as stations that it lists twice.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The inputs of a site that the list gives.</summary>
    internal Input Inputs { get; private set; }

    internal ColumnDoubts Doubts { get; } = new();

    /// <summary>
    /// Reads a list of up to 200,000 stations. It needs a longitude, a latitude, and an id in a column such as
    /// <c>station_id</c>, <c>station_code</c> or <c>id</c>. A column <c>network</c> is used if there is one.
    /// </summary>
    /// <exception cref="InvalidDataException">The file is no such list, or a cell cannot be read.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static StationList Read(string path)
    {
        using var file = ScenarioFile.OpenSites(path);
        return new StationList(file, path);
    }

    /// <summary>
    /// Finds a station. Letter case and the zeros before a number do not matter, so AFAD's <c>TK.0301</c>,
    /// <c>TK-0301</c>, <c>TR 301</c> and <c>301</c> are one station. Ids of two different networks never match.
    /// </summary>
    /// <returns>
    /// The station's row, with its <see cref="ScenarioRow.Position"/>, and with Vs30 and its other site inputs in its
    /// <see cref="ScenarioRow.Scenario"/>. It is null if the list has no such station, or several that could be meant.
    /// </returns>
    public ScenarioRow? Find(string stationId)
    {
        ArgumentNullException.ThrowIfNull(stationId);
        if (string.IsNullOrWhiteSpace(stationId))
            return null;

        var wanted = StationCode.Parse(stationId);
        if (_stations.TryGetValue(wanted, out ScenarioRow? station))
            return station;

        // Where one side names no network, the code must belong to a single station of the list.
        StationCode[] sameCode = [.. _byCode[wanted.Code].Take(2)];
        if (sameCode is not [StationCode only])
            return null;

        return AreNetworksDifferent(wanted, only) ? null : _stations[only];
    }

    /// <inheritdoc cref="ScenarioFile.RefusalOf"/>
    public string? RefusalOf(IGmpe model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Doubts.RefusalOf(model.Info);
    }

    /// <summary>Whether any row could be meant by this id, even if <see cref="Find"/> cannot choose one.</summary>
    internal bool Mentions(string stationId)
    {
        var wanted = StationCode.Parse(stationId);
        return _byCode[wanted.Code].Any(station => !AreNetworksDifferent(wanted, station));
    }

    private static bool AreNetworksDifferent(StationCode first, StationCode second) =>
        first.Network.Length > 0 && second.Network.Length > 0 && first.Network != second.Network;

    /// <summary>The rows, each with its station's id, which may be empty.</summary>
    private static IEnumerable<ScenarioRow> ReadRows(ScenarioFile file, string path)
    {
        string[] keys = [.. file.Columns.Select(column => Names.Key(column))];
        int idColumn = FirstOf(IdColumns, keys);
        if (idColumn < 0)
            throw new InvalidDataException($"{path}: a list of stations needs their ids, in a column station_id.");

        int networkColumn = FirstOf(NetworkColumns, keys);
        int[] columns = networkColumn < 0 ? [idColumn] : [idColumn, networkColumn];
        foreach (ScenarioRow row in file.Read(columns))
        {
            Array.ForEach(columns, file.RequireValue);
            string id = FullId(row.Cells[0], network: row.Cells.ElementAtOrDefault(1));
            yield return row with
            {
                Id = id,
                Cells = [],
            };
        }
    }

    private static int FirstOf(string[] candidates, string[] keys) =>
        candidates.Select(key => Array.IndexOf(keys, key)).FirstOrDefault(column => column >= 0, -1);

    private static string FullId(string id, string? network)
    {
        if (id.Length == 0 || string.IsNullOrEmpty(network))
            return id;

        bool namesNetwork = StationCode.Parse(id).Network.Length > 0;
        string fullId = $"{network}.{id}";
        bool isNetworkCode = StationCode.Parse(fullId).Network.Length > 0;
        return isNetworkCode && !namesNetwork ? fullId : id;
    }

    /// <summary>
    /// Whether two rows have the same position and ground. If they differ only in an input that few models use, the
    /// station is kept, and that input's column gets a fault.
    /// </summary>
    private bool CompareSites(ScenarioRow first, ScenarioRow second)
    {
        Input[] differing = [.. InputText.Site.Each().Where(input => first.Scenario[input] != second.Scenario[input])];
        bool haveSameGround = differing.All(input => InputText.Special.HasAny(input));
        if (!haveSameGround || first.Position != second.Position)
            return false;

        foreach (Input input in differing)
        {
            string problem = $"station {second.Id} has another value in {first.Place}";
            Doubts.AddFault(input, $"{_path}: {second.Place}, {input.ColumnName()}: {problem}");
        }

        return true;
    }

    /// <summary>Takes from every station the inputs on which two rows of one station disagree.</summary>
    private void ForgetUnreadableInputs()
    {
        foreach (Input input in (Inputs & Doubts.Unreadable).Each())
        {
            foreach ((StationCode code, ScenarioRow? row) in _stations.ToArray())
                _stations[code] = row is null ? null : row with { Scenario = row.Scenario.With(input, null) };
        }

        Inputs &= ~Doubts.Unreadable;
    }

    /// <summary>Adds a station. The result is false if the list already has it with other values.</summary>
    private bool TryAdd(ScenarioRow row)
    {
        var code = StationCode.Parse(row.Id);
        if (_stations.TryAdd(code, row))
            return true;
        if (_stations[code] is { } earlier && CompareSites(earlier, row))
            return true;

        _stations[code] = null;
        return false;
    }
}
