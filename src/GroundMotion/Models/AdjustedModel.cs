using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// Any log-normal model with fitted hinge terms added to its result, and fitted standard deviations in place of its own.
/// The table has the columns of <see cref="Adjustment{T}"/>, and constant, sigma, tau and phi. It is interpolated in ln T, as results are.
/// </summary>
internal sealed class AdjustedModel(IGmpe baseModel, CoefficientTable table, Input distance, ModelInfo info)
    : IVectorModel
{
    private readonly CoefficientTable _table = table.Join(new([.. info.Measures], []));
    private readonly Input _distance = distance;

    public ModelInfo Info => info;

    private Terms<ScalarLane>[] Rows =>
        field ??= [.. _table.Measures.Select((_, row) => new Terms<ScalarLane>(new(_table, [row])))];

    public Kernel Prepare(MeasurePlan plan, LaneWidth width) =>
        width.Run(new Factory(this, plan, Gmpe.KernelFor(baseModel, new(baseModel.Info, plan.Measures), width)));

    public Prediction Predict(in Scenario scenario, IntensityMeasure measure, LaneWidth width)
    {
        Bracket bracket = info.Locate(measure);
        scenario.Values.Validate(info);
        Hinges<ScalarLane> x = HingesOf<ScalarLane>(scenario);
        Motion<ScalarLane> motion = Motion.Blend(
            Tabulated(scenario, bracket.Lower),
            Tabulated(scenario, bracket.Upper),
            (ScalarLane)bracket.Weight
        );
        return new(
            info,
            measure,
            new Motion<double>(First(motion.LnMedian), First(motion.Sigma), First(motion.Tau), First(motion.Phi))
        );

        // A user's own base model need not interpolate, so it is asked only for what it tabulates.
        Motion<ScalarLane> Tabulated(in Scenario scenario, int row)
        {
            Bracket inBase = baseModel.Info.Locate(_table.Measures[row]);
            double lower = Base(scenario, inBase.Lower);
            return Rows[row]
                .Apply(inBase.IsExact ? lower : double.Lerp(lower, Base(scenario, inBase.Upper), inBase.Weight), x);
        }

        double Base(in Scenario scenario, int row) =>
            baseModel.Predict(scenario, baseModel.Info.Measures[row]).In(baseModel.Info.Measures[row].Unit).LnMedian;
    }

    private Hinges<T> HingesOf<T>(in Scenario scenario)
        where T : unmanaged, ILanes<T> =>
        new(scenario.Magnitude ?? 0, scenario.Values[_distance] ?? 0, Math.Log(scenario.Vs30 ?? 1));

    private readonly record struct Hinges<T>(T Magnitude, T Distance, T LnVs30);

    private readonly struct Terms<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        private readonly Adjustment<T> _hinges = new(row, AdjustmentVersion.Thesis);
        private readonly T _constant = row["constant"],
            _sigma = row["sigma"],
            _tau = row["tau", 0],
            _phi = row["phi", 0];

        [MethodImpl(Inline)]
        public Motion<T> Apply(T lnMedian, in Hinges<T> x) =>
            new(
                lnMedian
                    + _constant
                    + _hinges.Magnitude(x.Magnitude)
                    + _hinges.Distance(x.Distance)
                    + _hinges.Site(x.LnVs30),
                _sigma,
                _tau,
                _phi
            );
    }

    private sealed class Factory(AdjustedModel model, MeasurePlan plan, Kernel inner) : ILaneWork<Kernel>
    {
        public Kernel Run<T>()
            where T : unmanaged, ILanes<T> => new AdjustedKernel<T>(model, plan, inner);
    }

    /// <summary>Runs the base model's loops, and then a second pass over their results.</summary>
    private sealed class AdjustedKernel<T>(AdjustedModel model, MeasurePlan plan, Kernel inner) : Kernel(plan)
        where T : unmanaged, ILanes<T>
    {
        private const int BlockScenarios = 256;

        private readonly Terms<T>[] _inLanes = Bind<T>(model, plan);
        private readonly Terms<ScalarLane>[] _single = Bind<ScalarLane>(model, plan);

        [MethodImpl(HotLoop)]
        public override void Predict(in Scenario scenario, PredictionTable table)
        {
            inner.Predict(scenario, table);
            Hinges<ScalarLane> x = model.HingesOf<ScalarLane>(scenario);
            MotionPlanes<ScalarLane> cells = table.Planes<ScalarLane>(0);
            for (int m = 0; m < _single.Length; m++)
                cells.Store(m * table.Stride, _single[m].Apply(cells.LnMedian[m * table.Stride], x));
        }

        [MethodImpl(HotLoop)]
        public override void Predict(ScenarioBatch batch, PredictionTable table)
        {
            inner.Predict(batch, table);
            Span<Hinges<T>> hinges = stackalloc Hinges<T>[BlockScenarios / T.Count];
            Span<double> buffer = stackalloc double[3 * BlockScenarios];
            for (int start = 0; start < batch.Count; start += BlockScenarios)
            {
                int count = Math.Min(BlockScenarios, batch.Count - start),
                    vectors = VectorsFor<T>(count);
                ReadOnlySpan<double> magnitudes = Column(batch.Magnitude, start, buffer[..count]);
                ReadOnlySpan<double> distances = Column(
                    batch[model._distance],
                    start,
                    buffer.Slice(BlockScenarios, count)
                );
                ReadOnlySpan<double> vs30s = Column(batch.Vs30, start, buffer.Slice(2 * BlockScenarios, count));
                for (int v = 0, row = 0; v < vectors; v++, row += T.Count)
                {
                    hinges[v] = new(
                        LoadPadded<T>(magnitudes[row..]),
                        LoadPadded<T>(distances[row..]),
                        T.Log(LoadPadded<T>(vs30s[row..]))
                    );
                }

                for (int m = 0; m < _inLanes.Length; m++)
                {
                    MotionPlanes<T> cells = table.Planes<T>(m * table.Stride + start);
                    for (int v = 0; v < vectors; v++)
                        cells.Store(v, _inLanes[m].Apply(cells.LnMedian[v], hinges[v]));
                }
            }
        }

        private static ReadOnlySpan<double> Column(BatchInput input, int start, Span<double> buffer)
        {
            if (input.IsPerRow)
                return input.Read(start, buffer);
            buffer.Fill(input[0]!.Value);
            return buffer;
        }

        private static Terms<TLanes>[] Bind<TLanes>(AdjustedModel model, MeasurePlan plan)
            where TLanes : unmanaged, ILanes<TLanes>
        {
            CoefficientTable planned = model._table.Join(new(plan.Measures, []));
            return [.. plan.Measures.Select((_, row) => new Terms<TLanes>(new(planned, [row])))];
        }
    }
}
