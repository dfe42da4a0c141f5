namespace GroundMotion.Analysis;

/// <summary>
/// The models of one kind of component, in the order of their mean LLH over the measures that all of them were scored
/// on. Immutable.
/// </summary>
public sealed class ModelRanking
{
    /// <param name="kind">The kind of component.</param>
    /// <param name="summaries">All the summaries of the models of that kind.</param>
    internal ModelRanking(ComponentKind kind, IEnumerable<ResidualSummary> summaries)
    {
        ResidualSummary[] scored = [.. summaries.Where(summary => summary.Scores is not null)];
        IntensityMeasure[] common = CommonMeasures(scored);
        Kind = kind;
        Measures = common.AsReadOnly();
        Ranked = Rank(scored.Where(summary => common.Contains(summary.Measure)));

        IEnumerable<ModelInfo> models = summaries.Select(summary => summary.Model);
        Unranked = [.. models.Except(Ranked.Select(row => row.Model))];
    }

    /// <summary>Whether the models are horizontal, vertical or of V/H.</summary>
    public ComponentKind Kind { get; }

    /// <summary>
    /// The measures on which the models are ranked. A measure is included if every model has a score for it. Models
    /// that have no scores at all are ignored.
    /// </summary>
    public IReadOnlyList<IntensityMeasure> Measures { get; }

    /// <summary>The models from the best to the worst; empty if they have no measure in common.</summary>
    public IReadOnlyList<RankedModel> Ranked { get; }

    /// <summary>The other models. They have no sigma or no usable record, or there is no measure in common.</summary>
    public IReadOnlyList<ModelInfo> Unranked { get; }

    private static IntensityMeasure[] CommonMeasures(ResidualSummary[] scored)
    {
        int modelCount = scored.DistinctBy(summary => summary.Model).Count();
        return
        [
            .. scored
                .GroupBy(summary => summary.Measure)
                .Where(ofMeasure => ofMeasure.Count() == modelCount)
                .Select(ofMeasure => ofMeasure.Key),
        ];
    }

    private static IReadOnlyList<RankedModel> Rank(IEnumerable<ResidualSummary> comparable)
    {
        ResidualSummary[][] bestFirst =
        [
            .. comparable
                .GroupBy(summary => summary.Model)
                .Select(ofModel => ofModel.ToArray())
                .OrderBy(RankedModel.MeanLlh),
        ];
        IReadOnlyList<double> weights = Scores.LlhWeights(bestFirst.Select(RankedModel.MeanLlh));
        return [.. bestFirst.Select((ofModel, place) => new RankedModel(rank: place + 1, weights[place], ofModel))];
    }
}
