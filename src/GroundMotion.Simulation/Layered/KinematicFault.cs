namespace GroundMotion.Simulation;

/// <summary>A fault that breaks outwards from its hypocentre at a constant speed in km/s, with either a magnitude or a mean slip in metres.</summary>
internal sealed record KinematicFault(
    Fault Fault,
    double Rake,
    double RuptureVelocity,
    double? Magnitude,
    double MeanSlipMeters,
    double Refinement
)
{
    private const int MostPoints = 200_000;

    // Neighbouring points arrive within this share of the shortest period.
    private const double PeriodShare = 0.25;

    public Place Hypocenter => Fault.At(Fault.HypocenterAlong, Fault.HypocenterDown);

    public static KinematicFault Read(JsonFields fields) =>
        fields.Has("magnitude") == fields.Has("mean_slip_m")
            ? throw fields.Error("magnitude", "or mean_slip_m must be given, and not both")
            : new(
                Fault.Read(fields),
                fields.Number("rake_deg", -360, 360),
                fields.Number("rupture_velocity_km_s", 0.1, 10),
                fields.Has("magnitude") ? fields.Number("magnitude", 0, 10) : null,
                fields.NumberOr(1, "mean_slip_m", 1e-6, 100),
                RefinementOf(fields)
            );

    public static double RefinementOf(JsonFields fields) => fields.NumberOr(1, "refinement", 1, 8);

    /// <summary>The corners and the hypocentre, with the times at which they break: enough to tell how long the motion lasts.</summary>
    public IEnumerable<(Place Place, double Delay)> Corners() =>
        new[] { (0, 0), (Fault.Length, 0), (0, Fault.Width), (Fault.Length, Fault.Width) }.Select(
            ((double Along, double Down) at) => (Fault.At(at.Along, at.Down), Delay(at.Along, at.Down))
        );

    /// <summary>
    /// Divides the fault into rows of point sources, finely enough for a frequency and for the nearest site. Rows end on the slip's cells and on
    /// interfaces, but none is centred above the least depth that the wavenumber sum can take.
    /// </summary>
    public PointSource[] Divide(Medium medium, Site[] sites, double hertz, Func<double, double> leastDepthAt)
    {
        double[][] slip = Fault.Slip
            ??
            [
                [1],
            ];
        double sin = double.SinPi(Fault.Dip / 180),
            cellLength = Fault.Length / slip[0].Length,
            cellWidth = Fault.Width / slip.Length,
            meanWeight = slip.Average(row => row.Average());
        double[] breaks =
        [
            .. Enumerable
                .Range(1, slip.Length)
                .Select(row => row * cellWidth)
                .Concat(medium.Layers.Select(layer => (layer.Bottom - Fault.Top) / sin))
                .Where(down => down <= Fault.Width + 1e-9)
                .Order(),
        ];
        List<(Place Place, double Moment, double Delay)> points = [];
        for (double top = 0, height; top < Fault.Width - 1e-9; top += height)
        {
            double room = breaks.First(down => down > top + 1e-9) - top;
            height = room / Math.Ceiling(room / Spacing(top + Math.Min(room / 2, Spacing(top) / 2)) - 1e-9);
            while (
                Fault.At(0, top + height / 2).Depth is var depth
                && depth < leastDepthAt(depth)
                && top + height < Fault.Width
            )
            {
                height = Math.Min(1.01 * height, Fault.Width - top);
            }

            double down = top + height / 2;
            if (height > 2 * Refinement * ByFrequency(down))
            {
                throw new ArgumentException(
                    Invariant(
                        $"the top of the fault cannot be resolved at {hertz:G3} Hz in so long a window. Shorten the duration, lower the frequency, or bury the fault."
                    )
                );
            }

            int parts = (int)Math.Ceiling(cellLength / Spacing(down)),
                count = parts * slip[0].Length;
            if (points.Count + count > MostPoints)
            {
                throw new ArgumentException(
                    Invariant(
                        $"the fault needs more than the limit of {MostPoints} points at {hertz:G3} Hz. Lower the frequency."
                    )
                );
            }

            // GPa × m × km² is 1e15 N·m.
            double perWeight =
                1e15
                * medium.At(Fault.At(0, down).Depth).Rigidity
                * MeanSlipMeters
                / meanWeight
                * height
                * cellLength
                / parts;
            points.AddRange(
                from i in Enumerable.Range(0, count)
                let along = (i + 0.5) * cellLength / parts
                select (
                    Fault.At(along, down),
                    perWeight * slip[Math.Min((int)(down / cellWidth), slip.Length - 1)][i / parts],
                    Delay(along, down)
                )
            );
        }

        double scale = Magnitude is { } magnitude ? Fault.Moment(magnitude) / points.Sum(point => point.Moment) : 1;
        return
        [
            .. points
                .Where(point => point.Moment > 0)
                .Select(point => new PointSource(
                    point.Place,
                    MomentTensor.DoubleCouple(Fault.Strike, Fault.Dip, Rake, scale * point.Moment),
                    point.Delay
                )),
        ];

        double ByFrequency(double down) =>
            PeriodShare / (hertz * (1 / RuptureVelocity + 1 / medium.At(Fault.At(0, down).Depth).Vs)) / Refinement;

        // Seen from a site the points must also merge into a line, so they lie within a third of their distance to it.
        double Spacing(double down) =>
            Math.Min(
                ByFrequency(down),
                Math.Max(sites.Min(site => DistanceToRow(site, down)), 0.01) / (3 * Refinement)
            );
    }

    private double Delay(double along, double down) =>
        double.Hypot(along - Fault.HypocenterAlong, down - Fault.HypocenterDown) / RuptureVelocity;

    private double DistanceToRow(Site site, double down) =>
        Fault
            .At(
                Math.Clamp(
                    site.NorthKm * double.CosPi(Fault.Strike / 180) + site.EastKm * double.SinPi(Fault.Strike / 180),
                    0,
                    Fault.Length
                ),
                down
            )
            .Distance(site);
}
