namespace GroundMotion.Geometry;

/// <summary>A flat triangle in space. It may have no area.</summary>
internal readonly struct Triangle(Vector3D a, Vector3D b, Vector3D c)
{
    // Below this sine of the angle at a corner, rounding decides which way a triangle faces.
    private const double LeastSine = 1e-7;

    // No point of the triangle is farther than this from its first corner.
    private readonly double _reach = Math.Max((b - a).Length, (c - a).Length);

    /// <summary>A vector at right angles to the triangle, whose length is its area.</summary>
    public Vector3D Area => 0.5 * (b - a).Cross(c - a);

    /// <summary>The unit vector from the earth's centre through the middle of the triangle.</summary>
    public Vector3D Up => (a + b + c).Direction;

    /// <summary>The triangle of unit vectors above this one.</summary>
    public Triangle Projection => new(a.Direction, b.Direction, c.Direction);

    /// <summary>A quick test, which is false only if the point is at least this far from the triangle.</summary>
    public bool MayBeWithin(double distance, Vector3D point)
    {
        double radius = distance + _reach;
        return (point - a).LengthSquared < radius * radius;
    }

    /// <summary>The length of the shortest straight line to a point.</summary>
    public double DistanceTo(Vector3D point)
    {
        Vector3D normal = Area;
        if (HasArea(normal) && Surrounds(point, normal))
            return Math.Abs((point - a).Dot(normal)) / normal.Length;

        double toTwoSides = Math.Min(DistanceToSide(point, a, b), DistanceToSide(point, b, c));
        return Math.Min(toTwoSides, DistanceToSide(point, c, a));
    }

    /// <summary>
    /// For a <see cref="Projection"/>, the chord from a unit vector to the nearest point of the spherical triangle.
    /// </summary>
    public double ChordOnSphereTo(Vector3D site)
    {
        // The projection of a vertical triangle has no area, and then only its sides count.
        double upwardArea = Area.Dot(a);
        bool isOnNearSide = site.Dot(a) > 0;
        if (isOnNearSide && Math.Abs(upwardArea) > LeastSine * _reach * _reach && Surrounds(site, upwardArea * site))
            return 0;

        double toTwoSides = Math.Min(Sphere.ChordToArc(site, a, b), Sphere.ChordToArc(site, b, c));
        return Math.Min(toTwoSides, Sphere.ChordToArc(site, c, a));
    }

    private static double DistanceToSide(Vector3D point, Vector3D start, Vector3D end)
    {
        Vector3D side = end - start;
        Vector3D offset = point - start;
        double along = offset.Dot(side);
        if (along <= 0)
            return offset.Length;

        double fraction = Math.Min(along / side.LengthSquared, 1);
        return (offset - fraction * side).Length;
    }

    private static bool IsLeftOf(Vector3D point, Vector3D start, Vector3D end, Vector3D view) =>
        (end - start).Cross(point - start).Dot(view) >= 0;

    private bool HasArea(Vector3D area) => area.Length > LeastSine * _reach * _reach;

    /// <summary>Whether a point is within the triangle, as seen from the direction that the triangle faces.</summary>
    private bool Surrounds(Vector3D point, Vector3D view) =>
        IsLeftOf(point, a, b, view) && IsLeftOf(point, b, c, view) && IsLeftOf(point, c, a, view);
}
