using System.Text.Json;

namespace GroundMotion.Tables;

/// <summary>Reads a JSON object that a user may have edited. Every error names the file and the key, and a key that nothing asked for is an error.</summary>
internal sealed class JsonFields
{
    private readonly Dictionary<string, JsonElement> _values = [];
    private readonly HashSet<string> _asked = [];
    private readonly string _file,
        _prefix;

    private JsonFields(JsonElement element, string file, string prefix)
    {
        (_file, _prefix) = (file, prefix);
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw new InvalidDataException(
                $"{file}: {(prefix.Length > 0 ? prefix.TrimEnd('.') : "the file")} must be an object in braces."
            );
        }

        foreach (JsonProperty property in element.EnumerateObject())
        {
            if (!_values.TryAdd(property.Name, property.Value))
                throw Error(property.Name, "is given twice");
        }
    }

    /// <summary>Reads a file of up to 50 MB. Comments and trailing commas are allowed.</summary>
    public static T ReadFile<T>(string path, Func<JsonFields, T> read) =>
        ReadText(TextFile.ReadAll(path, 50), path, read);

    /// <summary>Reads JSON text, which errors call by a name.</summary>
    public static T ReadText<T>(string json, string path, Func<JsonFields, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(
                json,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            return Read(document.RootElement, path, "", read);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException(
                Invariant(
                    $"{path}: line {error.LineNumber + 1}: this is not valid JSON. {error.Message.Split(" LineNumber")[0]}"
                ),
                error
            );
        }
    }

    /// <summary>Whether the key is there and not null.</summary>
    public bool Has(string key) =>
        _asked.Add(key) is var _
        && _values.TryGetValue(key, out JsonElement value)
        && value.ValueKind != JsonValueKind.Null;

    public bool Is(string key, JsonValueKind kind) => Has(key) && _values[key].ValueKind == kind;

    /// <summary>Refuses a file of a later version. One without a version has the first.</summary>
    public void RequireVersion(int latest)
    {
        if (Has("version") && Integer("version", 1, int.MaxValue) is var version && version > latest)
        {
            throw Error(
                "version",
                Invariant($"is {version}, and this release reads up to {latest}. Update GroundMotion")
            );
        }
    }

    public double Number(string key, double min = double.MinValue, double max = double.MaxValue) =>
        Number(Get(key), key, min, max);

    public double NumberOr(double fallback, string key, double min, double max) =>
        Has(key) ? Number(key, min, max) : fallback;

    public int Integer(string key, int min, int max) =>
        Number(key, min, max) is var value && double.IsInteger(value)
            ? (int)value
            : throw Error(key, Invariant($"must be a whole number, not {value}"));

    public string Text(string key) =>
        Is(key, JsonValueKind.String)
            ? _values[key].GetString()!
            : throw (Has(key) ? Error(key, "must be text in quotes") : Missing(key));

    public bool Flag(string key) =>
        Get(key).ValueKind switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => throw Error(key, "must be true or false"),
        };

    /// <summary>The position of the key's text among the choices.</summary>
    public int Choice(string key, params string[] choices) =>
        Array.FindIndex(choices, choice => Names.Key(choice) == Names.Key(Text(key))) is >= 0 and int index
            ? index
            : throw Error(key, $"must be one of {string.Join(", ", choices)}, not {Names.Quote(Text(key))}");

    public double[] Numbers(string key, double min = double.MinValue, double max = double.MaxValue) =>
        Numbers(Get(key), key, min, max);

    public double[][] Rows(string key, double min = double.MinValue, double max = double.MaxValue) =>
        [.. Items(Get(key), key).Select((row, index) => Numbers(row, Invariant($"{key}[{index}]"), min, max))];

    public T Object<T>(string key, Func<JsonFields, T> read) => Read(Get(key), _file, $"{_prefix}{key}.", read);

    public T[] Objects<T>(string key, Func<JsonFields, T> read) =>
        [
            .. Items(Get(key), key)
                .Select((item, index) => Read(item, _file, Invariant($"{_prefix}{key}[{index}]."), read)),
        ];

    public InvalidDataException Error(string key, string problem) => new($"{_file}: {_prefix}{key} {problem}.");

    private static T Read<T>(JsonElement element, string file, string prefix, Func<JsonFields, T> read)
    {
        var fields = new JsonFields(element, file, prefix);
        T result;
        try
        {
            result = read(fields);
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException(
                $"{file}: {(prefix.Length > 0 ? prefix.TrimEnd('.') + ": " : "")}{error.Message}",
                error
            );
        }

        return fields._values.Keys.Except(fields._asked).FirstOrDefault() is { } unknown
            ? throw fields.Error(
                unknown,
                "is not a known key"
                    + (Spelling.Nearest(unknown, fields._asked, 3) is { } meant ? $"; the nearest is {meant}" : "")
            )
            : result;
    }

    private JsonElement Get(string key) => Has(key) ? _values[key] : throw Missing(key);

    private InvalidDataException Missing(string key) =>
        Error(
            key,
            "is missing"
                + (
                    Spelling.Nearest(key, _values.Keys.Except(_asked), 2) is { } typed
                        ? $"; is {Names.Quote(typed)} a misspelling of it"
                        : ""
                )
        );

    private JsonElement.ArrayEnumerator Items(JsonElement element, string key) =>
        element.ValueKind == JsonValueKind.Array
            ? element.EnumerateArray()
            : throw Error(key, "must be a list in square brackets");

    private double[] Numbers(JsonElement element, string key, double min, double max) =>
        [.. Items(element, key).Select((item, index) => Number(item, Invariant($"{key}[{index}]"), min, max))];

    private double Number(JsonElement element, string key, double min, double max) =>
        element.ValueKind != JsonValueKind.Number || !element.TryGetDouble(out double value) || !double.IsFinite(value)
            ? throw Error(key, $"must be a number, not {Names.Quote(element.ToString())}")
        : value >= min && value <= max ? value
        : throw Error(
            key,
            Invariant($"= {value} is impossible: it must be ")
                + (max == double.MaxValue ? Invariant($"at least {min}") : Invariant($"from {min} to {max}"))
        );
}
