using GroundMotion.Geometry;

namespace GroundMotion.Simulation;

/// <summary>A place at the surface where motion is simulated. Immutable.</summary>
public sealed record Site
{
    internal Site(string name, double northKm, double eastKm, GeoPoint? position)
    {
        Name = name;
        NorthKm = northKm;
        EastKm = eastKm;
        Position = position;
    }

    /// <summary>Its name, which no other site of the case has.</summary>
    public string Name { get; }

    /// <summary>The distance north of the case's origin, km.</summary>
    public double NorthKm { get; }

    /// <summary>The distance east of the case's origin, km.</summary>
    public double EastKm { get; }

    /// <summary>Its place on earth; null if the case does not say.</summary>
    public GeoPoint? Position { get; }

    /// <summary>The site's own amplification, which replaces the case's <c>site_amplification</c>.</summary>
    internal Curve? Amplification { get; init; }
}
