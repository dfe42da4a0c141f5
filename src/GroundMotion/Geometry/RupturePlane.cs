namespace GroundMotion.Geometry;

/// <summary>A rectangular part of a rupture. Its strike runs from the top left corner to the top right, and it dips to the right of that. Immutable.</summary>
public sealed class RupturePlane
{
    private const double SmallestKm = 1e-4;

    // Rounded coordinates can tip a vertical plane a little to the left.
    private const double OverhangDegrees = 2;

    private readonly Vector3D _origin,
        _alongStrike,
        _downDip,
        _normal;
    private readonly Vector3D _rightOfTop,
        _rightOfBottom,
        _pastLeftEnd,
        _pastRightEnd;
    private readonly Vector3D[] _corners;

    /// <summary>Makes a plane from its corners, in the order in which they lie around it.</summary>
    /// <exception cref="ArgumentException">The corners enclose no area, are out of order, or dip to the left of strike.</exception>
    public RupturePlane(GeoPoint topLeft, GeoPoint topRight, GeoPoint bottomRight, GeoPoint bottomLeft)
    {
        (TopLeft, TopRight, BottomRight, BottomLeft) = (topLeft, topRight, bottomRight, bottomLeft);
        if (
            topLeft.DistanceKmTo(topRight) < SmallestKm
            || bottomLeft.DepthKm - topLeft.DepthKm < SmallestKm
            || bottomRight.DepthKm < topRight.DepthKm
        )
        {
            throw new ArgumentException(
                $"The plane from {topLeft} is impossible: its top corners must lie apart, and its bottom corners deeper than they."
            );
        }

        Vector3D tl = Sphere.Position(topLeft),
            tr = Sphere.Position(topRight),
            br = Sphere.Position(bottomRight),
            bl = Sphere.Position(bottomLeft);
        (_origin, _alongStrike, _normal) = (tl, (tr - tl).Direction, (tr - tl).Cross(bl - tl).Direction);
        _downDip = _normal.Cross(_alongStrike);
        if ((br - bl).Dot(_alongStrike) < 0)
        {
            throw new ArgumentException(
                $"The plane from {topLeft} is twisted: its bottom edge runs against its top edge. Swap the bottom corners."
            );
        }

        Length = 0.5 * (tr - tl + (br - bl)).Dot(_alongStrike);
        Width = 0.5 * (bl - tl + (br - tr)).Dot(_downDip);
        Strike = topLeft.AzimuthTo(topRight);
        (_rightOfTop, _rightOfBottom) = (Sphere.Heading(topLeft, Strike + 90), Sphere.Heading(bottomLeft, Strike + 90));
        (_pastLeftEnd, _pastRightEnd) = (Sphere.Heading(topLeft, Strike), Sphere.Heading(topRight, Strike));
        _corners = [Sphere.Up(topLeft), Sphere.Up(topRight), Sphere.Up(bottomRight), Sphere.Up(bottomLeft)];

        double dip = double.RadiansToDegrees(
            Math.Atan2(bottomLeft.DepthKm - topLeft.DepthKm, Sphere.Arc(_rightOfTop.Dot(_corners[3])))
        );
        Dip =
            dip <= 90 + OverhangDegrees
                ? Math.Min(dip, 90)
                : throw new ArgumentException(
                    $"The plane from {topLeft} dips to the left of its strike, which would swap the hanging wall and the footwall. Swap its left and right corners."
                );
    }

    /// <summary>The corner where the top edge starts.</summary>
    public GeoPoint TopLeft { get; }

    /// <summary>The corner where the top edge ends.</summary>
    public GeoPoint TopRight { get; }

    /// <summary>The corner down dip of <see cref="TopRight"/>.</summary>
    public GeoPoint BottomRight { get; }

    /// <summary>The corner down dip of <see cref="TopLeft"/>.</summary>
    public GeoPoint BottomLeft { get; }

    /// <summary>Degrees clockwise from north.</summary>
    public double Strike { get; }

    /// <summary>Degrees below the horizontal.</summary>
    public double Dip { get; }

    /// <summary>The length along strike, km: a chord at depth, and so a little shorter than the trace.</summary>
    public double Length { get; }

    /// <summary>The width down dip, km.</summary>
    public double Width { get; }

    /// <summary>The depth of the top edge, km.</summary>
    public double Ztor => Math.Min(TopLeft.DepthKm, TopRight.DepthKm);

    /// <summary>Builds a plane from the start of its top edge, whose depth is Ztor.</summary>
    /// <param name="topLeft">The start of the top edge.</param>
    /// <param name="strike">Degrees clockwise from north.</param>
    /// <param name="dip">Degrees, above 0 and at most 90, to the right of strike.</param>
    /// <param name="lengthKm">The length along strike, km.</param>
    /// <param name="widthKm">The width down dip, km.</param>
    /// <exception cref="ArgumentException">A value is impossible.</exception>
    public static RupturePlane FromStrike(GeoPoint topLeft, double strike, double dip, double lengthKm, double widthKm)
    {
        if (!(lengthKm is > 0 and <= 5000 && double.IsFinite(strike)))
        {
            throw new ArgumentException(
                Invariant(
                    $"A plane needs a finite strike and a length above 0 and at most 5000 km, not {strike} degrees and {lengthKm} km."
                )
            );
        }

        (double sin, double cos) = double.SinCosPi(Input.Dip.Checked(dip) / 180);
        double across = Input.Width.Checked(widthKm) * cos,
            down = widthKm * sin;
        GeoPoint topRight = topLeft.Move(strike, lengthKm);
        return new(
            topLeft,
            topRight,
            topRight.Move(topRight.AzimuthTo(topLeft) - 90, across, down),
            topLeft.Move(strike + 90, across, down)
        );
    }

    /// <summary>The distances of a site at the surface, given as a unit vector.</summary>
    internal (double Rrup, double Rjb, double Rx, double Ry0) DistancesTo(Vector3D site)
    {
        Vector3D offset = Sphere.RadiusKm * site - _origin;
        double along = offset.Dot(_alongStrike),
            down = offset.Dot(_downDip);
        double rrup = new Vector3D(
            along - Math.Clamp(along, 0, Length),
            down - Math.Clamp(down, 0, Width),
            offset.Dot(_normal)
        ).Length;

        // Sines of the angles to the great circles along the edges of the surface projection.
        double x = _rightOfTop.Dot(site),
            offSide = Outside(x, _rightOfBottom.Dot(site)),
            offEnd = Outside(_pastLeftEnd.Dot(site), _pastRightEnd.Dot(site));
        double ry0 = offEnd > 0 ? Sphere.Arc(offEnd) : 0,
            rjb = double.MaxValue;

        // Those circles also meet on the far side of the earth.
        if ((offSide > 0 && offEnd > 0) || _corners[0].Dot(site) < 0)
        {
            foreach (Vector3D corner in _corners)
                rjb = Math.Min(rjb, Sphere.RadiusKm * (site - corner).Length);
        }
        else
        {
            rjb = offSide > 0 ? Sphere.Arc(offSide) : ry0;
        }

        return (rrup, rjb, Sphere.Arc(x), ry0);

        static double Outside(double a, double b) => a * b > 0 ? Math.Min(Math.Abs(a), Math.Abs(b)) : 0;
    }
}
