namespace GroundMotion;

/// <summary>
/// A unit of ground motion. The library's own are <see cref="G"/>, <see cref="CentimetersPerSecond"/> and
/// <see cref="Centimeters"/>.
/// </summary>
public enum Unit
{
    /// <summary>Standard gravity, 980.665 cm/s².</summary>
    G,

    /// <summary>cm/s², also called gal.</summary>
    CentimetersPerSecondSquared,

    /// <summary>m/s².</summary>
    MetersPerSecondSquared,

    /// <summary>cm/s.</summary>
    CentimetersPerSecond,

    /// <summary>m/s.</summary>
    MetersPerSecond,

    /// <summary>cm.</summary>
    Centimeters,

    /// <summary>m.</summary>
    Meters,

    /// <summary>No unit: one motion divided by another.</summary>
    Ratio,
}
