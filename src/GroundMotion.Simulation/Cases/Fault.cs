namespace GroundMotion.Simulation;

/// <summary>A rectangular fault, in km and degrees. The origin lies above the upper corner from which it runs along strike, and it dips to the right of that.</summary>
/// <param name="Strike">Clockwise from north.</param>
/// <param name="Dip">Below the horizontal.</param>
/// <param name="Top">The depth of its top edge.</param>
/// <param name="Length">Along strike.</param>
/// <param name="Width">Down dip.</param>
/// <param name="HypocenterAlong">The hypocentre's place along strike.</param>
/// <param name="HypocenterDown">The hypocentre's place down dip.</param>
/// <param name="Slip">Relative slip on equal cells, by row down dip and then along strike; null for uniform slip.</param>
internal sealed record Fault(
    double Strike,
    double Dip,
    double Top,
    double Length,
    double Width,
    double HypocenterAlong,
    double HypocenterDown,
    double[][]? Slip
)
{
    public static Fault Read(JsonFields fields)
    {
        (double length, double width) = (fields.Number("length_km", 1e-3, 2000), fields.Number("width_km", 1e-3, 300));
        double[][]? slip = fields.Has("slip_weights") ? fields.Rows("slip_weights", 0, 1e12) : null;
        return
            slip is not null
            && (slip.Any(row => row.Length != slip[0].Length) || !slip.Any(row => row.Any(weight => weight > 0)))
            ? throw fields.Error("slip_weights", "must be rows of equal length, with some slip")
            : new(
                fields.Number("strike_deg", -360, 360),
                fields.Number("dip_deg", 1, 90),
                fields.Number("top_depth_km", 0, 700),
                length,
                width,
                fields.Number("hypocentre_along_strike_km", 0, length),
                fields.Number("hypocentre_down_dip_km", 0, width),
                slip
            );
    }

    /// <summary>The seismic moment in N·m.</summary>
    public static double Moment(double magnitude) => Math.Pow(10, 1.5 * magnitude + 9.05);

    public static double Magnitude(double moment) => (Math.Log10(moment) - 9.05) / 1.5;

    /// <summary>A place on the fault.</summary>
    public Place At(double along, double down)
    {
        (double sin, double cos) = double.SinCosPi(Strike / 180);
        double across = down * double.CosPi(Dip / 180);
        return new(along * cos - across * sin, along * sin + across * cos, Top + down * double.SinPi(Dip / 180));
    }
}

/// <summary>A place under the case's map, km.</summary>
internal readonly record struct Place(double North, double East, double Depth)
{
    public double Range(Site site) => double.Hypot(site.NorthKm - North, site.EastKm - East);

    public double Distance(Site site) => double.Hypot(Range(site), Depth);
}
