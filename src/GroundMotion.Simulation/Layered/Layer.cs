namespace GroundMotion.Simulation;

/// <summary>
/// One flat, isotropic layer, in km, km/s and g/cm³. An elastic one has an infinite Q, and the half-space has an
/// infinite bottom.
/// </summary>
internal sealed record Layer(double Top, double Bottom, double Vp, double Vs, double Density, double Qp, double Qs)
{
    // Under 2 / √3, the bulk modulus would be negative.
    private const double LeastVpOverVs = 1.16;

    public double Thickness => Bottom - Top;

    /// <summary>The rigidity in GPa.</summary>
    public double Rigidity => Density * Vs * Vs;

    /// <summary>Reads the layer that begins at a depth.</summary>
    public static Layer Read(JsonFields fields, double top)
    {
        double vs = fields.Number("vs_km_s", 0.01, 10);
        if (!double.IsFinite(top))
            throw fields.Error("thickness_km", "follows a half-space: only the last layer has no thickness");

        double thickness = fields.NumberOr(double.PositiveInfinity, "thickness_km", 1e-5, 1000);
        double vp = fields.Number("vp_km_s", Math.Round(LeastVpOverVs * vs, 4), 20);
        double density = fields.Number("density_g_cm3", 0.5, 10);
        double qp = fields.NumberOr(double.PositiveInfinity, "qp", 2, 1e12);
        double qs = fields.NumberOr(double.PositiveInfinity, "qs", 2, 1e12);
        return new(top, top + thickness, vp, vs, density, qp, qs);
    }
}
