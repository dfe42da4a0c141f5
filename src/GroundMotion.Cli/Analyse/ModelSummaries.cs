using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>One model, with its summary of each measure.</summary>
internal sealed record ModelSummaries(ModelInfo Model, ResidualSummary[] Summaries)
{
    /// <summary>
    /// A study's models, grouped by kind of component. In each group the ranked models come first, from best to worst.
    /// </summary>
    public static ModelSummaries[] InOrderOfRank(ResidualStudy study)
    {
        List<ModelInfo> models = [];
        foreach (ModelRanking ranking in study.Rankings)
        {
            models.AddRange(ranking.Ranked.Select(row => row.Model));
            models.AddRange(ranking.Unranked);
        }

        ILookup<ModelInfo, ResidualSummary> byModel = study.Summaries.ToLookup(summary => summary.Model);
        return [.. models.Select(model => new ModelSummaries(model, [.. byModel[model]]))];
    }
}
