namespace GroundMotion.Records;

/// <summary>
/// How to put components of different lengths on one time axis. Samples are never cut: zeros are added.
/// </summary>
public enum ComponentAlignment
{
    /// <summary>
    /// By their start times, or by their first samples if they are PEER's or equally long. Others are refused.
    /// </summary>
    Automatic,

    /// <summary>Their first samples coincide.</summary>
    Start,

    /// <summary>Their middles coincide, as when each has filter pads of its own length at both ends.</summary>
    Center,
}
