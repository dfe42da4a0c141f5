using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>An edge or a profile of a fault: points that are joined along great circles.</summary>
internal sealed class Polyline
{
    private readonly GeoPoint[] _points;

    // The distance along the line to each point, km.
    private readonly double[] _distances;

    public Polyline(GeoPoint[] points)
    {
        _points = points;
        _distances = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            double downKm = points[i].DepthKm - points[i - 1].DepthKm;
            _distances[i] = _distances[i - 1] + double.Hypot(points[i - 1].DistanceKmTo(points[i]), downKm);
        }
    }

    public double LengthKm => _distances[^1];

    /// <summary>How far along the line each point lies, from 0 to 1.</summary>
    public IEnumerable<double> Fractions => LengthKm > 0 ? _distances.Select(distance => distance / LengthKm) : [];

    /// <summary>
    /// The point at a fraction of the length, or the line's own point if one is within the tolerance.
    /// </summary>
    public GeoPoint At(double fraction, double toleranceKm)
    {
        double distance = fraction * LengthKm;
        int found = Array.BinarySearch(_distances, distance);
        if (found >= 0)
            return _points[found];

        int next = ~found;
        double pastPrevious = distance - _distances[next - 1];
        double beforeNext = _distances[next] - distance;
        if (Math.Min(pastPrevious, beforeNext) <= toleranceKm)
            return pastPrevious < beforeNext ? _points[next - 1] : _points[next];

        return Sphere.Between(_points[next - 1], _points[next], pastPrevious / (pastPrevious + beforeNext));
    }

    /// <summary>
    /// The start of the line, up to a length. A line that is longer by only the tolerance stays whole.
    /// </summary>
    public Polyline CutAt(double lengthKm, double toleranceKm)
    {
        if (LengthKm <= lengthKm + toleranceKm)
            return this;

        int keptCount = _distances.Count(distance => distance < lengthKm);
        return new Polyline([.. _points[..keptCount], At(lengthKm / LengthKm, toleranceKm: 0)]);
    }
}
