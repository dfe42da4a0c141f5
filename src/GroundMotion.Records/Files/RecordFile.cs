using System.Text;

namespace GroundMotion.Records;

/// <summary>What a file of plain columns may not say of itself. The other formats say it all, and ignore this. Immutable.</summary>
public sealed record RecordFileOptions
{
    /// <summary>The time between samples, s, where there is no time column.</summary>
    public double? TimeStep { get; init; }

    /// <summary>The unit of acceleration, where no header gives it.</summary>
    public Unit? AccelerationUnit { get; init; }
}

/// <summary>Reads and writes accelerograms. A failed write leaves an existing file as it was.</summary>
public static class RecordFile
{
    private const int MostMegabytes = 200;

    /// <summary>Reads the one to three components of a file of up to 200 MB: PEER AT2, ESM or AFAD ASCII, the older Turkish national format, or plain columns in text or xlsx.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, holds no acceleration, or does not give its step or unit. The message says which, and where.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static IReadOnlyList<Accelerogram> Read(string path, RecordFileOptions? options = null) =>
        Read(Open(path), options ?? new());

    /// <summary>Writes a time column and a column for each component, with the unit in the header.</summary>
    /// <exception cref="ArgumentException">There are not one to three components of one length and step.</exception>
    public static void WriteCsv(string path, IEnumerable<Accelerogram> components, Unit unit = Unit.G)
    {
        Accelerogram[] all = [.. components];
        Array.ForEach(all, record => Aligner.RequireSameStep(all[0], record));
        if (all.Length is 0 or > 3 || all.Any(record => record.Values.Length != all[0].Values.Length))
        {
            throw new ArgumentException(
                "A file takes one to three components of equal length. Pad them, or write each on its own."
            );
        }

        PlainFormat.WriteCsv(path, all, unit);
    }

    /// <summary>Writes PEER's AT2, in g to eight digits.</summary>
    public static void WriteAt2(string path, Accelerogram record) =>
        OutputFile.WriteText(path, writer => PeerFormat.Write(writer, record));

    /// <summary>Writes one value a line and nothing else, for the Path time series of OpenSees. The step and the unit are not in the file.</summary>
    public static void WriteOpenSees(string path, Accelerogram record, Unit unit = Unit.G) =>
        OutputFile.WriteText(path, writer =>
            Array.ForEach(record.Values, value =>
                writer.WriteLine(Invariant($"{Units.Convert(value, Unit.G, unit):0.000000000E+00}"))
            )
        );

    internal static Accelerogram[] Read(RecordText text, RecordFileOptions options) =>
        HeaderFormats.IsDyna(text) ? [HeaderFormats.ReadDyna(text)]
        : HeaderFormats.IsNational(text) ? HeaderFormats.ReadNational(text)
        : PeerFormat.Matches(text) ? [PeerFormat.Read(text)]
        : PlainFormat.Read(text, options);

    internal static bool DescribesItself(RecordText text) =>
        HeaderFormats.IsDyna(text) || HeaderFormats.IsNational(text) || PeerFormat.Matches(text);

    internal static RecordText Open(string path)
    {
        using Stream stream = TextFile.OpenRead(path);
        if (!SheetRows.IsWorkbook(stream))
            return new(path, TextFile.ReadAll(stream, path, MostMegabytes));

        // The first worksheet, as the text that it would be saved as.
        using var sheet = new SheetRows(stream, 0, path);
        sheet.ShowErrors();
        var lines = new StringBuilder();
        while (sheet.MoveNext())
        {
            lines
                .AppendJoin(
                    ';',
                    Enumerable
                        .Range(0, sheet.Count)
                        .Select(column =>
                            sheet.StoredNumber(column) is { } number ? Invariant($"{number}") : sheet[column].ToString()
                        )
                )
                .Append(";\n");
        }

        return new(path, lines.ToString());
    }
}
