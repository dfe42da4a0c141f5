namespace GroundMotion.Geometry;

/// <summary>A place on or under a spherical earth. Immutable.</summary>
public readonly record struct GeoPoint
{
    /// <summary>Makes a point. As in GeoJSON, the longitude comes first.</summary>
    /// <param name="longitude">Degrees east, from -360 to 360.</param>
    /// <param name="latitude">Degrees north, from -90 to 90.</param>
    /// <param name="depthKm">The depth, from 0 to 1000 km.</param>
    /// <exception cref="ArgumentException">A value is outside those limits.</exception>
    public GeoPoint(double longitude, double latitude, double depthKm = 0)
    {
        if (longitude is not (>= -360 and <= 360))
        {
            throw new ArgumentException(
                Invariant($"A longitude of {longitude} degrees is impossible: it must be from -360 to 360.")
            );
        }

        if (latitude is not (>= -90 and <= 90))
        {
            throw new ArgumentException(
                Invariant($"A latitude of {latitude} degrees is impossible: it must be from -90 to 90.")
            );
        }

        if (depthKm is not (>= 0 and <= 1000))
        {
            throw new ArgumentException(
                Invariant($"A depth of {depthKm} km is impossible: it must be from 0 to 1000.")
            );
        }

        Longitude = longitude;
        Latitude = latitude;
        DepthKm = depthKm;
    }

    /// <summary>Degrees east.</summary>
    public double Longitude { get; }

    /// <summary>Degrees north.</summary>
    public double Latitude { get; }

    /// <summary>Kilometres below the surface.</summary>
    public double DepthKm { get; }

    /// <summary>The great-circle distance along the surface, km.</summary>
    public double DistanceKmTo(GeoPoint other) => Sphere.Arc(Sphere.Up(this), Sphere.Up(other));

    /// <summary>The initial bearing towards another point, in degrees clockwise from north, from 0 to 360.</summary>
    public double AzimuthTo(GeoPoint other)
    {
        Vector3D target = Sphere.Up(other);
        double east = Sphere.Heading(this, 90).Dot(target);
        double north = Sphere.Heading(this, 0).Dot(target);
        double azimuth = double.RadiansToDegrees(Math.Atan2(east, north));
        return (azimuth + 360) % 360;
    }

    /// <summary>
    /// The point that lies <paramref name="distanceKm"/> away along the surface, on an initial bearing in degrees, and
    /// <paramref name="downKm"/> deeper.
    /// </summary>
    public GeoPoint Move(double azimuth, double distanceKm, double downKm = 0)
    {
        (double sin, double cos) = Math.SinCos(distanceKm / Sphere.RadiusKm);
        Vector3D direction = cos * Sphere.Up(this) + sin * Sphere.Heading(this, azimuth);
        return Sphere.Point(direction, DepthKm + downKm);
    }

    /// <summary>The point as text. It is written the same way in every culture.</summary>
    public override string ToString() =>
        Invariant($"{Longitude:0.#####} E, {Latitude:0.#####} N, {DepthKm:0.###} km deep");
}
