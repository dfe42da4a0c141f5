namespace GroundMotion.Geometry;

/// <summary>The true surface of a plane that is no rectangle, as triangles. Immutable.</summary>
internal sealed class TriangleMesh
{
    private const int MostTriangles = 250_000;

    private readonly Triangle[] _surface;
    private readonly Triangle[] _projection;

    /// <summary>Makes the surface through rungs that are listed from the top down.</summary>
    /// <param name="rungs">Two or more rungs.</param>
    /// <param name="isCurved">Whether the surface follows the curve of the earth, or cuts straight through it.</param>
    public TriangleMesh(Rung[] rungs, bool isCurved)
    {
        List<Triangle> surface = [];
        for (int i = 1; i < rungs.Length; i++)
        {
            List<Triangle> triangles = new Patch(rungs[i - 1], rungs[i]).Triangles(isCurved);
            surface.AddRange(triangles);
            RequireWithinLimit(surface.Count);

            double area = triangles.Sum(triangle => triangle.Area.Length);
            double meanLength = (rungs[i - 1].ChordKm + rungs[i].ChordKm) / 2;
            Area += area;
            if (meanLength >= RupturePlane.SmallestKm)
                Width += area / meanLength;
        }

        _surface = [.. surface];
        _projection = Array.ConvertAll(_surface, triangle => triangle.Projection);
        Dip = surface.Sum(triangle => triangle.Area.Length * DipOf(triangle)) / Area;
        Lean = surface.Sum(triangle => triangle.Area.Dot(triangle.Up)) / Area;
    }

    /// <summary>The area, km².</summary>
    public double Area { get; }

    /// <summary>The sum of the patches' widths, km. The width of each is its area over its mean length.</summary>
    public double Width { get; }

    /// <summary>The mean dip by area, in degrees from 0 to 90, to whichever side.</summary>
    public double Dip { get; }

    /// <inheritdoc cref="RupturePlane.Lean"/>
    public double Lean { get; }

    public int TriangleCount => _surface.Length;

    /// <summary>Refuses a surface whose distances would take too much time and memory.</summary>
    public static void RequireWithinLimit(int triangleCount)
    {
        if (triangleCount > MostTriangles)
        {
            throw new ArgumentException(
                Invariant($"The fault's surface needs more than {MostTriangles} triangles, which is the limit. ")
                    + "Describe it with fewer points."
            );
        }
    }

    /// <summary>The Rrup of a site at the surface, given as a unit vector.</summary>
    public double Rrup(Vector3D site)
    {
        Vector3D position = Sphere.RadiusKm * site;
        double nearest = double.PositiveInfinity;
        foreach (ref readonly Triangle triangle in _surface.AsSpan())
        {
            if (triangle.MayBeWithin(nearest, position))
                nearest = Math.Min(nearest, triangle.DistanceTo(position));
        }

        return nearest;
    }

    /// <summary>The Rjb of a site at the surface, given as a unit vector.</summary>
    public double Rjb(Vector3D site)
    {
        double nearestChord = double.PositiveInfinity;
        foreach (ref readonly Triangle triangle in _projection.AsSpan())
        {
            if (triangle.MayBeWithin(nearestChord, site))
                nearestChord = Math.Min(nearestChord, triangle.ChordOnSphereTo(site));
        }

        return Sphere.ArcOfChord(nearestChord);
    }

    private static double DipOf(Triangle triangle)
    {
        double horizontalArea = Math.Abs(triangle.Area.Dot(triangle.Up));
        double verticalArea = triangle.Area.Cross(triangle.Up).Length;
        return double.RadiansToDegrees(Math.Atan2(verticalArea, horizontalArea));
    }
}
