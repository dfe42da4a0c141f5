using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>Looks for options that cannot be right for all the recordings of a set.</summary>
/// <param name="headers">A header of each recording.</param>
/// <param name="options">The options of the set.</param>
internal sealed class SetWarnings(RecordMetadata[] headers, RecordingOptions options)
{
    private const int MostListed = 12;
    private const string SitesAdvice = "To give each its own, use --sites (in code, Stations).";

    // Agencies, and revisions of one agency, place an earthquake within these of each other.
    private const double MostSecondsApart = 30;
    private const double MostKmApart = 50;

    private readonly RecordMetadata[] _earthquakes =
    [
        .. headers.Where(header => header.EventId is not null).DistinctBy(header => header.EventId),
    ];

    public IEnumerable<string> All()
    {
        string?[] ofScenario = [OneDistance(), OneVs30(), OneBasin(), OneMagnitude()];
        if (options.Rupture is not { } rupture)
            return ofScenario.OfType<string>();

        string?[] ofRupture = [SeveralEarthquakes(), OtherEarthquake(rupture), RepeatedStations()];
        return ofScenario.Concat(ofRupture).OfType<string>();
    }

    private static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        string listed = string.Join(", ", all.Take(MostListed));
        return all.Length > MostListed ? Invariant($"{listed} and {all.Length - MostListed} more") : listed;
    }

    private static string Station(RecordMetadata header) => header.StationId ?? header.FileName;

    private static string StationKey(RecordMetadata header) => header.StationId ?? header.SourcePath ?? "";

    private static string WithRepi(RecordMetadata header) =>
        Invariant($"{Station(header)} {header.Scenario.Repi:0.#} km");

    private static string WithMagnitude(RecordMetadata header) =>
        header.Scenario.Magnitude is { } magnitude ? Invariant($"{header.EventId} (M {magnitude})") : header.EventId!;

    private static string WithOrigin(RecordMetadata header)
    {
        string time = header.OriginTime is { } origin ? Invariant($" at {origin:yyyy-MM-dd HH:mm:ss}") : "";
        if (header.Epicenter is not { } place)
            return header.EventId + time;
        return Invariant($"{header.EventId}{time} (lon {place.Longitude:0.##}, lat {place.Latitude:0.##})");
    }

    private static bool AreOneEarthquake(RecordMetadata first, RecordMetadata second)
    {
        double? seconds = (first.OriginTime - second.OriginTime)?.Duration().TotalSeconds;
        double? km = HeaderValues.Distance(first.Epicenter, second.Epicenter);

        // With neither a time nor a place, as in PEER's files, only the names are left to go by.
        if (seconds is null && km is null)
            return first.EventId == second.EventId;
        return !(seconds > MostSecondsApart || km > MostKmApart);
    }

    private string Given(Input inputs) => (options.Scenario.KnownInputs & inputs).ColumnNames();

    private string? OneDistance()
    {
        RecordMetadata[] paths = [.. headers.DistinctBy(header => (header.EventId, StationKey(header)))];
        string given = Given(InputText.Path);
        if (given is "" || paths.Length < 2)
            return null;

        RecordMetadata[] withRepi = Array.FindAll(paths, header => header.Scenario.Repi is not null);
        string own =
            withRepi.Length > 0
                ? $"Their own epicentral distances are {List(withRepi.Select(WithRepi))}."
                : $"They are {List(paths.Select(Station))}.";
        return Invariant($"one value of {given} is given to all {paths.Length} recordings. {own} ")
            + "To give each its own distances, use --rupture (in code, Rupture).";
    }

    private string? OneBasin()
    {
        RecordMetadata[] stations = [.. headers.DistinctBy(StationKey)];
        string given = Given(InputText.Site & ~(Input.Vs30 | Input.IsVs30Measured));
        if (given is "" || stations.Length < 2)
            return null;

        return $"one value of {given} is given to each of these stations that has none: "
            + $"{List(stations.Select(Station))}. {SitesAdvice}";
    }

    private string? OneVs30()
    {
        if (options.Scenario.Vs30 is not { } vs30)
            return null;

        RecordMetadata[] filled = [.. headers.DistinctBy(StationKey).Where(LacksVs30)];
        if (filled.Length < 2)
            return null;

        return Invariant($"one Vs30 of {vs30} m/s is given to {filled.Length} stations that have none: ")
            + $"{List(filled.Select(Station))}. {SitesAdvice}";
    }

    private bool LacksVs30(RecordMetadata header) =>
        header.Scenario.Vs30 is null && options.FindStation(header)?.Scenario.Vs30 is null;

    private string? OneMagnitude()
    {
        string given = Given(InputText.Source);
        if (given is "" || _earthquakes.Length < 2 || options.Rupture is not null)
            return null;

        return Invariant($"one value of {given} is given to all {_earthquakes.Length} earthquakes of the headers: ")
            + $"{List(_earthquakes.Select(WithMagnitude))}.";
    }

    private string? SeveralEarthquakes()
    {
        if (_earthquakes.All(earthquake => AreOneEarthquake(_earthquakes[0], earthquake)))
            return null;

        return "the rupture is given to every recording, but the headers show different earthquakes: "
            + $"{List(_earthquakes.Select(WithOrigin))}.";
    }

    private string? OtherEarthquake(Rupture rupture)
    {
        RecordMetadata[] far = Array.FindAll(_earthquakes, IsFar);
        if (far.Length == 0)
            return null;

        return Invariant($"the rupture may be of another earthquake, since it lies more than {MostKmApart} km from ")
            + $"the epicentre of {List(far.Select(WithOrigin))}.";

        bool IsFar(RecordMetadata header) =>
            header.Epicenter is { } place && rupture.ScenarioAt(place).Rjb > MostKmApart;
    }

    private string? RepeatedStations()
    {
        string[] repeated = [.. headers.CountBy(StationKey).Where(count => count.Value > 1).Select(count => count.Key)];
        if (repeated.Length == 0)
            return null;
        return $"these stations have several recordings of the earthquake, and each will count: {List(repeated)}.";
    }
}
