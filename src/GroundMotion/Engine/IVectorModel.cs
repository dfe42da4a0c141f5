using GroundMotion.Lanes;

namespace GroundMotion.Engine;

/// <summary>A model that runs on the vector path.</summary>
internal interface IVectorModel
{
    ModelInfo Info { get; }

    /// <summary>Prepares the loops for a list of measures.</summary>
    Kernel Prepare(MeasurePlan plan, LaneWidth width);

    /// <summary>Checks one scenario, and predicts one measure for it.</summary>
    Prediction Predict(in Scenario scenario, IntensityMeasure measure, LaneWidth width);
}
