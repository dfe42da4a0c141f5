using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Simulation;

/// <summary>The spectra of point sources at sites, by the discrete wavenumber sum of Bouchon (1981). The sum is done once for each depth and range.</summary>
internal sealed class WavenumberSum
{
    private const double MostPairs = 1e7,
        MostBytes = 4e9,
        MostTerms = 5e11,
        MostKernels = 2e10;

    private readonly Medium _medium;
    private readonly Site[] _sites;
    private readonly (double Depth, int Layer, PointSource[] Sources)[] _levels;
    private readonly RangeTable _table;
    private readonly double _window,
        _step;

    // For each level: how each of its sources meets each site, and which blocks of ranges that takes.
    private Pair[][] _pairs = [];
    private bool[][] _usesBlock = [];

    /// <summary>Plans the sum for a window in seconds, and refuses one that is too large, before any work.</summary>
    public WavenumberSum(Medium medium, PointSource[] sources, Site[] sites, double window, MomentRate rate)
    {
        (_medium, _sites, _window, Frequencies) = (
            medium,
            sites,
            window,
            (int)Math.Min(Math.Ceiling(rate.LastHz * window) + 1, int.MaxValue)
        );
        Refuse((double)sources.Length * sites.Length, MostPairs, "pairs of sources and sites");
        _levels =
        [
            .. sources
                .GroupBy(source => source.Place.Depth)
                .OrderBy(level => level.Key)
                .Select(level => (level.Key, medium.IndexAt(level.Key), level.ToArray())),
        ];
        double resolvedHz = 0.75 * rate.LastHz;
        _table = new(
            sources.SelectMany(_ => sites, (source, site) => source.Place.Range(site)),
            medium.QuarterWaveVelocity(resolvedHz) / resolvedHz,
            _levels[0].Depth
        );

        // The sum acts like rings of sources this far apart, whose waves then arrive after the window.
        _step = 2 * Math.PI / (_table.Ranges[^1] + medium.Layers.Max(layer => layer.Vp) * window);
        double[] counts = Array.ConvertAll(_levels, level =>
            medium.WavenumberLimit(level.Depth, Omega(Frequencies).Real) / _step
        );
        Refuse(Frequencies * (counts.Max() * medium.Layers.Length + counts.Sum()), MostKernels, "steps through layers");
        Refuse(
            Frequencies
                * _levels
                    .Zip(counts, (level, count) =>
                        count * Math.Min(_table.Ranges.Length, 6.0 * level.Sources.Length * sites.Length)
                    )
                    .Sum(),
            MostTerms,
            "terms in its sums"
        );
        Refuse(
            32 * counts.Max() * _table.Ranges.Length
                + 160 * (counts.Sum() + (double)_levels.Length * _table.Ranges.Length) * Environment.ProcessorCount
                + 48.0 * Frequencies * sites.Length,
            MostBytes,
            "bytes"
        );

        static void Refuse(double size, double limit, string what)
        {
            if (size > limit)
            {
                throw new ArgumentException(
                    Invariant(
                        $"the case is too large: it needs {size:0.#e0} {what}, and the limit is {limit:0.#e0}. Lower the frequency, shorten the duration, or take fewer sites."
                    )
                );
            }
        }
    }

    public int Frequencies { get; }

    /// <summary>The damping σ, which keeps poles off the wavenumber axis and leaves 0.2% of what wraps around the window.</summary>
    public double Damping => 2 * Math.PI / _window;

    public Complex Omega(int index) => new(2 * Math.PI * index / _window, -Damping);

    /// <summary>The displacement for an impulsive moment, in units of 1e-15 m, by frequency and then by site: north, east and up.</summary>
    public Complex[][] Run(SimulationOptions options, double progressTo)
    {
        _pairs = Array.ConvertAll(_levels, level => level.Sources.SelectMany(_ => _sites, Meet).ToArray());
        _usesBlock = Array.ConvertAll(_pairs, pairs =>
        {
            var uses = new bool[_table.Blocks];
            foreach (int range in pairs.SelectMany(pair => Enumerable.Range(pair.First, pair.Weights.Length)))
                uses[range / Vector<double>.Count] = true;
            return uses;
        });
        _table.Tabulate(
            _step,
            _levels.Max(level => Count(level.Depth, Omega(Frequencies))) + Vector<double>.Count,
            options,
            0.05 * progressTo
        );

        var spectra = new Complex[Frequencies][];
        options.For(Frequencies, 0.05 * progressTo, progressTo, index => spectra[index] = At(Omega(index)));
        return spectra;
    }

