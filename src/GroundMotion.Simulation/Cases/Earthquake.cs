using GroundMotion.Geometry;

namespace GroundMotion.Simulation;

/// <summary>What maps and models need to know of a simulated earthquake.</summary>
internal sealed record Earthquake(double Magnitude, double? Rake, Fault? Fault, Place Hypocenter, SiteMap Map)
{
    public GeoPoint Focus => Map.OnEarth(Hypocenter.North, Hypocenter.East, Hypocenter.Depth);

    public RupturePlane[] Planes =>
        Fault is null
            ? []
            :
            [
                RupturePlane.FromStrike(
                    Map.OnEarth(0, 0, Fault.Top),
                    Fault.Strike,
                    Fault.Dip,
                    Fault.Length,
                    Fault.Width
                ),
            ];

    /// <summary>The inputs of a model for a site. Without a fault the earthquake is a point.</summary>
    public Scenario ScenarioAt(Site site) =>
        Fault is not null
            ? new Rupture(Magnitude, Rake, Planes, Focus).ScenarioAt(Map.OnEarth(site.NorthKm, site.EastKm))
            : new()
            {
                Magnitude = Magnitude,
                Rake = Rake,
                HypocenterDepth = Hypocenter.Depth,
                Repi = Hypocenter.Range(site),
                Rjb = Hypocenter.Range(site),
                Rhypo = Hypocenter.Distance(site),
                Rrup = Hypocenter.Distance(site),
            };
}
