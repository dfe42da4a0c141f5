using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>
/// Makes positions and scenarios from a header's numbers. An impossible value is treated as unknown, so that the
/// samples can still be read.
/// </summary>
internal static class HeaderValues
{
    public static GeoPoint? Position(double? longitude, double? latitude)
    {
        if (longitude is >= -360 and <= 360 && latitude is >= -90 and <= 90)
            return new GeoPoint(longitude.Value, latitude.Value);
        return null;
    }

    public static double? Distance(GeoPoint? station, GeoPoint? epicenter) =>
        epicenter is null ? null : station?.DistanceKmTo(epicenter.Value);

    public static Scenario Scenario(double? magnitude, double? depth, double? repi, double? vs30)
    {
        var scenario = new Scenario
        {
            Magnitude = IfPossible(Input.Magnitude, magnitude),
            HypocenterDepth = IfPossible(Input.HypocenterDepth, depth),
            Repi = IfPossible(Input.Repi, repi),
            Vs30 = IfPossible(Input.Vs30, vs30),
        };
        return scenario with { Rhypo = IfPossible(Input.Rhypo, ImpliedRhypo(scenario)) };
    }

    /// <summary>The Rhypo that follows from a scenario's Repi and depth, if it has both.</summary>
    public static double? ImpliedRhypo(in Scenario scenario) =>
        scenario is { Repi: { } repi, HypocenterDepth: { } depth } ? double.Hypot(repi, depth) : null;

    private static double? IfPossible(Input input, double? value) =>
        value is { } number && input.Allows(number) ? number : null;
}
