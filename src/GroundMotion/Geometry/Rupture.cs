namespace GroundMotion.Geometry;

/// <summary>An earthquake on one or several planes. Immutable and safe to share between threads.</summary>
public sealed class Rupture
{
    private const int MostPlanes = 1000;

    private readonly RupturePlane[] _planes;
    private readonly StrikeCoordinates? _coordinates;

    /// <summary>Makes a rupture.</summary>
    /// <param name="magnitude">The moment magnitude.</param>
    /// <param name="rake">The rake in degrees; null if it is unknown.</param>
    /// <param name="planes">From 1 to 1000 planes, in order along the fault.</param>
    /// <param name="hypocenter">Without one, Repi and Rhypo are unknown.</param>
    /// <exception cref="ArgumentException">A value is impossible.</exception>
    public Rupture(double magnitude, double? rake, IEnumerable<RupturePlane> planes, GeoPoint? hypocenter = null)
    {
        ArgumentNullException.ThrowIfNull(planes);
        (Magnitude, Rake, Hypocenter) = (
            Input.Magnitude.Checked(magnitude),
            rake is { } known ? Input.Rake.Checked(known) : null,
            hypocenter
        );
        _planes = [.. planes];
        if (_planes.Length is 0 or > MostPlanes)
        {
            throw new ArgumentException(
                Invariant($"A rupture has from 1 to {MostPlanes} planes, not {_planes.Length}.")
            );
        }

        _coordinates = _planes.Length > 1 ? new(_planes) : null;
        (Dip, Width, Ztor) = (
            Math.Min(Mean(plane => plane.Dip), 90),
            Mean(plane => plane.Width),
            Mean(plane => plane.Ztor)
        );

        double Mean(Func<RupturePlane, double> value) =>
            _planes is [var only]
                ? value(only)
                : _planes.Sum(plane => plane.Length * plane.Width * value(plane))
                    / _planes.Sum(plane => plane.Length * plane.Width);
    }

    /// <summary>The moment magnitude.</summary>
    public double Magnitude { get; }

    /// <summary>The rake in degrees; null if it is unknown.</summary>
    public double? Rake { get; }

    /// <summary>Where the rupture started; null if that is unknown.</summary>
    public GeoPoint? Hypocenter { get; }

    /// <summary>The planes.</summary>
    public IReadOnlyList<RupturePlane> Planes => _planes.AsReadOnly();

    /// <summary>The planes' mean dip by area, degrees.</summary>
    public double Dip { get; }

    /// <summary>The planes' mean down-dip width by area, km.</summary>
    public double Width { get; }

    /// <summary>The planes' mean depth to the top by area, km.</summary>
    public double Ztor { get; }

    /// <summary>The earthquake's inputs and its distances to a site at the surface. Add the site's own with <c>with</c>. For many sites use <see cref="SiteDistances"/>.</summary>
    public Scenario ScenarioAt(GeoPoint site)
    {
        (double rrup, double rjb, double rx, _) = DistancesTo(Sphere.Up(site));
        double? repi = Hypocenter?.DistanceKmTo(site),
            depth = Hypocenter?.DepthKm;
        return new()
        {
            Magnitude = Magnitude,
            Rake = Rake,
            Dip = Dip,
            Ztor = Ztor,
            Width = Width,
            HypocenterDepth = depth,
            Rrup = rrup,
            Rjb = rjb,
            Rx = rx,
            Repi = repi,
            Rhypo = repi is null ? null : double.Hypot(repi.Value, depth!.Value),
        };
    }

    internal (double Rrup, double Rjb, double Rx, double Ry0) DistancesTo(Vector3D site)
    {
        if (_coordinates is null)
            return _planes[0].DistancesTo(site);

        double rrup = double.MaxValue,
            rjb = double.MaxValue;
        foreach (RupturePlane plane in _planes)
        {
            var distances = plane.DistancesTo(site);
            (rrup, rjb) = (Math.Min(rrup, distances.Rrup), Math.Min(rjb, distances.Rjb));
        }

        (double rx, double ry0) = _coordinates.DistancesTo(site);
        return (rrup, rjb, rx, ry0);
    }
}
