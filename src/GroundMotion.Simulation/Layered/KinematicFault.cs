namespace GroundMotion.Simulation;

/// <summary>A fault that breaks outwards from its hypocentre at a constant speed.</summary>
/// <param name="Fault">Its geometry and relative slip.</param>
/// <param name="Rake">The direction of slip, degrees.</param>
/// <param name="RuptureVelocity">The speed of the rupture, km/s.</param>
/// <param name="Magnitude">The magnitude to which its moment is scaled; null to keep that of the mean slip.</param>
/// <param name="MeanSlipMeters">The mean slip, which is used only if there is no magnitude.</param>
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

        Fault fault = Fault.Read(fields);
        double rake = fields.Number("rake_deg", min: -360, max: 360);
        double ruptureVelocity = fields.Number("rupture_velocity_km_s", min: 0.1, max: 10);
        double? magnitude = fields.Has("magnitude") ? fields.Number("magnitude", min: 0, max: 10) : null;
        double meanSlipMeters = fields.NumberOr("mean_slip_m", min: 1e-6, max: 100, ifAbsent: 1);
        double refinement = ReadRefinement(fields);
        return new(fault, rake, ruptureVelocity, magnitude, meanSlipMeters, refinement);
    }

    public static double ReadRefinement(JsonFields fields) =>
        fields.NumberOr("refinement", min: 1, max: 8, ifAbsent: 1);

    /// <summary>The four corners, which are enough to tell how long the motion lasts.</summary>
    public FaultPoint[] Corners() =>
        [PointAt(0, 0), PointAt(Fault.Length, 0), PointAt(0, Fault.Width), PointAt(Fault.Length, Fault.Width)];

    /// <summary>The point at the given distances along strike and down dip.</summary>
    public FaultPoint PointAt(double along, double down)
    {
        double fromHypocenter = double.Hypot(along - Fault.HypocenterAlong, down - Fault.HypocenterDown);
        return new(Fault.At(along, down), fromHypocenter / RuptureVelocity);
    }
}

/// <summary>A place on a fault, and the seconds after the origin time at which it breaks.</summary>
internal readonly record struct FaultPoint(Place Place, double Delay);
