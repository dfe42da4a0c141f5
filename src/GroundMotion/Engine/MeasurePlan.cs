namespace GroundMotion.Engine;

/// <summary>A list of measures, and where each lies in a model's table.</summary>
internal sealed class MeasurePlan
{
    public MeasurePlan(ModelInfo model, IntensityMeasure[] measures)
    {
        if (measures.Length == 0)
            throw new ArgumentException($"Ask {model.Id} for at least one measure: it has {model.MeasureSummary}.");

        Model = model;
        Measures = measures;
        Brackets = Array.ConvertAll(measures, model.Locate);
    }

    public ModelInfo Model { get; }

    public IntensityMeasure[] Measures { get; }

    public Bracket[] Brackets { get; }
}
