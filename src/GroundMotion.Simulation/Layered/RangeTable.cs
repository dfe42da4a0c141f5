using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Simulation;

/// <summary>
/// How one range is interpolated from neighbouring ranges of a table: the index of the first, and the weight of each.
/// </summary>
internal readonly record struct RangeWeights(int First, double[] Weights);

/// <summary>
/// The ranges at which Green's functions are summed, with their Bessel functions at every wavenumber. They are the
/// exact ranges of the sources and sites where those are few. Otherwise they are a grid, from which each range is
/// interpolated.
/// </summary>
internal sealed class RangeTable
{
    /// <summary>The number of grid points from which a range is interpolated.</summary>
    public const int Stencil = 6;

    private const double PointsPerWavelength = 5;
    private const double PointsPerDistanceToSource = 8;

    // The grid starts three of its steps before the first range, so that the first range lies in the middle of its
    // stencil.
    private const double WavelengthsBeforeFirst = 0.6;

    private readonly bool _isExact;

    // A block holds as many ranges as a vector has lanes. For each wavenumber, it has a vector for each order.
    private Vector<double>[][] _besselByBlock = [];

    /// <summary>Chooses the ranges. The grid is finer where the near field of a shallow source needs it.</summary>
    /// <param name="needed">The range of every pair of a source and a site, km.</param>
    /// <param name="wavelength">The shortest wavelength to resolve, km.</param>
    /// <param name="leastDepth">The depth of the shallowest source, km.</param>
    public RangeTable(IEnumerable<double> needed, double wavelength, double leastDepth)
    {
        double[] exact = [.. needed.Distinct().Order()];
        List<double> grid = [Math.Max(exact[0] - WavelengthsBeforeFirst * wavelength, 0)];
        while (grid.Count < exact.Length && !Covers(grid, exact[^1]))
        {
            double forWaves = wavelength / PointsPerWavelength;
            double forNearField = double.Hypot(grid[^1], leastDepth) / PointsPerDistanceToSource;
            grid.Add(grid[^1] + Math.Min(forWaves, forNearField));
        }

        _isExact = grid.Count >= exact.Length;
        Ranges = _isExact ? exact : [.. grid];
    }

    /// <summary>The ranges in ascending order, km.</summary>
    public double[] Ranges { get; }

    /// <summary>The number of vectors that hold the ranges.</summary>
    public int Blocks => (Ranges.Length + Lanes - 1) / Lanes;

    private static int Lanes => Vector<double>.Count;

    /// <summary>Finds one of the needed ranges. On a grid, the weights are those of Lagrange's polynomial.</summary>
    public RangeWeights Locate(double range)
    {
        int found = Array.BinarySearch(Ranges, range);
        if (_isExact)
            return new(found, [1]);

        int next = found < 0 ? ~found : found;
        int first = Math.Clamp(next - Stencil / 2, 0, Ranges.Length - Stencil);
        ReadOnlySpan<double> nodes = Ranges.AsSpan(first, Stencil);
        var weights = new double[Stencil];
        for (int i = 0; i < Stencil; i++)
        {
            weights[i] = 1;
            for (int j = 0; j < Stencil; j++)
            {
                if (j != i)
                    weights[i] *= (range - nodes[j]) / (nodes[i] - nodes[j]);
            }
        }

        return new(first, weights);
    }

    /// <summary>
    /// Computes the Bessel functions at the given number of wavenumbers, starting at 0. Call it before
    /// <see cref="Sum"/>.
    /// </summary>
    public void TabulateBessel(double wavenumberStep, int wavenumbers, SimulationOptions options, double progressTo)
    {
        _besselByBlock = new Vector<double>[Blocks][];
        options.For(Blocks, progressFrom: 0, progressTo, TabulateBlock);

        void TabulateBlock(int block) => _besselByBlock[block] = BesselOf(block, wavenumberStep, wavenumbers);
    }

