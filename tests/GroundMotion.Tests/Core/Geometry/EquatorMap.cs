using GroundMotion.Geometry;

namespace GroundMotion.Tests;

/// <summary>
/// Places in kilometres from 0°E, 0°N. Within 50 km of there, a hand calculation on a flat earth is good to 0.1 km.
/// </summary>
internal static class EquatorMap
{
    private const double KmPerDegree = 6371 * Math.PI / 180;

    public static GeoPoint At(double east, double south, double depth = 0) =>
        new(east / KmPerDegree, -south / KmPerDegree, depth);

    /// <summary>The longitude, latitude and depth of each place, as NRML lists them.</summary>
    public static string PosList(params GeoPoint[] points) =>
        string.Join(' ', points.Select(p => FormattableString.Invariant($"{p.Longitude} {p.Latitude} {p.DepthKm}")));
}
