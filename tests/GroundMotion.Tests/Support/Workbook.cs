using System.IO.Compression;
using System.Security;
using System.Text;

namespace GroundMotion.Tests;

/// <summary>Writes the least that is an xlsx file.</summary>
internal static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>
    /// Each text is a worksheet, with commas between its cells. What reads as a number is stored as one.
    /// </summary>
    public static string Write(string path, params string[] sheets) =>
        WriteXml(path, [.. sheets.Select(text => $"<sheetData>{Rows(text)}</sheetData>")]);

    /// <summary>Writes one worksheet with merged ranges, such as "C2:C3".</summary>
    public static string WriteMerged(string path, string text, params string[] ranges)
    {
        string merged = string.Concat(ranges.Select(range => $"<mergeCell ref='{range}'/>"));
        return WriteXml(path, [$"<sheetData>{Rows(text)}</sheetData><mergeCells>{merged}</mergeCells>"]);
    }

    /// <summary>Writes one worksheet whose last rows are given as XML.</summary>
    public static string WriteWithRows(string path, string text, string rowsXml) =>
        WriteXml(path, [$"<sheetData>{Rows(text)}{rowsXml}</sheetData>"]);

    /// <summary>Replaces a text in the part that lists the worksheets.</summary>
    public static void EditSheetList(string path, string text, string replacement)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Update);
        ZipArchiveEntry part = zip.GetEntry("xl/workbook.xml");
        string xml;
        using (var reader = new StreamReader(part.Open()))
            xml = reader.ReadToEnd();

        part.Delete();
        Add(zip, "xl/workbook.xml", xml.Replace(text, replacement));
    }

    /// <summary>Adds a file to a zip archive.</summary>
    public static void Add(ZipArchive zip, string name, string text)
    {
        using var writer = new StreamWriter(zip.CreateEntry(name).Open());
        writer.Write(text);
    }

    private static string WriteXml(string path, string[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        int[] numbers = [.. Enumerable.Range(1, sheets.Length)];
        Add(zip, "xl/workbook.xml", SheetList(numbers));
        Add(zip, "xl/_rels/workbook.xml.rels", Relationships(numbers));
        foreach (int number in numbers)
            Add(zip, $"xl/worksheets/sheet{number}.xml", $"<worksheet xmlns='{Main}'>{sheets[number - 1]}</worksheet>");

        return path;
    }

    private static string SheetList(int[] numbers)
    {
        string sheets = string.Concat(numbers.Select(n => $"<sheet name='Sayfa{n}' sheetId='{n}' r:id='r{n}'/>"));
        return $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{sheets}</sheets></workbook>";
    }

    private static string Relationships(int[] numbers)
    {
        string relationships = string.Concat(numbers.Select(Relationship));
        return $"<Relationships xmlns='{Package}'>{relationships}</Relationships>";
    }

    private static string Relationship(int number) =>
        $"<Relationship Id='r{number}' Type='{Relations}/worksheet' Target='worksheets/sheet{number}.xml'/>";

    private static string Rows(string text)
    {
        var rows = new StringBuilder();
        foreach ((int index, string line) in text.Split('\n').Index())
            rows.Append(Row(line, number: index + 1));

        return rows.ToString();
    }

    private static string Row(string line, int number)
    {
        var cells = new StringBuilder();
        foreach ((int column, string text) in line.Split(',').Index())
        {
            char letter = (char)('A' + column);
            cells.Append(Cell(text, address: $"{letter}{number}"));
        }

        return $"<row r='{number}'>{cells}</row>";
    }

    /// <summary>An empty cell is left out, and text that starts with # is an error such as #REF!.</summary>
    private static string Cell(string text, string address)
    {
        if (text == "")
            return "";
        if (text.StartsWith('#'))
            return $"<c r='{address}' t='e'><v>{text}</v></c>";
        if (double.TryParse(text, CultureInfo.InvariantCulture, out _))
            return $"<c r='{address}'><v>{text}</v></c>";

        return $"<c r='{address}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
    }
}
