using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>
/// A file with one scenario a row: xlsx, xls, or text in any common encoding, separator and decimal mark. Rows are read
/// as they are asked for, so memory does not grow with a text file. An instance belongs to one thread at a time.
/// </summary>
public sealed class ScenarioFile : IDisposable
{
    private readonly TableReader _table;
    private readonly ScenarioColumns _scenario;
    private readonly PositionColumns? _position;

    // It is -1 if the rows have no ids.
    private readonly int _idColumn;

    private RuptureSites? _rupture;

    private ScenarioFile(TableReader table, bool isSiteList)
    {
        _table = table;
        _scenario = new ScenarioColumns(table);
        _position = isSiteList ? new PositionColumns(table) : null;
        _idColumn = Array.FindIndex(table.Columns, IsId);
        if (_idColumn < 0 && isSiteList)
            _idColumn = Array.FindIndex(table.Columns, IsSiteName);
        if (_idColumn < 0 && isSiteList)
            _idColumn = Names.IndexOf(table.Columns, "custom_site_id");

        _scenario.DropFaultyColumns();
        Doubts = _scenario.Doubts;
    }

    /// <summary>The names in the header, as written.</summary>
    public IReadOnlyList<string> Columns => _table.Columns.AsReadOnly();

    /// <summary>
    /// What to tell the user about the file, such as a column that looks like a misspelt input, or one that is not read
    /// for the reason that <see cref="RefusalOf"/> gives.
    /// </summary>
    public IReadOnlyList<string> Notices => [.. NoticesFor(InputText.Special), .. Doubts.FaultNotices];

    internal ColumnDoubts Doubts { get; private set; }

    /// <summary>The inputs that have a column which is read.</summary>
    internal Input Inputs => _scenario.Inputs;

    internal double Progress => _table.Progress;

    /// <summary>Opens a file and reads its header.</summary>
    /// <exception cref="InvalidDataException">
    /// The file has no header of scenario columns, or two columns for one input.
    /// </exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static ScenarioFile Open(string path)
    {
        var reader = TableReader.Open(path, IsScenarioColumn, "column names such as mag, rjb and vs30");
        return reader.Into(table => new ScenarioFile(table, isSiteList: false));
    }

    /// <summary>
    /// Opens a list of sites, whose rows also have a longitude and a latitude in degrees. Without an <c>id</c>, a
    /// station's id or name serves, or OpenQuake's <c>custom_site_id</c>. The file may also be ShakeMap's
    /// <c>stationlist.json</c>, or an OpenQuake site model in XML.
    /// </summary>
    /// <inheritdoc cref="Open" path="/exception"/>
    public static ScenarioFile OpenSites(string path)
    {
        var reader = TableReader.Open(path, IsSiteColumn, "column names such as lon, lat and vs30");
        return reader.Into(table => new ScenarioFile(table, isSiteList: true));
    }

    /// <summary>
    /// Opens a list of sites, and gives each row the rupture's earthquake and its distances from it. Read
    /// <see cref="Notices"/> after the last row, since only then can it say that all the sites are far away, or that
    /// longitude and latitude seem to be swapped.
    /// </summary>
    /// <inheritdoc cref="Open" path="/exception"/>
    public static ScenarioFile OpenSites(string path, Rupture rupture)
    {
        ArgumentNullException.ThrowIfNull(rupture);
        ScenarioFile file = OpenSites(path);
        file._rupture = new RuptureSites(rupture);
        file.Doubts = new ColumnDoubts();
        file.Doubts.Include(file._scenario.Doubts, ~RuptureSites.Inputs);
        Input replaced = file.Inputs & RuptureSites.Inputs;
        Input given = rupture.ScenarioAt(rupture.Planes[0].TopLeft).KnownInputs;
        foreach (Input input in replaced.Each())
        {
            string reason = given.HasFlag(input)
                ? "since the rupture gives it"
                : "since only the rupture can give it, and this rupture does not";
            file._table.Notices.Add($"{path}: the column for {input.ColumnName()} is not used, {reason}");
        }

        return file;
    }

