namespace GroundMotion.Simulation;

/// <summary>The two horizontal components of broadband motion at one site. Immutable.</summary>
public sealed class BroadbandMotion
{
    internal BroadbandMotion(Site site, Hybrid north, Hybrid east, double originTime, bool isCutShort)
    {
        Site = site;
        North = north;
        East = east;
        OriginTime = originTime;
        IsCutShort = isCutShort;
    }

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The component towards north.</summary>
    public Hybrid North { get; }

    /// <summary>The component towards east.</summary>
    public Hybrid East { get; }

    /// <summary>
    /// The seconds from the first sample to the origin time. The motion starts early because the zero-phase filters
    /// spread some of it to before the first arrival.
    /// </summary>
    public double OriginTime { get; }

    /// <summary>
    /// Whether the low band was still strong when the case's duration ended, so that PGV and long periods may be too
    /// low.
    /// </summary>
    public bool IsCutShort { get; }

    /// <summary>Measures each component, with spectra at 5% damping.</summary>
    /// <returns>A value for each measure, in their order.</returns>
    /// <exception cref="ArgumentException">A period is under a hundredth of the time step.</exception>
    public IReadOnlyList<MotionValue> Measure(IEnumerable<IntensityMeasure> measures)
    {
        ArgumentNullException.ThrowIfNull(measures);
        List<MotionValue> values = [];
        foreach (IntensityMeasure measure in measures)
        {
            double north = North.Motion.Measure(measure);
            double east = East.Motion.Measure(measure);
            values.Add(new(Site, measure, north, east, up: null));
        }

        return values;
    }
}
