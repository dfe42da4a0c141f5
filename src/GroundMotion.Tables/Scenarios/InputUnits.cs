namespace GroundMotion.Tables;

/// <summary>The units that a header may state for an input.</summary>
internal static class InputUnits
{
    /// <summary>The factor that brings a stated unit to the library's; null if it is not one that we convert.</summary>
    /// <param name="input">The input.</param>
    /// <param name="statedKey">The <see cref="Names.Key"/> of the stated unit, such as "kms" for km/s.</param>
    public static double? Factor(Input input, string statedKey) =>
        (input.UnitSymbol(), statedKey) switch
        {
            ("km", "km") => 1,
            ("km", "m" or "meters" or "metres") => 1e-3,
            ("m", "km") => 1e3,
            ("m", "m" or "meters" or "metres") => 1,
            ("m/s", "ms" or "msec" or "msn" or "mps") => 1,
            ("m/s", "kms") => 1e3,
            ("degrees", "deg" or "degrees" or "degree" or "derece") => 1,

            // A magnitude may state its scale, and a flag its two values, as in "aftershock (0/1)".
            ("", "mw" or "m" or "01" or "10") => 1,
            _ => null,
        };
}
