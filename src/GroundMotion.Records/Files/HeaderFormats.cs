using System.Net;
using System.Text.RegularExpressions;
using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>The two formats whose header is lines of <c>KEY: value</c>: DYNA 1.2, which ESM and AFAD use, and the older Turkish national format.</summary>
internal static partial class HeaderFormats
{
    public static bool IsDyna(RecordText text) =>
        text.Lines[text.First].TrimStart().StartsWith("EVENT_NAME", StringComparison.OrdinalIgnoreCase)
        || text.Lines.Take(text.First + 70)
            .Any(line => line.StartsWith("SAMPLING_INTERVAL_S", StringComparison.OrdinalIgnoreCase));

    public static bool IsNational(RecordText text) =>
        text
            .Lines.Take(text.First + 20)
            .Any(line =>
                line.TrimStart().StartsWith("STRONG GROUND MOTION RECORDS OF T", StringComparison.OrdinalIgnoreCase)
                || line.StartsWith("SAMPLING INTERVAL (sec)", StringComparison.OrdinalIgnoreCase)
            );

    public static Accelerogram ReadDyna(RecordText text)
    {
        (Dictionary<string, string> fields, int dataLine) = text.Fields();
        (double count, double step) = (text.Required(fields, "NDATA"), text.Required(fields, "SAMPLING_INTERVAL_S"));
        string type = Names.Key(Field("DATA_TYPE"));
        Unit unit = UnitNames.Find(Field("UNITS"))
            ?? throw text.Error($"UNITS is {Names.Quote(Field("UNITS"))}, which is not a known unit.");
        if (!unit.CanConvertTo(Unit.G) || type is not ("" or "acceleration"))
        {
            throw text.NotAcceleration(
                type is "" or "acceleration" ? $"values in {unit.Symbol()}" : Field("DATA_TYPE")!.ToLowerInvariant()
            );
        }

        GeoPoint? station = Point(Number("STATION_LONGITUDE_DEGREE"), Number("STATION_LATITUDE_DEGREE"));
        double? repi = Number("EPICENTRAL_DISTANCE_KM")
            ?? Distance(station, Point(Number("EVENT_LONGITUDE_DEGREE"), Number("EVENT_LATITUDE_DEGREE")));
        var metadata = new RecordMetadata
        {
            Name = Path.GetFileName(text.Path),
            StartTime = RecordText.Time(Field("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS") ?? ""),
            EventId = Field("EVENT_ID") ?? Field("EVENT_NAME"),
            StationId =
                Field("NETWORK") is { } network && Field("STATION_CODE") is { } code
                    ? $"{network}.{code}"
                    : Field("STATION_CODE"),
            StationPosition = station,
            Scenario = Known(
                Number("MAGNITUDE_W") ?? Number("MAGNITUDE_L"),
                Number("EVENT_DEPTH_KM"),
                repi,
                Number("VS30_M/S")
            ) with
            {
                Rake = InputNames.TryParseMechanism(
                    Field("FOCAL_MECHANISM")?.Replace(" faulting", "", StringComparison.OrdinalIgnoreCase),
                    out double? rake
                )
                    ? rake
                    : null,
            },
            MagnitudeType =
                Number("MAGNITUDE_W") is not null ? "Mw"
                : Number("MAGNITUDE_L") is not null ? "ML"
                : null,
            HighPassHz = Number("LOW_CUT_FREQUENCY_HZ") is > 0 and var corner ? corner : null,

            // Raw AFAD files name a filter too. Only the empty corner gives them away.
            IsRaw = !(Number("LOW_CUT_FREQUENCY_HZ") > 0),
            Header = fields,
            Series =
                $"{Field("STREAM")?[..^1]} {Field("PROCESSING")} {Number("LOW_CUT_FREQUENCY_HZ") > 0} {Field("SENSOR_DEPTH_M")}",
        };
        return text.Record(text.Samples(dataLine, count), step, unit, metadata.Oriented(Field("STREAM") ?? ""));

        string? Field(string key) => fields.GetValueOrDefault(key) is [_, ..] value ? value : null;

        double? Number(string key) => RecordText.Number(Field(key));
    }

