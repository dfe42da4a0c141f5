using System.IO.Compression;
using System.Xml;

namespace GroundMotion.Tables;

/// <summary>
/// Checks the parts of an xlsx file against our limits, since the workbook library has none, and surveys its
/// worksheets. A part that is damaged or past a limit is an <see cref="XmlException"/>.
/// </summary>
internal sealed class XlsxParts
{
    private const int MostMegabytes = 1000;

    // The library keeps all of the other parts in memory, and only the worksheets are read a row at a time.
    private const int MostMegabytesInMemory = 50;
    private const int MostElements = 1_000_000;
    private const int MostSharedTexts = 3_000_000;
    private const int MostSharedLetters = 50_000_000;

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    private XlsxParts(ZipArchive zip)
    {
        foreach (ZipArchiveEntry entry in zip.Entries)
            _parts[entry.FullName.Replace('\\', '/')] = entry;
    }

    /// <summary>The survey of each worksheet, by its name. A binary workbook, xlsb, has none.</summary>
    /// <exception cref="NotSupportedException">The zip archive is no workbook. The message says what it is.</exception>
    public static Dictionary<string, SheetSurvey> Survey(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var parts = new XlsxParts(zip);
        string workbook = parts.FindWorkbook();
        bool isBinary = workbook.EndsWith(".bin", StringComparison.Ordinal);
        RequireAtMost(zip.Entries, isBinary ? MostMegabytesInMemory : MostMegabytes, "It");
        return isBinary ? [] : parts.SurveySheets(workbook);
    }

    /// <summary>Limits what the library keeps in memory besides cells, such as styles and merged ranges.</summary>
    public static void RequireFew(int elements)
    {
        if (elements > MostElements)
            throw new XmlException(Invariant($"Its styles or ranges pass the limit of {MostElements:N0}."));
    }

    /// <summary>A part never unpacks to more than its stated length, since the zip library stops there.</summary>
    private static void RequireAtMost(IEnumerable<ZipArchiveEntry> parts, int mostMegabytes, string subject)
    {
        double megabytes = parts.Sum(part => part.Length / 1e6);
        if (megabytes <= mostMegabytes)
            return;

        string size = Invariant($"{subject} unpacks to {megabytes:N0} MB, and the limit is {mostMegabytes:N0} MB.");
        throw new XmlException(size);
    }

    private static GuardedXml Open(ZipArchiveEntry part) => new(new StreamReader(part.Open()));

    /// <summary>The attribute "r:id", whose namespace differs between the two editions of the format.</summary>
    private static string? RelationId(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                return sheet.Value;
        }

        return null;
    }

    private string FindWorkbook()
    {
        if (_parts.ContainsKey("word/document.xml"))
            throw new NotSupportedException("a Word document");

        IEnumerable<string> stated = RelationsOf("").Where(to => to.Is("officeDocument")).Select(to => to.Part);
        string[] candidates = [.. stated, "xl/workbook.xml", "xl/workbook.bin"];
        if (Array.Find(candidates, _parts.ContainsKey) is { } workbook)
            return workbook;

        if (_parts.ContainsKey("mimetype") && _parts.ContainsKey("content.xml"))
            throw new NotSupportedException("an OpenDocument file, such as ods");
        if (_parts.ContainsKey("Index/Document.iwa"))
            throw new NotSupportedException("a file of Apple's Numbers or Pages");

        string files = Names.ShortList([.. _parts.Keys.Select(name => Names.Quote(name))]);
        throw new NotSupportedException($"a zip archive that holds {files}");
    }

    private Dictionary<string, SheetSurvey> SurveySheets(string workbook)
    {
        List<Relation> relations = RelationsOf(workbook);
        if (relations.FindLast(to => to.Is("styles")) is { } styles)
            _ = ElementsOf(styles.Part).Count();

        Relation? texts = relations.FindLast(to => to.Is("sharedStrings"));
        int sharedTexts = texts is null ? 0 : CountSharedTexts(texts.Part);

        bool awaitsCalculation = false;
        List<(string Name, string? Id)> sheets = [];
        foreach (XmlReader element in ElementsOf(workbook))
        {
            if (element.LocalName == "calcPr")
                awaitsCalculation = element["fullCalcOnLoad"] is "1" or "true";
            if (element.LocalName == "sheet")
                sheets.Add((element["name"] ?? "", RelationId(element)));
            WorkbookFile.RequireFewSheets(sheets.Count);
        }

        Dictionary<string, SheetSurvey> surveys = [];
        foreach ((string name, string? id) in sheets)
        {
            if (relations.FindLast(to => to.Id == id && to.Is("worksheet")) is not { } relation)
                continue;

            // Removing the part keeps a workbook from naming one large worksheet many times.
            if (!_parts.Remove(relation.Part, out ZipArchiveEntry? part))
                throw new XmlException($"The worksheet {Names.Quote(name)} is missing.");

            using GuardedXml sheet = Open(part);
            surveys.Add(name, new SheetSurvey(sheet, sharedTexts, awaitsCalculation));
        }

        return surveys;
    }

    private int CountSharedTexts(string partName)
    {
        if (!_parts.TryGetValue(partName, out ZipArchiveEntry? part))
            return 0;

        int texts = 0;
        int letters = 0;
        using GuardedXml xml = Open(part);
        while (xml.ReadElement())
        {
            if (xml.Node.LocalName != "si")
                continue;

            texts++;
            letters += StoredCell.Read(xml).Letters;
            if (texts > MostSharedTexts)
                throw new XmlException(Invariant($"It has more texts than the limit of {MostSharedTexts:N0}."));
            if (letters > MostSharedLetters)
                throw new XmlException(Invariant($"Its texts pass the limit of {MostSharedLetters:N0} characters."));
        }

        return texts;
    }

    /// <summary>The parts that a part refers to. An empty name stands for the whole file.</summary>
    private List<Relation> RelationsOf(string partName)
    {
        string folder = partName[..(partName.LastIndexOf('/') + 1)];
        string file = partName[folder.Length..];
        List<Relation> relations = [];
        foreach (XmlReader element in ElementsOf($"{folder}_rels/{file}.rels"))
        {
            if (element["Target"] is not { } target)
                continue;

            string part = target.StartsWith('/') ? target[1..] : folder + target;
            relations.Add(new Relation(element["Id"] ?? "", element["Type"] ?? "", part));
        }

        return relations;
    }

    /// <summary>Stops at each element of a part that the library keeps in memory. An absent part has none.</summary>
    private IEnumerable<XmlReader> ElementsOf(string partName)
    {
        if (!_parts.TryGetValue(partName, out ZipArchiveEntry? part))
            yield break;

        RequireAtMost([part], MostMegabytesInMemory, $"Its part {Names.Quote(partName)}");
        using GuardedXml xml = Open(part);
        for (int elements = 1; xml.ReadElement(); elements++)
        {
            RequireFew(elements);
            yield return xml.Node;
        }
    }

    private sealed record Relation(string Id, string Type, string Part)
    {
        public bool Is(string kind) => Type.EndsWith($"/{kind}", StringComparison.Ordinal);
    }
}
