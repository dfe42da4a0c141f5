namespace GroundMotion.Analysis;

/// <summary>Numbers the ids of events or of stations from 0, so that many records share one copy of each.</summary>
internal sealed class NumberedNames
{
    /// <summary>The number that stands for no name.</summary>
    public const int None = -1;

    // This is about what a string's header and its entries in the two collections take, with room to grow.
    private const int BytesPerName = 100;

    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<string> _names = [];

    public long Bytes { get; private set; }

    public string? this[int number] => number == None ? null : _names[number];

    public int NumberOf(string? name)
    {
        if (name is null)
            return None;
        if (_numbers.TryGetValue(name, out int known))
            return known;

        int number = _names.Count;
        _numbers.Add(name, number);
        _names.Add(name);
        Bytes += BytesPerName + name.Length * sizeof(char);
        return number;
    }

    /// <summary>The first two names that differ only in letter case; empty if there are none.</summary>
    public string[] FirstAlikePair()
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (string name in _names)
        {
            if (seen.TryGetValue(name, out string? earlier))
                return [earlier, name];
            seen.Add(name);
        }

        return [];
    }
}
