using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>DYNA 1.2, the ASCII format of ESM and AFAD: a header of keys, and then one component.</summary>
internal static class DynaFormat
{
    private const string StepKey = "SAMPLING_INTERVAL_S";
    private const int HeaderLinesSearched = 70;

    public static bool Matches(RecordText text) =>
        text.StartsWith("EVENT_NAME") || text.FindLine(HeaderLinesSearched, GivesStep) >= 0;

    public static Accelerogram Read(RecordText text)
    {
        var header = new KeyedHeader(text);
        double count = header.RequiredNumber("NDATA");
        double step = header.RequiredNumber(StepKey);
        Unit unit = AccelerationUnit(header, text);
        RecordMetadata metadata = Describe(header, text.FileName);
        double[] samples = SampleBlock.Read(text, header.DataLine, count);
        return text.Record(samples, step, unit, metadata);
    }

    private static bool GivesStep(string line) => line.StartsWith(StepKey, StringComparison.OrdinalIgnoreCase);

    private static Unit AccelerationUnit(KeyedHeader header, RecordText text)
    {
        string? unitName = header.Text("UNITS");
        if (UnitNames.Find(unitName) is not { } unit)
            throw text.Error($"UNITS is {Names.Quote(unitName)}, which is not a known unit.");

        string quantity = header.Text("DATA_TYPE") ?? "";
        if (Names.Key(quantity) is not ("" or "acceleration"))
            throw text.NotAcceleration(quantity.ToLowerInvariant());
        if (!unit.CanConvertTo(Unit.G))
            throw text.NotAcceleration($"values in {unit.Symbol()}");
        return unit;
    }

    private static RecordMetadata Describe(KeyedHeader header, string fileName)
    {
        GeoPoint? station = PositionOf("STATION", header);
        string channel = header.Text("STREAM") ?? "";

        // Raw AFAD files name a filter too. Only the empty corner frequency shows that they are raw.
        double? corner = header.Number("LOW_CUT_FREQUENCY_HZ");
        bool isFiltered = corner > 0;

        // The last letter of a channel is its direction, and those before it are the instrument.
        string instrument = channel is "" ? "" : channel[..^1];
        var metadata = new RecordMetadata
        {
            Name = fileName,
            StartTime = header.Time("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS"),
            EventId = header.Text("EVENT_ID") ?? header.Text("EVENT_NAME"),
            StationId = StationId(header),
            StationPosition = station,
            Scenario = ScenarioOf(header, station),
            MagnitudeType = MagnitudeType(header),
            HighPassHz = isFiltered ? corner : null,
            IsRaw = !isFiltered,
            Header = header.Fields,
            Series = $"{instrument} {header.Text("PROCESSING")} {isFiltered} {header.Text("SENSOR_DEPTH_M")}",
        };
        return metadata.Oriented(channel);
    }

    private static GeoPoint? PositionOf(string place, KeyedHeader header) =>
        HeaderValues.Position(header.Number($"{place}_LONGITUDE_DEGREE"), header.Number($"{place}_LATITUDE_DEGREE"));

    private static string? StationId(KeyedHeader header)
    {
        string? network = header.Text("NETWORK");
        string? code = header.Text("STATION_CODE");
        return network is null || code is null ? code : $"{network}.{code}";
    }

    private static Scenario ScenarioOf(KeyedHeader header, GeoPoint? station)
    {
        GeoPoint? epicenter = PositionOf("EVENT", header);
        double? magnitude = header.Number("MAGNITUDE_W") ?? header.Number("MAGNITUDE_L");
        double? depth = header.Number("EVENT_DEPTH_KM");
        double? repi = header.Number("EPICENTRAL_DISTANCE_KM") ?? HeaderValues.Distance(station, epicenter);
        double? vs30 = header.Number("VS30_M/S");
        Scenario scenario = HeaderValues.Scenario(magnitude: magnitude, depth: depth, repi: repi, vs30: vs30);

        string? mechanism = header
            .Text("FOCAL_MECHANISM")
            ?.Replace(" faulting", "", StringComparison.OrdinalIgnoreCase);
        return InputNames.TryParseMechanism(mechanism, out double? rake) ? scenario with { Rake = rake } : scenario;
    }

    private static string? MagnitudeType(KeyedHeader header)
    {
        if (header.Number("MAGNITUDE_W") is not null)
            return "Mw";
        return header.Number("MAGNITUDE_L") is not null ? "ML" : null;
    }
}
