using System.Text.Json;

namespace GroundMotion.Tables;

/// <summary>
/// Reads a JSON object that a user may have edited. Every error names the file and the key, and a key that nothing
/// asked for is an error.
/// </summary>
internal sealed class JsonFields
{
    private const int MostMegabytes = 50;

    public static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly Dictionary<string, JsonElement> _values = [];
    private readonly HashSet<string> _asked = [];
    private readonly string _file;

    // The keys that lead to this object, such as "sites[2].". It is empty for the outermost object.
    private readonly string _prefix;

    private JsonFields(JsonElement element, string file, string prefix)
    {
        _file = file;
        _prefix = prefix;
        if (element.ValueKind != JsonValueKind.Object)
            throw new InvalidDataException($"{file}: {ObjectName ?? "the file"} must be an object in braces.");

        foreach (JsonProperty property in element.EnumerateObject())
        {
            if (!_values.TryAdd(property.Name, property.Value))
                throw Error(property.Name, "is given twice");
        }
    }

    /// <summary>What errors call this object; null for the outermost one.</summary>
    private string? ObjectName => _prefix.Length > 0 ? _prefix.TrimEnd('.') : null;

    private IEnumerable<string> UnaskedKeys => _values.Keys.Except(_asked);

    /// <summary>Reads a file of up to 50 MB. Comments and trailing commas are allowed.</summary>
    public static T ReadFile<T>(string path, Func<JsonFields, T> read) => ReadText(ReadAllText(path), path, read);

    /// <summary>The text of a file that <see cref="ReadFile"/> would read.</summary>
    public static string ReadAllText(string path) => TextFile.ReadAll(path, MostMegabytes);

