using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>
/// Gathers the surfaces of a rupture file, in whichever format, and turns those that dip to the left. What is
/// impossible or too large is refused with an <see cref="ArgumentException"/>.
/// </summary>
internal sealed class RuptureBuilder
{
    // A hypocentre that lies farther than this above or below the rupture is probably a catalogue's default.
    private const double MostDepthOffsetKm = 5;

    private readonly List<RupturePlane> _planes = [];
    private readonly List<string> _notices = [];
    private int _triangleCount;
    private int _surfaceCount;
    private int _reversedCount;

    public IReadOnlyList<string> Notices => _notices;

    public bool IsEmpty => _planes.Count == 0;

    public void Notice(string notice)
    {
        if (!_notices.Contains(notice))
            _notices.Add(notice);
    }

    /// <summary>Refuses so many further planes, if they would pass the limit.</summary>
    public void RequireRoomFor(int planeCount)
    {
        if (_planes.Count + planeCount > Rupture.MostPlanes)
        {
            throw new ArgumentException(
                Invariant($"The rupture has more than {Rupture.MostPlanes} planes or segments, which is the limit. ")
                    + "Describe it with fewer."
            );
        }
    }

    /// <summary>Adds a plane whose edges are straight lines through the earth.</summary>
    /// <returns>The plane, turned if it dips to the left.</returns>
    public RupturePlane AddPlane(Rung top, Rung bottom)
    {
        RequireRoomFor(1);
        var plane = new RupturePlane(top, bottom);
        if (RupturePlane.IsLeftward(plane.Lean))
        {
            plane = new RupturePlane(top.Reversed, bottom.Reversed);
            _reversedCount++;
        }

        _triangleCount += plane.TriangleCount;
        TriangleMesh.RequireWithinLimit(_triangleCount);
        _planes.Add(plane);
        _surfaceCount++;
        return plane;
    }

    /// <summary>Adds a fault that follows the curve of the earth. It is turned as a whole, or not at all.</summary>
    public void AddFault(List<Rung[]> strips)
    {
        RequireRoomFor(strips.Count);
        List<RupturePlane> planes = ToPlanes(strips);
        if (planes.Count == 0)
            throw new ArgumentException($"The fault from {strips[0][0].Left} has no area: its points lie on one line.");

        double lean = planes.Sum(plane => plane.Area * plane.Lean) / planes.Sum(plane => plane.Area);
        if (RupturePlane.IsLeftward(lean))
        {
            planes = ToPlanes(strips.Select(Reverse).Reverse());
            _reversedCount++;
        }

        _triangleCount += planes.Sum(plane => plane.TriangleCount);
        _planes.AddRange(planes);
        _surfaceCount++;
    }

    public Rupture Build(double magnitude, double? rake, GeoPoint? hypocenter)
    {
        var rupture = new Rupture(magnitude, rake, _planes, hypocenter);
        Input.Width.Checked(rupture.Width);
        if (_reversedCount > 0)
            Notice(DescribeReversal());
        if (hypocenter is { } known)
            CheckDepth(known);
        return rupture;
    }

    private static Rung[] Reverse(Rung[] strip) => Array.ConvertAll(strip, rung => rung.Reversed);

    /// <summary>A plane for each strip that has an area. A repeated point makes none.</summary>
    private List<RupturePlane> ToPlanes(IEnumerable<Rung[]> strips)
    {
        List<RupturePlane> planes = [];
        int triangleCount = _triangleCount;
        foreach (Rung[] strip in strips)
        {
            if (RupturePlane.FromRungs(strip) is not { } plane)
                continue;

            triangleCount += plane.TriangleCount;
            TriangleMesh.RequireWithinLimit(triangleCount);
            planes.Add(plane);
        }

        return planes;
    }

    private string DescribeReversal()
    {
        string subject =
            _surfaceCount == 1
                ? "the fault"
                : Invariant($"in {_reversedCount} of its {_surfaceCount} parts, the fault");
        return $"{subject} dips to the left of its top edge, so the strike is reversed to make Rx positive on the "
            + "hanging wall";
    }

    private void CheckDepth(GeoPoint hypocenter)
    {
        double top = _planes.Min(plane => plane.Ztor);
        double bottom = _planes.Max(plane => Math.Max(plane.BottomLeft.DepthKm, plane.BottomRight.DepthKm));
        double depth = hypocenter.DepthKm;
        if (depth >= top - MostDepthOffsetKm && depth <= bottom + MostDepthOffsetKm)
            return;

        string problem = Invariant(
            $"the hypocentre is {depth:0.#} km deep, and the rupture {top:0.#} to {bottom:0.#} km"
        );
        Notice($"{problem}; check it, if a model takes Rhypo or the hypocentre's depth");
    }
}
