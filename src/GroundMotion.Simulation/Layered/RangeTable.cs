using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>
/// The ranges at which Green's functions are summed, with their Bessel functions at every wavenumber. They are the exact ranges of the
/// sources and sites where those are few, and else a grid from which each is interpolated over six points.
/// </summary>
internal sealed class RangeTable
{
    /// <summary>The number of real sums for each range: ten complex Green's functions.</summary>
    public const int Sums = 20;

    private const int Stencil = 6;

    private Vector<double>[][] _bessel = [];

    /// <summary>Chooses the ranges. The grid has five points a wavelength, and is finer where the near field of a shallow source needs it.</summary>
    public RangeTable(IEnumerable<double> needed, double wavelength, double leastDepth)
    {
        double[] exact = [.. needed.Distinct().Order()];
        List<double> grid = [Math.Max(exact[0] - 0.6 * wavelength, 0)];
        while (grid.Count < exact.Length && (grid.Count < Stencil || grid[^3] < exact[^1]))
            grid.Add(grid[^1] + Math.Min(wavelength / 5, double.Hypot(grid[^1], leastDepth) / 8));
        IsExact = grid.Count >= exact.Length;
        Ranges = IsExact ? exact : [.. grid];
    }

    public bool IsExact { get; }

    public double[] Ranges { get; }

    /// <summary>The number of vectors that hold the ranges.</summary>
    public int Blocks => (Ranges.Length + Vector<double>.Count - 1) / Vector<double>.Count;

    /// <summary>The first of the ranges that stand for one, and their weights.</summary>
    public (int First, double[] Weights) Locate(double range)
    {
        int index = Array.BinarySearch(Ranges, range);
        if (IsExact)
            return (index, [1]);

        int first = Math.Clamp((index < 0 ? ~index : index) - Stencil / 2, 0, Ranges.Length - Stencil);
        var weights = new double[Stencil];
        for (int i = 0; i < Stencil; i++)
        {
            weights[i] = 1;
            for (int j = 0; j < Stencil; j++)
                weights[i] *= i == j ? 1 : (range - Ranges[first + j]) / (Ranges[first + i] - Ranges[first + j]);
        }

        return (first, weights);
    }

    public void Tabulate(double step, int wavenumbers, SimulationOptions options, double progressTo)
    {
        _bessel = new Vector<double>[Blocks][];
        options.For(Blocks, 0, progressTo, block =>
        {
            Span<double> cells = System.Runtime.InteropServices.MemoryMarshal.Cast<Vector<double>, double>(
                (_bessel[block] = new Vector<double>[4 * wavenumbers]).AsSpan()
            );
            for (
                int lanes = Vector<double>.Count, lane = 0;
                lane < Math.Min(lanes, Ranges.Length - block * lanes);
                lane++
            )
            {
                for (int n = 0, cell = lane; n < wavenumbers; n++, cell += 4 * lanes)
                {
                    (cells[cell], cells[cell + lanes], cells[cell + 2 * lanes], cells[cell + 3 * lanes]) =
                        Bessel.FirstFour(n * step * Ranges[block * lanes + lane]);
                }
            }
        });
    }

    /// <summary>Sums one depth's kernels against the Bessel functions of a block of ranges. For each wavenumber, they are three of J0, two of J2, four of J1 and one of J3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Sum(int block, ReadOnlySpan<double> kernels, Span<Vector<double>> sums)
    {
        ReadOnlySpan<Vector<double>> bessel = _bessel[block];

        // Two passes of ten sums each fit the registers.
        for (int pass = 0; pass < 2; pass++)
        {
            Vector<double> s0 = default,
                s1 = default,
                s2 = default,
                s3 = default,
                s4 = default,
                s5 = default,
                s6 = default,
                s7 = default,
                s8 = default,
                s9 = default;
            for (int n = 0; n < kernels.Length / Sums; n++)
            {
                ReadOnlySpan<double> k = kernels.Slice(n * Sums + 10 * pass, 10);
                Vector<double> low = bessel[4 * n + pass],
                    high = bessel[4 * n + pass + 2],
                    either = pass == 0 ? high : low;
                (s0, s1, s2, s3, s4, s5) = (
                    Add(s0, low, k[0]),
                    Add(s1, low, k[1]),
                    Add(s2, low, k[2]),
                    Add(s3, low, k[3]),
                    Add(s4, low, k[4]),
                    Add(s5, low, k[5])
                );
                (s6, s7, s8, s9) = (
                    Add(s6, either, k[6]),
                    Add(s7, either, k[7]),
                    Add(s8, high, k[8]),
                    Add(s9, high, k[9])
                );
            }

            Span<Vector<double>> s = sums.Slice(10 * pass, 10);
            (s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8], s[9]) = (s0, s1, s2, s3, s4, s5, s6, s7, s8, s9);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector<double> Add(Vector<double> sum, Vector<double> bessel, double kernel) =>
            Vector.MultiplyAddEstimate(bessel, new(kernel), sum);
    }
}
