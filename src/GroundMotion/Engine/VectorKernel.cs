using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Engine;

/// <summary>
/// The two loops that every built-in model runs in. For one scenario the lanes lie across the measures, and for a batch
/// they lie across the scenarios.
/// </summary>
[SkipLocalsInit]
internal sealed class VectorKernel<T, TCoefficients, TSource, TShared> : Kernel
    where T : unmanaged, ILanes<T>
    where TCoefficients : unmanaged
    where TSource : unmanaged
    where TShared : unmanaged
{
    private readonly Equations<T, TCoefficients, TSource, TShared> _equations;
    private readonly AlignedArray<AcrossMeasures<T, TCoefficients>> _acrossMeasures;
    private readonly Input _used;
    private readonly bool _hasTauAndPhi;

    public VectorKernel(Equations<T, TCoefficients, TSource, TShared> equations, MeasurePlan plan)
        : base(plan)
    {
        _equations = equations;
        _used = plan.Model.UsedInputs;
        _hasTauAndPhi = plan.Model.HasTauAndPhi;
        _acrossMeasures = AcrossMeasures<T, TCoefficients>.Of(plan, equations.Bind);
    }

    [MethodImpl(HotLoop)]
    public override void Predict(in Scenario scenario, PredictionTable table)
    {
        Equations<T, TCoefficients, TSource, TShared> equations = _equations;
        Unsafe.SkipInit(out Inputs<T> x);
        x.Broadcast(scenario.Values, _used);
        ref readonly TCoefficients pga = ref equations.Rows[0];
        TShared shared = equations.Shared(pga, equations.Source(pga, x), x);

        ReadOnlySpan<AcrossMeasures<T, TCoefficients>> vectors = _acrossMeasures.Span;
        MotionPlanes<T> cells = table.Planes<T>(0);
        for (int v = 0; v < vectors.Length; v++)
        {
            ref readonly AcrossMeasures<T, TCoefficients> c = ref vectors[v];
            Motion<T> motion = equations.Predict(c.Lower, equations.Source(c.Lower, x), shared, x);
            if (Any(c.Weight > 0))
            {
                Motion<T> atUpper = equations.Predict(c.Upper, equations.Source(c.Upper, x), shared, x);
                motion = Motion.Blend(motion, atUpper, c.Weight);
            }

            cells.Store(v, motion, _hasTauAndPhi);
        }

        if (IsRatio)
            TakeLogarithms(cells.LnMedian[..vectors.Length], measure: null, start: 0);

        // The results lie side by side, which is where they belong only in a table of one column.
        if (table.Stride > 1)
            table.SpreadFirstRow(Plan.Measures.Length);
    }

    [MethodImpl(HotLoop)]
    public override void Predict(ScenarioBatch batch, PredictionTable table)
    {
        int capacity = VectorsFor<T>(Math.Min(batch.Count, BlockScenarios));
        Span<Inputs<T>> inputs = Alignment.As<Inputs<T>>(stackalloc double[Alignment.DoublesFor<Inputs<T>>(capacity)]);
        Span<TShared> shared = Alignment.As<TShared>(stackalloc double[Alignment.DoublesFor<TShared>(capacity)]);

        // The inputs that are the same in every row are written once, and serve every block.
        Input varying = batch.Varying & _used;
        bool oneSource = (varying & InputRules.Source) == Input.None;
        Scenario first = batch[0];
        for (int v = 0; v < capacity; v++)
            inputs[v].Broadcast(first.Values, _used & ~varying);

        for (int start = 0; start < batch.Count; start += BlockScenarios)
        {
            int count = Math.Min(BlockScenarios, batch.Count - start);
            Span<Inputs<T>> block = inputs[..VectorsFor<T>(count)];
            Inputs<T>.Gather(batch, varying, start, count, block);
            ShareTerms(block, shared, oneSource);

            for (int measure = 0; measure < Plan.Brackets.Length; measure++)
            {
                Bracket bracket = Plan.Brackets[measure];
                MotionPlanes<T> cells = table.Planes<T>(measure * table.Stride + start);
                if (oneSource)
                    PredictSites(bracket.Lower, block, shared, cells);
                else
                    PredictBlock(bracket.Lower, block, shared, oneSource, cells, weight: 0);

                if (!bracket.IsExact)
                    PredictBlock(bracket.Upper, block, shared, oneSource, cells, bracket.Weight);
                if (IsRatio)
                    TakeLogarithms(cells.LnMedian[..block.Length], measure, start);
            }
        }
    }

    /// <summary>Computes the terms that all measures share, for each vector of a block.</summary>
    [MethodImpl(HotLoop)]
    private void ShareTerms(ReadOnlySpan<Inputs<T>> block, Span<TShared> shared, bool oneSource)
    {
        ref readonly TCoefficients pga = ref _equations.Rows[0];
        Unsafe.SkipInit(out TSource source);
        for (int v = 0; v < block.Length; v++)
        {
            if (v == 0 || !oneSource)
                source = _equations.Source(pga, block[v]);

            shared[v] = _equations.Shared(pga, source, block[v]);
        }
    }

    /// <summary>
    /// Evaluates one table row for one earthquake at a block of sites. Speed matters most in this case. The loop has so
    /// few variables that they stay in registers during the call to the equations.
    /// </summary>
    [MethodImpl(HotLoop)]
    private void PredictSites(
        int row,
        ReadOnlySpan<Inputs<T>> block,
        ReadOnlySpan<TShared> shared,
        MotionPlanes<T> cells
    )
    {
        Equations<T, TCoefficients, TSource, TShared> equations = _equations;
        ref readonly TCoefficients c = ref equations.Rows[row];
        TSource source = equations.Source(c, block[0]);

        // Slicing checks the lengths once, so that the loop can step through both spans without checks.
        ref T cell = ref cells.LnMedian[..block.Length][0];
        ref TShared terms = ref Unsafe.AsRef(in shared[..block.Length][0]);
        foreach (ref readonly Inputs<T> x in block)
        {
            cells.Store(ref cell, equations.Predict(c, source, terms, x), _hasTauAndPhi);
            cell = ref Unsafe.Add(ref cell, 1);
            terms = ref Unsafe.Add(ref terms, 1);
        }
    }

    /// <summary>
    /// Evaluates one table row for a block. With a weight above 0 the results are blended into those already in the
    /// cells.
    /// </summary>
    [MethodImpl(HotLoop)]
    private void PredictBlock(
        int row,
        ReadOnlySpan<Inputs<T>> block,
        ReadOnlySpan<TShared> shared,
        bool oneSource,
        MotionPlanes<T> cells,
        double weight
    )
    {
        Equations<T, TCoefficients, TSource, TShared> equations = _equations;
        ref readonly TCoefficients c = ref equations.Rows[row];
        Unsafe.SkipInit(out TSource source);
        for (int v = 0; v < block.Length; v++)
        {
            if (v == 0 || !oneSource)
                source = equations.Source(c, block[v]);

            Motion<T> motion = equations.Predict(c, source, shared[v], block[v]);
            if (weight > 0)
                cells.Store(v, Motion.Blend(cells[v], motion, Constant<T>(weight)), _hasTauAndPhi);
            else
                cells.Store(v, motion, _hasTauAndPhi);
        }
    }

    /// <summary>Turns ratios into their logarithms.</summary>
    /// <param name="ratios">The ratios of one measure at the rows of a block, or of all measures of a scenario.</param>
    /// <param name="measure">The one measure, or null for a scenario.</param>
    /// <param name="start">The block's first row, or 0 for a scenario.</param>
    [MethodImpl(HotLoop)]
    private void TakeLogarithms(Span<T> ratios, int? measure, int start)
    {
        for (int v = 0; v < ratios.Length; v++)
        {
            if (Any(ratios[v] <= 0))
                RefuseFirstBadRatio(ratios.Slice(v, 1), measure, start + v * LaneCount<T>());

            ratios[v] = Log(ratios[v]);
        }
    }

    /// <summary>Throws for the first lane whose ratio is not positive, and names its measure and its row.</summary>
    private void RefuseFirstBadRatio(ReadOnlySpan<T> ratios, int? measure, int start)
    {
        ReadOnlySpan<double> lanes = MemoryMarshal.Cast<T, double>(ratios);
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            if (measure is null)
                LnRatio(lanes[lane], Plan.Model, Plan.Measures[start + lane]);
            else
                LnRatio(lanes[lane], Plan.Model, Plan.Measures[measure.Value], row: start + lane);
        }
    }
}
