using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>
/// The spectra of point sources at sites, by the discrete wavenumber sum of Bouchon (1981). The sum is done once for
/// each depth and range.
/// </summary>
internal sealed class WavenumberSum
{
    private const double MostPairs = 1e7;
    private const double MostLayerSteps = 2e10;
    private const double MostTerms = 5e11;
    private const double MostBytes = 4e9;

    // The spectrum is weak near its last frequency, so the table of ranges resolves waves only up to this share of that
    // frequency.
    private const double ResolvedShare = 0.75;
    private const double BesselShareOfWork = 0.05;

    private readonly Medium _medium;
    private readonly Site[] _sites;
    private readonly double _window;
    private readonly int _frequencies;

    // The levels run from the shallowest to the deepest.
    private readonly SourceLevel[] _levels;
    private readonly RangeTable _table;
    private readonly double _wavenumberStep;

    /// <summary>Plans the sum for a window in seconds, and refuses one that is too large, before any work.</summary>
    public WavenumberSum(Medium medium, PointSource[] sources, Site[] sites, double window, MomentRate rate)
    {
        _medium = medium;
        _sites = sites;
        _window = window;
        _frequencies = CountFrequencies(rate, window);
        RefuseAbove(MostPairs, (double)sources.Length * sites.Length, "pairs of sources and sites");

        var byDepth = sources.GroupBy(source => source.Place.Depth).OrderBy(level => level.Key);
        _levels = [.. byDepth.Select(level => new SourceLevel(level.Key, medium.IndexAt(level.Key), [.. level]))];

        IEnumerable<double> ranges = sources.SelectMany(source => sites.Select(source.Place.Range));
        double resolvedHz = ResolvedShare * rate.LastHz;
        double shortestWavelength = medium.QuarterWaveVelocity(resolvedHz) / resolvedHz;
        _table = new RangeTable(ranges, shortestWavelength, leastDepth: _levels[0].Depth);

        // A discrete sum acts as if the source were repeated on rings around it. With this spacing, the waves of those
        // rings arrive after the window.
        double ringSpacing = _table.Ranges[^1] + medium.Layers.Max(layer => layer.Vp) * window;
        _wavenumberStep = 2 * Math.PI / ringSpacing;
        RefuseTooMuchWork();
    }

    private static int Lanes => Vector<double>.Count;

    /// <summary>A frequency just above all that are summed, at which a level needs the most wavenumbers.</summary>
    private Complex HighestOmega => Omega(_frequencies);

    public static int CountFrequencies(MomentRate rate, double window) =>
        (int)Math.Min(Math.Ceiling(rate.LastHz * window) + 1, int.MaxValue);

    /// <summary>
    /// The complex frequency 2πn / T - iσ for the window T. The damping σ = 2π / T keeps poles off the wavenumber axis,
    /// and reduces the motion that wraps around the window to 0.2%.
    /// </summary>
    public Complex Omega(int n)
    {
        double damping = 2 * Math.PI / _window;
        return new(2 * Math.PI * n / _window, -damping);
    }

    /// <summary>
    /// The displacement for an impulsive moment, in units of 1e-15 m. Each frequency has north, east and up for each
    /// site.
    /// </summary>
    public Complex[][] Run(SimulationOptions options, double progressTo)
    {
        double progressAfterTable = BesselShareOfWork * progressTo;
        Prepare(options, progressAfterTable);

        var spectra = new Complex[_frequencies][];
        options.For(_frequencies, progressAfterTable, progressTo, n => spectra[n] = MotionAt(Omega(n)));
        return spectra;
    }

    /// <summary>Estimates the seconds of <see cref="Run"/>. The work grows about evenly with the frequency.</summary>
    public double EstimateSeconds(SimulationOptions options)
    {
        double preparing = WorkSample.SecondsOnce(
            () => Prepare(options with { Progress = null }, progressTo: 1),
            options
        );
        double atMiddleFrequency = WorkSample.Seconds(() => MotionAt(Omega(_frequencies / 2)), _frequencies, options);
        return preparing + options.SecondsInParallel(_frequencies, atMiddleFrequency);
    }

    private static void RefuseAbove(double limit, double size, string what)
    {
        if (size > limit)
        {
            throw new ArgumentException(
                Invariant($"the case is too large: it needs {size:0.#e0} {what}, and the limit is {limit:0.#e0}. ")
                    + "Lower the frequency, shorten the duration, or take fewer sites."
            );
        }
    }

    /// <summary>Computes what all frequencies share.</summary>
    private void Prepare(SimulationOptions options, double progressTo)
    {
        foreach (SourceLevel level in _levels)
            level.PairWith(_sites, _table);

        int mostWavenumbers = _levels.Max(level => CountWavenumbers(level, HighestOmega)) + Lanes;
        _table.TabulateBessel(_wavenumberStep, mostWavenumbers, options, progressTo);
    }

