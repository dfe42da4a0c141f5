namespace GroundMotion.Simulation;

/// <summary>A moment tensor in N·m, on axes north (x), east (y) and down (z).</summary>
internal readonly record struct MomentTensor(double Xx, double Yy, double Zz, double Xy, double Xz, double Yz)
{
    /// <summary>Slip on a plane, with angles in degrees as in Aki &amp; Richards.</summary>
    public static MomentTensor DoubleCouple(double strike, double dip, double rake, double moment)
    {
        ((double ss, double cs), (double sd, double cd), (double sr, double cr)) = (
            double.SinCosPi(strike / 180),
            double.SinCosPi(dip / 180),
            double.SinCosPi(rake / 180)
        );
        (double nx, double ny, double nz) = (-sd * ss * moment, sd * cs * moment, -cd * moment);
        (double sx, double sy, double sz) = (cr * cs + cd * sr * ss, cr * ss - cd * sr * cs, -sr * sd);
        return new(2 * nx * sx, 2 * ny * sy, 2 * nz * sz, nx * sy + ny * sx, nx * sz + nz * sx, ny * sz + nz * sy);
    }

    public double ScalarMoment => Math.Sqrt((Xx * Xx + Yy * Yy + Zz * Zz) / 2 + Xy * Xy + Xz * Xz + Yz * Yz);

    /// <summary>The same tensor with x along the direction of this cosine and sine.</summary>
    public MomentTensor Turned(double cos, double sin) =>
        new(
            Xx * cos * cos + 2 * Xy * cos * sin + Yy * sin * sin,
            Xx * sin * sin - 2 * Xy * cos * sin + Yy * cos * cos,
            Zz,
            (Yy - Xx) * cos * sin + Xy * (cos * cos - sin * sin),
            Xz * cos + Yz * sin,
            Yz * cos - Xz * sin
        );
}

/// <summary>A point that starts to radiate after a delay in seconds.</summary>
internal sealed record PointSource(Place Place, MomentTensor Moment, double Delay)
{
    public static PointSource Read(JsonFields fields) =>
        new(
            new(
                fields.Number("north_km", -SiteMap.FarthestKm, SiteMap.FarthestKm),
                fields.Number("east_km", -SiteMap.FarthestKm, SiteMap.FarthestKm),
                fields.Number("depth_km", 0.001, 700)
            ),
            fields.Has("moment_tensor_n_m")
                ? fields.Numbers("moment_tensor_n_m", -1e24, 1e24) is [var xx, var yy, var zz, var xy, var xz, var yz]
                && new MomentTensor(xx, yy, zz, xy, xz, yz) is { ScalarMoment: >= 1 } tensor
                    ? tensor
                    : throw fields.Error(
                        "moment_tensor_n_m",
                        "must be the six values nn, ee, dd, ne, nd and ed, and not all 0"
                    )
                : MomentTensor.DoubleCouple(
                    fields.Number("strike_deg", -360, 360),
                    fields.Number("dip_deg", 0, 90),
                    fields.Number("rake_deg", -360, 360),
                    fields.Number("moment_n_m", 1, 1e24)
                ),
            fields.NumberOr(0, "delay_s", 0, 10_000)
        );
}
