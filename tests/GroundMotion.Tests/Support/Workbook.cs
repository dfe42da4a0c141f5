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
    public static string Write(string path, params string[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        int[] numbers = [.. Enumerable.Range(1, sheets.Length)];
        Add(zip, "xl/workbook.xml", SheetList(numbers));
        Add(zip, "xl/_rels/workbook.xml.rels", Relationships(numbers));
        foreach (int number in numbers)
            Add(zip, $"xl/worksheets/sheet{number}.xml", Worksheet(sheets[number - 1]));

        return path;
    }

    private static void Add(ZipArchive zip, string name, string xml)
    {
        using var writer = new StreamWriter(zip.CreateEntry(name).Open());
        writer.Write(xml);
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

    private static string Worksheet(string text)
    {
        var rows = new StringBuilder();
        foreach ((int index, string line) in text.Split('\n').Index())
            rows.Append(Row(line, number: index + 1));

        return $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>";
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
