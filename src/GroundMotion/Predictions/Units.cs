namespace GroundMotion;

/// <summary>Symbols of the units, and conversion between them.</summary>
public static class Units
{
    /// <summary>One g in cm/s².</summary>
    internal const double Gravity = 980.665;

    /// <summary>The natural logarithm of <see cref="Gravity"/>.</summary>
    internal const double LnGravity = 6.888230912967695;

    private enum Quantity
    {
        Acceleration,
        Velocity,
        Displacement,
        Ratio,
    }

    /// <summary>The symbol in plain ASCII, such as <c>g</c> or <c>cm/s2</c>.</summary>
    public static string Symbol(this Unit unit) => Describe(unit).Symbol;

    /// <summary>Converts a value to another unit of the same quantity.</summary>
    /// <exception cref="ArgumentException">The units measure different quantities.</exception>
    public static double Convert(double value, Unit from, Unit to)
    {
        if (from == to)
            return value;
        if (!from.CanConvertTo(to))
            throw new ArgumentException($"A value in {from.Symbol()} cannot be converted to {to.Symbol()}.");

        return value * Describe(from).Size / Describe(to).Size;
    }

    /// <summary>Whether two units measure the same quantity.</summary>
    public static bool CanConvertTo(this Unit unit, Unit other) => Describe(unit).Quantity == Describe(other).Quantity;

    /// <summary>What to add to a logarithm of cm/s², cm/s or cm to have it in the measure's own unit.</summary>
    internal static double LnFromCentimeters(IntensityMeasure measure) => measure.Unit == Unit.G ? -LnGravity : 0;

    private static Description Describe(Unit unit) =>
        unit switch
        {
            Unit.G => new("g", Quantity.Acceleration, Gravity),
            Unit.CentimetersPerSecondSquared => new("cm/s2", Quantity.Acceleration, 1),
            Unit.MetersPerSecondSquared => new("m/s2", Quantity.Acceleration, 100),
            Unit.CentimetersPerSecond => new("cm/s", Quantity.Velocity, 1),
            Unit.MetersPerSecond => new("m/s", Quantity.Velocity, 100),
            Unit.Centimeters => new("cm", Quantity.Displacement, 1),
            Unit.Meters => new("m", Quantity.Displacement, 100),
            Unit.Ratio => new("ratio", Quantity.Ratio, 1),
            _ => throw new ArgumentOutOfRangeException(nameof(unit), unit, "Not a unit."),
        };

    /// <summary>A unit's symbol, what it measures, and its size in cm/s², cm/s or cm.</summary>
    private readonly record struct Description(string Symbol, Quantity Quantity, double Size);
}
