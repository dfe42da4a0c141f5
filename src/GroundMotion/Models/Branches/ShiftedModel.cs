using GroundMotion.Engine;
using GroundMotion.Lanes;

namespace GroundMotion.Models;

/// <summary>
/// A log-normal model with a multiple of a shift added to its finished ln median. The standard deviations are the base
/// model's.
/// </summary>
/// <param name="baseModel">The model without the shift.</param>
/// <param name="shift">The shift.</param>
/// <param name="multiple">How many times the shift is added, such as an epsilon.</param>
/// <param name="table">The coefficients of the shift, with a row for each measure of the description.</param>
/// <param name="info">The description.</param>
internal sealed class ShiftedModel(
    IGmpe baseModel,
    MedianShift shift,
    double multiple,
    CoefficientTable table,
    ModelInfo info
) : IVectorModel, ILaneWork<ShiftRows>
{
    private readonly ShiftRows?[] _byWidth = new ShiftRows?[LaneWidths.Count];

    public ModelInfo Info => info;

    public MedianShift Shift => shift;

    public Kernel Prepare(MeasurePlan plan, LaneWidth width)
    {
        var basePlan = new MeasurePlan(baseModel.Info, plan.Measures);
        Kernel baseKernel = Gmpe.KernelFor(baseModel, basePlan, width);
        return At(width).Prepare(plan, baseKernel, shift.Inputs, multiple);
    }

    public Prediction Predict(in Scenario scenario, IntensityMeasure measure, LaneWidth width)
    {
        Bracket bracket = info.Locate(measure);
        scenario.Values.Validate(info);

        Motion<double> motion = PredictBase(scenario, measure, width).Motion;
        double size = At(width).Evaluate(scenario, shift.Inputs, bracket);
        return new(info, measure, motion.WithLnMedian(motion.LnMedian + multiple * size));
    }

    ShiftRows ILaneWork<ShiftRows>.Run<T>() => shift.Bind<T>(table);

    private Prediction PredictBase(in Scenario scenario, IntensityMeasure measure, LaneWidth width)
    {
        if (baseModel is Gmpe vectorised)
            return vectorised.Definition.Predict(scenario, measure, width);

        // A user's own model need not interpolate or wrap the rake, so it is run through the loops that do.
        return baseModel.PredictAll(scenario, [measure])[0];
    }

    // Two threads may bind at the same time. Their rows are equal and immutable, so either result may be kept.
    private ShiftRows At(LaneWidth width) => _byWidth[width.Position()] ??= width.Run(this);
}
