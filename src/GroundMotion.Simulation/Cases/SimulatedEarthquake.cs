using GroundMotion.Geometry;

namespace GroundMotion.Simulation;

/// <summary>The earthquake of a simulation, as maps and models need it. Immutable.</summary>
public sealed class SimulatedEarthquake
{
    private readonly Fault? _fault;
    private readonly Place _hypocenter;
    private readonly SiteMap _map;

    internal SimulatedEarthquake(double magnitude, double? rake, Fault? fault, Place hypocenter, SiteMap map)
    {
        Magnitude = magnitude;
        Rake = rake;
        _fault = fault;
        _hypocenter = hypocenter;
        _map = map;
    }

    /// <summary>The moment magnitude: the case's own, or that of its slip or of all its point sources.</summary>
    public double Magnitude { get; }

    /// <summary>The rake in degrees; null if the case gives none for the whole earthquake.</summary>
    public double? Rake { get; }

    /// <summary>
    /// Where the rupture starts. For a stochastic case that is the centre of the first subfault, and for a list of
    /// point sources it is the earliest of them.
    /// </summary>
    public GeoPoint Hypocenter => _map.OnEarth(_hypocenter.North, _hypocenter.East, _hypocenter.Depth);

    /// <summary>The plane of the fault. Point sources have none.</summary>
    public IReadOnlyList<RupturePlane> Planes
    {
        get
        {
            if (_fault is null)
                return [];

            GeoPoint corner = _map.OnEarth(0, 0, _fault.Top);
            return [RupturePlane.FromStrike(corner, _fault.Strike, _fault.Dip, _fault.Length, _fault.Width)];
        }
    }

    /// <summary>
    /// Whether the case has no <c>origin</c>. Its positions then lie around 0°, 0°, and only the distances and
    /// directions between them have a meaning.
    /// </summary>
    public bool IsLocal => _map.Origin is null;

    /// <summary>A site's place on the same map as <see cref="Hypocenter"/> and <see cref="Planes"/>.</summary>
    /// <param name="site">One of the simulation's sites.</param>
    public GeoPoint PositionOf(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        return _map.OnEarth(site.NorthKm, site.EastKm);
    }

    /// <summary>
    /// The earthquake's inputs to a model, and its distances to a site. Add the site's Vs30 with <c>with</c>.
    /// Without a fault, the earthquake is a point at its hypocentre.
    /// </summary>
    /// <param name="site">One of the simulation's sites.</param>
    public Scenario ScenarioAt(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        if (_fault is not null)
            return new Rupture(Magnitude, Rake, Planes, Hypocenter).ScenarioAt(PositionOf(site));

        double repi = _hypocenter.Range(site);
        double rhypo = _hypocenter.Distance(site);
        return new()
        {
            Magnitude = Magnitude,
            Rake = Rake,
            HypocenterDepth = _hypocenter.Depth,
            Repi = repi,
            Rjb = repi,
            Rhypo = rhypo,
            Rrup = rhypo,
        };
    }
}
