using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>PEER's AT2: a title, a label, the quantity and its unit, the count and the step, and then the samples.</summary>
internal static partial class PeerFormat
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static bool Matches(RecordText text) =>
        text.Lines[text.First].TrimStart().StartsWith("PEER ", StringComparison.OrdinalIgnoreCase)
        || text.Lines.Skip(text.First + 3)
            .Take(1)
            .Any(line => line.Contains("NPTS", StringComparison.OrdinalIgnoreCase));

    public static Accelerogram Read(RecordText text)
    {
        // Blank lines above the header are passed over, unless they stand for an empty title.
        int last = Array.FindIndex(text.Lines, 0, Math.Min(text.Lines.Length, text.First + 12), line =>
            line.Contains("NPTS", StringComparison.OrdinalIgnoreCase)
        );
        string[] header =
        [
            .. text.Lines.Take(last + 1).Select(line => line.Trim()).Where(line => line.Length > 0).TakeLast(4),
        ];
        if (header.Length < 3)
            throw text.Error("the header has no fourth line with NPTS and DT. Is the file truncated?");

        string quantity = header[^2].ToUpperInvariant();
        if (
            Array.Find(["VELOCITY", "DISPLACEMENT"], word => quantity.Contains(word, StringComparison.Ordinal)) is
            { } other
        )
        {
            throw text.NotAcceleration(other.ToLowerInvariant());
        }

        Unit unit =
            UnitNames.Find(UnitText().Match(quantity).Groups[1].Value) is { } stated && stated.CanConvertTo(Unit.G)
                ? stated
                : throw text.Error(
                    last - 1,
                    $"{Names.Quote(header[^2])} does not give acceleration in a known unit, as \"ACCELERATION TIME SERIES IN UNITS OF G\" does."
                );

        GroupCollection sizes = Sizes().Match(header[^1]).Groups;
        if (
            RecordText.Number(sizes["count"].Value) is not { } count
            || RecordText.Number(sizes["step"].Value) is not { } step
        )
        {
            throw text.Error(last, $"{Names.Quote(header[^1])} does not give NPTS and DT.");
        }

        string[] label = header[^3].Split(',', StringSplitOptions.TrimEntries);
        var metadata = new RecordMetadata
        {
            Name = Path.GetFileName(text.Path),
            EventId = label.Length > 2 ? string.Join(", ", label[..^2]) : null,
            StationId = label.Length > 2 ? label[^2] : null,
            HighPassHz = RecordText.Number(Corner().Match(header[^2] + " " + header[^1]).Groups["hertz"].Value)
                is > 0
                    and var corner
                ? corner
                : null,
            Header = header.Select((line, index) => (Invariant($"line {index + 1}"), line)).ToDictionary(),
            SharesFirstSample = true,
        };
        return text.Record(
            text.Samples(last + 1, count),
            step,
            unit,
            metadata.Oriented(Names.SplitBrackets(label[^1]).Name)
        );
    }

    public static void Write(TextWriter writer, Accelerogram record)
    {
        RecordMetadata about = record.Metadata;
        string channel =
            about.IsVertical == true ? "UP"
            : about.Azimuth is { } azimuth ? Invariant($"{azimuth}")
            : about.Channel ?? "unknown";
        writer.WriteLine("PEER FORMAT, WRITTEN BY GROUNDMOTION");
        writer.WriteLine(
            SafeText.ForTerminal(
                $"{about.EventId ?? about.FileName}, {(about.StationId ?? about.FileName).Replace(',', ' ')}, {channel.Replace(',', ' ')}"
            )
        );
        writer.WriteLine(
            "ACCELERATION TIME SERIES IN UNITS OF G"
                + (about.HighPassHz is { } corner ? Invariant($". FILTER POINTS: HP={corner:0.0#######} Hz") : "")
        );
        writer.WriteLine(Invariant($"NPTS={record.Values.Length, 7}, DT={record.TimeStep, 8:0.0000########} SEC"));
        foreach (double[] row in record.Values.Chunk(5))
        {
            writer.WriteLine(
                string.Concat(
                    row.Select(value => Invariant($"{(Math.Abs(value) < 1e-99 ? 0 : value), 15:0.0000000E+00}"))
                )
            );
        }
    }

    [GeneratedRegex(@"UNITS OF ([^ .,]+)", Loose)]
    private static partial Regex UnitText();

    [GeneratedRegex(
        @"NPTS\s*=\s*(?<count>\d+)\s*,?\s*DT\s*=\s*(?<step>[0-9.]+(E[-+]?\d+)?)|^(?<count>\d+)[\s,]+(?<step>[0-9.]+(E[-+]?\d+)?)\s+NPTS",
        Loose
    )]
    private static partial Regex Sizes();

    // The high-pass corner is the one with a negative count of poles.
    [GeneratedRegex(@"HP\s*=\s*(?<hertz>[0-9.]+)|-\d+\s*POLE\s*@\s*(?<hertz>[0-9.]+)", Loose)]
    private static partial Regex Corner();
}
