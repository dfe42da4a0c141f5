using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>One model, with its summary of each measure.</summary>
internal sealed record ModelSummaries(ModelInfo Model, ResidualSummary[] Summaries)
{
    /// <summary>
    /// The models that a study tested, grouped by kind of component. In each group the ranked models come first, from
    /// best to worst.
    /// </summary>
    public static ModelSummaries[] InOrderOfRank(ResidualStudy study)
    {
        List<ModelInfo> models = [];
        foreach (ModelRanking ranking in study.Rankings)
        {
            models.AddRange(ranking.Ranked.Select(row => row.Model));
            models.AddRange(ranking.Unranked.Select(row => row.Model));
        }

        ILookup<string, ResidualSummary> byModel = study.Summaries.ToLookup(summary => summary.Model.Id);
        IEnumerable<ModelInfo> tested = models.Where(model => byModel.Contains(model.Id));
        return [.. tested.Select(model => new ModelSummaries(model, [.. byModel[model.Id]]))];
    }
}
