namespace GroundMotion.Simulation;

/// <summary>A place under the case's map, km.</summary>
internal readonly record struct Place(double North, double East, double Depth)
{
    /// <summary>The horizontal distance to a site.</summary>
    public double Range(Site site) => double.Hypot(site.NorthKm - North, site.EastKm - East);

    /// <summary>The straight distance to a site.</summary>
    public double Distance(Site site) => double.Hypot(Range(site), Depth);
}
