namespace GroundMotion.Analysis;

/// <summary>
/// The two sums over each event's records that give its term and its likelihood, by the model's own τ and φ. These may
/// differ from record to record.
/// </summary>
/// <param name="A">Σ τr/φ² of each event, where r is the total residual.</param>
/// <param name="G">Σ τ²/φ² of each event.</param>
internal sealed record EventSums(double[] A, double[] G);
