using System.Collections.Concurrent;
using GroundMotion.Engine;
using GroundMotion.Lanes;

namespace GroundMotion.Models;

/// <summary>
/// The base of the models that run on the vector path. They are immutable and safe to share between threads.
/// For a model of your own, implement <see cref="IGmpe"/> instead.
/// </summary>
public abstract class Gmpe : IGmpe
{
    private static readonly ConcurrentDictionary<Type, ModelDefinition> Definitions = new();

    /// <summary>For a built-in model: all instances of its class share one definition.</summary>
    private protected Gmpe(Func<ModelDefinition> define) =>
        Definition = Definitions.GetOrAdd(GetType(), static (_, define) => define(), define);

    /// <summary>For a fitted model.</summary>
    private protected Gmpe(IVectorModel definition) => Definition = definition;

    /// <inheritdoc/>
    public ModelInfo Info => Definition.Info;

    internal IVectorModel Definition { get; }

    /// <inheritdoc/>
    public Prediction Predict(Scenario scenario, IntensityMeasure measure) =>
        Definition.Predict(scenario, measure, LaneWidth.Scalar);

    /// <summary>The model's id.</summary>
    public override string ToString() => Info.Id;

    /// <summary>The loops of any model: its own if it runs on the vector path, and otherwise scalar ones.</summary>
    internal static Kernel KernelFor(IGmpe model, MeasurePlan plan, LaneWidth width)
    {
        if (model is Gmpe vectorised)
            return vectorised.Definition.Prepare(plan, width);

        return new ScalarKernel(model, plan);
    }
}
