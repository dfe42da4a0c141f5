using System.Runtime.CompilerServices;

namespace GroundMotion.Geometry;

/// <summary>
/// A part of a rupture with four corners. Its strike runs from the top left corner to the top right, and it dips to the
/// right of that. It need not be a rectangle, nor even flat: Rrup and Rjb are measured to its true surface. Immutable.
/// </summary>
public sealed class RupturePlane
{
    /// <summary>Two corners that are nearer to each other than this are the same point.</summary>
    internal const double SmallestKm = 1e-4;

    private const double LongestKm = 5000;

    // A flat rectangle of this length sinks 0.25 km below a surface that follows the curve of the earth.
    private const double LongestFlatKm = 113;

    // Rounded coordinates can tip a vertical plane a little to the left. This is the sine of 2°.
    private const double VerticalLean = 0.0349;

    // This is null for a rectangle, which has quicker formulas.
    private readonly TriangleMesh? _mesh;

    // A rectangle's Rrup is measured in its own frame: the position of its top left corner, and three unit vectors.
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

    /// <summary>
    /// Makes a plane from its corners, in the order in which they lie around it. Two neighbours may be the same point,
    /// which makes a triangle.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The corners enclose no area, are out of order, or dip to the left of strike.
    /// </exception>
    public RupturePlane(GeoPoint topLeft, GeoPoint topRight, GeoPoint bottomRight, GeoPoint bottomLeft)
        : this(new Rung(topLeft, topRight), new Rung(bottomLeft, bottomRight))
    {
        if (IsLeftward(Lean))
        {
            throw new ArgumentException(
                $"The plane from {TopLeft} dips to the left of its strike, which would swap the hanging wall "
                    + "and the footwall. Swap its left and right corners."
            );
        }
    }

    /// <summary>Makes a plane that may dip to either side.</summary>
    internal RupturePlane(Rung top, Rung bottom)
        : this(top, bottom, CheckedMesh(top, bottom)) { }

    private RupturePlane(Rung top, Rung bottom, TriangleMesh? mesh)
    {
        TopLeft = top.Left;
        TopRight = top.Right;
        BottomRight = bottom.Right;
        BottomLeft = bottom.Left;
        _mesh = mesh;

        // A triangle that points upward takes its strike from its bottom edge.
        HasTopEdge = mesh is null || top.SpanKm >= SmallestKm;
        Strike = HasTopEdge ? TopLeft.AzimuthTo(TopRight) : BottomLeft.AzimuthTo(BottomRight);
        _rightOfTop = Sphere.Heading(TopLeft, Strike + 90);
        _pastLeftEnd = Sphere.Heading(TopLeft, Strike);
        _pastRightEnd = Sphere.Heading(TopRight, Strike);
        if (mesh is not null)
        {
            _corners = [];
            Length = mesh.Area / mesh.Width;
            Width = mesh.Width;
            Dip = Math.Min(mesh.Dip, 90);
            Lean = mesh.Lean;
            return;
        }

        Vector3D topStart = Sphere.Position(TopLeft);
        Vector3D topEnd = Sphere.Position(TopRight);
        Vector3D bottomStart = Sphere.Position(BottomLeft);
        Vector3D bottomEnd = Sphere.Position(BottomRight);
        Vector3D topEdge = topEnd - topStart;
        Vector3D bottomEdge = bottomEnd - bottomStart;
        Vector3D leftEdge = bottomStart - topStart;
        Vector3D rightEdge = bottomEnd - topEnd;

        _origin = topStart;
        _alongStrike = topEdge.Direction;
        _normal = topEdge.Cross(leftEdge).Direction;
        _downDip = _normal.Cross(_alongStrike);
        Length = 0.5 * (topEdge + bottomEdge).Dot(_alongStrike);
        Width = 0.5 * (leftEdge + rightEdge).Dot(_downDip);

        _rightOfBottom = Sphere.Heading(BottomLeft, Strike + 90);
        Vector3D aboveBottomLeft = Sphere.Up(BottomLeft);
        _corners = [Sphere.Up(TopLeft), Sphere.Up(TopRight), Sphere.Up(BottomRight), aboveBottomLeft];

        double acrossKm = Sphere.Arc(_rightOfTop.Dot(aboveBottomLeft));
        double downKm = BottomLeft.DepthKm - TopLeft.DepthKm;
        Dip = Math.Min(double.RadiansToDegrees(Math.Atan2(downKm, acrossKm)), 90);
        Lean = acrossKm / Math.Sqrt(acrossKm * acrossKm + downKm * downKm);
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

    /// <summary>Degrees below the horizontal. For a warped plane it is the mean by area.</summary>
    public double Dip { get; }

    /// <summary>
    /// The length along strike, in km. It is a straight line at depth, so it is a little shorter than the trace on the
    /// surface. Where the top and bottom edges differ, it is their mean.
    /// </summary>
    public double Length { get; }

    /// <summary>The width down dip, km. It is the area divided by <see cref="Length"/>.</summary>
    public double Width { get; }

    /// <summary>The depth of the higher end of the top edge, km.</summary>
    public double Ztor => Math.Min(TopLeft.DepthKm, TopRight.DepthKm);

    /// <summary>The mean cosine of the dip, which is negative for a plane that dips to the left.</summary>
    internal double Lean { get; }

    internal bool IsVertical => Math.Abs(Lean) <= VerticalLean;

    /// <summary>False for a triangle whose top corners are the same point.</summary>
    internal bool HasTopEdge { get; }

    /// <summary>The area, km².</summary>
    internal double Area => Length * Width;

    internal int TriangleCount => _mesh?.TriangleCount ?? 0;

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
        var top = new Rung(topLeft, topRight);
        var bottom = new Rung(bottomLeft, bottomRight);
        RequireArea(top, bottom);
        return new RupturePlane(top, bottom, mesh: null);
    }

