using System.Numerics;
using GroundMotion.Lanes;

namespace GroundMotion.Engine;

/// <summary>A model that runs on the vector path.</summary>
internal interface IVectorModel
{
    ModelInfo Info { get; }

    Kernel Prepare(MeasurePlan plan, LaneWidth width);

    Prediction Predict(in Scenario scenario, IntensityMeasure measure, LaneWidth width);
}

/// <summary>A model written as equations: its coefficients, its description, and its equations at each width, bound on first use.</summary>
internal abstract class ModelDefinition(CoefficientTable table) : IVectorModel, ILaneWork<Equations>
{
    private readonly Equations?[] _byWidth = new Equations?[4];

    public CoefficientTable Table { get; } = table;

    /// <summary>The description. A published form with fitted coefficients is given one of its own.</summary>
    public ModelInfo Info
    {
        get => field ??= Describe();
        init;
    }

    public Kernel Prepare(MeasurePlan plan, LaneWidth width) => At(width).Prepare(plan);

    public Prediction Predict(in Scenario scenario, IntensityMeasure measure, LaneWidth width)
    {
        ModelInfo info = Info;
        Bracket bracket = info.Locate(measure);
        scenario.Values.Validate(info);
        Motion<double> motion = At(width).Evaluate(scenario, info.UsedInputs, bracket);
        return new(
            info,
            measure,
            info.Distribution == Distribution.Normal
                ? motion.WithLnMedian(Kernel.LnRatio(motion.LnMedian, info, measure))
                : motion
        );
    }

    Equations ILaneWork<Equations>.Run<T>() => Bind<T>();

    protected abstract ModelInfo Describe();

    protected abstract Equations Bind<T>()
        where T : unmanaged, ILanes<T>;

    // Threads that race here bind equal, immutable equations, so either may win.
    private Equations At(LaneWidth width) =>
        _byWidth[BitOperations.Log2((uint)width / (uint)LaneWidth.Scalar)] ??= width.Run(this);
}
