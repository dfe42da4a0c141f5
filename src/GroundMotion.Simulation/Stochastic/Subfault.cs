namespace GroundMotion.Simulation;

/// <summary>One subfault of the stochastic method.</summary>
/// <param name="Centre">Its centre.</param>
/// <param name="MomentShare">Its share of the whole moment.</param>
/// <param name="ActiveCount">N_R, the number of subfaults that are active at the same time, including this one.</param>
/// <param name="CornerHz">Its dynamic corner frequency.</param>
/// <param name="RiseTime">How long it slips, s.</param>
/// <param name="RuptureTime">When it breaks, in seconds from the origin time.</param>
internal sealed record Subfault(
    Place Centre,
    double MomentShare,
    int ActiveCount,
    double CornerHz,
    double RiseTime,
    double RuptureTime
);
