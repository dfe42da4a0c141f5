using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>
/// The statistics of one model's residuals for one measure, without the records. It is immutable once its
/// <see cref="ResidualStudy"/> has run.
/// </summary>
public sealed class ResidualSummary
{
    /// <summary>Of a normal distribution, only two values in a thousand million lie farther from its middle.</summary>
    internal const double OutlierSigmas = 6;

    internal ResidualSummary(Residuals residuals, CancellationToken cancellation)
    {
        Model = residuals.Info;
        Measure = residuals.Measure;
        Count = residuals.Count;
        OutOfRangeCount = residuals.OutOfRangeCount;
        EventCount = residuals.Events.Count;
        StationCount = residuals.Stations.Names.Count(name => name is not null);
        Mean = Count > 0 ? residuals.Totals.Average() : null;
        StandardDeviation = Count > 1 ? residuals.Totals.StandardDeviation() : null;
        Scores = residuals.Scores;
        EventFit = residuals.FitEventEffects();
        CrossedFit = FitCrossedIfPossible(residuals, cancellation);
        Outliers = Scores is null ? [] : FindOutliers(residuals);
        Notes = [.. FindNotes().OfType<string>().Distinct()];
        MeasureTallies = residuals.MeasureTallies;
        RecordSetHash = residuals.Aggregate(0, (hash, residual) => HashCode.Combine(hash, residual.Record));
    }

    /// <summary>The model's description.</summary>
    public ModelInfo Model { get; }

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The number of records used, which may be 0.</summary>
    public int Count { get; }

    /// <summary>How many of those records lie outside the model's range.</summary>
    public int OutOfRangeCount { get; }

    /// <summary>The number of events among those records.</summary>
    public int EventCount { get; }

    /// <summary>The number of stations among those records. A record without a station's code adds none.</summary>
    public int StationCount { get; }

    /// <summary>The plain mean of the total residuals; null if there is no record.</summary>
    public double? Mean { get; }

    /// <summary>The sample standard deviation of the total residuals; null with fewer than two records.</summary>
    public double? StandardDeviation { get; }

    /// <summary>LH, LLH, EDR and the like; null if there is no record, or the model has no sigma above 0.</summary>
    public Scores? Scores { get; }

    /// <summary>The residuals split by REML into a bias, event terms and the rest.</summary>
    public MixedEffectsFit EventFit { get; }

    /// <summary>
    /// The residuals split by REML into a bias, event terms, station terms and the rest. If both the events and the
    /// stations number more than 5000, it has no numbers, and its <see cref="MixedEffectsFit.Problem"/> says so.
    /// </summary>
    public MixedEffectsFit CrossedFit { get; }

    /// <summary>
    /// The model's share of 2^-LLH for this measure, among the models of its <see cref="ModelRanking"/>. It is null
    /// without a score, and also in <see cref="ResidualStudyOptions.OnResiduals"/>, where it cannot be known yet.
    /// </summary>
    public double? LlhWeight { get; internal set; }

    /// <summary>
    /// The records whose residuals lie more than six of the model's standard deviations from the median residual, as
    /// those of a dead sensor do. They count in every statistic. The list is empty if there are no scores.
    /// </summary>
    public IReadOnlyList<FlatfileRecord> Outliers { get; }

    /// <summary>Why statistics are missing, or must be read with care; empty if there is nothing to say.</summary>
    public IReadOnlyList<string> Notes { get; }

    internal Tally[] MeasureTallies { get; }

    /// <summary>A number that is equal for summaries of the same records.</summary>
    internal int RecordSetHash { get; }

    // A fit that is too large throws when it is asked for directly, but it must not stop a whole study.
    private static MixedEffectsFit FitCrossedIfPossible(Residuals residuals, CancellationToken cancellation)
    {
        if (MixedEffects.TooLarge(residuals.Events, residuals.Stations) is { } problem)
            return new() { Problem = problem };
        return residuals.FitCrossedEffects(Likelihood.Reml, cancellation);
    }

    private static IReadOnlyList<FlatfileRecord> FindOutliers(Residuals residuals)
    {
        double median = residuals.Totals.Median();
        return [.. residuals.Where(IsOutlier).Select(residual => residual.Record)];

        bool IsOutlier(Residual residual) =>
            Math.Abs(residual.Total - median) > OutlierSigmas * residual.Prediction.Sigma;
    }

    private IEnumerable<string?> FindNotes()
    {
        yield return EventFit.Problem;
        if (Count == 0)
            yield break;

        if (EventCount == 1)
            yield return "the bias is the mean residual, and includes the event's own term";
        yield return CrossedFit.Problem;
        yield return ProblemOfScores();
        if (Scores is { Edr: null } && Count >= EuclideanDistanceRanking.FewestRecords)
            yield return "the predictions do not scatter about a line through the observations, so there is no EDR";
    }

    private string? ProblemOfScores()
    {
        if (Model.Sigmas == Sigmas.None)
            return "the model has no sigma, so it has no scores";
        if (Scores is null)
            return "the model's sigma is 0 for some records, so it has no scores";
        if (Model.Sigmas == Sigmas.Total)
            return "the model has no tau and phi, so its own event terms and its multivariate score are empty";
        if (Scores.MultivariateScore is null)
            return "the model's phi is 0 for some records, so its own event terms and its multivariate score are empty";
        return null;
    }
}
