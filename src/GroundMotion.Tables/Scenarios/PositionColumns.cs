using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>
/// The columns of a table that give a longitude and a latitude. They are found by name, in either order.
/// </summary>
internal sealed class PositionColumns(TableReader table)
{
    // Errors show the first two spellings of each list.
    private static readonly string[] Longitudes =
    [
        "lon",
        "longitude",
        "long",
        "lng",
        "boylam",
        "stationlongitude",
        "stlongitude",
    ];
    private static readonly string[] Latitudes = ["lat", "latitude", "enlem", "stationlatitude", "stlatitude"];

    private readonly int _longitudeColumn = Find(table, Longitudes);
    private readonly int _latitudeColumn = Find(table, Latitudes);

    public static bool IsKnown(string header) => IsAmong(Longitudes, header) || IsAmong(Latitudes, header);

    /// <summary>The current row's position.</summary>
    public GeoPoint Read()
    {
        double longitude = ReadDegrees(_longitudeColumn, limit: 360);
        double latitude = ReadDegrees(_latitudeColumn, limit: 90);
        return new GeoPoint(longitude, latitude);
    }

    private static bool IsAmong(string[] spellings, string header) => spellings.Contains(Names.KeyWithoutUnit(header));

    private static int Find(TableReader table, string[] spellings)
    {
        string shortName = spellings[0];
        string fullName = spellings[1];
        string[] headers = Array.FindAll(table.Columns, header => IsAmong(spellings, header));
        if (headers.Length == 0)
            throw table.Error($"a list of sites needs a column {shortName} or {fullName}, in degrees");
        if (headers.Length > 1)
        {
            string rivals = string.Join(" and ", headers.Select(header => Names.Quote(header)));
            throw table.Error($"{rivals} both give the {fullName}; remove or rename one");
        }

        return Array.IndexOf(table.Columns, headers[0]);
    }

    private double ReadDegrees(int column, double limit)
    {
        if (table.Number(column, "degrees") is not { } value)
            throw table.Error(column, "a site needs a position");
        if (Math.Abs(value) > limit)
        {
            string problem = Invariant($"{value} degrees is impossible: it must be from {-limit} to {limit}");
            throw table.Error(column, problem);
        }

        return value;
    }
}
