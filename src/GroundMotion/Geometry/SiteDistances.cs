namespace GroundMotion.Geometry;

/// <summary>
/// Fixed sites, and their distances to one rupture after another. It allocates nothing for a rupture, and belongs to
/// one thread at a time.
/// </summary>
public sealed class SiteDistances
{
    private readonly Vector3D[] _sites;
    private readonly double[] _rrup;
    private readonly double[] _rjb;
    private readonly double[] _rx;
    private readonly double[] _ry0;
    private readonly double[] _repi;
    private readonly double[] _rhypo;

    /// <summary>Stores the sites. Each is taken to be at the surface, and its depth is ignored.</summary>
    public SiteDistances(IEnumerable<GeoPoint> sites)
    {
        ArgumentNullException.ThrowIfNull(sites);
        _sites = [.. sites.Select(Sphere.Up)];
        _rrup = new double[SiteCount];
        _rjb = new double[SiteCount];
        _rx = new double[SiteCount];
        _ry0 = new double[SiteCount];
        _repi = new double[SiteCount];
        _rhypo = new double[SiteCount];
    }

    /// <summary>The number of sites.</summary>
    public int SiteCount => _sites.Length;

    /// <summary>
    /// Each site's distance off the ends of the last rupture, along strike, km. No built-in model uses it, so a batch
    /// does not hold it.
    /// </summary>
    public ReadOnlySpan<double> Ry0 => _ry0;

    /// <summary>
    /// Sets a batch's magnitude, rake, dip, Ztor, width, hypocentre depth and five distances. Its other inputs do not
    /// change. The distances are not copied, so the batch's values are valid only until the next call.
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

        batch.Magnitude = rupture.Magnitude;
        batch.Rake = rupture.Rake;
        batch.Dip = rupture.Dip;
        batch.Ztor = rupture.Ztor;
        batch.Width = rupture.Width;
        batch.HypocenterDepth = rupture.Hypocenter?.DepthKm;

        MeasureToPlanes(rupture);
        batch.Rrup = _rrup;
        batch.Rjb = _rjb;
        batch.Rx = _rx;
        batch.Ry0 = _ry0;

        if (rupture.Hypocenter is { } hypocenter)
        {
            MeasureToHypocenter(hypocenter);
            batch.Repi = _repi;
            batch.Rhypo = _rhypo;
        }
        else
        {
            batch.Repi = default;
            batch.Rhypo = default;
        }
    }

    private void MeasureToPlanes(Rupture rupture)
    {
        for (int site = 0; site < SiteCount; site++)
        {
            RuptureDistances distances = rupture.DistancesTo(_sites[site]);
            _rrup[site] = distances.Rrup;
            _rjb[site] = distances.Rjb;
            _rx[site] = distances.Rx;
            _ry0[site] = distances.Ry0;
        }
    }

    private void MeasureToHypocenter(GeoPoint hypocenter)
    {
        Vector3D epicenter = Sphere.Up(hypocenter);
        double depth = hypocenter.DepthKm;
        for (int site = 0; site < SiteCount; site++)
        {
            double repi = Sphere.Arc(epicenter, _sites[site]);
            _repi[site] = repi;
            _rhypo[site] = Math.Sqrt(repi * repi + depth * depth);
        }
    }
}
