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

    /// <summary>Adds weight × probability for some scenarios of one measure to sums that lie by scenario and then by level.</summary>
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

/// <summary>Lays the epsilons of a block of scenarios end to end, so that no lane is idle however many levels there are.</summary>
[SkipLocalsInit]
internal sealed class ExceedanceKernel<T> : ExceedanceKernel
    where T : unmanaged, ILanes<T>
{
    private const int BlockCells = Exceedance.MostLevels + 24;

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
        bool isNormal = table.Model.Distribution == Distribution.Normal,
            hasScatter = truncation.Cut != Truncation.Tails.All;
        ReadOnlySpan<double> lnMedians = table.LnMedians(measure)[scenarios];
        ReadOnlySpan<double> sigmas =
            !hasScatter ? default
            : table.Model.HasSigma ? table.Sigmas(measure)[scenarios]
            : throw table.Model.NoSigma();

        Span<T> thresholds = Alignment.As<T>(stackalloc double[Alignment.DoublesFor<T>(VectorsFor<T>(levels.Length))])[
            ..VectorsFor<T>(levels.Length)
        ];
        for (int v = 0; v < thresholds.Length; v++)
        {
            thresholds[v] = isNormal
                ? LoadPadded<T>(levels[(v * T.Count)..])
                : T.Log(LoadPadded<T>(levels[(v * T.Count)..]));
        }

        Span<double> epsilons = stackalloc double[BlockCells + MaxLanes];
        for (int start = 0, block = BlockCells / levels.Length; start < lnMedians.Length; start += block)
        {
            int count = Math.Min(block, lnMedians.Length - start);
            for (int row = 0; row < count; row++)
            {
                // A row's last vector spills over, and the next row overwrites that. A sigma of 0 gives a step.
                T centre = isNormal ? Math.Exp(lnMedians[start + row]) : lnMedians[start + row];
                T scale = hasScatter ? 1 / double.MaxNative(sigmas[start + row], 1e-100) : 1;
                Span<T> cells = MemoryMarshal.Cast<double, T>(
                    epsilons.Slice(row * levels.Length, thresholds.Length * T.Count)
                );
                for (int v = 0; v < cells.Length; v++)
                    cells[v] = (thresholds[v] - centre) * scale;
            }

            AddBlock(epsilons, truncation, weight, sums.Slice(start * levels.Length, count * levels.Length));
        }
    }

    [MethodImpl(HotLoop)]
    private static void AddBlock(Span<double> epsilons, Truncation truncation, double weight, Span<double> sums)
    {
        epsilons.Slice(sums.Length, MaxLanes).Clear();
        Span<T> cells = MemoryMarshal.Cast<double, T>(epsilons)[..VectorsFor<T>(sums.Length)];
        if (truncation.Cut == Truncation.Tails.All)
        {
            foreach (ref T cell in cells)
                cell = Where<T>(cell < 0, 1);
        }
        else
        {
            ToProbabilities(cells, truncation);
        }

        Span<T> whole = MemoryMarshal.Cast<double, T>(sums);
        for (int v = 0; v < whole.Length; v++)
            whole[v] = T.MultiplyAdd(cells[v], weight, whole[v]);
        for (int i = whole.Length * T.Count; i < sums.Length; i++)
            sums[i] += weight * epsilons[i];
    }

    [MethodImpl(HotLoop)]
    private static void ToProbabilities(Span<T> cells, Truncation truncation)
    {
        T highest = truncation.Cut == Truncation.Tails.None ? NormalTail.Farthest : truncation.Sigmas;
        T lowest = truncation.Cut == Truncation.Tails.Both ? -truncation.Sigmas : -NormalTail.Farthest;

        // The tail that is cut comes from the same approximation, so that the difference is accurate next to the cut, and 0 on it.
        T cut = Tail(highest),
            scale = 1 / (Tail(lowest) - cut);
        foreach (ref T cell in cells)
        {
            cell = T.Any(Between(cell, lowest, highest))
                ? Clamp((NormalTail.Above(Clamp(cell, lowest, highest)) - cut) * scale, 0, 1)
                : Where<T>(cell < 0, 1);
        }
    }

    [MethodImpl(Stage)]
    private static T Tail(T z) => NormalTail.Above(z);
}
