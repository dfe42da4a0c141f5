using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>
/// PEER's AT2: a title, a label, the quantity and its unit, the count and the step, and then the samples.
/// </summary>
internal static partial class PeerFormat
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string StepPattern = @"(?<step>[0-9.]+(E[-+]?\d+)?)";

    private const int HeaderLines = 4;
    private const int HeaderLinesSearched = 12;
    private const int SamplesPerLine = 5;

    // A smaller sample would need a third digit in its exponent.
    private const double SmallestWritten = 1e-99;

    public static bool Matches(RecordText text)
    {
        string fourthLine = text.Head.ElementAtOrDefault(text.First + HeaderLines - 1) ?? "";
        if (GivesCount(fourthLine))
            return true;

        // The search report in each download starts with PEER too.
        bool hasCount = text.FindLine(HeaderLinesSearched, GivesCount) >= 0;
        bool hasTitleOfRecord = text.Head[text.First].Contains("DATABASE RECORD", StringComparison.OrdinalIgnoreCase);
        return text.StartsWith("PEER ") && (hasCount || hasTitleOfRecord);
    }

    public static Accelerogram Read(RecordText text, RecordFileOptions options)
    {
        // Blank lines above the header are skipped, unless they stand for an empty title.
        int sizesLine = text.FindLine(HeaderLinesSearched, GivesCount);
        IEnumerable<string> trimmed = text.Head.Take(sizesLine + 1).Select(line => line.Trim());
        string[] header = [.. trimmed.Where(line => line.Length > 0).TakeLast(HeaderLines)];
        if (header is not [.., string label, string quantity, string sizes])
            throw text.Error("the header has no fourth line with NPTS and DT. Is the file truncated?");

        Unit unit = AccelerationUnit(quantity, text, sizesLine - 1);
        GroupCollection found = CountAndStep().Match(sizes).Groups;
        double? count = RecordText.Number(found["count"].Value);
        double? step = RecordText.Number(found["step"].Value);
        if (count is null || step is null)
            throw text.Error(sizesLine, $"{Names.Quote(sizes)} does not give NPTS and DT.");

        var metadata = new RecordMetadata
        {
            Name = text.FileName,
            HighPassHz = HighPassHz($"{quantity} {sizes}"),
            Header = ByLineNumber(header),
            SharesFirstSample = true,
        };
        metadata = text.OrientedByFileName(WithLabel(metadata, label));
        text.NoteOverruled(options, step.Value, unit);
        return text.Record(SampleBlock.Read(text, sizesLine + 1, count.Value), step.Value, unit, metadata);
    }

    public static void Write(TextWriter writer, Accelerogram record)
    {
        double? corner = record.Metadata.HighPassHz;
        string filter = corner is null ? "" : Invariant($". FILTER POINTS: HP={corner:0.0#######} Hz");
        writer.WriteLine("PEER FORMAT, WRITTEN BY GROUNDMOTION");
        writer.WriteLine(Label(record.Metadata));
        writer.WriteLine("ACCELERATION TIME SERIES IN UNITS OF G" + filter);
        writer.WriteLine(Invariant($"NPTS={record.Values.Length, 7}, DT={record.TimeStep, 8:0.0000########} SEC"));
        foreach (double[] row in record.Values.Chunk(SamplesPerLine))
            writer.WriteLine(string.Concat(row.Select(SampleText)));
    }

    private static bool GivesCount(string line) => line.Contains("NPTS", StringComparison.OrdinalIgnoreCase);

    private static Dictionary<string, string> ByLineNumber(string[] header)
    {
        Dictionary<string, string> fields = [];
        foreach ((int index, string line) in header.Index())
            fields.Add(Invariant($"line {index + 1}"), line);
        return fields;
    }

    private static Unit AccelerationUnit(string quantity, RecordText text, int line)
    {
        string words = quantity.ToUpperInvariant();
        if (SpectrumWords().IsMatch(words))
            throw text.NotAcceleration(ColumnHeading.Spectrum);
        if (words.Contains("VELOCITY", StringComparison.Ordinal))
            throw text.NotAcceleration("velocity");
        if (words.Contains("DISPLACEMENT", StringComparison.Ordinal))
            throw text.NotAcceleration("displacement");

        string unitName = UnitText().Match(words).Groups["unit"].Value;
        if (UnitNames.Find(unitName) is { } unit && unit.CanConvertTo(Unit.G))
            return unit;

        throw text.Error(
            line,
            $"{Names.Quote(quantity)} does not give acceleration in a known unit, "
                + "as \"ACCELERATION TIME SERIES IN UNITS OF G\" does."
        );
    }

    private static double? HighPassHz(string header)
    {
        double? corner = RecordText.Number(HighPassCorner().Match(header).Groups["hertz"].Value);
        return corner > 0 ? corner : null;
    }

    /// <summary>A label is the earthquake, which may have commas of its own, the station and the channel.</summary>
    private static RecordMetadata WithLabel(RecordMetadata metadata, string label)
    {
        string[] parts = label.Split(',', StringSplitOptions.TrimEntries);
        if (parts.Length > 2)
            metadata = metadata with { EventId = string.Join(", ", parts[..^2]), StationId = parts[^2] };
        return metadata.Oriented(Names.SplitBrackets(parts[^1]).Name);
    }

    private static string Label(RecordMetadata metadata)
    {
        string earthquake = metadata.EventId ?? metadata.FileName;
        string station = (metadata.StationId ?? metadata.FileName).Replace(',', ' ');
        string channel = ChannelText(metadata).Replace(',', ' ');
        return SafeText.ForTerminal($"{earthquake}, {station}, {channel}");
    }

    private static string ChannelText(RecordMetadata metadata) =>
        metadata switch
        {
            { IsVertical: true } => "UP",
            { Azimuth: { } azimuth } => Invariant($"{azimuth}"),
            _ => metadata.Channel ?? "unknown",
        };

    private static string SampleText(double sample)
    {
        double written = Math.Abs(sample) < SmallestWritten ? 0 : sample;
        return Invariant($"{written, 15:0.0000000E+00}");
    }

    // A time series may say that it was matched to a spectrum.
    [GeneratedRegex("^(?!.*TIME (SERIES|HISTORY)).*(SPECTR|FOURIER)")]
    private static partial Regex SpectrumWords();

    [GeneratedRegex(@"UNITS OF (?<unit>[^ .,]+)", Loose)]
    private static partial Regex UnitText();

    // Newer files have "NPTS= 4000, DT= .01 SEC", and older ones "4000 0.01 NPTS, DT".
    [GeneratedRegex(
        $@"NPTS\s*=\s*(?<count>\d+)\s*,?\s*DT\s*=\s*{StepPattern}|^(?<count>\d+)[\s,]+{StepPattern}\s+NPTS",
        Loose
    )]
    private static partial Regex CountAndStep();

    // The high-pass corner is the one with a negative count of poles.
    [GeneratedRegex(@"HP\s*=\s*(?<hertz>[0-9.]+)|-\d+\s*POLE\s*@\s*(?<hertz>[0-9.]+)", Loose)]
    private static partial Regex HighPassCorner();
}
