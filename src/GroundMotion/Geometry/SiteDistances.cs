namespace GroundMotion.Geometry;

/// <summary>Fixed sites, and their distances to one rupture after another. It allocates nothing for a rupture, and belongs to one thread at a time.</summary>
public sealed class SiteDistances
{
    private readonly Vector3D[] _sites;
    private readonly double[] _rrup,
        _rjb,
        _rx,
        _ry0,
        _repi,
        _rhypo;

    /// <summary>Takes the sites, which lie at the surface whatever their depth.</summary>
    public SiteDistances(IEnumerable<GeoPoint> sites)
    {
        ArgumentNullException.ThrowIfNull(sites);
        _sites = [.. sites.Select(Sphere.Up)];
        (_rrup, _rjb, _rx, _ry0, _repi, _rhypo) = (
            new double[SiteCount],
            new double[SiteCount],
            new double[SiteCount],
            new double[SiteCount],
            new double[SiteCount],
            new double[SiteCount]
        );
    }

    /// <summary>The number of sites.</summary>
    public int SiteCount => _sites.Length;

    /// <summary>Each site's distance off the ends of the last rupture, along strike, km. No built-in model uses it, so a batch does not hold it.</summary>
    public ReadOnlySpan<double> Ry0 => _ry0;

    /// <summary>
    /// Sets a batch's magnitude, rake, dip, Ztor, width, hypocentre depth and five distances, and leaves its other inputs alone.
    /// The batch reads the distances in place, so they hold until the next call.
    /// </summary>
    /// <exception cref="ArgumentException">The batch does not have one row for each site.</exception>
    public void Fill(Rupture rupture, ScenarioBatch batch)
    {
        ArgumentNullException.ThrowIfNull(rupture);
        ArgumentNullException.ThrowIfNull(batch);
        if (batch.Count != SiteCount)
        {
            throw new ArgumentException(
                Invariant($"The batch has {batch.Count} rows, but there are {SiteCount} sites.")
            );
        }

        for (int i = 0; i < SiteCount; i++)
            (_rrup[i], _rjb[i], _rx[i], _ry0[i]) = rupture.DistancesTo(_sites[i]);
        if (rupture.Hypocenter is { } hypocenter)
        {
            Vector3D epicenter = Sphere.Up(hypocenter);
            for (int i = 0; i < SiteCount; i++)
            {
                _repi[i] = Sphere.Arc(epicenter, _sites[i]);
                _rhypo[i] = Math.Sqrt(_repi[i] * _repi[i] + hypocenter.DepthKm * hypocenter.DepthKm);
            }
        }

        (batch.Magnitude, batch.Rake, batch.Dip, batch.Ztor, batch.Width) = (
            rupture.Magnitude,
            rupture.Rake,
            rupture.Dip,
            rupture.Ztor,
            rupture.Width
        );
        (batch.Rrup, batch.Rjb, batch.Rx, batch.HypocenterDepth) = (_rrup, _rjb, _rx, rupture.Hypocenter?.DepthKm);
        (batch.Repi, batch.Rhypo) = rupture.Hypocenter is null ? (null, null) : (_repi, _rhypo);
    }
}
