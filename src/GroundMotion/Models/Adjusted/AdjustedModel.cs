using GroundMotion.Engine;
using GroundMotion.Lanes;

namespace GroundMotion.Models;

/// <summary>
/// Any log-normal model with fitted hinge terms added to its result, and fitted standard deviations in place of its
/// own. The table has the columns of <see cref="FittedAdjustment{T}"/>. It is interpolated in ln T, as results are.
/// </summary>
internal sealed class AdjustedModel(IGmpe baseModel, CoefficientTable table, Input distance, ModelInfo info)
    : IVectorModel
{
    private readonly CoefficientTable _table = table.At([.. info.Measures]);

    public ModelInfo Info => info;

    private FittedAdjustment<ScalarLane>[] Rows => field ??= FittedAdjustment<ScalarLane>.ForEachRow(_table);

    public Kernel Prepare(MeasurePlan plan, LaneWidth width)
    {
        var basePlan = new MeasurePlan(baseModel.Info, plan.Measures);
        Kernel baseKernel = Gmpe.KernelFor(baseModel, basePlan, width);
        return width.Run(new KernelFactory(plan, baseKernel, _table.At(plan.Measures), distance));
    }

    public Prediction Predict(in Scenario scenario, IntensityMeasure measure, LaneWidth width)
    {
        Bracket bracket = info.Locate(measure);
        scenario.Values.Validate(info);

        var x = AdjustmentInputs<ScalarLane>.Of(scenario, distance);
        Motion<ScalarLane> lower = PredictRow(scenario, x, bracket.Lower);
        Motion<ScalarLane> upper = PredictRow(scenario, x, bracket.Upper);
        Motion<ScalarLane> motion = Motion.Blend(lower, upper, (ScalarLane)bracket.Weight);
        return new(info, measure, motion.FirstLane());
    }

    private Motion<ScalarLane> PredictRow(in Scenario scenario, in AdjustmentInputs<ScalarLane> x, int row)
    {
        // A user's own base model need not interpolate, so it is asked only for what it tabulates.
        Bracket inBase = baseModel.Info.Locate(_table.Measures[row]);
        double lnMedian = BaseLnMedian(scenario, inBase.Lower);
        if (!inBase.IsExact)
            lnMedian = double.Lerp(lnMedian, BaseLnMedian(scenario, inBase.Upper), inBase.Weight);

        return Rows[row].Apply(lnMedian, x);
    }

    private double BaseLnMedian(in Scenario scenario, int baseRow)
    {
        IntensityMeasure measure = baseModel.Info.Measures[baseRow];
        return baseModel.Predict(scenario, measure).In(baseModel.Info.UnitOf(measure)).LnMedian;
    }

    private sealed class KernelFactory(MeasurePlan plan, Kernel baseKernel, CoefficientTable table, Input distance)
        : ILaneWork<Kernel>
    {
        public Kernel Run<T>()
            where T : unmanaged, ILanes<T> => new AdjustedKernel<T>(plan, baseKernel, table, distance);
    }
}
