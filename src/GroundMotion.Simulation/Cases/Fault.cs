namespace GroundMotion.Simulation;

/// <summary>
/// A rectangular fault, in km and degrees. Its top edge starts below the origin and runs along strike. It dips to the
/// right of the strike direction.
/// </summary>
/// <param name="Strike">Clockwise from north.</param>
/// <param name="Dip">Below the horizontal.</param>
/// <param name="Top">The depth of its top edge.</param>
/// <param name="Length">Along strike.</param>
/// <param name="Width">Down dip.</param>
/// <param name="HypocenterAlong">The hypocentre's place along strike.</param>
/// <param name="HypocenterDown">The hypocentre's place down dip.</param>
/// <param name="Slip">
/// Relative slip on equal cells, by row down dip and then along strike; null for uniform slip.
/// </param>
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
        double length = fields.Number("length_km", min: 1e-3, max: 2000);
        double width = fields.Number("width_km", min: 1e-3, max: 300);
        double[][]? slip = fields.Has("slip_weights") ? ReadSlip(fields) : null;
        double strike = fields.Number("strike_deg", min: -360, max: 360);
        double dip = fields.Number("dip_deg", min: 1, max: 90);
        double top = fields.Number("top_depth_km", min: 0, max: 700);
        double hypocenterAlong = fields.Number("hypocentre_along_strike_km", min: 0, max: length);
        double hypocenterDown = fields.Number("hypocentre_down_dip_km", min: 0, max: width);
        return new(strike, dip, top, length, width, hypocenterAlong, hypocenterDown, slip);
    }

    /// <summary>The seismic moment of a moment magnitude, N·m.</summary>
    public static double Moment(double magnitude) => Math.Pow(10, 1.5 * magnitude + 9.05);

    /// <summary>The moment magnitude of a seismic moment in N·m.</summary>
    public static double Magnitude(double moment) => (Math.Log10(moment) - 9.05) / 1.5;

    /// <summary>The place on the fault at the given distances along strike and down dip.</summary>
    public Place At(double along, double down)
    {
        (double sinStrike, double cosStrike) = double.SinCosPi(Strike / 180);
        double across = down * double.CosPi(Dip / 180);
        return new(
            North: along * cosStrike - across * sinStrike,
            East: along * sinStrike + across * cosStrike,
            Depth: Top + down * double.SinPi(Dip / 180)
        );
    }

    private static double[][] ReadSlip(JsonFields fields)
    {
        double[][] rows = fields.Rows("slip_weights", min: 0, max: 1e12);
        bool isRectangular = rows.All(row => row.Length == rows[0].Length);
        bool hasSlip = rows.SelectMany(row => row).Any(weight => weight > 0);
        if (!isRectangular || !hasSlip)
            throw fields.Error("slip_weights", "must be rows of equal length, with some slip");

        return rows;
    }
}
