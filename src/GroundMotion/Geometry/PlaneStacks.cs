namespace GroundMotion.Geometry;

/// <summary>
/// Finds the planes of a rupture that continue each other down dip. Such a stack is one fault: it has one top edge, and
/// its width is the sum of theirs.
/// </summary>
internal sealed class PlaneStacks
{
    // Two planes are joined if their edges lie within this distance, and within this part of the narrower one's width.
    private const double MostGapKm = 1;
    private const double MostGapShare = 0.25;

    // Planes whose strikes differ by more than 45° cross each other.
    private const double LeastCosine = 0.7;

    private readonly Member[] _members;

    public PlaneStacks(RupturePlane[] planes)
    {
        _members = Array.ConvertAll(planes, plane => new Member(plane));
        foreach (Member member in _members)
        {
            member.Above = Array.Find(_members, member.HangsFrom);
            member.Below = Array.Find(_members, member.RestsOn);
        }
    }

    /// <summary>The planes that have none above them.</summary>
    public RupturePlane[] Tops => [.. _members.Where(member => member.Above is null).Select(member => member.Plane)];

    /// <summary>The depth to the top of the stack that holds the plane of this index, km.</summary>
    public double ZtorAt(int index)
    {
        Member top = _members[index];
        while (top.Above is not null)
            top = top.Above;
        return top.Plane.Ztor;
    }

    /// <summary>The whole width of the stack that holds the plane of this index, km.</summary>
    public double WidthAt(int index)
    {
        Member member = _members[index];
        double width = member.Plane.Width;
        for (Member? above = member.Above; above is not null; above = above.Above)
            width += above.Plane.Width;
        for (Member? below = member.Below; below is not null; below = below.Below)
            width += below.Plane.Width;
        return width;
    }

    private sealed class Member(RupturePlane plane)
    {
        private readonly Edge _top = new(plane.TopLeft, plane.TopRight);
        private readonly Edge _bottom = new(plane.BottomLeft, plane.BottomRight);

        public RupturePlane Plane => plane;

        public Member? Above { get; set; }

        public Member? Below { get; set; }

        // Links lead only to a plane that is strictly shallower or deeper, so they form no loop.
        private double MiddleDepthKm => (_top.MiddleDepthKm + _bottom.MiddleDepthKm) / 2;

        public bool HangsFrom(Member other) =>
            other.MiddleDepthKm < MiddleDepthKm && _top.LiesOn(other._bottom, GapKm(other));

        public bool RestsOn(Member other) =>
            other.MiddleDepthKm > MiddleDepthKm && _bottom.LiesOn(other._top, GapKm(other));

        private double GapKm(Member other) =>
            Math.Min(MostGapKm, MostGapShare * Math.Min(plane.Width, other.Plane.Width));
    }

    private sealed class Edge(GeoPoint left, GeoPoint right)
    {
        private readonly Vector3D _start = Sphere.Up(left);
        private readonly Vector3D _end = Sphere.Up(right);
        private readonly double _leastDepthKm = Math.Min(left.DepthKm, right.DepthKm);
        private readonly double _mostDepthKm = Math.Max(left.DepthKm, right.DepthKm);

        public double MiddleDepthKm => (_leastDepthKm + _mostDepthKm) / 2;

        private Vector3D Span => _end - _start;

        /// <summary>Whether this edge runs along another, with its middle on it.</summary>
        public bool LiesOn(Edge other, double gapKm)
        {
            if (MiddleDepthKm < other._leastDepthKm - gapKm || MiddleDepthKm > other._mostDepthKm + gapKm)
                return false;
            if (Math.Abs(Span.Dot(other.Span)) < LeastCosine * Span.Length * other.Span.Length)
                return false;

            Vector3D middle = (_start + _end).Direction;
            return Sphere.RadiusKm * Sphere.ChordToArc(middle, other._start, other._end) <= gapKm;
        }
    }
}