    /// <summary>Sums one depth's kernels against the Bessel functions of a block of ranges.</summary>
    /// <param name="block">The block of ranges.</param>
    /// <param name="kernels">For each wavenumber, the parts of the kernels of <see cref="GreensFunctions"/>.</param>
    /// <param name="sums">Receives the parts of the Green's functions, with a range in each lane.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Sum(int block, ReadOnlySpan<double> kernels, Span<Vector<double>> sums)
    {
        const int PartsPerPass = GreensFunctions.Parts / 2;
        ReadOnlySpan<Vector<double>> bessel = _besselByBlock[block];

        // Ten sums fit the registers, so there are two passes, each over five complex kernels. Those of the first take
        // J0, J0, J0, J2 and J2, and those of the second take J1, J1, J1, J1 and J3.
        for (int pass = 0; pass < 2; pass++)
        {
            Vector<double> sum0 = default;
            Vector<double> sum1 = default;
            Vector<double> sum2 = default;
            Vector<double> sum3 = default;
            Vector<double> sum4 = default;
            Vector<double> sum5 = default;
            Vector<double> sum6 = default;
            Vector<double> sum7 = default;
            Vector<double> sum8 = default;
            Vector<double> sum9 = default;
            for (int n = 0; n < kernels.Length / GreensFunctions.Parts; n++)
            {
                int firstPart = n * GreensFunctions.Parts + PartsPerPass * pass;
                ReadOnlySpan<double> parts = kernels.Slice(firstPart, PartsPerPass);
                Vector<double> lowerOrder = bessel[Bessel.Orders * n + pass];
                Vector<double> higherOrder = bessel[Bessel.Orders * n + pass + 2];
                Vector<double> ofFourthKernel = pass == 0 ? higherOrder : lowerOrder;
                sum0 = AddProduct(sum0, lowerOrder, parts[0]);
                sum1 = AddProduct(sum1, lowerOrder, parts[1]);
                sum2 = AddProduct(sum2, lowerOrder, parts[2]);
                sum3 = AddProduct(sum3, lowerOrder, parts[3]);
                sum4 = AddProduct(sum4, lowerOrder, parts[4]);
                sum5 = AddProduct(sum5, lowerOrder, parts[5]);
                sum6 = AddProduct(sum6, ofFourthKernel, parts[6]);
                sum7 = AddProduct(sum7, ofFourthKernel, parts[7]);
                sum8 = AddProduct(sum8, higherOrder, parts[8]);
                sum9 = AddProduct(sum9, higherOrder, parts[9]);
            }

            Span<Vector<double>> results = sums.Slice(PartsPerPass * pass, PartsPerPass);
            results[0] = sum0;
            results[1] = sum1;
            results[2] = sum2;
            results[3] = sum3;
            results[4] = sum4;
            results[5] = sum5;
            results[6] = sum6;
            results[7] = sum7;
            results[8] = sum8;
            results[9] = sum9;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> AddProduct(Vector<double> sum, Vector<double> bessel, double kernel) =>
        Vector.MultiplyAddEstimate(bessel, new(kernel), sum);

    /// <summary>
    /// Whether a grid has enough points for one stencil, and at least half a stencil lies at or beyond the last range.
    /// </summary>
    private static bool Covers(List<double> grid, double lastRange) =>
        grid.Count >= Stencil && grid[^(Stencil / 2)] >= lastRange;

    private Vector<double>[] BesselOf(int block, double wavenumberStep, int wavenumbers)
    {
        var vectors = new Vector<double>[Bessel.Orders * wavenumbers];
        Span<double> cells = MemoryMarshal.Cast<Vector<double>, double>(vectors.AsSpan());
        int firstRange = block * Lanes;
        int usedLanes = Math.Min(Lanes, Ranges.Length - firstRange);
        for (int lane = 0; lane < usedLanes; lane++)
        {
            double range = Ranges[firstRange + lane];
            for (int n = 0; n < wavenumbers; n++)
            {
                var bessel = Bessel.At(n * wavenumberStep * range);
                int cell = n * Bessel.Orders * Lanes + lane;
                cells[cell] = bessel.J0;
                cells[cell + Lanes] = bessel.J1;
                cells[cell + 2 * Lanes] = bessel.J2;
                cells[cell + 3 * Lanes] = bessel.J3;
            }
        }

        return vectors;
    }
}
