using System.Security.Cryptography;
using System.Text.Json;

namespace GroundMotion.Tables;

/// <summary>
/// The files that runs have written into a folder, each with the SHA-256 hash of its content. The names are only ever
/// compared, and are never opened as paths, so a damaged or foreign record cannot lead outside the folder.
/// </summary>
internal sealed class FolderRecord
{
    public const string FileName = ".groundmotion-files.json";

    private const int FormatVersion = 1;

    // This is room for about half a million files.
    private const long MostBytes = 64 << 20;

    private readonly SortedDictionary<string, string> _hashes = new(StringComparer.Ordinal);

    /// <summary>Reads a folder's record. The result is null if there is none, or if it cannot be understood.</summary>
    public static FolderRecord? Read(string folder)
    {
        var file = new FileInfo(Path.Combine(folder, FileName));
        if (!HasOwnContent(file) || file.Length > MostBytes)
            return null;

        try
        {
            using FileStream stream = file.OpenRead();
            using var document = JsonDocument.Parse(stream);
            return Parse(document.RootElement);
        }
        catch (Exception error) when (IsOfDamage(error) || WriteFailure.IsOfFiles(error))
        {
            return null;
        }
    }

    /// <summary>The hash of a file; null for a link, a pipe, or a file that is empty or cannot be read.</summary>
    public static string? HashOf(string path)
    {
        var file = new FileInfo(path);
        if (!HasOwnContent(file))
            return null;

        try
        {
            using FileStream stream = file.OpenRead();
            return Convert.ToHexString(SHA256.HashData(stream));
        }
        catch (UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>The hash that a file had when it was written; null if no run wrote it.</summary>
    public string? Find(string name) => _hashes.GetValueOrDefault(KeyOf(name));

    public void Set(string name, string hash) => _hashes[KeyOf(name)] = hash;

    public void Write(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, JsonTableWriter.Options);
        json.WriteStartObject();
        json.WriteNumber("version", FormatVersion);
        json.WriteStartObject("sha256");
        foreach ((string name, string hash) in _hashes)
            json.WriteString(name, hash);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    /// <summary>A pipe has a length of 0, and to read it would be to wait for ever.</summary>
    private static bool HasOwnContent(FileInfo file) => file is { Exists: true, LinkTarget: null, Length: > 0 };

    /// <summary>Whether the text is not JSON, lacks a key, or has a value of the wrong kind.</summary>
    private static bool IsOfDamage(Exception error) =>
        error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException;

    /// <summary>A name has the same form on every system, so that a folder can be copied between them.</summary>
    private static string KeyOf(string name) => name.Replace(Path.DirectorySeparatorChar, '/');

    private static FolderRecord? Parse(JsonElement root)
    {
        if (root.GetProperty("version").GetInt32() != FormatVersion)
            return null;

        var record = new FolderRecord();
        foreach (JsonProperty file in root.GetProperty("sha256").EnumerateObject())
            record.Set(file.Name, file.Value.GetString() ?? "");
        return record;
    }
}
