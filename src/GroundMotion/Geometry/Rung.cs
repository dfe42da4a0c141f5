namespace GroundMotion.Geometry;

/// <summary>A line across a plane, along its strike: the top edge, the bottom edge, or a bend between them.</summary>
internal readonly record struct Rung(GeoPoint Left, GeoPoint Right)
{
    /// <summary>The distance between the ends, along the surface.</summary>
    public double SpanKm => Left.DistanceKmTo(Right);

    /// <summary>The horizontal straight line between the ends, at their mean depth.</summary>
    public double ChordKm => (Sphere.RadiusKm - MeanDepthKm) * Course.Length;

    public double MeanDepthKm => (Left.DepthKm + Right.DepthKm) / 2;

    public Rung Reversed => new(Right, Left);

    /// <summary>Whether another rung points in the opposite direction on the map.</summary>
    public bool RunsAgainst(Rung other) => Course.Dot(other.Course) < 0;

    private Vector3D Course => Sphere.Up(Right) - Sphere.Up(Left);
}
