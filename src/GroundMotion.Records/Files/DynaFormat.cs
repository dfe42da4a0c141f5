using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>
/// DYNA 1.2, the ASCII format of ESM and AFAD, and its forerunner at ITACA: a header of keys, and then one component.
/// </summary>
internal static class DynaFormat
{
    private const string StepKey = "SAMPLING_INTERVAL_S";
    private const int HeaderLinesSearched = 70;

    private static readonly string[] ProcessingWords = ["unprocessed", "processed", "uncorrected", "corrected", "raw"];

    public static bool Matches(RecordText text) =>
        text.StartsWith("EVENT_NAME") || text.FindLine(HeaderLinesSearched, GivesStep) >= 0;

    public static Accelerogram Read(RecordText text, RecordFileOptions options)
    {
        var header = new KeyedHeader(text);
        RequireAcceleration(header, text);
        double count = header.RequiredNumber("NDATA");
        double step = header.RequiredNumber(StepKey);
        Unit unit = AccelerationUnit(header, text);
        RecordMetadata metadata = text.OrientedByFileName(Describe(header, text.FileName));
        text.NoteOverruled(options, step, unit);
        return text.Record(SampleBlock.Read(text, header.DataLine, count), step, unit, metadata);
    }

    /// <summary>This comes first, since a spectrum has no time step and would otherwise seem damaged.</summary>
    private static void RequireAcceleration(KeyedHeader header, RecordText text)
    {
        string quantity = header.Text("DATA_TYPE") ?? "";
        IEnumerable<string> words = ChannelName.Words(quantity).Except(ProcessingWords);
        if (words.Any(word => word is not ("acceleration" or "acc" or "ivme")))
            throw text.NotAcceleration(quantity.ToLowerInvariant());
    }

    private static bool GivesStep(string line) => line.StartsWith(StepKey, StringComparison.OrdinalIgnoreCase);

    private static Unit AccelerationUnit(KeyedHeader header, RecordText text)
    {
        string? unitName = header.Text("UNITS");
        if (UnitNames.Find(unitName) is not { } unit)
            throw text.Error($"UNITS is {Names.Quote(unitName)}, which is not a known unit.");

        if (!unit.CanConvertTo(Unit.G))
            throw text.NotAcceleration($"values in {unit.Symbol()}");
        return unit;
    }

    private static RecordMetadata Describe(KeyedHeader header, string fileName)
    {
        GeoPoint? station = PositionOf("STATION", header);
        string stream = header.Text("STREAM") ?? "";
        string channel = stream is "" ? header.Text("COMPONENT") ?? "" : stream;
        DateTime? originTime = header.Time("EVENT_DATE_YYYYMMDD", "EVENT_TIME_HHMMSS");

        // Raw AFAD files name a filter too. Only the empty corner frequency shows that they are raw.
        double? corner = header.Number("LOW_CUT_FREQUENCY_HZ");
        bool isFiltered = corner > 0;

        // The last letter of a stream is its direction, and those before it are the instrument.
        string instrument = stream is "" ? "" : stream[..^1];
        var metadata = new RecordMetadata
        {
            Name = fileName,
            StartTime = header.Time("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS"),
            EventId = EventId(header, originTime),
            OriginTime = originTime,
            Epicenter = PositionOf("EVENT", header),
            StationId = StationId(header),
            StationPosition = station,
            Scenario = ScenarioOf(header, station),
            MagnitudeType = MagnitudeType(header),
            HighPassHz = isFiltered ? corner : null,
            SensorDepthMeters = header.Number("SENSOR_DEPTH_M"),
            IsRaw = !isFiltered,
            Header = header.Fields,
            Series = $"{instrument} {header.Text("PROCESSING")} {isFiltered} {header.Text("SENSOR_DEPTH_M")}",
        };
        return metadata.Oriented(channel);
    }

    /// <summary>ITACA has no ids, and may give one name to several earthquakes, so the time is added.</summary>
    private static string? EventId(KeyedHeader header, DateTime? originTime)
    {
        string? name = header.Text("EVENT_NAME");
        if (header.Fields.ContainsKey("EVENT_ID") || originTime is null)
            return header.Text("EVENT_ID") ?? name;
        return Invariant($"{name} {originTime:s}").TrimStart();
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
