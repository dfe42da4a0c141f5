using System.Text;

namespace GroundMotion.Records;

/// <summary>Turns the first worksheet of a workbook into the text that it would be saved as.</summary>
internal static class SheetText
{
    // The text is held twice, at two bytes a character. This keeps it well within the memory of a value.
    private const int CharactersPerValue = 10;

    public static string Read(Stream stream, string path)
    {
        using var sheet = new SheetRows(stream, 0, path);
        long mostCharacters = Math.Min(
            RecordText.MostMegabytes * 1_000_000L,
            SampleLimit.MostValues * CharactersPerValue
        );
        var text = new StringBuilder();
        while (sheet.MoveNext())
        {
            Separators.AppendRow(text, Enumerable.Range(0, sheet.Count).Select(CellText));
            if (text.Length > mostCharacters)
            {
                throw new InvalidDataException(
                    Invariant($"{path}: the worksheet has more than {mostCharacters} characters, which is the limit.")
                );
            }
        }

        return text.ToString();

        string CellText(int column) =>
            sheet.StoredNumber(column) is { } number ? Invariant($"{number}") : sheet[column].ToString();
    }
}
