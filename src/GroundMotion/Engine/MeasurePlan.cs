namespace GroundMotion.Engine;

/// <summary>A list of measures, and where each lies in a model's table.</summary>
internal sealed class MeasurePlan(ModelInfo model, IntensityMeasure[] measures)
{
    public ModelInfo Model { get; } = model;

    public IntensityMeasure[] Measures { get; } =
        measures.Length > 0
            ? measures
            : throw new ArgumentException($"Ask {model.Id} for at least one measure: it has {model.MeasureSummary}.");

    public Bracket[] Brackets { get; } = Array.ConvertAll(measures, model.Locate);
}
