namespace GroundMotion;

/// <summary>The side of a dipping fault on which a site lies.</summary>
public enum FaultSide
{
    /// <summary>Above the fault, where shaking is stronger.</summary>
    HangingWall,

    /// <summary>On the other side.</summary>
    Footwall,
}

/// <summary>Choices for <see cref="GmpeExtensions.Estimate"/>. Immutable.</summary>
public sealed record EstimateOptions
{
    /// <summary>The site's side of the fault where Rx is unknown. The hanging wall unless set.</summary>
    public FaultSide Side { get; init; }

    /// <summary>
    /// How far down the rupture's width the hypocentre lies, from 0 to 1, for Ztor. It is 0.6 unless set; Kargıoğlu
    /// (2012) takes 0.5.
    /// </summary>
    public double HypocenterShareOfWidth
    {
        get;
        init
        {
            if (value is not (>= 0 and <= 1))
            {
                throw new ArgumentException(
                    Invariant($"{nameof(HypocenterShareOfWidth)} must be from 0 to 1, not {value}.")
                );
            }

            field = value;
        }
    } = 0.6;
}
