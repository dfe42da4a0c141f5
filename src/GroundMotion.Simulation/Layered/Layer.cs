namespace GroundMotion.Simulation;

/// <summary>
/// One flat, isotropic layer, in km, km/s and g/cm³. An elastic one has an infinite Q, and the half-space has an
/// infinite bottom.
/// </summary>
internal sealed record Layer(double Top, double Bottom, double Vp, double Vs, double Density, double Qp, double Qs)
{
    // If Vp / Vs were under 2 / √3, the bulk modulus would be negative.
    private const double LeastVpOverVs = 1.16;

    public double Thickness => Bottom - Top;

    /// <summary>The rigidity in GPa.</summary>
    public double Rigidity => Density * Vs * Vs;

    /// <summary>Reads the layer that begins at a depth.</summary>
    public static Layer Read(JsonFields fields, double top)
    {
        double vs = fields.Number("vs_km_s", min: 0.01, max: 10);
        if (!double.IsFinite(top))
            throw fields.Error("thickness_km", "follows a half-space: only the last layer has no thickness");

        double thickness = fields.NumberOr("thickness_km", min: 1e-5, max: 1000, ifAbsent: double.PositiveInfinity);
        double leastVp = Math.Round(LeastVpOverVs * vs, 4);
        double vp = fields.Number("vp_km_s", min: leastVp, max: 20);
        double density = fields.Number("density_g_cm3", min: 0.5, max: 10);
        double qp = fields.NumberOr("qp", min: 2, max: 1e12, ifAbsent: double.PositiveInfinity);
        double qs = fields.NumberOr("qs", min: 2, max: 1e12, ifAbsent: double.PositiveInfinity);
        return new(top, top + thickness, vp, vs, density, qp, qs);
    }
}