    /// <summary>Reads JSON text. Error messages name it as <paramref name="path"/>.</summary>
    public static T ReadText<T>(string json, string path, Func<JsonFields, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(json, Lenient);
            return new JsonFields(document.RootElement, path, prefix: "").ReadWith(read);
        }
        catch (JsonException error)
        {
            throw SyntaxError(path, error);
        }
    }

    /// <summary>The error for a file that is not valid JSON, with the line of the fault.</summary>
    public static InvalidDataException SyntaxError(string path, JsonException error)
    {
        // The parser's message ends with a line number that counts from 0.
        string cause = error.Message.Split(" LineNumber")[0];
        string message = Invariant($"{path}: line {error.LineNumber + 1}: this is not valid JSON. {cause}");
        return new InvalidDataException(message, error);
    }

    /// <summary>Whether the key is there and not null. Asking makes it a known key.</summary>
    public bool Has(string key)
    {
        _asked.Add(key);
        return _values.TryGetValue(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null;
    }

    public bool Is(string key, JsonValueKind kind) => Has(key) && _values[key].ValueKind == kind;

    /// <summary>Refuses a file of a later version. A file without a version is version 1.</summary>
    public void RequireVersion(int latest)
    {
        if (!Has("version"))
            return;

        int version = Integer("version", min: 1, max: int.MaxValue);
        if (version > latest)
        {
            string problem = Invariant($"is {version}, and this release reads up to {latest}. Update GroundMotion");
            throw Error("version", problem);
        }
    }

    public double Number(string key, double min = double.MinValue, double max = double.MaxValue) =>
        ToNumber(Get(key), key, min, max);

    public double NumberOr(string key, double min, double max, double ifAbsent) =>
        Has(key) ? Number(key, min, max) : ifAbsent;

    public int Integer(string key, int min, int max)
    {
        double value = Number(key, min, max);
        if (!double.IsInteger(value))
            throw Error(key, Invariant($"must be a whole number, not {value}"));
        return (int)value;
    }

    public string Text(string key)
    {
        JsonElement value = Get(key);
        if (value.ValueKind != JsonValueKind.String)
            throw Error(key, "must be text in quotes");
        return value.GetString()!;
    }

    public bool Flag(string key)
    {
        JsonElement value = Get(key);
        if (value.ValueKind is not (JsonValueKind.True or JsonValueKind.False))
            throw Error(key, "must be true or false");
        return value.GetBoolean();
    }

    /// <summary>The position of the key's text among the choices.</summary>
    public int Choice(string key, params string[] choices)
    {
        string text = Text(key);
        int index = Array.FindIndex(choices, choice => Names.AreAlike(choice, text));
        if (index < 0)
            throw Error(key, $"must be one of {string.Join(", ", choices)}, not {Names.Quote(text)}");
        return index;
    }

    public double[] Numbers(string key, double min = double.MinValue, double max = double.MaxValue) =>
        ToNumbers(Get(key), key, min, max);

    /// <summary>A list of lists of numbers.</summary>
    public double[][] Rows(string key, double min = double.MinValue, double max = double.MaxValue) =>
        ToList(Get(key), key, (row, rowKey) => ToNumbers(row, rowKey, min, max));

    public T Object<T>(string key, Func<JsonFields, T> read) => ToObject(Get(key), key, read);

    public T[] Objects<T>(string key, Func<JsonFields, T> read) =>
        ToList(Get(key), key, (item, itemKey) => ToObject(item, itemKey, read));

    public InvalidDataException Error(string key, string problem) => new($"{_file}: {_prefix}{key} {problem}.");

    /// <summary>
    /// Runs the caller's reader. If that refuses a value, the error gets the name of the file and of this object.
    /// </summary>
    private T ReadWith<T>(Func<JsonFields, T> read)
    {
        T result;
        try
        {
            result = read(this);
        }
        catch (ArgumentException error)
        {
            string place = ObjectName is null ? _file : $"{_file}: {ObjectName}";
            throw new InvalidDataException($"{place}: {error.Message}", error);
        }

        RefuseUnknownKeys();
        return result;
    }

    private void RefuseUnknownKeys()
    {
        string? unknown = UnaskedKeys.FirstOrDefault();
        if (unknown is null)
            return;

        string? nearest = Spelling.Nearest(unknown, _asked, mostEdits: 3);
        string hint = nearest is null ? "" : $"; the nearest is {nearest}";
        throw Error(unknown, $"is not a known key{hint}");
    }

    private JsonElement Get(string key)
    {
        if (Has(key))
            return _values[key];

        string? typed = Spelling.Nearest(key, UnaskedKeys, mostEdits: 2);
        string hint = typed is null ? "" : $"; is {Names.Quote(typed)} a misspelling of it";
        throw Error(key, $"is missing{hint}");
    }

    private T ToObject<T>(JsonElement element, string key, Func<JsonFields, T> read) =>
        new JsonFields(element, _file, $"{_prefix}{key}.").ReadWith(read);

    /// <summary>Reads each item of a list, under a key such as "sites[2]".</summary>
    private T[] ToList<T>(JsonElement element, string key, Func<JsonElement, string, T> readItem)
    {
        if (element.ValueKind != JsonValueKind.Array)
            throw Error(key, "must be a list in square brackets");

        var items = new T[element.GetArrayLength()];
        foreach ((int index, JsonElement item) in element.EnumerateArray().Index())
            items[index] = readItem(item, Invariant($"{key}[{index}]"));
        return items;
    }

    private double[] ToNumbers(JsonElement element, string key, double min, double max) =>
        ToList(element, key, (item, itemKey) => ToNumber(item, itemKey, min, max));

    private double ToNumber(JsonElement element, string key, double min, double max)
    {
        bool isNumber = element.ValueKind == JsonValueKind.Number;
        if (!isNumber || !element.TryGetDouble(out double value) || !double.IsFinite(value))
            throw Error(key, $"must be a number, not {Names.Quote(element.ToString())}");
        if (value >= min && value <= max)
            return value;

        string limits = max == double.MaxValue ? Invariant($"at least {min}") : Invariant($"from {min} to {max}");
        throw Error(key, Invariant($"= {value} is impossible: it must be {limits}"));
    }
}
