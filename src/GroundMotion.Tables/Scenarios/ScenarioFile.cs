namespace GroundMotion.Tables;

/// <summary>
/// A file with one scenario a row: xlsx, or text in any common encoding, separator and decimal mark. Rows are read as they are
/// asked for, so memory does not grow with a text file. An instance belongs to one thread at a time.
/// </summary>
public sealed class ScenarioFile : IDisposable
{
    private readonly TableReader _table;
    private readonly ScenarioColumns _scenario;
    private readonly PositionColumns? _position;
    private readonly int _id;

    private ScenarioFile(TableReader table, bool isSiteList)
    {
        _table = table;
        _scenario = new(table);
        _id = Array.FindIndex(table.Columns, IsId);
        if (isSiteList)
        {
            _position = new(table);
            _id =
                _id >= 0
                    ? _id
                    : Array.FindIndex(table.Columns, header =>
                        Names.Key(header) is "stationid" or "siteid" or "station" or "site" or "name"
                    );
        }
    }

    /// <summary>The names in the header, as written.</summary>
    public IReadOnlyList<string> Columns => _table.Columns.AsReadOnly();

    /// <summary>What to tell the user about the file, such as a column that looks like a misspelt input.</summary>
    public IReadOnlyList<string> Notices => _table.Notices.AsReadOnly();

    /// <summary>The inputs that have a column.</summary>
    internal Input Inputs => _scenario.Inputs;

    internal double Progress => _table.Progress;

    /// <summary>Opens a file and reads its header.</summary>
    /// <exception cref="InvalidDataException">The file has no header of scenario columns, or two columns for one input.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static ScenarioFile Open(string path) =>
        TableReader
            .Open(
                path,
                header => IsId(header) || ScenarioColumns.IsKnown(header),
                "column names such as mag, rjb and vs30"
            )
            .Into(table => new ScenarioFile(table, isSiteList: false));

    /// <summary>Opens a list of sites, whose rows also have a longitude and a latitude in degrees. Without an <c>id</c>, a station's id or name serves.</summary>
    /// <inheritdoc cref="Open" path="/exception"/>
    public static ScenarioFile OpenSites(string path) =>
        TableReader
            .Open(
                path,
                header => IsId(header) || PositionColumns.IsKnown(header) || ScenarioColumns.IsKnown(header),
                "column names such as lon, lat and vs30"
            )
            .Into(table => new ScenarioFile(table, isSiteList: true));

    /// <summary>Reads the rows that have not yet been read.</summary>
    /// <param name="keep">The names of any columns whose text each row should carry in <see cref="ScenarioRow.Cells"/>.</param>
    /// <exception cref="ArgumentException">The file has no column of a name to keep.</exception>
    /// <exception cref="InvalidDataException">A cell cannot be read or holds an impossible value. The message names its row and column.</exception>
    public IEnumerable<ScenarioRow> ReadRows(params IEnumerable<string> keep) => Read([.. keep.Select(IndexOf)]);

    /// <summary>Closes the file.</summary>
    public void Dispose() => _table.Dispose();

    internal static bool IsId(string header) => Names.Key(header) == "id";

    internal int IndexOf(string column) =>
        Names.IndexOf(_table.Columns, column) is >= 0 and int index
            ? index
            : throw new ArgumentException(
                $"{_table.Path} has no column {Names.Quote(column)}. It has {string.Join(", ", _table.Columns)}."
            );

    internal IEnumerable<ScenarioRow> Read(int[] keep)
    {
        while (_table.Read())
        {
            string id = _id >= 0 && !_table[_id].IsEmpty ? _table.Text(_id) : Invariant($"{_table.RowsRead}");
            yield return new(
                id,
                _table.Row,
                _scenario.Read(),
                keep.Length == 0 ? [] : Array.ConvertAll(keep, _table.Text)
            )
            {
                Position = _position?.Read(),
            };
        }
    }
}
