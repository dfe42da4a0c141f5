namespace GroundMotion.Analysis;

/// <summary>Finds the columns of a header by name, in a time that does not grow with their number.</summary>
internal sealed class HeaderIndex
{
    private readonly Dictionary<string, int> _byName = [];
    private readonly Dictionary<string, int> _byKey = [];

    public HeaderIndex(string[] columns)
    {
        Columns = columns;
        foreach ((int column, string name) in columns.Index())
        {
            _byName.TryAdd(name, column);
            _byKey.TryAdd(Names.Key(name), column);
        }
    }

    public string[] Columns { get; }

    /// <summary>The column of exactly this name, else the first with its key, else -1.</summary>
    public int IndexOf(string name) =>
        _byName.TryGetValue(name, out int exact) ? exact : _byKey.GetValueOrDefault(Names.Key(name), -1);

    /// <summary>How many of the names the header has.</summary>
    public int Count(params string[] names) => names.Count(name => IndexOf(name) >= 0);

    public bool HasAll(params string[] names) => Count(names) == names.Length;

    public bool HasAny(params string[] names) => Count(names) > 0;
}
