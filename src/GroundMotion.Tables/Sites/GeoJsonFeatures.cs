using System.Text.Json;

namespace GroundMotion.Tables;

/// <summary>Reads the features of a GeoJSON file one at a time, so that only one is in memory as a tree.</summary>
internal static class GeoJsonFeatures
{
    private const int MostMegabytes = 100;
    private const int MostBytesInFeature = 1_000_000;

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>Gives each feature to the visitor. The result is false if the file has no list of features.</summary>
    /// <exception cref="InvalidDataException">The file is not valid JSON, or is past a limit.</exception>
    public static bool Visit(Stream stream, string path, Action<JsonElement> visit)
    {
        ReadOnlySpan<byte> json = TextFile.ReadAllAsUtf8(stream, path, MostMegabytes).Span;
        var reader = new Utf8JsonReader(json, Lenient);
        try
        {
            if (!FindFeatures(ref reader))
                return false;

            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                RequireSmall(reader, path);
                using var feature = JsonDocument.ParseValue(ref reader);
                visit(feature.RootElement);
            }

            // A second list, pasted after the first, would otherwise be lost.
            while (reader.Read())
                continue;
            return true;
        }
        catch (JsonException error)
        {
            throw JsonFields.SyntaxError(path, error);
        }
    }

    /// <summary>The value of a key. Its kind is undefined if the key is absent or the parent is no object.</summary>
    public static JsonElement Member(this JsonElement parent, string key)
    {
        bool isObject = parent.ValueKind == JsonValueKind.Object;
        return isObject && parent.TryGetProperty(key, out JsonElement value) ? value : default;
    }

    /// <summary>The items of a list; none if the value is no list.</summary>
    public static JsonElement[] Items(this JsonElement list) =>
        list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [];

    /// <summary>A value as a cell. It is empty for an absent value, and for null with or without quotes.</summary>
    public static string AsCell(this JsonElement value)
    {
        if (value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
            return "";

        string text = value.ValueKind == JsonValueKind.String ? TextOf(value) : value.GetRawText();
        return text == "null" ? "" : text.Trim();
    }

    private static string TextOf(JsonElement text)
    {
        try
        {
            return text.GetString()!;
        }
        catch (InvalidOperationException)
        {
            // The text has an escape for half of a letter, so it is shown as it is written.
            return text.GetRawText().Trim('"');
        }
    }

    /// <summary>Moves to the bracket that opens the list of features.</summary>
    private static bool FindFeatures(ref Utf8JsonReader reader)
    {
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            return false;

        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (reader.ValueSpan.SequenceEqual("features"u8))
                return reader.Read() && reader.TokenType == JsonTokenType.StartArray;
            reader.Skip();
        }

        return false;
    }

    /// <summary>Measures the next feature on a copy of the reader, so that the caller's stays where it is.</summary>
    private static void RequireSmall(Utf8JsonReader reader, string path)
    {
        long start = reader.TokenStartIndex;
        reader.Skip();
        if (reader.BytesConsumed - start <= MostBytesInFeature)
            return;

        string problem = Invariant(
            $"a feature is larger than the limit of {MostBytesInFeature / 1e6} MB for a station"
        );
        throw new InvalidDataException($"{path}: the file is GeoJSON, but {problem}. {SiteFormats.Advice}");
    }
}
