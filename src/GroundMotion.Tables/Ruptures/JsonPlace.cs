using System.Text.Json;

namespace GroundMotion.Tables;

/// <summary>
/// A value in another program's JSON, with the keys that lead to it. Unlike <see cref="JsonFields"/>, it allows keys
/// that nothing asks for. Every error is an <see cref="ArgumentException"/> that names the place.
/// </summary>
internal sealed class JsonPlace(JsonElement element, string place = "")
{
    public bool IsList => element.ValueKind == JsonValueKind.Array;

    /// <summary>The length of a list.</summary>
    public int Count => RequireList().GetArrayLength();

    /// <summary>The value as it is written, for a message.</summary>
    public string Quoted => Names.Quote(Text);

    private string Text => element.GetRawText().Trim('"');

    /// <summary>Whether the value is this text, in any case.</summary>
    public bool Is(string text) => Text.Trim().Equals(text, StringComparison.OrdinalIgnoreCase);

    /// <summary>The value of a key. It is null if the key is absent or null, or if this is no object.</summary>
    public JsonPlace? Find(string key)
    {
        if (element.ValueKind != JsonValueKind.Object)
            return null;

        JsonProperty[] found = [.. element.EnumerateObject().Where(property => property.NameEquals(key))];
        if (found.Length > 1)
            throw new ArgumentException($"{PlaceOf(key)} is given twice.");
        if (found.Length == 0 || found[0].Value.ValueKind == JsonValueKind.Null)
            return null;
        return new JsonPlace(found[0].Value, PlaceOf(key));
    }

    public JsonPlace Get(string key) => Find(key) ?? throw new ArgumentException($"{PlaceOf(key)} is missing.");

    public IEnumerable<JsonPlace> Items() =>
        RequireList().EnumerateArray().Select((item, index) => new JsonPlace(item, Invariant($"{place}[{index}]")));

    /// <summary>A number, which may be in quotes.</summary>
    public double Number()
    {
        bool isParsed = NumberText.TryParseWithPoint(Text, out double value);
        if (!isParsed || value == NumberText.MissingCode)
            throw Error($"must be a number, not {Quoted}");
        return value;
    }

    /// <summary>Makes a value. If it is impossible, the error gets this place.</summary>
    public T Make<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"{place}: {error.Message}", error);
        }
    }

    public ArgumentException Error(string problem) => new($"{place} {problem}.");

    private JsonElement RequireList()
    {
        if (!IsList)
            throw Error("must be a list in square brackets");
        return element;
    }

    private string PlaceOf(string key) => place.Length == 0 ? key : $"{place}.{key}";
}
