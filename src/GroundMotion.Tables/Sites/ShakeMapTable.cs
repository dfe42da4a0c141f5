using System.Text.Json;

namespace GroundMotion.Tables;

/// <summary>
/// Shows ShakeMap's stationlist.json as a table, with a row for each seismic station. After the station's own columns,
/// each measure has four, such as <c>PGA_h1 (g)</c>, <c>PGA_h2 (g)</c>, <c>PGA_v (g)</c> and <c>PGA_larger (g)</c>.
/// </summary>
internal sealed class ShakeMapTable(string path)
{
    private const int MostStations = 100_000;
    private const int MostMeasures = 200;

    private static readonly string[] StationColumns = ["station_id", "station_name", "lon", "lat", "vs30"];
    private static readonly string[] Components = ["h1", "h2", "v", "larger"];

    private readonly ShakeMapPeaks _peaks = new();
    private readonly List<Station> _stations = [];
    private readonly HashSet<IntensityMeasure> _measures = [];
    private int _features;
    private int _macroseismic;

    public static MappedTable Read(Stream stream, string path, List<string> notices)
    {
        var table = new ShakeMapTable(path);
        if (!GeoJsonFeatures.Visit(stream, path, table.Add))
            throw table.OtherKind("JSON without a list of features");
        return table.Finish(notices);
    }

    private static IEnumerable<string> ColumnsOf(IntensityMeasure measure) =>
        Components.Select(component => $"{measure}_{component} ({measure.Unit.Symbol()})");

    private static MappedRow ToRow(Station station, IntensityMeasure[] measures)
    {
        List<string> cells = [.. station.Row.Cells];
        foreach (IntensityMeasure measure in measures)
        {
            StationPeaks peaks = station.Peaks.GetValueOrDefault(measure);
            double?[] values = [peaks.First, peaks.Second, peaks.Vertical, peaks.Larger];
            cells.AddRange(values.Select(value => Invariant($"{value}")));
        }

        return station.Row with
        {
            Cells = [.. cells],
        };
    }

    /// <summary>Whether a point is a felt intensity. The motions that ShakeMap lists for it are estimates.</summary>
    private static bool IsMacroseismic(JsonElement properties)
    {
        string type = properties.Member("station_type").AsCell();
        if (type.Length > 0)
            return Names.AreAlike(type, "macroseismic");

        // Older lists have no type, and mark such points by their network or their instrument.
        bool isFeltNetwork =
            Names.Key(properties.Member("network").AsCell()) is "dyfi" or "ciim" or "mmi" or "intensity";
        return isFeltNetwork || Names.AreAlike(properties.Member("instrumentType").AsCell(), "observed");
    }

    private static string IdOf(JsonElement feature)
    {
        string id = feature.Member("id").AsCell();
        if (id.Length > 0)
            return id;

        JsonElement properties = feature.Member("properties");
        string network = properties.Member("network").AsCell();
        string code = properties.Member("code").AsCell();
        return network.Length > 0 && code.Length > 0 ? $"{network}.{code}" : code;
    }

    private void Add(JsonElement feature)
    {
        _features++;
        JsonElement properties = feature.Member("properties");
        if (IsMacroseismic(properties))
        {
            _macroseismic++;
            return;
        }

        if (_stations.Count == 0)
            RequireStationList(feature);
        if (_stations.Count == MostStations)
            throw new InvalidDataException(Invariant($"{path}: the limit is {MostStations:N0} stations."));

        Station station = ReadStation(feature);
        _stations.Add(station);
        _measures.UnionWith(station.Peaks.Keys);
        if (_measures.Count > MostMeasures)
            throw new InvalidDataException(Invariant($"{path}: the limit is {MostMeasures} intensity measures."));
    }

    private void RequireStationList(JsonElement feature)
    {
        JsonElement properties = feature.Member("properties");
        string[] keysOfStation = ["station_type", "channels", "pga"];
        if (keysOfStation.Any(key => properties.Member(key).ValueKind != JsonValueKind.Undefined))
            return;

        bool isRupture = properties.Member("rupture type").ValueKind != JsonValueKind.Undefined;
        throw OtherKind(isRupture ? "a ShakeMap rupture" : "GeoJSON whose features are not ShakeMap's stations");
    }

    private Station ReadStation(JsonElement feature)
    {
        string id = IdOf(feature);
        string place = Invariant($"feature {_features} ({Names.Quote(id)})");
        JsonElement[] coordinates = feature.Member("geometry").Member("coordinates").Items();
        if (coordinates.Length < 2)
            throw new InvalidDataException($"{path}: {place}: a station needs a longitude and a latitude.");

        JsonElement properties = feature.Member("properties");
        string name = properties.Member("name").AsCell();
        string vs30 = properties.Member("vs30").AsCell();
        var row = new MappedRow(_features, place, [id, name, coordinates[0].AsCell(), coordinates[1].AsCell(), vs30]);
        try
        {
            return new Station(row, _peaks.Read(properties));
        }
        catch (FormatException error)
        {
            throw new InvalidDataException($"{path}: {place}: {error.Message}.", error);
        }
    }

    private MappedTable Finish(List<string> notices)
    {
        if (_features == 0)
            throw new InvalidDataException($"{path}: the list of features is empty, so there are no stations.");

        string feltPoints = Invariant(
            $"macroseismic points ({_macroseismic}), which are felt reports and no recordings"
        );
        if (_stations.Count == 0)
            throw new InvalidDataException($"{path}: the list has no seismic station. It has only {feltPoints}.");
        if (_macroseismic > 0)
            notices.Add($"{path}: {feltPoints}, are passed over");
        notices.AddRange(_peaks.Notices().Select(notice => $"{path}: {notice}"));

        IntensityMeasure[] measures = IntensityMeasure.Sorted(_measures);
        string[] columns = [.. StationColumns, .. measures.SelectMany(ColumnsOf)];
        IEnumerable<MappedRow> rows = _stations.Select(station => ToRow(station, measures));
        return new MappedTable("ShakeMap station list", columns, _stations.Count, rows);
    }

    private InvalidDataException OtherKind(string kind) =>
        new($"{path}: the file is {kind}, and no table. {SiteFormats.Advice}");

    /// <summary>A station's row, which so far has only the station's own columns, and its observed values.</summary>
    private sealed record Station(MappedRow Row, Dictionary<IntensityMeasure, StationPeaks> Peaks);
}
