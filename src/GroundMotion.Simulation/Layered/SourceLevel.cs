using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>The point sources at one depth, which share their Green's functions.</summary>
internal sealed class SourceLevel(double depth, int layer, PointSource[] sources)
{
    // The pairs are ordered by source, and then by site.
    private Pair[] _pairs = [];
    private bool[] _usesBlock = [];

    public double Depth => depth;

    /// <summary>The number of the layer that holds the depth.</summary>
    public int Layer => layer;

    public int SourceCount => sources.Length;

    /// <summary>
    /// Computes the range and azimuth from each source to each site. Call it before <see cref="UsesBlock"/> and
    /// <see cref="Radiate"/>.
    /// </summary>
    public void PairWith(Site[] sites, RangeTable table)
    {
        _pairs = new Pair[sources.Length * sites.Length];
        _usesBlock = new bool[table.Blocks];
        int next = 0;
        foreach (PointSource source in sources)
        {
            foreach (Site site in sites)
            {
                Pair pair = PairOf(source, site, table);
                _pairs[next++] = pair;
                for (int i = 0; i < pair.Ranges.Weights.Length; i++)
                    _usesBlock[(pair.Ranges.First + i) / Vector<double>.Count] = true;
            }
        }
    }

    /// <summary>Whether some pair needs a range in this block of the table.</summary>
    public bool UsesBlock(int block) => _usesBlock[block];

    /// <summary>Adds the motion of these sources to that of every site.</summary>
    /// <param name="greens">The parts of the Green's functions at this depth, for each range of the table.</param>
    /// <param name="material">The material at this depth.</param>
    /// <param name="omega">The complex frequency.</param>
    /// <param name="motion">North, east and up for each site.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Radiate(double[] greens, Material material, Complex omega, Complex[] motion)
    {
        var moduli = SourceModuli.Of(material);
        Span<double> interpolated = stackalloc double[GreensFunctions.Parts];
        var functions = new GreensFunctions(interpolated);
        int next = 0;
        foreach (PointSource source in sources)
        {
            Complex delay = Complex.Exp(-Complex.ImaginaryOne * omega * source.Delay);
            for (int north = 0; north < motion.Length; north += 3)
            {
                ref readonly Pair pair = ref _pairs[next++];
                Interpolate(greens, pair.Ranges, interpolated);
                CylindricalMotion moved = functions.Displacement(pair.Moment, moduli);
                motion[north] += delay * (moved.Radial * pair.Cos - moved.Transverse * pair.Sin);
                motion[north + 1] += delay * (moved.Radial * pair.Sin + moved.Transverse * pair.Cos);
                motion[north + 2] -= delay * moved.Down;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Interpolate(double[] greens, RangeWeights ranges, Span<double> result)
    {
        result.Clear();
        for (int i = 0; i < ranges.Weights.Length; i++)
        {
            Span<double> atRange = greens.AsSpan((ranges.First + i) * GreensFunctions.Parts, GreensFunctions.Parts);
            Series.AddTo(result, atRange, ranges.Weights[i]);
        }
    }

    private static Pair PairOf(PointSource source, Site site, RangeTable table)
    {
        // For a site straight above the source, every azimuth gives the same motion, so north is used.
        double range = source.Place.Range(site);
        double cos = range > 0 ? (site.NorthKm - source.Place.North) / range : 1;
        double sin = range > 0 ? (site.EastKm - source.Place.East) / range : 0;
        return new(table.Locate(range), cos, sin, source.Moment.Turned(cos, sin));
    }

    /// <summary>A source and a site: their range, the site's azimuth, and the moment turned to that azimuth.</summary>
    private readonly record struct Pair(RangeWeights Ranges, double Cos, double Sin, MomentTensor Moment);
}