    public static Accelerogram[] ReadNational(RecordText text)
    {
        (Dictionary<string, string> fields, int dataLine) = text.Fields();
        (double count, double step) = (
            text.Required(fields, "NUMBER OF DATA"),
            text.Required(fields, "SAMPLING INTERVAL (sec)")
        );
        double[] samples = text.Samples(dataLine, count, columns: 3);
        string[] channels = text
            .Lines.Take(dataLine)
            .Last(line => !string.IsNullOrWhiteSpace(line))
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (
            !channels
                .Select(channel => Names.Key(channel))
                .Order(StringComparer.Ordinal)
                .SequenceEqual(["ew", "ns", "ud"])
        )
        {
            throw text.Error(dataLine - 1, "the columns must be named N-S, E-W and U-D.");
        }

        GeoPoint? station = Coordinates("STATION COORDINATES");
        string[] magnitude = Field("EARTHQUAKE MAGNITUDE").Split(' ', 2, StringSplitOptions.TrimEntries);
        var metadata = new RecordMetadata
        {
            StartTime = RecordText.Time(Field("RECORD TIME")),
            EventId = RecordText.Time(Field("EARTHQUAKE DATE"))?.ToString("s", CultureInfo.InvariantCulture),
            StationId = Field("STATION ID") is [_, ..] code ? "TK." + code : null,
            StationPosition = station,
            Scenario = Known(
                RecordText.Number(magnitude[0]),
                RecordText.Number(Field("EARTHQUAKE DEPTH (km)")),
                Distance(station, Coordinates("EPICENTER COORDINATES")),
                null
            ),
            MagnitudeType = magnitude.ElementAtOrDefault(1),
            IsRaw = true,
            Header = fields.ToDictionary(
                field => field.Key,
                field => WebUtility.HtmlDecode(field.Value),
                StringComparer.OrdinalIgnoreCase
            ),
        };
        return
        [
            .. channels.Select(
                (channel, column) =>
                    text.Record(
                        [.. samples.Where((_, index) => index % 3 == column)],
                        step,
                        Unit.CentimetersPerSecondSquared,
                        metadata.Oriented(channel) with
                        {
                            Name = $"{Path.GetFileName(text.Path)}#{channel}",
                        }
                    )
            ),
        ];

        string Field(string key) => fields.GetValueOrDefault(key, "");

        GeoPoint? Coordinates(string key)
        {
            GroupCollection parts = NorthEast().Match(Field(key)).Groups;
            return Point(RecordText.Number(parts[2].Value), RecordText.Number(parts[1].Value));
        }
    }

    private static GeoPoint? Point(double? longitude, double? latitude) =>
        longitude is >= -360 and <= 360 && latitude is >= -90 and <= 90 ? new(longitude.Value, latitude.Value) : null;

    private static double? Distance(GeoPoint? from, GeoPoint? to) => to is { } other ? from?.DistanceKmTo(other) : null;

    /// <summary>A header's wrong value is unknown, and no reason to refuse the samples.</summary>
    private static Scenario Known(double? magnitude, double? depth, double? repi, double? vs30)
    {
        (depth, repi) = (Possible(Input.HypocenterDepth, depth), Possible(Input.Repi, repi));
        return new()
        {
            Magnitude = Possible(Input.Magnitude, magnitude),
            HypocenterDepth = depth,
            Repi = repi,
            Rhypo = repi is { } r && depth is { } z ? Possible(Input.Rhypo, double.Hypot(r, z)) : null,
            Vs30 = Possible(Input.Vs30, vs30),
        };

        static double? Possible(Input input, double? value) =>
            value is { } number && input.Allows(number) ? number : null;
    }

    // The hyphen is a separator, and no sign.
    [GeneratedRegex(@"^([0-9.]+)\s*N\s*-\s*([0-9.]+)\s*E")]
    private static partial Regex NorthEast();
}
