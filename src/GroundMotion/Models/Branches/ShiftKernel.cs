using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The loops of a <see cref="ShiftedModel"/>: those of its base model, and then a second pass over the ln medians.
/// </summary>
[SkipLocalsInit]
internal sealed class ShiftKernel<T, TSize> : Kernel
    where T : unmanaged, ILanes<T>
    where TSize : unmanaged, IShiftSize<T>
{
    private readonly Kernel _baseKernel;
    private readonly ShiftRows<T, TSize> _rows;
    private readonly AlignedArray<AcrossMeasures<T, TSize>> _acrossMeasures;
    private readonly Input _used;
    private readonly double _multiple;

    public ShiftKernel(MeasurePlan plan, Kernel baseKernel, ShiftRows<T, TSize> rows, Input used, double multiple)
        : base(plan)
    {
        _baseKernel = baseKernel;
        _rows = rows;
        _used = used;
        _multiple = multiple;
        _acrossMeasures = AcrossMeasures<T, TSize>.Of(plan, rows.Bind);
    }

    [MethodImpl(HotLoop)]
    public override void Predict(in Scenario scenario, PredictionTable table)
    {
        _baseKernel.Predict(scenario, table);

        Unsafe.SkipInit(out Inputs<T> x);
        x.Broadcast(scenario.Values, _used);
        Span<AcrossMeasures<T, TSize>> vectors = _acrossMeasures.Span;
        Span<T> lnMedians = table.Planes<T>(0).LnMedian;
        for (int v = 0; v < vectors.Length; v++)
        {
            ref AcrossMeasures<T, TSize> c = ref vectors[v];
            T shift = _multiple * Lerp(c.Lower.At(x), c.Upper.At(x), c.Weight);

            // The measures lie side by side only in a table of one column.
            if (table.Stride == 1)
                lnMedians[v] += shift;
            else
                AddToFirstColumn(shift, firstMeasure: v * LaneCount<T>(), table);
        }
    }

    [MethodImpl(HotLoop)]
    public override void Predict(ScenarioBatch batch, PredictionTable table)
    {
        _baseKernel.Predict(batch, table);

        Input varying = batch.Varying & _used;
        if (varying == Input.None)
            AddSameShift(batch, table);
        else
            AddVaryingShift(batch, varying, table);
    }

    [MethodImpl(HotLoop)]
    private static void Add(ReadOnlySpan<T> shifts, Span<T> lnMedians)
    {
        for (int v = 0; v < shifts.Length; v++)
            lnMedians[v] += shifts[v];
    }

    /// <summary>Adds the shift in each lane to the row of that lane's measure.</summary>
    [MethodImpl(HotLoop)]
    private void AddToFirstColumn(T shifts, int firstMeasure, PredictionTable table)
    {
        Span<double> lnMedians = table.Planes<double>(0).LnMedian;
        ref double firstLane = ref Unsafe.As<T, double>(ref shifts);
        int count = Math.Min(LaneCount<T>(), Plan.Measures.Length - firstMeasure);
        for (int lane = 0; lane < count; lane++)
            lnMedians[(firstMeasure + lane) * table.Stride] += Unsafe.Add(ref firstLane, lane);
    }

    /// <summary>For a batch in which each measure's shift is the same in every row.</summary>
    [MethodImpl(HotLoop)]
    private void AddSameShift(ScenarioBatch batch, PredictionTable table)
    {
        Unsafe.SkipInit(out Inputs<T> x);
        x.Broadcast(batch[0].Values, _used);

        for (int measure = 0; measure < Plan.Brackets.Length; measure++)
        {
            T shift = _multiple * _rows.At(Plan.Brackets[measure], x);
            Span<T> lnMedians = table.Planes<T>(measure * table.Stride).LnMedian;
            foreach (ref T lnMedian in lnMedians[..VectorsFor<T>(batch.Count)])
                lnMedian += shift;
        }
    }

    [MethodImpl(HotLoop)]
    private void AddVaryingShift(ScenarioBatch batch, Input varying, PredictionTable table)
    {
        int capacity = VectorsFor<T>(Math.Min(batch.Count, BlockScenarios));
        Span<Inputs<T>> inputs = Alignment.As<Inputs<T>>(stackalloc double[Alignment.DoublesFor<Inputs<T>>(capacity)]);
        Span<T> shifts = Alignment.As<T>(stackalloc double[Alignment.DoublesFor<T>(capacity)]);
        Scenario first = batch[0];
        for (int v = 0; v < capacity; v++)
            inputs[v].Broadcast(first.Values, _used & ~varying);

        for (int start = 0; start < batch.Count; start += BlockScenarios)
        {
            int count = Math.Min(BlockScenarios, batch.Count - start);
            Span<Inputs<T>> block = inputs[..VectorsFor<T>(count)];
            Inputs<T>.Gather(batch, varying, start, count, block);
            for (int measure = 0; measure < Plan.Brackets.Length; measure++)
            {
                if (measure == 0 || !_rows.IsSameForAllMeasures)
                    ComputeShifts(Plan.Brackets[measure], block, shifts);

                Span<T> lnMedians = table.Planes<T>(measure * table.Stride + start).LnMedian;
                Add(shifts[..block.Length], lnMedians);
            }
        }
    }

    [MethodImpl(HotLoop)]
    private void ComputeShifts(Bracket bracket, ReadOnlySpan<Inputs<T>> block, Span<T> shifts)
    {
        T multiple = Constant<T>(_multiple);
        for (int v = 0; v < block.Length; v++)
            shifts[v] = multiple * _rows.At(bracket, block[v]);
    }
}
