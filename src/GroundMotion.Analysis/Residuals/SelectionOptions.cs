namespace GroundMotion.Analysis;

/// <summary>What to do with records that do not suit a model. Immutable.</summary>
public sealed record SelectionOptions
{
    /// <summary>
    /// How to estimate missing inputs. If it is set, Ms or ML is also used in place of a missing moment magnitude. If
    /// it is null, records that lack an input are dropped.
    /// </summary>
    public EstimateOptions? Estimate { get; init; }

    /// <summary>Whether to drop the records outside the model's range. They are counted either way.</summary>
    public bool DropOutOfRange { get; init; }
}
