namespace GroundMotion.Simulation;

/// <summary>A moment tensor in N·m, on axes north (x), east (y) and down (z).</summary>
internal readonly record struct MomentTensor(double Xx, double Yy, double Zz, double Xy, double Xz, double Yz)
{
    public double ScalarMoment => Math.Sqrt((Xx * Xx + Yy * Yy + Zz * Zz) / 2 + Xy * Xy + Xz * Xz + Yz * Yz);

    /// <summary>
    /// Slip on a plane, with angles in degrees as in Aki &amp; Richards. The tensor is M0 (n sᵀ + s nᵀ), for the
    /// plane's normal n and the direction of slip s.
    /// </summary>
    public static MomentTensor DoubleCouple(double strike, double dip, double rake, double moment)
    {
        (double sinStrike, double cosStrike) = double.SinCosPi(strike / 180);
        (double sinDip, double cosDip) = double.SinCosPi(dip / 180);
        (double sinRake, double cosRake) = double.SinCosPi(rake / 180);

        // The normal is multiplied by the moment here, so that every component below includes it.
        double nx = -sinDip * sinStrike * moment;
        double ny = sinDip * cosStrike * moment;
        double nz = -cosDip * moment;

        double sx = cosRake * cosStrike + cosDip * sinRake * sinStrike;
        double sy = cosRake * sinStrike - cosDip * sinRake * cosStrike;
        double sz = -sinRake * sinDip;
        return new(
            Xx: 2 * nx * sx,
            Yy: 2 * ny * sy,
            Zz: 2 * nz * sz,
            Xy: nx * sy + ny * sx,
            Xz: nx * sz + nz * sx,
            Yz: ny * sz + nz * sy
        );
    }

    /// <summary>
    /// The same tensor on axes that are turned about z, so that x points along the azimuth with the given cosine and
    /// sine.
    /// </summary>
    public MomentTensor Turned(double cos, double sin) =>
        new(
            Xx: Xx * cos * cos + 2 * Xy * cos * sin + Yy * sin * sin,
            Yy: Xx * sin * sin - 2 * Xy * cos * sin + Yy * cos * cos,
            Zz: Zz,
            Xy: (Yy - Xx) * cos * sin + Xy * (cos * cos - sin * sin),
            Xz: Xz * cos + Yz * sin,
            Yz: Yz * cos - Xz * sin
        );
}
