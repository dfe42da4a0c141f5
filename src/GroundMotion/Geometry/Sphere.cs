namespace GroundMotion.Geometry;

/// <summary>The earth as a sphere, in earth-centred vectors.</summary>
internal static class Sphere
{
    public const double RadiusKm = 6371;

    /// <summary>The unit vector from the earth's centre through a point.</summary>
    public static Vector3D Up(GeoPoint point)
    {
        (double sinLon, double cosLon) = double.SinCosPi(point.Longitude / 180);
        (double sinLat, double cosLat) = double.SinCosPi(point.Latitude / 180);
        return new(cosLat * cosLon, cosLat * sinLon, sinLat);
    }

    /// <summary>A point's position, km.</summary>
    public static Vector3D Position(GeoPoint point) => (RadiusKm - point.DepthKm) * Up(point);

    /// <summary>The horizontal unit vector at a point, on a bearing in degrees.</summary>
    public static Vector3D Heading(GeoPoint point, double azimuth)
    {
        (double sinLon, double cosLon) = double.SinCosPi(point.Longitude / 180);
        (double sin, double cos) = double.SinCosPi(azimuth / 180);
        var east = new Vector3D(-sinLon, cosLon, 0);
        Vector3D north = Up(point).Cross(east);
        return sin * east + cos * north;
    }

    /// <summary>The point at a depth, in a direction from the earth's centre.</summary>
    public static GeoPoint Point(Vector3D direction, double depthKm)
    {
        double longitude = Math.Atan2(direction.Y, direction.X);
        double latitude = Math.Atan2(direction.Z, double.Hypot(direction.X, direction.Y));
        return new(double.RadiansToDegrees(longitude), double.RadiansToDegrees(latitude), depthKm);
    }

    /// <summary>
    /// The point at a fraction of the way along the great circle between two, with depth in proportion.
    /// </summary>
    public static GeoPoint Between(GeoPoint start, GeoPoint end, double fraction)
    {
        double downKm = fraction * (end.DepthKm - start.DepthKm);
        return start.Move(start.AzimuthTo(end), fraction * start.DistanceKmTo(end), downKm);
    }

    /// <summary>The chord from a unit vector to the nearest point of the arc between two others.</summary>
    public static double ChordToArc(Vector3D point, Vector3D start, Vector3D end)
    {
        Vector3D pole = start.Cross(end - start);
        bool isPastStart = pole.Cross(start).Dot(point - start) > 0;
        bool isBeforeEnd = pole.Cross(end).Dot(point - end) < 0;
        if (!isPastStart || !isBeforeEnd)
            return Math.Sqrt(Math.Min((point - start).LengthSquared, (point - end).LengthSquared));

        // The chord of an angle is √(2 − 2 cos). This form of it keeps its precision for small angles.
        double sine = pole.Dot(point - start) / pole.Length;
        double cosine = Math.Sqrt(Math.Max(0, 1 - sine * sine));
        return Math.Abs(sine) * Math.Sqrt(2 / (1 + cosine));
    }

    /// <summary>The great-circle distance between two unit vectors, km.</summary>
    public static double Arc(Vector3D a, Vector3D b) => ArcOfChord((a - b).Length);

    /// <summary>The arc over a chord of the unit sphere, km. Half the chord is the sine of half the angle.</summary>
    public static double ArcOfChord(double chord) => 2 * Arc(0.5 * chord);

    /// <summary>The arc whose angle has this sine, km.</summary>
    public static double Arc(double sine) => RadiusKm * Math.Asin(Math.Clamp(sine, -1, 1));
}
