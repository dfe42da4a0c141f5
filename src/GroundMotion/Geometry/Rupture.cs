namespace GroundMotion.Geometry;

/// <summary>An earthquake on one or several planes. Immutable and safe to share between threads.</summary>
public sealed class Rupture
{
    internal const int MostPlanes = 1000;

    private readonly RupturePlane[] _planes;

    // Rx and Ry0 come from the coordinates of several top edges. Where those are null, they are this plane's own.
    private readonly RupturePlane _top;
    private readonly StrikeCoordinates? _coordinates;

    /// <summary>Makes a rupture.</summary>
    /// <param name="magnitude">The moment magnitude.</param>
    /// <param name="rake">The rake in degrees; null if it is unknown.</param>
    /// <param name="planes">
    /// From 1 to 1000 planes, in any order. A plane whose top edge lies on another's bottom edge continues that one
    /// down dip.
    /// </param>
    /// <param name="hypocenter">Without one, Repi and Rhypo are unknown.</param>
    /// <exception cref="ArgumentException">A value is impossible.</exception>
    public Rupture(double magnitude, double? rake, IEnumerable<RupturePlane> planes, GeoPoint? hypocenter = null)
    {
        ArgumentNullException.ThrowIfNull(planes);
        Magnitude = Input.Magnitude.Checked(magnitude);
        Rake = rake is { } known ? Input.Rake.Checked(known) : null;
        Hypocenter = hypocenter;
        _planes = [.. planes];
        if (_planes.Length is 0 or > MostPlanes)
        {
            throw new ArgumentException(
                Invariant($"A rupture has from 1 to {MostPlanes} planes, not {_planes.Length}.")
            );
        }

        _top = _planes[0];
        if (_planes.Length == 1)
        {
            Dip = _top.Dip;
            Width = _top.Width;
            Ztor = _top.Ztor;
            return;
        }

        var stacks = new PlaneStacks(_planes);
        RupturePlane[] tops = stacks.Tops;
        RupturePlane[] topsWithEdges = Array.FindAll(tops, plane => plane.HasTopEdge);
        _top = topsWithEdges.FirstOrDefault() ?? tops[0];
        _coordinates = topsWithEdges.Length > 1 ? new StrikeCoordinates(topsWithEdges) : null;

        // Rounding can take the mean of vertical planes just past 90°.
        Dip = Math.Min(MeanByArea(index => _planes[index].Dip), 90);
        Width = MeanByArea(stacks.WidthAt);
        Ztor = MeanByArea(stacks.ZtorAt);
    }

    /// <summary>The moment magnitude.</summary>
    public double Magnitude { get; }

    /// <summary>The rake in degrees; null if it is unknown.</summary>
    public double? Rake { get; }

    /// <summary>Where the rupture started; null if that is unknown.</summary>
    public GeoPoint? Hypocenter { get; }

    /// <summary>The planes.</summary>
    public IReadOnlyList<RupturePlane> Planes => _planes.AsReadOnly();

    /// <summary>The mean dip of the planes, weighted by their areas, in degrees.</summary>
    public double Dip { get; }

    /// <summary>
    /// The mean down-dip width of the planes, weighted by their areas, in km. The widths of planes that lie below each
    /// other add up.
    /// </summary>
    public double Width { get; }

    /// <summary>
    /// The mean depth to the top of the planes, weighted by their areas, in km. Of planes that lie below each other,
    /// the highest gives the depth.
    /// </summary>
    public double Ztor { get; }

    /// <summary>
    /// The earthquake's inputs and its distances to a site at the surface. Use a <c>with</c> expression to add the
    /// inputs of the site, such as Vs30. For many sites use <see cref="SiteDistances"/>.
    /// </summary>
    public Scenario ScenarioAt(GeoPoint site)
    {
        RuptureDistances distances = DistancesTo(Sphere.Up(site));
        double? repi = Hypocenter?.DistanceKmTo(site);
        double? depth = Hypocenter?.DepthKm;
        return new Scenario
        {
            Magnitude = Magnitude,
            Rake = Rake,
            Dip = Dip,
            Ztor = Ztor,
            Width = Width,
            HypocenterDepth = depth,
            Rrup = distances.Rrup,
            Rjb = distances.Rjb,
            Rx = distances.Rx,
            Ry0 = distances.Ry0,
            Repi = repi,
            Rhypo = repi is null ? null : double.Hypot(repi.Value, depth!.Value),
        };
    }

    /// <summary>The distances of a site at the surface, given as a unit vector.</summary>
    internal RuptureDistances DistancesTo(Vector3D site)
    {
        if (_planes.Length == 1)
            return _top.DistancesTo(site);

        RuptureDistances ofTop = _top.DistancesTo(site);
        double rrup = ofTop.Rrup;
        double rjb = ofTop.Rjb;
        foreach (RupturePlane plane in _planes)
        {
            if (plane == _top)
                continue;

            RuptureDistances distances = plane.DistancesTo(site);
            rrup = Math.Min(rrup, distances.Rrup);
            rjb = Math.Min(rjb, distances.Rjb);
        }

        if (_coordinates is null)
            return ofTop with { Rrup = rrup, Rjb = rjb };

        (double rx, double ry0) = _coordinates.DistancesTo(site);
        return new RuptureDistances(rrup, rjb, rx, ry0);
    }

    private double MeanByArea(Func<int, double> valueAt)
    {
        double totalArea = 0;
        double weightedSum = 0;
        for (int index = 0; index < _planes.Length; index++)
        {
            double area = _planes[index].Area;
            totalArea += area;
            weightedSum += area * valueAt(index);
        }

        return weightedSum / totalArea;
    }
}