    /// <summary>Reads the rows that have not yet been read.</summary>
    /// <param name="keep">
    /// The names of any columns whose text each row should carry in <see cref="ScenarioRow.Cells"/>.
    /// </param>
    /// <exception cref="ArgumentException">The file has no column of a name to keep.</exception>
    /// <exception cref="InvalidDataException">
    /// A cell cannot be read or holds an impossible value. The message names its row and column.
    /// </exception>
    public IEnumerable<ScenarioRow> ReadRows(params IEnumerable<string> keep) => Read([.. keep.Select(IndexOf)]);

    /// <summary>
    /// Why a model must not be used with these rows, or null if it may be. A column <c>ry0</c>, <c>crjb</c>,
    /// <c>region</c>, <c>backarc</c> or <c>xvf</c> with any wrong cell may hold something else, so it is not read at
    /// all. That matters only to a model that uses the input.
    /// </summary>
    public string? RefusalOf(IGmpe model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Doubts.RefusalOf(model.Info);
    }

    /// <summary>Closes the file.</summary>
    public void Dispose() => _table.Dispose();

    /// <summary>The notices for models that use these inputs, and that the file does not refuse.</summary>
    internal IEnumerable<string> NoticesFor(Input inputs) =>
        [
            .. _table.Notices,
            .. Doubts.NotesAbout(inputs).Select(note => $"{_table.Path}: {note}"),
            .. _rupture?.Notices ?? [],
        ];

    internal static bool IsId(string header) => Names.Key(header) == "id";

    /// <summary>Refuses a cell of the current row that is not empty but has no value.</summary>
    internal void RequireValue(int column) => _table.RequireValue(column);

    internal int IndexOf(string column)
    {
        int index = Names.IndexOf(_table.Columns, column);
        if (index >= 0)
            return index;

        string columns = string.Join(", ", _table.Columns);
        throw new ArgumentException($"{_table.Path} has no column {Names.Quote(column)}. It has {columns}.");
    }

    /// <summary>Reads the remaining rows, each with the text of the columns at these positions.</summary>
    internal IEnumerable<ScenarioRow> Read(int[] keep) =>
        _rupture is null ? ReadAsWritten(keep) : ReadAsWritten(keep).Select(AtRupture);

    /// <summary>The rupture replaces the row's rake, so a notice about that rake no longer holds.</summary>
    private ScenarioRow AtRupture(ScenarioRow row) =>
        row with
        {
            Scenario = _rupture!.Apply(row.Scenario, row.Position!.Value),
            Notices = [],
        };

    private IEnumerable<ScenarioRow> ReadAsWritten(int[] keep)
    {
        while (_table.Read())
        {
            string id = ReadId();
            Scenario scenario = _scenario.Read();
            string[] cells = keep.Length == 0 ? [] : Array.ConvertAll(keep, _table.ShownText);
            string[] notices = _scenario.RakeNotice is { } notice ? [notice] : [];
            yield return new ScenarioRow(id, _table.Row, scenario, cells)
            {
                Position = _position?.Read(),
                Notices = notices,
                MappedPlace = _table.MappedPlace,
            };
        }
    }

    private static bool IsScenarioColumn(string header) => IsId(header) || ScenarioColumns.IsKnown(header);

    private static bool IsSiteColumn(string header) => IsScenarioColumn(header) || PositionColumns.IsKnown(header);

    private static bool IsSiteName(string header) =>
        Names.Key(header) is "stationid" or "siteid" or "station" or "site" or "name";

    private string ReadId()
    {
        string id = _idColumn >= 0 ? _table.Text(_idColumn) : "";
        return id.Length > 0 ? id : Invariant($"{_table.RowsRead}");
    }
}