    /// <summary>
    /// Makes one strip of a fault that follows the curve of the earth. It may dip to either side, and may bend at
    /// each rung.
    /// </summary>
    /// <param name="rungs">Two or more rungs, from the top down.</param>
    /// <returns>Null if the strip has no area.</returns>
    internal static RupturePlane? FromRungs(Rung[] rungs)
    {
        var outline = new Patch(rungs[0], rungs[^1]);
        RequireEarthlySize(outline, rungs[0].Left);
        bool isFlatRectangle = rungs.Length == 2 && outline.LongestSideKm <= LongestFlatKm && outline.IsRectangle();
        if (isFlatRectangle)
            return new RupturePlane(rungs[0], rungs[^1], mesh: null);

        var mesh = new TriangleMesh(rungs, isCurved: true);
        return mesh.Width >= SmallestKm ? new RupturePlane(rungs[0], rungs[^1], mesh) : null;
    }

    /// <summary>Whether a <see cref="Lean"/> is to the left by more than rounding can explain.</summary>
    internal static bool IsLeftward(double lean) => lean < -VerticalLean;

    /// <summary>The distances of a site at the surface, given as a unit vector.</summary>
    /// <remarks>
    /// The compiler inlines only a limited amount of code into one method. If this method were inlined, its own vector
    /// operations would not be.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal RuptureDistances DistancesTo(Vector3D site)
    {
        // These are sines of the angles to the great circles along the edges of the surface projection.
        double rightOfTop = _rightOfTop.Dot(site);
        double offTheEnd = Outside(_pastLeftEnd.Dot(site), _pastRightEnd.Dot(site));
        double rx = Sphere.Arc(rightOfTop);
        double ry0 = offTheEnd > 0 ? Sphere.Arc(offTheEnd) : 0;
        if (_mesh is not null)
            return new RuptureDistances(_mesh.Rrup(site), _mesh.Rjb(site), rx, ry0);

        double offTheSide = Outside(rightOfTop, _rightOfBottom.Dot(site));
        double rjb;
        if ((offTheSide > 0 && offTheEnd > 0) || IsOnFarSideOfEarth(site))
            rjb = DistanceToNearestCorner(site);
        else if (offTheSide > 0)
            rjb = Sphere.Arc(offTheSide);
        else
            rjb = ry0;

        return new RuptureDistances(DistanceToRectangle(site), rjb, rx, ry0);
    }

    /// <summary>Checks the corners of a plane, and cuts it into triangles unless it is a rectangle.</summary>
    private static TriangleMesh? CheckedMesh(Rung top, Rung bottom)
    {
        RequireArea(top, bottom);
        var patch = new Patch(top, bottom);
        if (patch.IsRectangle())
            return null;

        if (bottom.RunsAgainst(top))
        {
            throw new ArgumentException(
                $"The plane from {top.Left} is twisted: its bottom edge runs against its top edge. "
                    + "Swap the bottom corners."
            );
        }

        RequireEarthlySize(patch, top.Left);
        var mesh = new TriangleMesh([top, bottom], isCurved: false);
        if (mesh.Width < SmallestKm)
            throw new ArgumentException($"The plane from {top.Left} is impossible: its corners lie on one line.");
        return mesh;
    }

    private static void RequireArea(Rung top, Rung bottom)
    {
        double leftDropKm = bottom.Left.DepthKm - top.Left.DepthKm;
        double rightDropKm = bottom.Right.DepthKm - top.Right.DepthKm;
        bool hasNoLength = top.SpanKm < SmallestKm && bottom.SpanKm < SmallestKm;
        bool descends = Math.Max(leftDropKm, rightDropKm) >= SmallestKm && Math.Min(leftDropKm, rightDropKm) >= 0;
        if (hasNoLength || !descends)
        {
            throw new ArgumentException(
                $"The plane from {top.Left} is impossible: its left and right corners must lie apart, "
                    + "and its bottom corners deeper than its top corners."
            );
        }
    }

    private static void RequireEarthlySize(Patch patch, GeoPoint corner)
    {
        if (patch.LongestSideKm > LongestKm)
        {
            throw new ArgumentException(
                Invariant($"The plane from {corner} has a side of {patch.LongestSideKm:F0} km, and the limit is ")
                    + Invariant($"{LongestKm} km. Check the signs and the order of its coordinates.")
            );
        }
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
}
