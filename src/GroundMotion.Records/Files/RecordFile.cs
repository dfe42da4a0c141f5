namespace GroundMotion.Records;

/// <summary>Reads and writes accelerograms. A failed write leaves an existing file as it was.</summary>
public static class RecordFile
{
    /// <summary>Two horizontals and a vertical.</summary>
    internal const int MostComponents = 3;

    /// <summary>
    /// Reads the one to three components of a file of up to 200 MB: PEER AT2, the ASCII of ESM, ITACA or AFAD, the
    /// older Turkish national format, or plain columns in text or xlsx. What was assumed is in each component's
    /// <see cref="RecordMetadata.Notices"/>. For a zip archive use <see cref="RecordingSet.Find"/>.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, holds no acceleration, or does not give its step or unit. The message says which, and
    /// where.
    /// </exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static IReadOnlyList<Accelerogram> Read(string path, RecordFileOptions? options = null)
    {
        using Stream stream = TextFile.OpenRead(path);
        return Read(new RecordText(stream, path), options ?? new());
    }

    /// <summary>Writes a time column and a column for each component, with the unit in the header.</summary>
    /// <exception cref="ArgumentException">There are not one to three components of one length and step.</exception>
    public static void WriteCsv(string path, IEnumerable<Accelerogram> components, Unit unit = Unit.G)
    {
        Accelerogram[] all = [.. components];
        foreach (Accelerogram record in all)
            Aligner.RequireSameStep(all[0], record);

        bool haveOneLength = all.DistinctBy(record => record.Values.Length).Count() == 1;
        if (!haveOneLength || all.Length > MostComponents)
        {
            throw new ArgumentException(
                "A file takes one to three components of equal length. Pad them, or write each on its own."
            );
        }

        PlainWriter.WriteCsv(path, all, unit);
    }

    /// <summary>Writes PEER's AT2, in g to eight digits.</summary>
    public static void WriteAt2(string path, Accelerogram record) =>
        OutputFile.WriteText(path, writer => PeerFormat.Write(writer, record));

    /// <summary>
    /// Writes one value a line and nothing else, for the Path time series of OpenSees. The step and the unit are not in
    /// the file.
    /// </summary>
    public static void WriteOpenSees(string path, Accelerogram record, Unit unit = Unit.G) =>
        OutputFile.WriteText(path, writer => PlainWriter.WriteSingleColumn(writer, record, unit));

    internal static Accelerogram[] Read(RecordText text, RecordFileOptions options)
    {
        text.IsMeantAsRecord = true;
        if (DynaFormat.Matches(text))
            return [DynaFormat.Read(text, options)];
        if (NationalFormat.Matches(text))
            return NationalFormat.Read(text, options);
        if (PeerFormat.Matches(text))
            return [PeerFormat.Read(text, options)];

        text.IsMeantAsRecord = false;
        return PlainFormat.Read(text, options);
    }
}
