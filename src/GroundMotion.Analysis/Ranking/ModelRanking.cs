namespace GroundMotion.Analysis;

/// <summary>
/// The models of one kind of component, in the order of their mean LLH over the measures that all of them were scored
/// on. Immutable.
/// </summary>
public sealed class ModelRanking
{
    /// <param name="kind">The kind of component.</param>
    /// <param name="models">The models of that kind.</param>
    /// <param name="summaries">The summaries of each model, by its id.</param>
    internal ModelRanking(ComponentKind kind, ModelInfo[] models, ILookup<string, ResidualSummary> summaries)
    {
        IEnumerable<ResidualSummary> all = models.SelectMany(model => summaries[model.Id]);
        ResidualSummary[] scored = [.. all.Where(summary => summary.Scores is not null)];
        IntensityMeasure[] common = CommonMeasures(scored);
        ResidualSummary[] comparable = [.. scored.Where(summary => common.Contains(summary.Measure))];
        IEnumerable<ResidualSummary> withEdr = comparable.Where(summary => summary.Scores!.Edr is not null);

        Kind = kind;
        Measures = common.AsReadOnly();
        MeasuresLeftOut = [.. scored.Select(summary => summary.Measure).Except(common)];
        EdrMeasures = [.. common.Intersect(withEdr.Select(summary => summary.Measure))];
        Ranked = Rank(comparable, EdrMeasures);
        RangeWarning = StudyWarnings.OfRanges(Ranked);

        IEnumerable<ModelInfo> others = models.ExceptBy(Ranked.Select(row => row.Model.Id), model => model.Id);
        Unranked = [.. others.Select(model => new UnrankedModel(model, [.. summaries[model.Id]]))];
    }

    /// <summary>Whether the models are horizontal, vertical or of V/H.</summary>
    public ComponentKind Kind { get; }

    /// <summary>
    /// The measures on which the models are ranked. A measure is included if every model has a score for it. Models
    /// that have no scores at all are ignored.
    /// </summary>
    public IReadOnlyList<IntensityMeasure> Measures { get; }

    /// <summary>The measures that do not count, because only some of the models have a score for them.</summary>
    public IReadOnlyList<IntensityMeasure> MeasuresLeftOut { get; }

    /// <summary>
    /// The measures over which <see cref="RankedModel.Edr"/> is the mean: those of <see cref="Measures"/> for which any
    /// model has an EDR.
    /// </summary>
    public IReadOnlyList<IntensityMeasure> EdrMeasures { get; }

    /// <summary>The models from the best to the worst; empty if they have no measure in common.</summary>
    public IReadOnlyList<RankedModel> Ranked { get; }

    /// <summary>The other models, each with the reason why it is not ranked.</summary>
    public IReadOnlyList<UnrankedModel> Unranked { get; }

    /// <summary>
    /// Names the models for which a fifth or more of the records lie outside their range; null if there are none. To
    /// rank without such records, set <see cref="SelectionOptions.DropOutOfRange"/>.
    /// </summary>
    public string? RangeWarning { get; }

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

    private static IReadOnlyList<RankedModel> Rank(
        ResidualSummary[] comparable,
        IReadOnlyList<IntensityMeasure> edrMeasures
    )
    {
        ResidualSummary[][] bestFirst =
        [
            .. comparable
                .GroupBy(summary => summary.Model)
                .Select(ofModel => ofModel.ToArray())
                .OrderBy(RankedModel.MeanLlh),
        ];
        IReadOnlyList<double> weights = Scores.LlhWeights(bestFirst.Select(RankedModel.MeanLlh));
        return
        [
            .. bestFirst.Select((ofModel, place) => new RankedModel(place + 1, weights[place], ofModel, edrMeasures)),
        ];
    }
}
