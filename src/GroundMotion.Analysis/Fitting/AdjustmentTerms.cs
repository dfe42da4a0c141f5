namespace GroundMotion.Analysis;

/// <summary>The terms of an adjustment, joined with <c>|</c>.</summary>
[Flags]
public enum AdjustmentTerms
{
    /// <summary>No term: only the standard deviations are new.</summary>
    None = 0,

    /// <summary>A slope below the magnitude hinge.</summary>
    Magnitude = 1,

    /// <summary>A slope beyond the distance hinge.</summary>
    Distance = 2,

    /// <summary>A slope in ln Vs30 above the Vs30 hinge.</summary>
    Site = 4,

    /// <summary>
    /// A constant. Unlike the slopes, it also changes the predictions for large, near earthquakes on soft sites.
    /// </summary>
    Constant = 8,
}
