namespace GroundMotion.Analysis;

/// <summary>What a <see cref="ResidualStudy"/> tests, and how it runs. Immutable.</summary>
public sealed record ResidualStudyOptions
{
    /// <summary>What to do with records that do not suit a model; null for the defaults.</summary>
    public SelectionOptions? Selection { get; init; }

    /// <summary>
    /// Whether to test a model on a measure; null to test every model on every measure. With
    /// <c>(model, measure) => model.Info.Supports(measure)</c>, each model is tested on the measures that it has. A
    /// model that is left with no measure has no summary, and is listed in <see cref="ModelRanking.Unranked"/>.
    /// </summary>
    public Func<IGmpe, IntensityMeasure, bool>? ShouldTest { get; init; }

    /// <summary>
    /// Receives the residuals of each model and measure with their summary, one after another on the calling thread.
    /// The study does not keep the residuals, so this is the place to write them out or to take their trends.
    /// </summary>
    public Action<Residuals, ResidualSummary>? OnResiduals { get; init; }

    /// <summary>Receives the share of the work that is done, from 0 to 1, on the calling thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the study with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
