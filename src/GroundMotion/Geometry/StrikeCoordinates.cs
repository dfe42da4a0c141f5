using System.Numerics;

namespace GroundMotion.Geometry;

/// <summary>
/// The generalised coordinates GC2 (Spudich &amp; Chiou 2015) of several top edges, each a strand of its own. They are worked out
/// on an azimuthal equidistant map about the rupture's centre, whose points are complex numbers: east + i north, km.
/// </summary>
internal sealed class StrikeCoordinates
{
    private const double OnEdgeKm = 0.1;

    private readonly Vector3D _centre,
        _east,
        _north;
    private readonly (Complex Start, Complex Direction, double Length, double Offset)[] _edges;
    private readonly double _farthestU;

    public StrikeCoordinates(RupturePlane[] planes)
    {
        _centre = planes
            .Aggregate(default(Vector3D), (sum, plane) => sum + Sphere.Up(plane.TopLeft) + Sphere.Up(plane.TopRight))
            .Direction;
        (_east, _north) = (Sphere.Heading(Sphere.Point(_centre, 0), 90), Sphere.Heading(Sphere.Point(_centre, 0), 0));

        (Complex Start, Complex Span)[] edges = Array.ConvertAll(planes, plane =>
            (Map(Sphere.Up(plane.TopLeft)), Map(Sphere.Up(plane.TopRight)) - Map(Sphere.Up(plane.TopLeft)))
        );
        Complex mean = Sum(edges);
        if (mean.Magnitude < OnEdgeKm)
            mean = edges[0].Span;
        edges = Array.ConvertAll(edges, edge =>
            Along(edge.Span, mean) < 0 ? (edge.Start + edge.Span, -edge.Span) : edge
        );

        // Offsets count from the rearmost start, so the order of the planes does not matter.
        Complex strike = Sum(edges) / Sum(edges).Magnitude;
        double rear = edges.Min(edge => Along(edge.Start, strike));
        _edges = Array.ConvertAll(edges, edge =>
            (edge.Start, edge.Span / edge.Span.Magnitude, edge.Span.Magnitude, Along(edge.Start, strike) - rear)
        );
        _farthestU = edges.Max(edge => Math.Max(At(edge.Start).U, At(edge.Start + edge.Span).U));

        static Complex Sum((Complex Start, Complex Span)[] edges) =>
            edges.Aggregate(Complex.Zero, (sum, edge) => sum + edge.Span);

        static double Along(Complex vector, Complex direction) => (vector * Complex.Conjugate(direction)).Real;
    }

    public (double Rx, double Ry0) DistancesTo(Vector3D site)
    {
        (double t, double u) = At(Map(site));
        return (t, Math.Max(0, Math.Max(-u, u - _farthestU)));
    }

    private Complex Map(Vector3D point)
    {
        var direction = new Complex(_east.Dot(point), _north.Dot(point));
        return direction.Magnitude is > 0 and var sine ? direction * (Sphere.Arc(_centre, point) / sine) : Complex.Zero;
    }

    private (double T, double U) At(Complex site)
    {
        double weights = 0,
            sumT = 0,
            sumU = 0;
        foreach ((Complex start, Complex direction, double length, double offset) in _edges)
        {
            Complex local = (site - start) * Complex.Conjugate(direction);
            double u = local.Real,
                t = -local.Imaginary,
                weight;
            if (Math.Abs(t) >= OnEdgeKm)
                weight = (Math.Atan((length - u) / t) + Math.Atan(u / t)) / t;
            else if (u < -OnEdgeKm || u > length + OnEdgeKm)
                weight = 1 / (u - length) - 1 / u;
            else
                (weight, t) = (100 - 1 / (length + 0.01), 0);
            (weights, sumT, sumU) = (weights + weight, sumT + weight * t, sumU + weight * (u + offset));
        }

        return (sumT / weights, sumU / weights);
    }
}
