namespace GroundMotion.Analysis;

/// <summary>Choices for <see cref="FittedModel.Fit"/>. Immutable.</summary>
public sealed record FitOptions
{
    /// <summary>The new model's id. Unless set, it is that of the form's model with <c>-FIT</c>.</summary>
    public string? Id { get; init; }

    /// <summary>What to do with records that lack an input, or lie outside the range of the form's model.</summary>
    public SelectionOptions? Selection { get; init; }

    /// <summary>Stops the fit with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
