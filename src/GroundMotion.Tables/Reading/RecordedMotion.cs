namespace GroundMotion.Tables;

/// <summary>The limits that hold for recorded motion, whether it comes as a flatfile or as an accelerogram.</summary>
internal static class RecordedMotion
{
    /// <summary>
    /// The share of the high-pass corner's period up to which a spectrum is usable. It is the inverse of the factor of
    /// 1.25 that NGA-West2 puts on the corner's frequency.
    /// </summary>
    public const double UsableShareOfCorner = 0.8;

    /// <summary>A peak acceleration far above any recording, g. A higher value is in another unit.</summary>
    public const double HighestPga = 10;

    /// <summary>A spectral acceleration far above any recording, g.</summary>
    public const double HighestSa = 40;

    /// <summary>Whether a period is longer than the longest usable one, by more than rounding. Both are in s.</summary>
    public static bool IsBeyond(double period, double longestUsable) => period > longestUsable * (1 + 1e-9);
}
