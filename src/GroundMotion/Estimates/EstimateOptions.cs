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
    private const double UsualShare = 0.6;
    private const double UsualSeismogenicDepth = 15;

    /// <summary>Makes the default options.</summary>
    public EstimateOptions() { }

    /// <summary>Makes options in C# 7.3, which cannot set the properties.</summary>
    public EstimateOptions(
        FaultSide side = FaultSide.HangingWall,
        double hypocenterShareOfWidth = UsualShare,
        double seismogenicDepth = UsualSeismogenicDepth
    )
    {
        Side = side;
        HypocenterShareOfWidth = hypocenterShareOfWidth;
        SeismogenicDepth = seismogenicDepth;
    }

    /// <summary>
    /// The side of the fault on which the site is placed when Rx is unknown. The default is the hanging wall.
    /// </summary>
    public FaultSide Side { get; init; }

    /// <summary>
    /// The position of the hypocentre, from 0 at the top of the rupture to 1 at its bottom. It is used to estimate
    /// Ztor, except for ASK14, CB14 and CY14, which have a relation of their own. The default is 0.6, and Kargıoğlu
    /// (2012) uses 0.5.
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
    } = UsualShare;

    /// <summary>
    /// The depth of the base of the seismogenic crust in km, which CB14 calls Zbot. The width that is estimated for
    /// CB14 ends there, and no other model uses it. The default is 15.
    /// </summary>
    public double SeismogenicDepth
    {
        get;
        init
        {
            if (value is not (> 0 and <= 1000))
            {
                throw new ArgumentException(
                    Invariant($"{nameof(SeismogenicDepth)} must be above 0 and at most 1000 km, not {value}.")
                );
            }

            field = value;
        }
    } = UsualSeismogenicDepth;
}
