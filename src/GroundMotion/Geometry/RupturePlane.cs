using System.Runtime.CompilerServices;

namespace GroundMotion.Geometry;

/// <summary>
/// A rectangular part of a rupture. Its strike runs from the top left corner to the top right, and it dips to the right
/// of that. Immutable.
/// </summary>
public sealed class RupturePlane
{
    private const double SmallestKm = 1e-4;
    private const double LongestKm = 5000;

    // Rounded coordinates can tip a vertical plane a little to the left.
    private const double OverhangDegrees = 2;

    // Rrup is measured in the plane's own frame: the position of its top left corner, and three unit vectors.
    private readonly Vector3D _origin;
    private readonly Vector3D _alongStrike;
    private readonly Vector3D _downDip;
    private readonly Vector3D _normal;

    // The other distances are measured to the great circles along the four edges of the surface projection. These are
    // their poles, so the dot product of one with a site is the sine of the site's angle from that circle.
    private readonly Vector3D _rightOfTop;
    private readonly Vector3D _rightOfBottom;
    private readonly Vector3D _pastLeftEnd;
    private readonly Vector3D _pastRightEnd;

    // The corners of the surface projection are unit vectors, and the top left one is first.
    private readonly Vector3D[] _corners;

    /// <summary>Makes a plane from its corners, in the order in which they lie around it.</summary>
    /// <exception cref="ArgumentException">
    /// The corners enclose no area, are out of order, or dip to the left of strike.
    /// </exception>
    public RupturePlane(GeoPoint topLeft, GeoPoint topRight, GeoPoint bottomRight, GeoPoint bottomLeft)
    {
        TopLeft = topLeft;
        TopRight = topRight;
        BottomRight = bottomRight;
        BottomLeft = bottomLeft;
        RequireArea();

        Vector3D topStart = Sphere.Position(topLeft);
        Vector3D topEnd = Sphere.Position(topRight);
        Vector3D bottomStart = Sphere.Position(bottomLeft);
        Vector3D bottomEnd = Sphere.Position(bottomRight);
        Vector3D topEdge = topEnd - topStart;
        Vector3D bottomEdge = bottomEnd - bottomStart;
        Vector3D leftEdge = bottomStart - topStart;
        Vector3D rightEdge = bottomEnd - topEnd;

        _origin = topStart;
        _alongStrike = topEdge.Direction;
        _normal = topEdge.Cross(leftEdge).Direction;
        _downDip = _normal.Cross(_alongStrike);
        if (bottomEdge.Dot(_alongStrike) < 0)
        {
            throw new ArgumentException(
                $"The plane from {topLeft} is twisted: its bottom edge runs against its top edge. "
                    + "Swap the bottom corners."
            );
        }

        Length = 0.5 * (topEdge + bottomEdge).Dot(_alongStrike);
        Width = 0.5 * (leftEdge + rightEdge).Dot(_downDip);
        Strike = topLeft.AzimuthTo(topRight);

        _rightOfTop = Sphere.Heading(topLeft, Strike + 90);
        _rightOfBottom = Sphere.Heading(bottomLeft, Strike + 90);
        _pastLeftEnd = Sphere.Heading(topLeft, Strike);
        _pastRightEnd = Sphere.Heading(topRight, Strike);
        Vector3D aboveBottomLeft = Sphere.Up(bottomLeft);
        _corners = [Sphere.Up(topLeft), Sphere.Up(topRight), Sphere.Up(bottomRight), aboveBottomLeft];

        double acrossKm = Sphere.Arc(_rightOfTop.Dot(aboveBottomLeft));
        double downKm = bottomLeft.DepthKm - topLeft.DepthKm;
        Dip = CheckedDip(double.RadiansToDegrees(Math.Atan2(downKm, acrossKm)));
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

    /// <summary>
    /// The length along strike, in km. It is a straight line at depth, so it is a little shorter than the trace on the
    /// surface.
    /// </summary>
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
        if (lengthKm is not (> 0 and <= LongestKm) || !double.IsFinite(strike))
        {
            throw new ArgumentException(
                Invariant($"A plane needs a finite strike and a length above 0 and at most {LongestKm} km, ")
                    + Invariant($"not {strike} degrees and {lengthKm} km.")
            );
        }

        Input.Dip.Checked(dip);
        Input.Width.Checked(widthKm);
        (double sinDip, double cosDip) = double.SinCosPi(dip / 180);
        double acrossKm = widthKm * cosDip;
        double downKm = widthKm * sinDip;

        // The bearing of a great circle changes along it, so the right angle at the far end is measured from the
        // bearing back to the start.
        GeoPoint topRight = topLeft.Move(strike, lengthKm);
        double backAzimuth = topRight.AzimuthTo(topLeft);
        GeoPoint bottomRight = topRight.Move(backAzimuth - 90, acrossKm, downKm);
        GeoPoint bottomLeft = topLeft.Move(strike + 90, acrossKm, downKm);
        return new RupturePlane(topLeft, topRight, bottomRight, bottomLeft);
    }

