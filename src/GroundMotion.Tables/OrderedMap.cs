using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace GroundMotion.Tables;

/// <summary>A dictionary that lists its entries in the order in which they were added. .NET 8 has none.</summary>
internal class OrderedMap<TKey, TValue> : IReadOnlyDictionary<TKey, TValue>
    where TKey : notnull
{
    private readonly List<TKey> _order = [];
    private readonly Dictionary<TKey, TValue> _values = [];

    public int Count => _order.Count;

    public IEnumerable<TKey> Keys => _order.AsReadOnly();

    public IEnumerable<TValue> Values => _order.Select(key => _values[key]);

    /// <summary>Setting a value again keeps its place.</summary>
    public TValue this[TKey key]
    {
        get => _values[key];
        set
        {
            if (!TryAdd(key, value))
                _values[key] = value;
        }
    }

    public void Add(TKey key, TValue value)
    {
        _values.Add(key, value);
        _order.Add(key);
    }

    public bool TryAdd(TKey key, TValue value)
    {
        bool isNew = _values.TryAdd(key, value);
        if (isNew)
            _order.Add(key);

        return isNew;
    }

    public bool Remove(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _values.Remove(key, out value) && _order.Remove(key);

    public bool ContainsKey(TKey key) => _values.ContainsKey(key);

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _values.TryGetValue(key, out value);

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        _order.Select(key => KeyValuePair.Create(key, _values[key])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
