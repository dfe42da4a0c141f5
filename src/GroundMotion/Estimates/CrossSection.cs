namespace GroundMotion;

/// <summary>A plane rupture seen along its strike, and the relations between distances to it (Kaklamanos, Baise &amp; Boore 2011). Lengths in km, angles in degrees.</summary>
internal readonly record struct CrossSection(double Ztor, double Width, double Dip)
{
    private double Sin => double.SinPi(Dip / 180);

    private double Cos => double.CosPi(Dip / 180);

    /// <summary>The width of the surface projection.</summary>
    private double H => Width * Cos;

    /// <summary>Rx for a site at an azimuth from strike, which is positive on the hanging wall. Above the rupture a known Rrup places the site.</summary>
    public double Rx(double rjb, double azimuth, double? rrup = null)
    {
        (double sin, double cos) = double.SinCosPi(azimuth / 180);
        if (rjb == 0 && Dip < 90)
        {
            return rrup is not { } known ? H / 2
                : known < Ztor / Cos ? Leg(known, Ztor)
                : (known - Ztor * Cos) / Sin;
        }

        if (Dip == 90 || azimuth < 0)
            return rjb * sin;

        // Off the rupture's end while the site is within the projection's width, and else nearest to its far corner.
        return rjb * sin <= H * Math.Abs(cos) ? rjb * sin / Math.Abs(cos) : sin * (H * sin + Leg(rjb, H * cos));
    }

    public double Rrup(double rjb, double rx) =>
        Dip == 90 ? double.Hypot(rjb, Ztor) : double.Hypot(InSection(rx), Leg(rjb, OffTheSide(rx)));

    /// <summary>The Rjb that goes with Rx and, if it is known, Rrup. Without Rrup the site is beside the rupture, not off its end.</summary>
    public double RjbFromRx(double rx, double? rrup) =>
        double.Hypot(OffTheSide(rx), rrup is { } known ? Leg(known, InSection(rx)) : 0);

    /// <summary>The Rjb at which a site at this azimuth has this Rrup; 0 if Rrup is smaller than any.</summary>
    public double RjbFromRrup(double rrup, double azimuth)
    {
        if (rrup <= Ztor || Dip == 90 || azimuth < 0)
            return Leg(rrup, Ztor);

        CrossSection section = this;
        return MathNet.Numerics.RootFinding.Brent.FindRoot(
            rjb => (rjb > 0 ? section.Rrup(rjb, section.Rx(rjb, azimuth)) : section.Ztor) - rrup,
            0,
            rrup + 1,
            accuracy: 1e-9,
            maxIterations: 200
        );
    }

    /// <summary>The other leg of a right triangle; 0 if there is none.</summary>
    public static double Leg(double hypotenuse, double leg) =>
        Math.Sqrt(Math.Max(hypotenuse * hypotenuse - leg * leg, 0));

    private double OffTheSide(double rx) => rx < 0 ? -rx : Math.Max(rx - H, 0);

    private double InSection(double rx)
    {
        double downDip = Math.Clamp(rx * Cos - Ztor * Sin, 0, Width);
        return double.Hypot(rx - downDip * Cos, Ztor + downDip * Sin);
    }
}
