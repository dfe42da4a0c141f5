using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>The columns of a table that give a longitude and a latitude. They are found by name, in either order.</summary>
internal sealed class PositionColumns(TableReader table)
{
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

    private readonly int _longitude = Find(table, Longitudes),
        _latitude = Find(table, Latitudes);

    public static bool IsKnown(string header) => Longitudes.Contains(Key(header)) || Latitudes.Contains(Key(header));

    public GeoPoint Read() => new(Degrees(_longitude, 360), Degrees(_latitude, 90));

    private static string Key(string header) => Names.Key(Names.SplitBrackets(header).Name);

    private static int Find(TableReader table, string[] spellings) =>
        table.Columns.Index().Where(column => spellings.Contains(Key(column.Item))).ToArray() switch
        {
            [var only] => only.Index,
            [] => throw table.Error($"a list of sites needs a column {spellings[0]} or {spellings[1]}, in degrees"),
            var several => throw table.Error(
                $"{string.Join(" and ", several.Select(column => Names.Quote(column.Item)))} both give the {spellings[1]}; remove or rename one"
            ),
        };

    private double Degrees(int column, double limit) =>
        table.Number(column, "degrees") switch
        {
            null => throw table.Error(column, "a site needs a position"),
            var value when Math.Abs(value.Value) > limit => throw table.Error(
                column,
                Invariant($"{value} degrees is impossible: it must be from {-limit} to {limit}")
            ),
            var value => value.Value,
        };
}
