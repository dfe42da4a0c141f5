namespace GroundMotion.Records;

/// <summary>The size of the unit in which samples are kept.</summary>
internal static class Gravity
{
    /// <summary>One g in cm/s².</summary>
    public static readonly double InCentimeters = Units.Convert(1, Unit.G, Unit.CentimetersPerSecondSquared);
}
