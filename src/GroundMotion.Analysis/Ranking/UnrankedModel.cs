namespace GroundMotion.Analysis;

/// <summary>A model that has no place in a <see cref="ModelRanking"/>, with the reason. Immutable.</summary>
public sealed class UnrankedModel
{
    /// <param name="model">The model.</param>
    /// <param name="summaries">Its summaries, of which there may be none.</param>
    internal UnrankedModel(ModelInfo model, ResidualSummary[] summaries)
    {
        Model = model;
        Reason = FindReason(model, summaries);
    }

    /// <summary>The model's description.</summary>
    public ModelInfo Model { get; }

    /// <summary>Why it is not ranked, such as "it has no standard deviation".</summary>
    public string Reason { get; }

    /// <summary>The model and the reason as a sentence.</summary>
    public override string ToString() => $"{Model.Id} is not ranked, because {Reason}.";

    private static string FindReason(ModelInfo model, ResidualSummary[] summaries)
    {
        if (summaries.Length == 0)
            return $"none of its measures was tested (it has {model.MeasureSummary})";
        if (model.Sigmas == Sigmas.None)
            return "it has no standard deviation";
        if (summaries.All(summary => summary.Count == 0))
            return "no record can be used for it";
        if (summaries.All(summary => summary.Scores is null))
            return "its standard deviation is 0 for some records";
        return "there is no measure on which all the models have a score";
    }
}
