using System.Text;

namespace GroundMotion.Records;

/// <summary>
/// The text of a record's file, and what all formats do with it. Only the first lines are kept in memory. Lines count
/// from 0 here, and from 1 in messages.
/// </summary>
internal sealed class RecordText
{
    public const int MostMegabytes = 200;

    private const int HeadLines = 1000;

    private readonly Func<TextReader> _open;

    /// <summary>
    /// Reads a text file, or the first worksheet of a workbook as the text that it would be saved as. The stream must
    /// stay open while the text is in use.
    /// </summary>
    public RecordText(Stream stream, string path)
    {
        Path = path;
        if (OtherFormats.Refusal(stream, path) is { } refusal)
            throw OtherContent(refusal);

        RequireAllowedSize(stream.Length, path);
        if (SheetRows.IsWorkbook(stream))
        {
            string sheet = SheetText.Read(stream, path);
            _open = () => new StringReader(sheet);
        }
        else
        {
            Encoding encoding = TextFile.DetectEncoding(stream, path);
            _open = () => TextFile.Read(stream, encoding);
        }

        Head = ReadHead();
        First = Math.Max(Array.FindIndex(Head, line => !string.IsNullOrWhiteSpace(line)), 0);
    }

    public string Path { get; }

    public string FileName => System.IO.Path.GetFileName(Path);

    /// <summary>The first lines, which hold any header. Of a very long line it has only the start.</summary>
    public string[] Head { get; }

    /// <summary>The first line that is not blank.</summary>
    public int First { get; }

    /// <summary>
    /// Whether the header has shown that the file is meant to be a record. An error then means that it is damaged.
    /// </summary>
    public bool IsMeantAsRecord { get; set; }

    /// <summary>What was assumed or passed over while reading.</summary>
    public List<string> Notices { get; } = [];

    /// <summary>A finite number with either decimal mark; null for any other text.</summary>
    public static double? Number(ReadOnlySpan<char> text) =>
        NumberText.TryParse(text.Trim(), out double value) ? value : null;

    /// <summary>Whether an error is one of <see cref="OtherContent"/>.</summary>
    public static bool IsOtherContent(Exception error) => error.InnerException is NotSupportedException;

    public static void RequireAllowedSize(long bytes, string path) =>
        TextFile.RequireAtMost(bytes, path, MostMegabytes);

    /// <summary>A reader from the start of the text. Only one may be in use at a time.</summary>
    public LineReader ReadLines() => new(_open());

    /// <summary>
    /// The index of the first line that matches; -1 if none does. The search ends <paramref name="linesSearched"/>
    /// lines after the blank lines at the start.
    /// </summary>
    public int FindLine(int linesSearched, Predicate<string> matches) =>
        Array.FindIndex(Head, 0, Math.Min(Head.Length, First + linesSearched), matches);

    /// <summary>Whether the first line that is not blank starts with these words, in any letter case.</summary>
    public bool StartsWith(string words) =>
        Head[First].TrimStart().StartsWith(words, StringComparison.OrdinalIgnoreCase);

    public InvalidDataException Error(string problem) => new($"{Path}: {problem}");

    public InvalidDataException Error(int line, string problem) => Error(Invariant($"line {line + 1}: {problem}"));

    /// <summary>
    /// The error for a file that is not damaged, but holds something else. A folder's reader skips such files.
    /// </summary>
    public InvalidDataException OtherContent(string problem) => new($"{Path}: {problem}", new NotSupportedException());

    public InvalidDataException NotAcceleration(string what) =>
        OtherContent($"the file holds {what}, not acceleration in time.");

    /// <summary>Refuses a file as soon as the values that have been read pass a limit.</summary>
    public void RequireRoom(int rows, int columns)
    {
        if (rows > Accelerogram.MostSamples)
            throw Error(Invariant($"the file has more than {Accelerogram.MostSamples} samples, which is the limit."));
        if ((long)rows * columns > SampleLimit.MostValues)
            throw Error("the file has " + SampleLimit.Exceeded);
    }

    /// <summary>Says which options are not used, because the header gives another step or unit.</summary>
    public void NoteOverruled(RecordFileOptions options, double step, Unit unit)
    {
        if (options.TimeStep is { } givenStep && givenStep != step)
        {
            Notices.Add(
                Invariant($"{FileName}: the header's time step of {step} s overrules the {givenStep} s of --dt")
            );
        }

        if (options.AccelerationUnit is { } givenUnit && givenUnit != unit)
        {
            Notices.Add(
                $"{FileName}: the header's unit, {unit.Symbol()}, overrules the {givenUnit.Symbol()} of --unit"
            );
        }
    }

    /// <summary>Makes a record of this file's samples, with errors that name the file.</summary>
    public Accelerogram Record(ReadOnlySpan<double> samples, double timeStep, Unit unit, RecordMetadata metadata)
    {
        Accelerogram record;
        try
        {
            record = new(samples, timeStep, unit, metadata with { SourcePath = Path, Notices = [.. Notices] });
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

    /// <summary>Takes the direction of a file's only component from the file's name, if the header has none.</summary>
    public RecordMetadata OrientedByFileName(RecordMetadata metadata)
    {
        string stem = System.IO.Path.GetFileNameWithoutExtension(Path);
        if (metadata.IsVertical is not null || ChannelName.DirectionOfFile(stem) is not { } direction)
            return metadata;

        Notices.Add($"{FileName} is taken as {direction}, because of the file's name");
        return metadata.Pointing(direction);
    }

    private string[] ReadHead()
    {
        List<string> head = [];
        using LineReader lines = ReadLines();
        while (head.Count < HeadLines && lines.MoveNext())
        {
            bool startsLine = lines.Line == head.Count;
            if (startsLine)
                head.Add(lines.Text.ToString());
        }

        return [.. head];
    }
}
