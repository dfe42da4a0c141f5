using MathNet.Numerics.RootFinding;

namespace GroundMotion;

/// <summary>
/// A plane rupture seen along its strike, and the relations between distances to it (Kaklamanos, Baise &amp; Boore
/// 2011). Lengths are in km, and angles in degrees.
/// </summary>
internal readonly record struct CrossSection(double Ztor, double Width, double Dip)
{
    public bool IsVertical => Dip == 90;

    private double SinDip => double.SinPi(Dip / 180);

    private double CosDip => double.CosPi(Dip / 180);

    /// <summary>The width of the surface projection.</summary>
    private double ProjectedWidth => Width * CosDip;

    /// <summary>The second leg of a right triangle. It is 0 if the given leg is longer than the hypotenuse.</summary>
    public static double Leg(double hypotenuse, double leg) =>
        Math.Sqrt(Math.Max(hypotenuse * hypotenuse - leg * leg, 0));

    /// <summary>
    /// Rx for a site at an azimuth from the strike. The azimuth is positive on the hanging wall. For a site above the
    /// rupture, Rrup gives the position if it is known.
    /// </summary>
    public double Rx(double rjb, double azimuth, double? rrup = null)
    {
        if (rjb == 0 && !IsVertical)
            return RxAboveRupture(rrup);

        (double sin, double cos) = double.SinCosPi(azimuth / 180);
        if (IsVertical || azimuth < 0)
            return rjb * sin;

        // While the site is within the width of the projection, it lies off the end of the rupture.
        bool isOffTheEnd = rjb * sin <= ProjectedWidth * Math.Abs(cos);
        if (isOffTheEnd)
            return rjb * sin / Math.Abs(cos);

        // Otherwise it is nearest to the far corner of the projection.
        double fromTopCorner = ProjectedWidth * sin + Leg(rjb, ProjectedWidth * cos);
        return sin * fromTopCorner;
    }

    public double Rrup(double rjb, double rx)
    {
        if (IsVertical)
            return double.Hypot(rjb, Ztor);

        double offTheEnd = Leg(rjb, OffTheSide(rx));
        return double.Hypot(DistanceInSection(rx), offTheEnd);
    }

    /// <summary>
    /// The Rjb that goes with Rx and, if it is known, Rrup. Without Rrup the site is beside the rupture, not off its
    /// end.
    /// </summary>
    public double RjbFromRx(double rx, double? rrup)
    {
        double offTheEnd = rrup is { } known ? Leg(known, DistanceInSection(rx)) : 0;
        return double.Hypot(OffTheSide(rx), offTheEnd);
    }

    /// <summary>
    /// The Rjb at which a site at this azimuth has this Rrup. It is 0 if no site can have so small an Rrup.
    /// </summary>
    public double RjbFromRrup(double rrup, double azimuth)
    {
        if (rrup <= Ztor || IsVertical || azimuth < 0)
            return Leg(rrup, Ztor);

        // A lambda cannot capture the struct in which it is written, so it takes a copy.
        CrossSection section = this;
        return Brent.FindRoot(
            rjb => section.RrupAtAzimuth(rjb, azimuth) - rrup,
            lowerBound: 0,
            upperBound: rrup + 1,
            accuracy: 1e-9,
            maxIterations: 200
        );
    }

    /// <summary>
    /// The Rjb of a site that lies within the cross-section and has this Rrup. It is 0 for a site above the rupture.
    /// </summary>
    public double RjbInSection(double rrup, FaultSide side)
    {
        if (IsVertical || side == FaultSide.Footwall)
            return Leg(rrup, Ztor);

        // From this Rrup on, the nearest point of the rupture is its bottom edge.
        double bottom = Ztor + Width * SinDip;
        if (rrup >= bottom / CosDip)
            return Leg(rrup, bottom);

        return Math.Max(RxAboveRupture(rrup) - ProjectedWidth, 0);
    }

    /// <summary>
    /// Rrup as a continuous function of Rjb: at an Rjb of 0 the site is above a corner of the top edge.
    /// </summary>
    private double RrupAtAzimuth(double rjb, double azimuth) => rjb > 0 ? Rrup(rjb, Rx(rjb, azimuth)) : Ztor;

    /// <summary>Rx for a site within the surface projection. Without Rrup the site is in its middle.</summary>
    private double RxAboveRupture(double? rrup)
    {
        if (rrup is not { } known)
            return ProjectedWidth / 2;

        bool isNearestToTopEdge = known < Ztor / CosDip;
        return isNearestToTopEdge ? Leg(known, Ztor) : (known - Ztor * CosDip) / SinDip;
    }

    /// <summary>How far a site lies outside the surface projection, across the strike.</summary>
    private double OffTheSide(double rx) => rx < 0 ? -rx : Math.Max(rx - ProjectedWidth, 0);

    /// <summary>The distance from a site to the nearest point of the rupture, within the cross-section.</summary>
    private double DistanceInSection(double rx)
    {
        double downDip = Math.Clamp(rx * CosDip - Ztor * SinDip, 0, Width);
        double across = rx - downDip * CosDip;
        double depth = Ztor + downDip * SinDip;
        return double.Hypot(across, depth);
    }
}
