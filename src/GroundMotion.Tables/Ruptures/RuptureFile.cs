using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>Reads a rupture from OpenQuake's NRML or from ShakeMap's rupture.json.</summary>
public static class RuptureFile
{
    private const int MostMegabytes = 10;

    /// <summary>
    /// Reads ShakeMap's outline of a fault, or NRML's <c>singlePlaneRupture</c>, <c>multiPlanesRupture</c>,
    /// <c>simpleFaultRupture</c> or <c>complexFaultRupture</c>. The content tells the format. A fault that dips to the
    /// left gets its strike reversed. The file may have up to 10 MB. No entity or other file is resolved.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">The file is not such a rupture. The message gives the place.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static Rupture Read(string path) => Read(path, out _);

    /// <inheritdoc cref="Read(string)"/>
    /// <param name="path">The file.</param>
    /// <param name="notices">
    /// What the user should know, such as that a strike was reversed or that the rake is unknown. Each starts with the
    /// path.
    /// </param>
    public static Rupture Read(string path, out IReadOnlyList<string> notices)
    {
        string text = TextFile.ReadAll(path, MostMegabytes).TrimStart();
        var builder = new RuptureBuilder();
        Rupture rupture = text switch
        {
            ['<', ..] => ReadXml(text, path, builder),
            ['{' or '[' or '/', ..] => ReadJson(text, path, builder),
            _ => throw new InvalidDataException($"{path}: {OtherFiles.Describe(text)}"),
        };
        notices = [.. builder.Notices.Select(notice => $"{path}: {notice}")];
        return rupture;
    }

    private static Rupture ReadXml(string text, string path, RuptureBuilder builder)
    {
        try
        {
            XElement root = NrmlElements.Parse(text);
            if (OtherFiles.Describe(root) is { } refusal)
                throw new InvalidDataException($"{path}: {refusal}");
            return NrmlRupture.Read(root, builder);
        }
        catch (XmlException error)
        {
            string problem = text.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase)
                ? OtherFiles.DescribeDoctype(text)
                : error.Message;
            throw new InvalidDataException($"{path}: {problem}", error);
        }
    }

    private static Rupture ReadJson(string text, string path, RuptureBuilder builder)
    {
        try
        {
            using var document = JsonDocument.Parse(text, JsonFields.Lenient);
            var root = new JsonPlace(document.RootElement);
            if (OtherFiles.Describe(root) is { } refusal)
                throw new InvalidDataException($"{path}: {refusal}");
            return ShakeMapRupture.Read(root, builder);
        }
        catch (JsonException error)
        {
            throw JsonFields.SyntaxError(path, error);
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }
}
