using System.Net;
using System.Text.RegularExpressions;
using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>The older Turkish national format: a header of keys, and then three raw components in cm/s².</summary>
internal static partial class NationalFormat
{
    // The title ends in TURKEY or TURKIYE.
    private const string Title = "STRONG GROUND MOTION RECORDS OF T";
    private const string StepKey = "SAMPLING INTERVAL (sec)";
    private const int HeaderLinesSearched = 20;
    private const int Columns = 3;

    public static bool Matches(RecordText text) => text.FindLine(HeaderLinesSearched, MarksFormat) >= 0;

    public static Accelerogram[] Read(RecordText text, RecordFileOptions options)
    {
        var header = new KeyedHeader(text);
        double count = header.RequiredNumber("NUMBER OF DATA");
        double step = header.RequiredNumber(StepKey);
        ReadOnlySpan<double> interleaved = SampleBlock.Read(text, header.DataLine, count, Columns);
        string[] channels = Channels(text, header.DataLine);
        RecordMetadata shared = Describe(header) with { Name = text.FileName };
        text.NoteOverruled(options, step, Unit.CentimetersPerSecondSquared);

        var components = new Accelerogram[Columns];
        foreach ((int column, string channel) in channels.Index())
        {
            var samples = new double[interleaved.Length / Columns];
            for (int row = 0; row < samples.Length; row++)
                samples[row] = interleaved[row * Columns + column];

            RecordMetadata metadata = shared.Oriented(channel).AsOneOfSeveral();
            components[column] = text.Record(samples, step, Unit.CentimetersPerSecondSquared, metadata);
        }

        return components;
    }

    private static bool MarksFormat(string line) =>
        line.TrimStart().StartsWith(Title, StringComparison.OrdinalIgnoreCase)
        || line.StartsWith(StepKey, StringComparison.OrdinalIgnoreCase);

    /// <summary>The names of the columns, which are the header's last line.</summary>
    private static string[] Channels(RecordText text, int dataLine)
    {
        string lastLine = text.Head.Take(dataLine).Last(line => !string.IsNullOrWhiteSpace(line));
        string[] channels = Separators.SplitAtBlanks(lastLine);
        IEnumerable<string> keys = channels.Select(channel => Names.Key(channel)).Order(StringComparer.Ordinal);
        if (!keys.SequenceEqual(["ew", "ns", "ud"]))
            throw text.Error(dataLine - 1, "the columns must be named N-S, E-W and U-D.");
        return channels;
    }

    private static RecordMetadata Describe(KeyedHeader header)
    {
        GeoPoint? station = Position(header.Text("STATION COORDINATES"));
        GeoPoint? epicenter = Position(header.Text("EPICENTER COORDINATES"));

        // The magnitude is followed by its type, as in "3.0 ML".
        string magnitudeField = header.Text("EARTHQUAKE MAGNITUDE") ?? "";
        string[] magnitudeAndType = magnitudeField.Split(' ', 2, StringSplitOptions.TrimEntries);
        return new RecordMetadata
        {
            StartTime = header.Time("RECORD TIME"),
            EventId = header.Time("EARTHQUAKE DATE")?.ToString("s", CultureInfo.InvariantCulture),
            StationId = header.Text("STATION ID") is { } code ? "TK." + code : null,
            StationPosition = station,
            OriginTime = header.Time("EARTHQUAKE DATE"),
            Epicenter = epicenter,
            Scenario = HeaderValues.Scenario(
                magnitude: RecordText.Number(magnitudeAndType[0]),
                depth: header.Number("EARTHQUAKE DEPTH (km)"),
                repi: HeaderValues.Distance(station, epicenter),
                vs30: null
            ),
            MagnitudeType = magnitudeAndType.ElementAtOrDefault(1),
            IsRaw = true,
            Header = header.Fields.ToDictionary(
                field => field.Key,
                field => WebUtility.HtmlDecode(field.Value),
                StringComparer.OrdinalIgnoreCase
            ),
        };
    }

    private static GeoPoint? Position(string? coordinates)
    {
        GroupCollection parts = NorthAndEast().Match(coordinates ?? "").Groups;
        double? longitude = RecordText.Number(parts["east"].Value);
        double? latitude = RecordText.Number(parts["north"].Value);
        return HeaderValues.Position(longitude, latitude);
    }

    // In "36.5N-27.1E" the hyphen is a separator, not a minus sign.
    [GeneratedRegex(@"^(?<north>[0-9.]+)\s*N\s*-\s*(?<east>[0-9.]+)\s*E")]
    private static partial Regex NorthAndEast();
}
