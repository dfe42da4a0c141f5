using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GroundMotion.Tables;

/// <summary>Finds the cells of an xlsx worksheet that hold an error such as #REF!, which ExcelDataReader reports as empty.</summary>
internal static class ErrorCells
{
    /// <summary>The text of each error, by row (from 1) and column (from 0).</summary>
    public static Dictionary<(int Row, int Column), string> Find(Stream workbook, string sheetName)
    {
        Dictionary<(int, int), string> errors = [];
        if (TextFile.Head(workbook, 2) is not [0x50, 0x4B])
            return errors;

        using var zip = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        string? id = Attribute("xl/workbook.xml", "name", sheetName, "id"),
            target = Attribute("xl/_rels/workbook.xml.rels", "Id", id, "Target");
        using XmlReader? sheet = target is null ? null : Open(target.StartsWith('/') ? target[1..] : "xl/" + target);
        while (sheet?.Read() == true)
        {
            if (
                sheet is { NodeType: XmlNodeType.Element, LocalName: "c" }
                && sheet["t"] == "e"
                && sheet["r"] is { } address
            )
            {
                using XmlReader cell = sheet.ReadSubtree();
                int column =
                    address
                        .TakeWhile(char.IsAsciiLetterUpper)
                        .Aggregate(0, (number, letter) => 26 * number + letter - 'A' + 1) - 1;
                int row = int.Parse(address.Where(char.IsAsciiDigit).ToArray(), CultureInfo.InvariantCulture);
                errors[(row, column)] = XElement
                    .Load(cell)
                    .Elements()
                    .FirstOrDefault(part => part.Name.LocalName == "v")
                    ?.Value
                    ?? "#ERROR";
            }
        }

        return errors;

        XmlReader? Open(string entry) =>
            zip.GetEntry(entry) is { } found ? XmlReader.Create(found.Open(), new() { CloseInput = true }) : null;

        string? Attribute(string entry, string key, string? value, string wanted)
        {
            using XmlReader? xml = Open(entry);
            return xml is null
                ? null
                : XElement
                    .Load(xml)
                    .Descendants()
                    .Where(element => (string?)element.Attribute(key) == value)
                    .Attributes()
                    .FirstOrDefault(attribute => attribute.Name.LocalName == wanted)
                    ?.Value;
        }
    }
}
