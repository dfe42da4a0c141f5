using System.Text;

namespace GroundMotion.Records;

/// <summary>
/// The lines of a record's file, and what all formats do with them. Lines count from 0 here, and from 1 in messages.
/// </summary>
internal sealed class RecordText
{
    private const int MostMegabytes = 200;

    private RecordText(string path, string text)
    {
        Path = path;
        Lines = text.ReplaceLineEndings("\n").Split('\n');
        First = Math.Max(Array.FindIndex(Lines, line => !string.IsNullOrWhiteSpace(line)), 0);
    }

    public string Path { get; }

    public string FileName => System.IO.Path.GetFileName(Path);

    public string[] Lines { get; }

    /// <summary>The first line that is not blank.</summary>
    public int First { get; }

    /// <summary>
    /// The index of the last line. That line is empty if the file ends with a line break, as a complete file does.
    /// </summary>
    public int Last => Lines.Length - 1;

    /// <summary>
    /// Reads a text file, or the first worksheet of a workbook as the text that it would be saved as.
    /// </summary>
    public static RecordText Open(string path)
    {
        using Stream stream = TextFile.OpenRead(path);
        bool isWorkbook = SheetRows.IsWorkbook(stream);
        return new(path, isWorkbook ? FirstSheet(stream, path) : TextFile.ReadAll(stream, path, MostMegabytes));
    }

    /// <summary>A finite number with either decimal mark; null for any other text.</summary>
    public static double? Number(ReadOnlySpan<char> text) =>
        NumberText.TryParse(text.Trim(), out double value) ? value : null;

    /// <summary>Whether an error is one of <see cref="NotAcceleration"/>.</summary>
    public static bool IsNotAcceleration(InvalidDataException error) => error.InnerException is NotSupportedException;

    /// <summary>
    /// The index of the first line that matches; -1 if none does. The search ends <paramref name="linesSearched"/>
    /// lines after the blank lines at the start.
    /// </summary>
    public int FindLine(int linesSearched, Predicate<string> matches) =>
        Array.FindIndex(Lines, 0, Math.Min(Lines.Length, First + linesSearched), matches);

    /// <summary>Whether the first line that is not blank starts with these words, in any letter case.</summary>
    public bool StartsWith(string words) =>
        Lines[First].TrimStart().StartsWith(words, StringComparison.OrdinalIgnoreCase);

    public InvalidDataException Error(string problem) => new($"{Path}: {problem}");

    public InvalidDataException Error(int line, string problem) => Error(Invariant($"line {line + 1}: {problem}"));

    /// <summary>What to add to an error in a line: a question about truncation, if the file ends within it.</summary>
    public string TruncationHint(int line) => line == Last ? " Is the file truncated?" : "";

    /// <summary>
    /// The error for a file that is not damaged, but holds something else. A folder's reader skips such files.
    /// </summary>
    public InvalidDataException NotAcceleration(string what) =>
        new($"{Path}: the file holds {what}, not acceleration.", new NotSupportedException());

    /// <summary>Makes a record of this file's samples, with errors that name the file.</summary>
    public Accelerogram Record(double[] samples, double timeStep, Unit unit, RecordMetadata metadata)
    {
        Accelerogram record;
        try
        {
            record = new(samples, timeStep, unit, metadata);
        }
        catch (ArgumentException error)
        {
            throw Error(error.Message);
        }

        if (record.Pga > RecordedMotion.HighestPga)
        {
            throw Error(
                Invariant($"a peak of {record.Pga:G4} g is more than was ever recorded. ")
                    + $"Is the unit really {unit.Symbol()}?"
            );
        }

        return record;
    }

    private static string FirstSheet(Stream stream, string path)
    {
        using var sheet = new SheetRows(stream, 0, path);
        sheet.ShowErrors();
        var text = new StringBuilder();
        while (sheet.MoveNext())
            Separators.AppendRow(text, Enumerable.Range(0, sheet.Count).Select(CellText));
        return text.ToString();

        string CellText(int column) =>
            sheet.StoredNumber(column) is { } number ? Invariant($"{number}") : sheet[column].ToString();
    }
}
