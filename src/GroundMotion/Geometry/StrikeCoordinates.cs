using System.Numerics;

namespace GroundMotion.Geometry;

/// <summary>
/// The generalised coordinates GC2 (Spudich &amp; Chiou 2015) of several top edges, each a strand of its own. They are
/// worked out on an azimuthal equidistant map about the rupture's centre, whose points are complex numbers: east + i
/// north, km. T is the coordinate across the strike, positive to its right, and U is the coordinate along it.
/// </summary>
internal sealed class StrikeCoordinates
{
    private const double OnEdgeKm = 0.1;

    private readonly Vector3D _centre;
    private readonly Vector3D _east;
    private readonly Vector3D _north;
    private readonly Strand[] _strands;
    private readonly double _farthestU;

    public StrikeCoordinates(RupturePlane[] planes)
    {
        _centre = CentreOfTopEdges(planes);
        GeoPoint centre = Sphere.Point(_centre, depthKm: 0);
        _east = Sphere.Heading(centre, 90);
        _north = Sphere.Heading(centre, 0);

        Edge[] edges = Array.ConvertAll(planes, MapTopEdge);
        TurnToOneDirection(edges, planes);
        _strands = ToStrands(edges);
        _farthestU = edges.Max(edge => Math.Max(CoordinatesOf(edge.Start).U, CoordinatesOf(edge.End).U));
    }

    /// <summary>The distances of a site at the surface, given as a unit vector.</summary>
    public (double Rx, double Ry0) DistancesTo(Vector3D site)
    {
        (double t, double u) = CoordinatesOf(Map(site));
        double beyondNearerEnd = Math.Max(-u, u - _farthestU);
        return (t, Math.Max(0, beyondNearerEnd));
    }

    private static Vector3D CentreOfTopEdges(RupturePlane[] planes)
    {
        Vector3D sum = default;
        foreach (RupturePlane plane in planes)
        {
            sum += Sphere.Up(plane.TopLeft);
            sum += Sphere.Up(plane.TopRight);
        }

        return sum.Direction;
    }

    /// <summary>
    /// Reverses the edges that run against the mean strike. That strike is the one with the hanging wall on its right,
    /// even if vertical planes, which may be listed either way, are the longer ones.
    /// </summary>
    private static void TurnToOneDirection(Edge[] edges, RupturePlane[] planes)
    {
        // Edges that oppose each other can cancel, and then the first one gives the direction.
        Complex meanStrike = SumOfSpans(edges);
        if (meanStrike.Magnitude < OnEdgeKm)
            meanStrike = edges[0].Span;
        if (DipsToTheLeftOf(meanStrike, edges, planes))
            meanStrike = -meanStrike;

        foreach (ref Edge edge in edges.AsSpan())
        {
            if (Dot(edge.Span, meanStrike) < 0)
                edge = new Edge(edge.End, -edge.Span);
        }
    }

    /// <summary>Whether the planes that are not vertical dip to the left of a strike, in the mean by area.</summary>
    private static bool DipsToTheLeftOf(Complex strike, Edge[] edges, RupturePlane[] planes)
    {
        double areaToTheRight = 0;
        for (int i = 0; i < planes.Length; i++)
        {
            if (!planes[i].IsVertical)
                areaToTheRight += Math.Sign(Dot(edges[i].Span, strike)) * planes[i].Lean * planes[i].Area;
        }

        return areaToTheRight < 0;
    }

    private static Strand[] ToStrands(Edge[] edges)
    {
        Complex strike = UnitVector(SumOfSpans(edges));

        // Offsets count from the rearmost start, so the order of the planes does not matter.
        double rear = edges.Min(edge => Dot(edge.Start, strike));
        return Array.ConvertAll(edges, ToStrand);

        Strand ToStrand(Edge edge)
        {
            double offset = Dot(edge.Start, strike) - rear;
            return new Strand(edge.Start, UnitVector(edge.Span), edge.Span.Magnitude, offset);
        }
    }

    private static Complex SumOfSpans(Edge[] edges) => edges.Aggregate(Complex.Zero, (sum, edge) => sum + edge.Span);

    private static Complex UnitVector(Complex vector) => vector / vector.Magnitude;

    private static double Dot(Complex a, Complex b) => (a * Complex.Conjugate(b)).Real;

    private Edge MapTopEdge(RupturePlane plane)
    {
        Complex start = Map(Sphere.Up(plane.TopLeft));
        Complex end = Map(Sphere.Up(plane.TopRight));
        return new Edge(start, end - start);
    }

    /// <summary>Puts a unit vector on the map, at its true bearing and distance from the centre.</summary>
    private Complex Map(Vector3D point)
    {
        var direction = new Complex(_east.Dot(point), _north.Dot(point));
        double length = direction.Magnitude;
        return length > 0 ? direction * (Sphere.Arc(_centre, point) / length) : Complex.Zero;
    }

    /// <summary>
    /// The weighted mean of a site's coordinates (t, u) about each strand. A strand's weight is the integral of 1 /
    /// distance² along it.
    /// </summary>
    private (double T, double U) CoordinatesOf(Complex site)
    {
        double sumOfWeights = 0;
        double sumOfT = 0;
        double sumOfU = 0;
        foreach ((Complex start, Complex direction, double length, double offset) in _strands)
        {
            Complex local = (site - start) * Complex.Conjugate(direction);
            double u = local.Real;
            double t = -local.Imaginary;
            double weight;
            if (Math.Abs(t) >= OnEdgeKm)
            {
                weight = (Math.Atan((length - u) / t) + Math.Atan(u / t)) / t;
            }
            else if (u < -OnEdgeKm || u > length + OnEdgeKm)
            {
                // The site is in line with the strand, and beyond its ends.
                weight = 1 / (u - length) - 1 / u;
            }
            else
            {
                // On the strand the integral is infinite, so the site takes the weight of a point 0.01 km beyond the
                // end of the strand. The 100 is 1 / 0.01.
                weight = 100 - 1 / (length + 0.01);
                t = 0;
            }

            sumOfWeights += weight;
            sumOfT += weight * t;
            sumOfU += weight * (u + offset);
        }

        return (sumOfT / sumOfWeights, sumOfU / sumOfWeights);
    }

    /// <summary>A top edge on the map: where it starts, and the vector from there to its end.</summary>
    private readonly record struct Edge(Complex Start, Complex Span)
    {
        public Complex End => Start + Span;
    }

    /// <summary>
    /// A top edge that runs with the mean strike. The direction is a unit vector, and the offset is the U of its start.
    /// </summary>
    private readonly record struct Strand(Complex Start, Complex Direction, double Length, double Offset);
}
