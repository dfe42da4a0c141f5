using System.Text;
using System.Xml;

namespace GroundMotion.Tables;

/// <summary>
/// Shows an OpenQuake site model in NRML as a table, with a column for each attribute of its sites. OpenQuake's names
/// and units are ours: z1pt0 is in metres and z2pt5 in kilometres.
/// </summary>
internal sealed class SiteModel(Stream stream, string path)
{
    private const int MostAttributes = 200;
    private const string TypeAttribute = "vs30Type";
    private const string MeasuredColumn = "vs30measured";

    private readonly Encoding _encoding = TextFile.DetectEncoding(stream, path);
    private readonly List<string> _attributes = [];

    /// <summary>Checks the whole file and finds its columns. The rows are read in a second pass.</summary>
    public static MappedTable Read(Stream stream, string path, List<string> notices)
    {
        try
        {
            return new SiteModel(stream, path).Survey(notices);
        }
        catch (XmlException error)
        {
            bool isAboutDtd = error.Message.Contains("DTD", StringComparison.Ordinal);
            string cause = isAboutDtd ? "It has a DOCTYPE, which is not read." : error.Message;
            string message = $"{path}: the file is XML or HTML, but no site model that can be read. {cause} ";
            throw new InvalidDataException(message + SiteFormats.Advice, error);
        }
    }

    private static string Describe(string element) =>
        element switch
        {
            "sourceModel" => "an OpenQuake source model",
            "logicTree" => "an OpenQuake logic tree",
            "exposureModel" => "an OpenQuake exposure model",
            "stationlist" or "shakemap-data" => "a station list in ShakeMap's older XML",
            "Workbook" => "a spreadsheet in the XML of Excel 2003",
            "html" or "HTML" or "table" => "a web page",
            _ when element.EndsWith("Rupture", StringComparison.Ordinal) => "an OpenQuake rupture",
            _ => $"XML that holds {Names.Quote(element)}",
        };

    private static bool IsMeasured(string type) => Names.AreAlike(type, "measured");

    private static bool IsKnownType(string type) =>
        IsMeasured(type) || Names.AreAlike(type, "inferred") || NumberText.IsMissing(type);

    private MappedTable Survey(List<string> notices)
    {
        int siteCount = 0;
        string? unknownType = null;
        foreach (GuardedXml site in Sites())
        {
            siteCount++;
            if (site.Node[TypeAttribute] is { } type && !IsKnownType(type))
                unknownType ??= type;
            AddAttributes(site.Node);
        }

        if (siteCount == 0)
            throw new InvalidDataException($"{path}: the site model has no sites.");
        if (unknownType is not null)
        {
            string problem = $"{TypeAttribute} {Names.Quote(unknownType)} is neither measured nor inferred";
            notices.Add($"{path}: {problem}; it counts as inferred");
        }

        string[] columns = [.. _attributes.Select(name => name == TypeAttribute ? MeasuredColumn : name)];
        return new MappedTable("OpenQuake site model", columns, siteCount, Sites().Select(ToRow));
    }

    private void AddAttributes(XmlReader site)
    {
        while (site.MoveToNextAttribute())
        {
            if (!_attributes.Contains(site.Name))
                _attributes.Add(site.Name);
            if (_attributes.Count > MostAttributes)
                throw new XmlException(Invariant($"Its sites pass the limit of {MostAttributes} attributes."));
        }
    }

    /// <summary>Stops the reader at each site in turn.</summary>
    private IEnumerable<GuardedXml> Sites()
    {
        using var xml = new GuardedXml(TextFile.Read(stream, _encoding));
        xml.ReadElement();
        if (xml.Node.LocalName == "nrml" && !xml.ReadElement())
            throw new XmlException("It holds nothing.");
        if (xml.Node.LocalName != "siteModel")
        {
            string kind = Describe(xml.Node.LocalName);
            throw new InvalidDataException($"{path}: the file is {kind}, and no table. {SiteFormats.Advice}");
        }

        while (xml.ReadElement())
        {
            // To pass over another element would lose a misspelt site, or values that are not written as attributes.
            if (xml.Node.LocalName != "site")
                throw new XmlException(Invariant($"Line {xml.Line} has {Names.Quote(xml.Node.Name)} among the sites."));
            if (!xml.Node.HasAttributes)
                throw new XmlException(Invariant($"The site in line {xml.Line} has no lon and lat."));
            yield return xml;
        }
    }

    private MappedRow ToRow(GuardedXml site)
    {
        string[] cells = [.. _attributes.Select(name => CellOf(site.Node, name))];
        return new MappedRow(site.Line, Invariant($"line {site.Line}"), cells);
    }

    private static string CellOf(XmlReader site, string attribute)
    {
        string text = site[attribute] ?? "";
        if (attribute != TypeAttribute)
            return text;
        return IsMeasured(text) ? "1" : "0";
    }
}
