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
    /// <param name="edrMeasures">The measures over which to take the mean EDR.</param>
    internal RankedModel(
        int rank,
        double weight,
        ResidualSummary[] summaries,
        IReadOnlyList<IntensityMeasure> edrMeasures
    )
    {
        Model = summaries[0].Model;
        Rank = rank;
        Llh = MeanLlh(summaries);
        LlhWeight = weight;
        Edr = MeanEdr(summaries, edrMeasures);
        MedianLh = summaries.Average(summary => summary.Scores!.MedianLh);
        Bias = summaries.Average(summary => summary.EventFit.Bias!.Value);
        FewestRecords = summaries.Min(summary => summary.Count);
        FewestEvents = summaries.Min(summary => summary.EventCount);
        MostRecords = summaries.Max(summary => summary.Count);
        OutOfRangeCount = summaries.Max(summary => summary.OutOfRangeCount);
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

    /// <summary>
    /// The mean EDR over <see cref="ModelRanking.EdrMeasures"/>; lower is better. It is null unless the model has an
    /// EDR for each of them, so that two rows are never means over different measures.
    /// </summary>
    public double? Edr { get; }

    /// <summary>The mean of each measure's median LH, which is 0.5 for a perfect model.</summary>
    public double MedianLh { get; }

    /// <summary>
    /// The mean bias. It is negative where the model predicts too much. With one event it is the mean residual, which
    /// includes that event's own term.
    /// </summary>
    public double Bias { get; }

    /// <summary>The number of records of the measure that has the fewest.</summary>
    public int FewestRecords { get; }

    /// <summary>The number of records of the measure that has the most.</summary>
    public int MostRecords { get; }

    /// <summary>The number of events of the measure that has the fewest.</summary>
    public int FewestEvents { get; }

    /// <summary>The number of records outside the model's range, for the measure that has the most of them.</summary>
    public int OutOfRangeCount { get; }

    internal static double MeanLlh(ResidualSummary[] summaries) => summaries.Average(summary => summary.Scores!.Llh);

    private static double? MeanEdr(ResidualSummary[] summaries, IReadOnlyList<IntensityMeasure> measures)
    {
        IEnumerable<ResidualSummary> included = summaries.Where(summary => measures.Contains(summary.Measure));
        double?[] scores = [.. included.Select(summary => summary.Scores!.Edr)];
        return scores.Contains(null) ? null : scores.Average();
    }
}
