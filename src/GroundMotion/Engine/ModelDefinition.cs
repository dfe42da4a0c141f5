using GroundMotion.Lanes;

namespace GroundMotion.Engine;

/// <summary>
/// A model written as equations: its coefficients, its description, and its equations at each width, which are bound
/// on first use.
/// </summary>
internal abstract class ModelDefinition(CoefficientTable table) : IVectorModel, ILaneWork<Equations>
{
    private readonly Equations?[] _byWidth = new Equations?[LaneWidths.Count];

    public CoefficientTable Table { get; } = table;

    /// <summary>The description. A published form with fitted coefficients is given one of its own.</summary>
    public ModelInfo Info
    {
        // Threads that ask at the same time must get one object, since two descriptions are not equal.
        get => field ?? LazyInitializer.EnsureInitialized(ref field, Describe)!;
        init;
    }

    public Kernel Prepare(MeasurePlan plan, LaneWidth width) => At(width).Prepare(plan);

    public Prediction Predict(in Scenario scenario, IntensityMeasure measure, LaneWidth width)
    {
        ModelInfo info = Info;
        Bracket bracket = info.Locate(measure);
        scenario.Values.Validate(info);

        Motion<double> motion = At(width).Evaluate(scenario, info.UsedInputs, bracket);
        if (info.Distribution == Distribution.Normal)
            motion = motion.WithLnMedian(Kernel.LnRatio(motion.LnMedian, info, measure));

        return new(info, measure, motion);
    }

    Equations ILaneWork<Equations>.Run<T>() => Bind<T>();

    /// <summary>The description of the model as published.</summary>
    protected abstract ModelInfo Describe();

    /// <summary>The equations over one lane type, bound to <see cref="Table"/>.</summary>
    protected abstract Equations Bind<T>()
        where T : unmanaged, ILanes<T>;

    // Two threads may bind at the same time. Their equations are equal and immutable, so either result may be kept.
    private Equations At(LaneWidth width) => _byWidth[width.Position()] ??= width.Run(this);
}