    private void RefuseTooMuchWork()
    {
        double[] wavenumbers = Array.ConvertAll(_levels, level => StepsToLimit(level, HighestOmega));
        int ranges = _table.Ranges.Length;

        double layerSteps = wavenumbers.Max() * _medium.Layers.Length + wavenumbers.Sum();
        RefuseAbove(MostLayerSteps, _frequencies * layerSteps, "steps through layers");

        double terms = 0;
        for (int level = 0; level < _levels.Length; level++)
        {
            double rangesOfPairs = (double)RangeTable.Stencil * _levels[level].SourceCount * _sites.Length;
            terms += wavenumbers[level] * Math.Min(ranges, rangesOfPairs);
        }

        RefuseAbove(MostTerms, _frequencies * terms, "terms in its sums");

        // Each thread holds the kernels and the Green's functions of one frequency.
        const double BytesOfComplex = 2 * sizeof(double);
        double besselBytes = Bessel.Orders * sizeof(double) * wavenumbers.Max() * ranges;
        double bytesPerThread =
            GreensFunctions.Parts * sizeof(double) * (wavenumbers.Sum() + (double)_levels.Length * ranges);
        double resultBytes = 3 * BytesOfComplex * _frequencies * _sites.Length;
        RefuseAbove(MostBytes, besselBytes + bytesPerThread * Environment.ProcessorCount + resultBytes, "bytes");
    }

    private double StepsToLimit(SourceLevel level, Complex omega) =>
        _medium.WavenumberLimit(level.Depth, omega.Real) / _wavenumberStep;

    /// <summary>The number of wavenumbers that a level needs, rounded up to whole vectors.</summary>
    private int CountWavenumbers(SourceLevel level, Complex omega) =>
        ((int)StepsToLimit(level, omega) / Lanes + 1) * Lanes;

    /// <summary>North, east and up for each site, at one frequency.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Complex[] MotionAt(Complex omega)
    {
        var reflectivity = new Reflectivity(_medium, omega);
        int[] counts = Array.ConvertAll(_levels, level => CountWavenumbers(level, omega));
        double[][] kernels = RentKernels(reflectivity, counts);
        double[][] greens = RentGreensFunctions(kernels, counts);

        var motion = new Complex[3 * _sites.Length];
        for (int level = 0; level < _levels.Length; level++)
        {
            Material material = reflectivity.MaterialOf(_levels[level].Layer);
            _levels[level].Radiate(greens[level], material, omega, motion);
            ArrayPool<double>.Shared.Return(kernels[level]);
            ArrayPool<double>.Shared.Return(greens[level]);
        }

        return motion;
    }

    /// <summary>Each level's kernels at its count of wavenumbers, in arrays from the shared pool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double[][] RentKernels(Reflectivity reflectivity, int[] counts)
    {
        double[][] kernels = Array.ConvertAll(counts, count =>
            ArrayPool<double>.Shared.Rent(count * GreensFunctions.Parts)
        );
        int mostWavenumbers = counts.Max();
        for (int n = 0; n < mostWavenumbers; n += Lanes)
        {
            // The weight is k Δk / 2π. At k = 0 it is Δk² / 24π, the end correction of the trapezoid rule.
            Vector<double> k = Vector.CreateSequence((double)n, 1) * _wavenumberStep;
            Vector<double> weight = Vector.Max(k, new(_wavenumberStep / 12)) * (_wavenumberStep / (2 * Math.PI));

            // Deep levels need fewer wavenumbers, so the recursion stops at the deepest level that needs this vector of
            // them.
            int deepest = counts.Length - 1;
            while (counts[deepest] <= n)
                deepest--;

            reflectivity.Solve(k, _levels[0].Layer, _levels[deepest].Layer);
            for (int level = 0; level <= deepest; level++)
            {
                if (n >= counts[level])
                    continue;

                SourceLevel sources = _levels[level];
                reflectivity.AtSource(sources.Layer, sources.Depth, out Block toDisplacement, out Block toTraction);
                Span<double> destination = kernels[level].AsSpan(n * GreensFunctions.Parts);
                GreensFunctions.StoreKernels(toDisplacement, toTraction, k, weight, destination);
            }
        }

        return kernels;
    }

    /// <summary>Each level's Green's functions at the ranges that it uses, in arrays from the shared pool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double[][] RentGreensFunctions(double[][] kernels, int[] counts)
    {
        int blockLength = Lanes * GreensFunctions.Parts;
        var greens = new double[_levels.Length][];
        for (int level = 0; level < greens.Length; level++)
            greens[level] = ArrayPool<double>.Shared.Rent(_table.Blocks * blockLength);

        // The blocks are the outer loop, so that their Bessel functions stay in the cache for all levels.
        Span<Vector<double>> sums = stackalloc Vector<double>[GreensFunctions.Parts];
        for (int block = 0; block < _table.Blocks; block++)
        {
            for (int level = 0; level < _levels.Length; level++)
            {
                if (!_levels[level].UsesBlock(block))
                    continue;

                _table.Sum(block, kernels[level].AsSpan(0, counts[level] * GreensFunctions.Parts), sums);
                StoreByRange(sums, greens[level].AsSpan(block * blockLength, blockLength));
            }
        }

        return greens;
    }

    /// <summary>Each lane of the sums is a range. This puts the parts of each range side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreByRange(ReadOnlySpan<Vector<double>> sums, Span<double> destination)
    {
        for (int lane = 0; lane < Lanes; lane++)
        {
            for (int part = 0; part < GreensFunctions.Parts; part++)
                destination[lane * GreensFunctions.Parts + part] = sums[part][lane];
        }
    }
}
