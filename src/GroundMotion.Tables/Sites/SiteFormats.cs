using System.Text;
using System.Text.RegularExpressions;

namespace GroundMotion.Tables;

/// <summary>Recognises JSON and XML, of which two kinds hold a list of sites.</summary>
internal static partial class SiteFormats
{
    /// <summary>What an error says would be right, in place of JSON or XML of another kind.</summary>
    public const string Advice =
        "Give a table as CSV or xlsx, ShakeMap's stationlist.json, or an OpenQuake site model.";

    private const int BytesInspected = 4096;

    /// <summary>Shows a station list or a site model as a table. The result is null for neither JSON nor XML.</summary>
    /// <exception cref="InvalidDataException">The file is JSON or XML of another kind, or it is damaged.</exception>
    public static MappedTable? Read(Stream stream, string path, List<string> notices)
    {
        // Only marks of ASCII matter here. Without its zero bytes, UTF-16 or UTF-32 shows them as UTF-8 does.
        IEnumerable<byte> ascii = TextFile.Head(stream, BytesInspected).Where(code => code is > 0 and < 0x80);
        string start = Encoding.ASCII.GetString([.. ascii]);
        if (JsonStart().IsMatch(start))
            return ShakeMapTable.Read(stream, path, notices);
        if (XmlStart().IsMatch(start))
            return SiteModel.Read(stream, path, notices);
        return null;
    }

    // The title of a table may also start with a bracket, so what follows the bracket must fit too.
    [GeneratedRegex("""^\s*(\{\s*["'}/]|\[\s*[\[\]{"]|\[[-+.,\deE\s]+\]?\s*$)""")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"^\s*<([?!]|\w[^<>]*>\s*(<|$))")]
    private static partial Regex XmlStart();
}
