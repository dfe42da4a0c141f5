namespace GroundMotion.Simulation;

/// <summary>A fault that breaks outwards from its hypocentre at a constant speed.</summary>
/// <param name="Fault">Its geometry and relative slip.</param>
/// <param name="Rake">The direction of slip, degrees.</param>
/// <param name="RuptureVelocity">The speed of the rupture, km/s.</param>
/// <param name="Magnitude">The magnitude to which its moment is scaled; null to keep that of the mean slip.</param>
/// <param name="MeanSlipMeters">The mean slip, which counts only without a magnitude.</param>
/// <param name="Refinement">How many times finer than usual it is divided.</param>
internal sealed record KinematicFault(
    Fault Fault,
    double Rake,
    double RuptureVelocity,
    double? Magnitude,
    double MeanSlipMeters,
    double Refinement
)
{
    public Place Hypocenter => Fault.At(Fault.HypocenterAlong, Fault.HypocenterDown);

    public static KinematicFault Read(JsonFields fields)
    {
        if (fields.Has("magnitude") == fields.Has("mean_slip_m"))
            throw fields.Error("magnitude", "or mean_slip_m must be given, and not both");

        return new(
            Fault.Read(fields),
            Rake: fields.Number("rake_deg", -360, 360),
            RuptureVelocity: fields.Number("rupture_velocity_km_s", 0.1, 10),
            Magnitude: fields.Has("magnitude") ? fields.Number("magnitude", 0, 10) : null,
            MeanSlipMeters: fields.NumberOr(1, "mean_slip_m", 1e-6, 100),
            RefinementOf(fields)
        );
    }

    public static double RefinementOf(JsonFields fields) => fields.NumberOr(1, "refinement", 1, 8);

    /// <summary>The four corners, which are enough to tell how long the motion lasts.</summary>
    public FaultPoint[] Corners() =>
        [PointAt(0, 0), PointAt(Fault.Length, 0), PointAt(0, Fault.Width), PointAt(Fault.Length, Fault.Width)];

    /// <summary>The point that lies so far along strike and down dip.</summary>
    public FaultPoint PointAt(double along, double down)
    {
        double fromHypocenter = double.Hypot(along - Fault.HypocenterAlong, down - Fault.HypocenterDown);
        return new(Fault.At(along, down), fromHypocenter / RuptureVelocity);
    }
}

/// <summary>A place on a fault, and the seconds after the origin time at which it breaks.</summary>
internal readonly record struct FaultPoint(Place Place, double Delay);
