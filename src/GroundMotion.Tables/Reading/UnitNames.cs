namespace GroundMotion.Tables;

/// <summary>The ways in which people write units of ground motion.</summary>
internal static class UnitNames
{
    /// <summary>One percent of g, in g.</summary>
    public const double PercentOfG = 0.01;

    /// <summary>Whether this is ShakeMap's %g, which has no <see cref="Unit"/> of its own.</summary>
    public static bool IsPercentOfG(string? name) => name?.Replace(" ", "", StringComparison.Ordinal) is "%g" or "%G";

    /// <summary>The unit of this name; null if it is not one that we know.</summary>
    public static Unit? Find(string? name)
    {
        // A key has no punctuation, so "%g" would be mistaken for g.
        if (name is null || name.Contains('%', StringComparison.Ordinal))
            return null;

        return Names.Key(name) switch
        {
            "g" => Unit.G,
            "cms2" or "cmsec2" or "cmss" or "cmsecsec" or "cmsn2" or "gal" or "gals" =>
                Unit.CentimetersPerSecondSquared,
            "ms2" or "msec2" or "mss" or "msecsec" or "msn2" => Unit.MetersPerSecondSquared,
            "cms" or "cmsec" or "cmsn" => Unit.CentimetersPerSecond,
            "ms" or "msec" or "msn" => Unit.MetersPerSecond,
            "cm" => Unit.Centimeters,
            "m" => Unit.Meters,
            _ => null,
        };
    }
}
