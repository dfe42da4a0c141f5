using System.Xml.Linq;

namespace GroundMotion.Tables;

/// <summary>Recognises the files that people give in place of a rupture, and says what to use instead.</summary>
internal static class OtherFiles
{
    private const string UseRupture =
        "Use one earthquake's rupture, in OpenQuake's NRML or as ShakeMap's rupture.json.";
    private const string UseAsSites = "Give it as the sites. " + UseRupture;

    private static readonly Dictionary<string, string> ByElement = new()
    {
        ["sourceModel"] = Refusal("an OpenQuake source model", UseRupture),
        ["geometryModel"] = Refusal("the fault sections of an OpenQuake source model", UseRupture),
        ["logicTree"] = Refusal("an OpenQuake logic tree", UseRupture),
        ["siteModel"] = Refusal("an OpenQuake site model", UseAsSites),
        ["exposureModel"] = Refusal("an OpenQuake exposure model", UseRupture),
        ["stationlist"] = Refusal("a ShakeMap station list", UseRupture),
        ["shakemap_grid"] = Refusal("a ShakeMap grid of shaking", UseRupture),
        ["quakeml"] = Refusal("a QuakeML list of events", UseRupture),
    };

    /// <summary>Why an XML document is refused; null if it may be a rupture.</summary>
    public static string? Describe(XElement root)
    {
        IEnumerable<string> names = root.Elements().Prepend(root).Select(element => element.Name.LocalName);
        return names.Select(ByElement.GetValueOrDefault).FirstOrDefault(refusal => refusal is not null);
    }

    /// <summary>Why a JSON document is refused; null if it may be a rupture.</summary>
    public static string? Describe(JsonPlace root)
    {
        if (root.Find("features") is not { IsList: true } features)
            return Refusal("JSON without a list of \"features\"", UseRupture);

        JsonPlace? properties = features.Items().FirstOrDefault()?.Find("properties");
        if (properties?.Find("station_type") is not null || properties?.Find("channels") is not null)
            return Refusal("a ShakeMap station list", UseAsSites);
        if (properties?.Find("slip") is not null)
            return Refusal("a finite-fault model of slip", UseRupture);
        if (root.Find("metadata") is null)
            return Refusal("GeoJSON without the \"metadata\" of an earthquake", UseRupture);
        return null;
    }

    /// <summary>Why a document with a DOCTYPE is refused.</summary>
    public static string DescribeDoctype(string text)
    {
        if (text.Contains("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase))
            return Refusal("a web page", "Download the raw file that the page shows.");
        if (text.Contains("<stationlist", StringComparison.Ordinal))
            return ByElement["stationlist"];
        return "a rupture file may not have a DOCTYPE, since entities are not resolved. Remove it.";
    }

    /// <summary>Why text that is neither XML nor JSON is refused.</summary>
    public static string Describe(string text)
    {
        if (text.Length == 0)
            return $"the file is empty. {UseRupture}";
        if (text.StartsWith('%'))
            return Refusal("a finite-fault model of slip in SRCMOD's FSP format", UseRupture);
        return "this is a table or other text, and a rupture file is XML or JSON. If it lists stations, give it as the "
            + $"sites. {UseRupture}";
    }

    private static string Refusal(string kind, string advice) => $"this is {kind}, not a rupture. {advice}";
}
