namespace GroundMotion.Tables;

/// <summary>The ways in which people write units of ground motion.</summary>
internal static class UnitNames
{
    public static Unit? Find(string? name) =>
        name?.Contains('%', StringComparison.Ordinal) == true
            ? null
            : Names.Key(name) switch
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
