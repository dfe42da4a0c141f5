namespace GroundMotion.Analysis;

/// <summary>
/// Residuals split into a bias and random effects. A number that the data cannot give is null, and
/// <see cref="Problem"/> says why. Immutable.
/// </summary>
public sealed class MixedEffectsFit
{
    internal MixedEffectsFit() { }

    /// <summary>Why numbers are missing or doubtful; null if the fit is complete.</summary>
    public string? Problem { get; internal init; }

    /// <summary>
    /// The mean residual, in which each event is weighted by how precisely its records give it. It is negative where
    /// the model predicts too much. Where a fit of event effects gives no <see cref="Tau"/>, this is the plain mean.
    /// With one event it then includes that event's own term.
    /// </summary>
    public double? Bias { get; internal init; }

    /// <summary>
    /// The standard error of the bias. It is null with one event, since it depends mostly on the unknown tau.
    /// </summary>
    public double? BiasStandardError { get; internal init; }

    /// <summary>The between-event standard deviation.</summary>
    public double? Tau { get; internal init; }

    /// <summary>
    /// The within-event standard deviation. With three or more records of one event, it is their sample standard
    /// deviation.
    /// </summary>
    public double? Phi { get; internal init; }

    /// <summary>The standard error of tau; null in a crossed fit, and where tau is 0.</summary>
    public double? TauStandardError { get; internal init; }

    /// <summary>The standard error of phi; null in a crossed fit, and where tau is 0.</summary>
    public double? PhiStandardError { get; internal init; }

    /// <summary>The site-to-site standard deviation, in a crossed fit.</summary>
    public double? PhiS2S { get; internal init; }

    /// <summary>The single-station within-event standard deviation, in a crossed fit.</summary>
    public double? PhiSS { get; internal init; }

    /// <summary>The logarithm of the likelihood that was maximised.</summary>
    public double? LogLikelihood { get; internal init; }

    /// <summary>The effect of each event, by its id.</summary>
    public IReadOnlyDictionary<string, RandomEffect> EventTerms { get; internal init; } =
        new Dictionary<string, RandomEffect>();

    /// <summary>The effect of each station, by its id, in a crossed fit.</summary>
    public IReadOnlyDictionary<string, RandomEffect> StationTerms { get; internal init; } =
        new Dictionary<string, RandomEffect>();

    /// <summary>The event whose term is part of the bias, if the fit gives the scatter within that one event.</summary>
    internal string? OnlyEventId { get; init; }
}