    /// <summary>The distances of a site at the surface, given as a unit vector.</summary>
    /// <remarks>
    /// The compiler inlines only a limited amount of code into one method. If this method were inlined, its own vector
    /// operations would not be.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal RuptureDistances DistancesTo(Vector3D site)
    {
        double rrup = DistanceToRectangle(site);

        // These are sines of the angles to the great circles along the edges of the surface projection.
        double rightOfTop = _rightOfTop.Dot(site);
        double offTheSide = Outside(rightOfTop, _rightOfBottom.Dot(site));
        double offTheEnd = Outside(_pastLeftEnd.Dot(site), _pastRightEnd.Dot(site));
        double ry0 = offTheEnd > 0 ? Sphere.Arc(offTheEnd) : 0;

        double rjb;
        if ((offTheSide > 0 && offTheEnd > 0) || IsOnFarSideOfEarth(site))
            rjb = DistanceToNearestCorner(site);
        else if (offTheSide > 0)
            rjb = Sphere.Arc(offTheSide);
        else
            rjb = ry0;

        double rx = Sphere.Arc(rightOfTop);
        return new RuptureDistances(rrup, rjb, rx, ry0);
    }

    /// <summary>
    /// How far a site lies outside the strip between two edges, from its signed offset from each; 0 within it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Outside(double fromOneEdge, double fromOtherEdge) =>
        fromOneEdge * fromOtherEdge > 0 ? Math.Min(Math.Abs(fromOneEdge), Math.Abs(fromOtherEdge)) : 0;

    /// <summary>
    /// Whether the site is on the opposite half of the earth. The great circles along the edges cross there again, and
    /// enclose sites that are not above the plane.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnFarSideOfEarth(Vector3D site) => _corners[0].Dot(site) < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DistanceToRectangle(Vector3D site)
    {
        Vector3D offset = Sphere.RadiusKm * site - _origin;
        double along = offset.Dot(_alongStrike);
        double down = offset.Dot(_downDip);
        double beyondLength = along - Math.Clamp(along, 0, Length);
        double beyondWidth = down - Math.Clamp(down, 0, Width);
        return new Vector3D(beyondLength, beyondWidth, offset.Dot(_normal)).Length;
    }

    /// <summary>The straight line to the nearest corner of the surface projection, as OpenQuake measures it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DistanceToNearestCorner(Vector3D site)
    {
        double nearest = double.MaxValue;
        foreach (Vector3D corner in _corners)
            nearest = Math.Min(nearest, Sphere.RadiusKm * (site - corner).Length);

        return nearest;
    }

    private void RequireArea()
    {
        bool topIsAPoint = TopLeft.DistanceKmTo(TopRight) < SmallestKm;
        bool leftDoesNotDescend = BottomLeft.DepthKm - TopLeft.DepthKm < SmallestKm;
        bool rightRises = BottomRight.DepthKm < TopRight.DepthKm;
        if (topIsAPoint || leftDoesNotDescend || rightRises)
        {
            throw new ArgumentException(
                $"The plane from {TopLeft} is impossible: its top corners must lie apart, "
                    + "and its bottom corners deeper than they."
            );
        }
    }

    /// <summary>Refuses a dip that is well past the vertical, and takes a slight overhang as vertical.</summary>
    private double CheckedDip(double dip)
    {
        if (dip > 90 + OverhangDegrees)
        {
            throw new ArgumentException(
                $"The plane from {TopLeft} dips to the left of its strike, which would swap the hanging wall "
                    + "and the footwall. Swap its left and right corners."
            );
        }

        return Math.Min(dip, 90);
    }
}
