using System.IO.Compression;
using System.Security;

namespace GroundMotion.Tests;

/// <summary>Writes the least that is an xlsx file.</summary>
internal static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Each text is a worksheet, with commas between its cells. What reads as a number is stored as one.</summary>
    public static string Write(string path, params string[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        int[] numbers = [.. Enumerable.Range(1, sheets.Length)];
        Add(
            "xl/workbook.xml",
            $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{string.Concat(numbers.Select(n => $"<sheet name='Sayfa{n}' sheetId='{n}' r:id='r{n}'/>"))}</sheets></workbook>"
        );
        Add(
            "xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + string.Concat(
                    numbers.Select(n =>
                        $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>"
                    )
                )
                + "</Relationships>"
        );
        foreach (int n in numbers)
        {
            var rows = sheets[n - 1]
                .Split('\n')
                .Select(
                    (line, row) =>
                        $"<row r='{row + 1}'>{string.Concat(line.Split(',').Select((cell, column) => Cell(cell, column, row + 1)))}</row>"
                );
            Add(
                $"xl/worksheets/sheet{n}.xml",
                $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>"
            );
        }

        return path;

        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }
    }

    private static string Cell(string text, int column, int row) =>
        text == "" ? ""
        : text.StartsWith('#') ? $"<c r='{(char)('A' + column)}{row}' t='e'><v>{text}</v></c>"
        : double.TryParse(text, CultureInfo.InvariantCulture, out _)
            ? $"<c r='{(char)('A' + column)}{row}'><v>{text}</v></c>"
        : $"<c r='{(char)('A' + column)}{row}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
}