    /// <summary>The kernels of the ten Green's functions, in the order that <see cref="RangeTable.Sum"/> takes, with the weights of the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Store(in Block d, in Block t, Vector<double> k, Vector<double> weight, Span<double> kernels)
    {
        ReadOnlySpan<Cx> terms =
        [
            d.D,
            t.C * k,
            d.A + d.H,
            t.C * k,
            d.H - d.A,
            d.C,
            d.B,
            t.A * k,
            (t.A + t.H) * k,
            (t.H - t.A) * k,
        ];
        for (int i = 0; i < terms.Length; i++)
        {
            Cx term = terms[i] * weight;
            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                (kernels[lane * RangeTable.Sums + 2 * i], kernels[lane * RangeTable.Sums + 2 * i + 1]) = (
                    term.Re[lane],
                    term.Im[lane]
                );
            }
        }
    }

    /// <summary>The number of wavenumbers for a depth, in whole vectors.</summary>
    private int Count(double depth, Complex omega) =>
        ((int)(_medium.WavenumberLimit(depth, omega.Real) / _step) / Vector<double>.Count + 1) * Vector<double>.Count;

    private Pair Meet(PointSource source, Site site)
    {
        double range = source.Place.Range(site),
            cos = range > 0 ? (site.NorthKm - source.Place.North) / range : 1,
            sin = range > 0 ? (site.EastKm - source.Place.East) / range : 0;
        (int first, double[] weights) = _table.Locate(range);
        return new(first, weights, cos, sin, source.Moment.Turned(cos, sin));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Complex[] At(Complex omega)
    {
        var stack = new Reflectivity(_medium, omega);
        int[] counts = Array.ConvertAll(_levels, level => Count(level.Depth, omega));
        double[][] kernels = Array.ConvertAll(counts, count => ArrayPool<double>.Shared.Rent(count * RangeTable.Sums));
        for (int n = 0, most = counts.Max(); n < most; n += Vector<double>.Count)
        {
            // The term at k = 0 is the end correction of the trapezoid rule.
            Vector<double> k = Vector.CreateSequence((double)n, 1) * _step,
                weight = Vector.Max(k, new(_step / 12)) * (_step / (2 * Math.PI));
            int last = counts.Length - 1;
            while (counts[last] <= n)
                last--;

            stack.Solve(k, _levels[0].Layer, _levels[last].Layer);
            for (int level = 0; level <= last; level++)
            {
                if (n >= counts[level])
                    continue;
                stack.AtSource(
                    _levels[level].Layer,
                    _levels[level].Depth,
                    out Block toDisplacement,
                    out Block toTraction
                );
                Store(toDisplacement, toTraction, k, weight, kernels[level].AsSpan(n * RangeTable.Sums));
            }
        }

        double[][] greens = Array.ConvertAll(counts, _ =>
            ArrayPool<double>.Shared.Rent(_table.Blocks * Vector<double>.Count * RangeTable.Sums)
        );
        Span<Vector<double>> sums = stackalloc Vector<double>[RangeTable.Sums];
        for (int block = 0; block < _table.Blocks; block++)
        {
            for (int level = 0; level < _levels.Length; level++)
            {
                if (!_usesBlock[level][block])
                    continue;
                _table.Sum(block, kernels[level].AsSpan(0, counts[level] * RangeTable.Sums), sums);
                for (int cell = 0; cell < Vector<double>.Count * RangeTable.Sums; cell++)
                {
                    greens[level][block * Vector<double>.Count * RangeTable.Sums + cell] = sums[cell % RangeTable.Sums][
                        cell / RangeTable.Sums
                    ];
                }
            }
        }

        var motion = new Complex[3 * _sites.Length];
        for (int level = 0; level < _levels.Length; level++)
        {
            Radiate(level, greens[level], stack.ModuliOf(_levels[level].Layer), omega, motion);
            ArrayPool<double>.Shared.Return(kernels[level]);
            ArrayPool<double>.Shared.Return(greens[level]);
        }

        return motion;
    }

    /// <summary>Adds the motion of one level's sources to that of every site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Radiate(
        int level,
        double[] greens,
        (Complex Mu, Complex Modulus) moduli,
        Complex omega,
        Complex[] motion
    )
    {
        Complex overMu = 1 / moduli.Mu,
            overModulus = 1 / moduli.Modulus,
            eta = 1 - 2 * moduli.Mu * overModulus;
        Span<double> mixed = stackalloc double[RangeTable.Sums];
        ReadOnlySpan<Complex> g = MemoryMarshal.Cast<double, Complex>(mixed);
        int next = 0;
        foreach (PointSource source in _levels[level].Sources)
        {
            Complex delay = Complex.Exp(-Complex.ImaginaryOne * omega * source.Delay);
            for (int site = 0; site < _sites.Length; site++)
            {
                ref readonly Pair pair = ref _pairs[level][next++];
                mixed.Clear();
                for (int i = 0; i < pair.Weights.Length; i++)
                {
                    Series.AddTo(
                        mixed,
                        greens.AsSpan((pair.First + i) * RangeTable.Sums, RangeTable.Sums),
                        pair.Weights[i]
                    );
                }

                // On the axes r, t and z, which are x, y and z of the turned tensor.
                MomentTensor m = pair.Moment;
                Complex plus = (m.Xx + m.Yy) / 2 - eta * m.Zz,
                    vertical = m.Zz * overModulus;
                double minus = (m.Xx - m.Yy) / 2;
                Complex down = g[0] * vertical + g[1] * plus + g[5] * overMu * m.Xz - g[3] * minus;
                Complex radial =
                    -(g[6] * vertical + g[7] * plus)
                    + (g[2] + g[4]) * overMu * (m.Xz / 2)
                    - (g[8] + g[9]) * (minus / 2);
                Complex transverse = (g[2] - g[4]) * overMu * (m.Yz / 2) - (g[8] - g[9]) * (m.Xy / 2);
                motion[3 * site] += delay * (radial * pair.Cos - transverse * pair.Sin);
                motion[3 * site + 1] += delay * (radial * pair.Sin + transverse * pair.Cos);
                motion[3 * site + 2] -= delay * down;
            }
        }
    }

    private readonly record struct Pair(int First, double[] Weights, double Cos, double Sin, MomentTensor Moment);
}
