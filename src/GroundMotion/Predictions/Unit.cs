namespace GroundMotion;

/// <summary>A unit of ground motion. The library's own are <see cref="G"/>, <see cref="CentimetersPerSecond"/> and <see cref="Centimeters"/>.</summary>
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

/// <summary>Symbols of the units, and conversion between them.</summary>
public static class Units
{
    /// <summary>One g in cm/s².</summary>
    internal const double Gravity = 980.665;

    /// <summary>The natural logarithm of <see cref="Gravity"/>.</summary>
    internal const double LnGravity = 6.888230912967695;

    /// <summary>The symbol in plain ASCII, such as <c>g</c> or <c>cm/s2</c>.</summary>
    public static string Symbol(this Unit unit) => Describe(unit).Symbol;

    /// <summary>Converts a value to another unit of the same quantity.</summary>
    /// <exception cref="ArgumentException">The units measure different quantities.</exception>
    public static double Convert(double value, Unit from, Unit to) =>
        from == to ? value
        : from.CanConvertTo(to) ? value * Describe(from).Size / Describe(to).Size
        : throw new ArgumentException($"A value in {from.Symbol()} cannot be converted to {to.Symbol()}.");

    /// <summary>What to add to a logarithm of cm/s², cm/s or cm to have it in the measure's own unit.</summary>
    internal static double LnFromCentimeters(IntensityMeasure measure) => measure.Unit == Unit.G ? -LnGravity : 0;

    /// <summary>Whether two units measure the same quantity.</summary>
    public static bool CanConvertTo(this Unit unit, Unit other) => Describe(unit).Base == Describe(other).Base;

    private static (string Symbol, Unit Base, double Size) Describe(Unit unit) =>
        unit switch
        {
            Unit.G => ("g", Unit.CentimetersPerSecondSquared, Gravity),
            Unit.CentimetersPerSecondSquared => ("cm/s2", unit, 1),
            Unit.MetersPerSecondSquared => ("m/s2", Unit.CentimetersPerSecondSquared, 100),
            Unit.CentimetersPerSecond => ("cm/s", unit, 1),
            Unit.MetersPerSecond => ("m/s", Unit.CentimetersPerSecond, 100),
            Unit.Centimeters => ("cm", unit, 1),
            Unit.Meters => ("m", Unit.Centimeters, 100),
            Unit.Ratio => ("ratio", unit, 1),
            _ => throw new ArgumentOutOfRangeException(nameof(unit), unit, "Not a unit."),
        };
}
