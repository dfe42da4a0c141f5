namespace GroundMotion.Analysis;

/// <summary>
/// One model's place in a <see cref="ModelRanking"/>. Its scores are means over the ranking's
/// <see cref="ModelRanking.Measures"/>. Immutable.
/// </summary>
public sealed class RankedModel
{
    /// <param name="rank">The model's place.</param>
    /// <param name="weight">Its weight.</param>
    /// <param name="summaries">Its summaries of the ranking's measures, all of which have scores.</param>
    internal RankedModel(int rank, double weight, ResidualSummary[] summaries)
    {
        Model = summaries[0].Model;
        Rank = rank;
        Llh = MeanLlh(summaries);
        LlhWeight = weight;
        Edr = summaries.Average(summary => summary.Scores!.Edr);
        MedianLh = summaries.Average(summary => summary.Scores!.MedianLh);
        Bias = summaries.Average(summary => summary.EventFit.Bias);
        FewestRecords = summaries.Min(summary => summary.Count);
    }

    /// <summary>The model's description.</summary>
    public ModelInfo Model { get; }

    /// <summary>
    /// The place, which is 1 for the lowest LLH. Models with equal LLH keep the order they were given in.
    /// </summary>
    public int Rank { get; }

    /// <summary>The mean LLH, in bits; lower is better.</summary>
    public double Llh { get; }

    /// <summary>A logic-tree weight in proportion to 2^-<see cref="Llh"/>. The weights of a ranking sum to 1.</summary>
    public double LlhWeight { get; }

    /// <summary>The mean EDR of the measures that have one, or null if none has; lower is better.</summary>
    public double? Edr { get; }

    /// <summary>The mean of each measure's median LH, which is 0.5 for a perfect model.</summary>
    public double MedianLh { get; }

    /// <summary>
    /// The mean bias of the measures that have one, or null if none has. It is negative where the model predicts too
    /// much.
    /// </summary>
    public double? Bias { get; }

    /// <summary>The number of records of the measure that has the fewest.</summary>
    public int FewestRecords { get; }

    internal static double MeanLlh(ResidualSummary[] summaries) => summaries.Average(summary => summary.Scores!.Llh);
}
