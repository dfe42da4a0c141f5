namespace GroundMotion.Records;

/// <summary>Where a component points. The azimuth is in degrees clockwise from north.</summary>
internal sealed record Orientation(bool IsVertical, double? Azimuth)
{
    public static Orientation Vertical { get; } = new(IsVertical: true, Azimuth: null);

    /// <summary>A horizontal that could point anywhere, such as L or H1.</summary>
    public static Orientation Horizontal { get; } = new(IsVertical: false, Azimuth: null);

    public static Orientation Towards(double azimuth) => new(IsVertical: false, azimuth);

    public override string ToString()
    {
        if (IsVertical)
            return "vertical";
        return Azimuth is null ? "horizontal" : Invariant($"horizontal, with an azimuth of {Azimuth} degrees");
    }
}
