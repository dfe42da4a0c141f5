namespace GroundMotion.Simulation;

/// <summary>When a subfault's waves pass a site.</summary>
/// <param name="Distance">From the subfault's centre to the site, km.</param>
/// <param name="Arrival">The seconds from the origin time to the S wave.</param>
/// <param name="Duration">The rise time and the path's duration together, s.</param>
internal readonly record struct SubfaultTiming(double Distance, double Arrival, double Duration);

/// <summary>The timing and spectrum of one subfault at one site.</summary>
/// <param name="Timing">When its waves pass.</param>
/// <param name="Length">The number of samples of its own padded series.</param>
/// <param name="Scaling">H, its high-frequency scaling.</param>
/// <param name="CornerHz">f′, its corner frequency after the correction of the low frequencies.</param>
/// <param name="Level">The factors of its spectrum that are the same at every frequency.</param>
internal readonly record struct SubfaultPath(
    SubfaultTiming Timing,
    int Length,
    double Scaling,
    double CornerHz,
    double Level
)
{
    /// <summary>
    /// The factors of its spectrum that differ by frequency and by subfault: attenuation and the corner.
    /// </summary>
    /// <param name="f">The frequency, Hz.</param>
    /// <param name="attenuation">The attenuation per km at that frequency.</param>
    /// <param name="fromKm">The distance from which the attenuation is measured.</param>
    public double Shape(double f, double attenuation, double fromKm = 0) =>
        Math.Exp(-attenuation * (Timing.Distance - fromKm)) / (1 + f * f / (CornerHz * CornerHz));
}
