using GroundMotion.Geometry;

namespace GroundMotion.Cli;

/// <summary>
/// The earthquake on a map. A local one has no place on earth: it lies around 0°, 0°, and its axes are in km.
/// </summary>
internal sealed record MapSource(IReadOnlyList<RupturePlane> Planes, GeoPoint? Epicenter, bool IsLocal = false)
{
    /// <summary>The points that a map must show: the corners of the planes, and the epicentre.</summary>
    public IEnumerable<GeoPoint> Landmarks()
    {
        List<GeoPoint> points = [];
        foreach (RupturePlane plane in Planes)
            points.AddRange([plane.TopLeft, plane.TopRight, plane.BottomLeft, plane.BottomRight]);
        if (Epicenter is { } epicenter)
            points.Add(epicenter);
        return points;
    }
}
