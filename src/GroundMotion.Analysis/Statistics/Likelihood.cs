namespace GroundMotion.Analysis;

/// <summary>The likelihood that a mixed-effects fit maximises.</summary>
public enum Likelihood
{
    /// <summary>Restricted maximum likelihood, which does not understate tau when events are few.</summary>
    Reml,

    /// <summary>Maximum likelihood, by which fits with different terms can be compared.</summary>
    Ml,
}
