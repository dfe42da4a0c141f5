using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>
/// Reads ShakeMap's rupture.json. It is GeoJSON with the earthquake under "metadata". Keys that are not needed are
/// passed over. What is wrong is refused with an <see cref="ArgumentException"/> that names the key.
/// </summary>
internal static class ShakeMapRupture
{
    private const int FewestRingPoints = 5;

    // ShakeMap's own classes of rake are narrower. A rake farther than this from a style's is surely another style.
    private const double MostRakeOffset = 60;

    public static Rupture Read(JsonPlace root, RuptureBuilder builder)
    {
        JsonPlace metadata = root.Get("metadata");
        double magnitude = metadata.Get("mag").Number();
        foreach (JsonPlace feature in root.Get("features").Items())
            AddGeometry(feature.Get("geometry"), builder);

        if (builder.IsEmpty)
            throw root.Get("features").Error("holds no outline of a fault");
        return builder.Build(magnitude, ReadRake(metadata, builder), ReadHypocenter(metadata));
    }

    private static void AddGeometry(JsonPlace geometry, RuptureBuilder builder)
    {
        JsonPlace type = geometry.Get("type");
        if (type.Is("Point"))
        {
            throw new ArgumentException(
                "this is a ShakeMap point source, which has no fault to measure distances to. Use a later version of "
                    + "the event's rupture.json or a plane in NRML. Or give the magnitude and epicentral distances "
                    + "in place of a rupture, and let the other distances be estimated."
            );
        }

        if (!type.Is("MultiPolygon") && !type.Is("Polygon"))
            throw type.Error($"must be MultiPolygon or Polygon, not {type.Quoted}");

        // ShakeMap lists separate faults where GeoJSON would list a polygon's holes.
        JsonPlace coordinates = geometry.Get("coordinates");
        IEnumerable<JsonPlace> polygons = type.Is("Polygon") ? [coordinates] : coordinates.Items();
        foreach (JsonPlace ring in polygons.SelectMany(polygon => polygon.Items()))
            AddRing(ring, builder);
    }

    /// <summary>A ring is the top edge, the bottom edge backwards, and the first point again.</summary>
    private static void AddRing(JsonPlace ring, RuptureBuilder builder)
    {
        int edgeLength = ring.Count / 2;
        builder.RequireRoomFor(edgeLength - 1);
        GeoPoint[] points = [.. ring.Items().Select(ReadPoint)];
        if (points.Length < FewestRingPoints || int.IsEvenInteger(points.Length) || points[0] != points[^1])
        {
            throw ring.Error(
                "must be the top edge, then the bottom edge backwards with equally many points, and then the first "
                    + "point again"
            );
        }

        GeoPoint[] top = points[..edgeLength];
        GeoPoint[] bottom = points[edgeLength..^1];
        Array.Reverse(bottom);
        builder.AddFault(FaultStrips.BetweenPoints([top, bottom]));
    }

    private static GeoPoint ReadPoint(JsonPlace point)
    {
        if (point.Count != 3)
            throw point.Error("must be a longitude, a latitude and a depth in km");

        double[] numbers = [.. point.Items().Select(item => item.Number())];
        return point.Make(() => new GeoPoint(numbers[0], numbers[1], numbers[2]));
    }

    private static GeoPoint? ReadHypocenter(JsonPlace metadata)
    {
        if (metadata.Find("lon") is null && metadata.Find("lat") is null)
            return null;

        double longitude = metadata.Get("lon").Number();
        double latitude = metadata.Get("lat").Number();
        double depth = metadata.Get("depth").Number();
        return metadata.Make(() => new GeoPoint(longitude, latitude, depth));
    }

    /// <summary>ShakeMap writes a rake of 0 where it has none, so 0 counts only beside the mechanism SS.</summary>
    private static double? ReadRake(JsonPlace metadata, RuptureBuilder builder)
    {
        double? rake = metadata.Find("rake")?.Number();
        JsonPlace? mechanism = metadata.Find("mech");
        double? rakeOfMechanism = mechanism is null ? null : RakeOf(mechanism);
        if (rakeOfMechanism is not { } typical)
        {
            if (rake is not (null or 0))
                return rake;

            builder.Notice(
                "the rake is unknown, since ShakeMap writes rake 0 and mech ALL where it has none; if you know it, "
                    + "set \"rake\", or set \"mech\" to SS, RS or NM"
            );
            return null;
        }

        if (rake is not { } given || (given == 0 && typical != Mechanism.StrikeSlip))
            return typical;

        if (Math.Abs(Steepness(given) - Steepness(typical)) > MostRakeOffset)
            builder.Notice(Invariant($"the rake of {given} degrees is used, though mech is {mechanism!.Quoted}"));
        return given;
    }

    /// <summary>
    /// The angle of the slip above the horizontal, from -90° for a normal fault to 90° for a reverse one.
    /// </summary>
    private static double Steepness(double rake) => 180 * double.AsinPi(double.SinPi(rake / 180));

    private static double? RakeOf(JsonPlace mechanism)
    {
        if (mechanism.Is("SS"))
            return Mechanism.StrikeSlip;
        if (mechanism.Is("RS"))
            return Mechanism.Reverse;
        if (mechanism.Is("NM"))
            return Mechanism.Normal;
        if (mechanism.Is("ALL") || mechanism.Is(""))
            return null;
        throw mechanism.Error($"must be SS, RS, NM or ALL, not {mechanism.Quoted}");
    }
}
