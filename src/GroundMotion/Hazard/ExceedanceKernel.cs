using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Hazard;

/// <summary>The loop behind every exceedance probability.</summary>
internal abstract class ExceedanceKernel
{
    public static ExceedanceKernel Best { get; } = At(LaneWidths.Best);

    public static ExceedanceKernel At(LaneWidth width) => width.Run(new Factory());

    /// <summary>
    /// Adds weight × probability to the sums, for some scenarios of one measure. The sums are ordered by scenario, and
    /// then by level.
    /// </summary>
    public abstract void Add(
        PredictionTable table,
        int measure,
        Range scenarios,
        ReadOnlySpan<double> levels,
        Truncation truncation,
        double weight,
        Span<double> sums
    );

    private sealed class Factory : ILaneWork<ExceedanceKernel>
    {
        public ExceedanceKernel Run<T>()
            where T : unmanaged, ILanes<T> => new ExceedanceKernel<T>();
    }
}

/// <summary>
/// Stores the epsilons of a block of scenarios with no gaps between them, so that every lane is used for any number of
/// levels.
/// </summary>
[SkipLocalsInit]
internal sealed class ExceedanceKernel<T> : ExceedanceKernel
    where T : unmanaged, ILanes<T>
{
    // A block has room for the longest row, rounded up to 1024 cells.
    private const int BlockCells = Exceedance.MostLevels + 24;

    // A sigma of 0 is raised to this, which makes the probability a step and keeps the epsilons finite.
    private const double SmallestSigma = 1e-100;

    [MethodImpl(HotLoop)]
    public override void Add(
        PredictionTable table,
        int measure,
        Range scenarios,
        ReadOnlySpan<double> levels,
        Truncation truncation,
        double weight,
        Span<double> sums
    )
    {
        bool isNormal = table.Model.Distribution == Distribution.Normal;
        bool hasScatter = truncation.Cut != Truncation.Tails.All;
        ReadOnlySpan<double> lnMedians = table.LnMedians(measure)[scenarios];
        if (hasScatter && !table.Model.HasSigma)
            throw table.Model.NoSigma();

        ReadOnlySpan<double> sigmas = hasScatter ? table.Sigmas(measure)[scenarios] : default;

        // The thresholds are the levels on the scale on which the motion scatters normally.
        int vectorsPerRow = VectorsFor<T>(levels.Length);
        Span<double> thresholdBuffer = stackalloc double[Alignment.DoublesFor<T>(vectorsPerRow)];
        Span<T> thresholds = Alignment.As<T>(thresholdBuffer)[..vectorsPerRow];
        for (int v = 0; v < thresholds.Length; v++)
        {
            T level = LoadPadded<T>(levels[(v * LaneCount<T>())..]);
            thresholds[v] = isNormal ? level : Log(level);
        }

        Span<double> epsilons = stackalloc double[BlockCells + MaxLanes];
        int rowsPerBlock = BlockCells / levels.Length;
        for (int start = 0; start < lnMedians.Length; start += rowsPerBlock)
        {
            int rows = Math.Min(rowsPerBlock, lnMedians.Length - start);
            for (int row = 0; row < rows; row++)
            {
                double lnMedian = lnMedians[start + row];
                T centre = Constant<T>(isNormal ? Math.Exp(lnMedian) : lnMedian);
                double sigma = hasScatter ? sigmas[start + row] : 1;
                T inverseSigma = Constant<T>(1 / (sigma > SmallestSigma ? sigma : SmallestSigma));

                // The last vector of a row can reach past the row's end. The next row overwrites those extra cells.
                Span<double> rowCells = epsilons.Slice(row * levels.Length, thresholds.Length * LaneCount<T>());
                Span<T> rowVectors = MemoryMarshal.Cast<double, T>(rowCells);
                for (int v = 0; v < rowVectors.Length; v++)
                    rowVectors[v] = (thresholds[v] - centre) * inverseSigma;
            }

            Span<double> blockSums = sums.Slice(start * levels.Length, rows * levels.Length);
            AddBlock(epsilons, truncation, weight, blockSums);
        }
    }

    /// <summary>Turns a block's epsilons into probabilities in place, and adds them to the sums.</summary>
    [MethodImpl(HotLoop)]
    private static void AddBlock(Span<double> block, Truncation truncation, double weight, Span<double> sums)
    {
        // The last vector can reach past the block, where the stack may hold anything.
        block.Slice(sums.Length, MaxLanes).Clear();
        Span<T> cells = MemoryMarshal.Cast<double, T>(block)[..VectorsFor<T>(sums.Length)];
        if (truncation.Cut == Truncation.Tails.All)
        {
            foreach (ref T cell in cells)
                cell = Where(cell < 0, 1);
        }
        else
        {
            ToProbabilities(cells, truncation);
        }

        Span<T> sumVectors = MemoryMarshal.Cast<double, T>(sums);
        for (int v = 0; v < sumVectors.Length; v++)
            sumVectors[v] = MultiplyAdd(cells[v], weight, sumVectors[v]);
        for (int i = sumVectors.Length * LaneCount<T>(); i < sums.Length; i++)
            sums[i] += weight * block[i];
    }

    [MethodImpl(HotLoop)]
    private static void ToProbabilities(Span<T> cells, Truncation truncation)
    {
        T highest = Constant<T>(truncation.Cut == Truncation.Tails.None ? NormalTail.Farthest : truncation.Sigmas);
        T lowest = Constant<T>(truncation.Cut == Truncation.Tails.Both ? -truncation.Sigmas : -NormalTail.Farthest);

        // The tail that is cut comes from the same approximation, so that the difference is accurate next to the cut,
        // and 0 on it.
        T cutTail = Tail(highest);
        T scale = 1 / (Tail(lowest) - cutTail);
        foreach (ref T cell in cells)
        {
            if (Any(Between(cell, lowest, highest)))
            {
                T tail = NormalTail.Above(Clamp(cell, lowest, highest));
                cell = Clamp((tail - cutTail) * scale, 0, 1);
            }
            else
            {
                // Beyond the cuts a level is exceeded always or never.
                cell = Where(cell < 0, 1);
            }
        }
    }

    /// <summary>
    /// The upper tail, in a method that is not inlined. The compiler inlines only a limited amount of code, and the
    /// loop needs all of it.
    /// </summary>
    [MethodImpl(Stage)]
    private static T Tail(T z) => NormalTail.Above(z);
}
