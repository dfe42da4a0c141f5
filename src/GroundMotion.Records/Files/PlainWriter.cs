namespace GroundMotion.Records;

/// <summary>Writes records as plain columns, which <see cref="PlainFormat"/> reads back.</summary>
internal static class PlainWriter
{
    // Rounding to this many decimals writes 0.03 s, and not 0.030000000000000002 s.
    private const int TimeDecimals = 10;

    /// <summary>Writes a time column, and a column for each of the components, which share a time axis.</summary>
    public static void WriteCsv(string path, Accelerogram[] components, Unit unit)
    {
        List<string> header = ["time (s)"];
        foreach ((int index, Accelerogram record) in components.Index())
            header.Add($"{ColumnName(record.Metadata, index)} ({unit.Symbol()})");

        OutputFile.WriteCsv(path, header, table => WriteRows(table, components, unit));
    }

    public static void WriteSingleColumn(TextWriter writer, Accelerogram record, Unit unit)
    {
        foreach (double sample in record.Values)
            writer.WriteLine(Invariant($"{Units.Convert(sample, Unit.G, unit):0.000000000E+00}"));
    }

    private static void WriteRows(TableWriter table, Accelerogram[] components, Unit unit)
    {
        Accelerogram first = components[0];
        for (int i = 0; i < first.Values.Length; i++)
        {
            table.Number(Math.Round(i * first.TimeStep, TimeDecimals));
            foreach (Accelerogram record in components)
                table.Number(Units.Convert(record.Values[i], Unit.G, unit));
            table.EndRow();
        }
    }

    private static string ColumnName(RecordMetadata metadata, int index) =>
        metadata switch
        {
            { IsVertical: true } => "up",
            { Azimuth: { } azimuth } when azimuth % 360 == 0 => "north",
            { Azimuth: 90 } => "east",
            _ => Invariant($"h{index + 1}"),
        };
}
