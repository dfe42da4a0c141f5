using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GroundMotion.Tables;

/// <summary>
/// Finds the cells of an xlsx worksheet that hold an error such as #REF!, which ExcelDataReader reports as empty.
/// </summary>
internal static class ErrorCells
{
    /// <summary>The text of each error, by row (from 1) and column (from 0).</summary>
    public static Dictionary<(int Row, int Column), string> Find(Stream workbook, string sheetName)
    {
        Dictionary<(int, int), string> errors = [];
        bool isZip = TextFile.Head(workbook, 2) is [0x50, 0x4B];
        if (!isZip)
            return errors;

        using var zip = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        using XmlReader? sheet = OpenSheet(zip, sheetName);
        while (sheet is not null && sheet.Read())
        {
            // A cell is an element "c". Its attribute "t" is its type, "e" for an error, and "r" is its address.
            bool isErrorCell = sheet is { NodeType: XmlNodeType.Element, LocalName: "c" } && sheet["t"] == "e";
            if (isErrorCell && sheet["r"] is { } address)
                errors[ParseAddress(address)] = ReadError(sheet);
        }

        return errors;
    }

    /// <summary>The workbook gives each sheet an id, and its list of relations gives each id a file.</summary>
    private static XmlReader? OpenSheet(ZipArchive zip, string sheetName)
    {
        string? id = LookUp(zip, "xl/workbook.xml", key: "name", sheetName, wanted: "id");
        string? target = LookUp(zip, "xl/_rels/workbook.xml.rels", key: "Id", id, wanted: "Target");
        if (target is null)
            return null;
        return Open(zip, target.StartsWith('/') ? target[1..] : "xl/" + target);
    }

    private static XmlReader? Open(ZipArchive zip, string entryName)
    {
        ZipArchiveEntry? entry = zip.GetEntry(entryName);
        return entry is null ? null : XmlReader.Create(entry.Open(), new() { CloseInput = true });
    }

    /// <summary>
    /// Finds the element whose attribute <paramref name="key"/> equals <paramref name="value"/>, and returns its
    /// attribute <paramref name="wanted"/>.
    /// </summary>
    private static string? LookUp(ZipArchive zip, string entryName, string key, string? value, string wanted)
    {
        using XmlReader? xml = Open(zip, entryName);
        if (xml is null)
            return null;

        IEnumerable<XElement> elements = XElement.Load(xml).Descendants();
        IEnumerable<XElement> matches = elements.Where(element => (string?)element.Attribute(key) == value);
        return matches.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == wanted)?.Value;
    }

    /// <summary>Reads an address such as "AB12", whose letters count the columns in base 26.</summary>
    private static (int Row, int Column) ParseAddress(string address)
    {
        int columnNumber = 0;
        foreach (char letter in address.TakeWhile(char.IsAsciiLetterUpper))
            columnNumber = 26 * columnNumber + letter - 'A' + 1;

        char[] digits = [.. address.Where(char.IsAsciiDigit)];
        return (int.Parse(digits, CultureInfo.InvariantCulture), columnNumber - 1);
    }

    private static string ReadError(XmlReader sheet)
    {
        using XmlReader cell = sheet.ReadSubtree();
        XElement? value = XElement.Load(cell).Elements().FirstOrDefault(part => part.Name.LocalName == "v");
        return value?.Value ?? "#ERROR";
    }
}
