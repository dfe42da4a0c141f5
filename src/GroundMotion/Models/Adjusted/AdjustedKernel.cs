using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The loops of an <see cref="AdjustedModel"/>: those of its base model, and then a second pass over their results.
/// </summary>
/// <param name="plan">The measures to predict.</param>
/// <param name="baseKernel">The base model's loops for the same measures.</param>
/// <param name="fitted">The fitted coefficients, with a row for each measure of the plan.</param>
/// <param name="distance">The distance that the adjustment was fitted in.</param>
internal sealed class AdjustedKernel<T>(MeasurePlan plan, Kernel baseKernel, CoefficientTable fitted, Input distance)
    : Kernel(plan)
    where T : unmanaged, ILanes<T>
{
    private readonly FittedAdjustment<T>[] _inLanes = FittedAdjustment<T>.ForEachRow(fitted);
    private readonly FittedAdjustment<ScalarLane>[] _single = FittedAdjustment<ScalarLane>.ForEachRow(fitted);

    [MethodImpl(HotLoop)]
    public override void Predict(in Scenario scenario, PredictionTable table)
    {
        baseKernel.Predict(scenario, table);

        var x = AdjustmentInputs<ScalarLane>.Of(scenario, distance);
        MotionPlanes<ScalarLane> cells = table.Planes<ScalarLane>(0);
        for (int measure = 0; measure < _single.Length; measure++)
        {
            int cell = measure * table.Stride;
            cells.Store(cell, _single[measure].Apply(cells.LnMedian[cell], x));
        }
    }

    [MethodImpl(HotLoop)]
    public override void Predict(ScenarioBatch batch, PredictionTable table)
    {
        baseKernel.Predict(batch, table);

        Span<AdjustmentInputs<T>> inputs = stackalloc AdjustmentInputs<T>[BlockScenarios / LaneCount<T>()];
        Span<double> buffer = stackalloc double[3 * BlockScenarios];
        for (int start = 0; start < batch.Count; start += BlockScenarios)
        {
            int count = Math.Min(BlockScenarios, batch.Count - start);
            int vectors = VectorsFor<T>(count);
            ReadOnlySpan<double> magnitudes = Column(batch.Magnitude, start, buffer[..count]);
            ReadOnlySpan<double> distances = Column(batch[distance], start, buffer.Slice(BlockScenarios, count));
            ReadOnlySpan<double> vs30s = Column(batch.Vs30, start, buffer.Slice(2 * BlockScenarios, count));
            for (int v = 0; v < vectors; v++)
            {
                int row = v * LaneCount<T>();
                inputs[v] = new(
                    Magnitude: LoadPadded<T>(magnitudes[row..]),
                    Distance: LoadPadded<T>(distances[row..]),
                    LnVs30: Log(LoadPadded<T>(vs30s[row..]))
                );
            }

            for (int measure = 0; measure < _inLanes.Length; measure++)
            {
                MotionPlanes<T> cells = table.Planes<T>(measure * table.Stride + start);
                for (int v = 0; v < vectors; v++)
                    cells.Store(v, _inLanes[measure].Apply(cells.LnMedian[v], inputs[v]));
            }
        }
    }

    /// <summary>An input's value for each row of a block, whether or not it varies from row to row.</summary>
    private static ReadOnlySpan<double> Column(BatchInput input, int start, Span<double> buffer)
    {
        if (input.IsPerRow)
            return input.Read(start, buffer);

        buffer.Fill(input[0]!.Value);
        return buffer;
    }
}
