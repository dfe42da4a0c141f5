namespace GroundMotion.Simulation;

/// <summary>
/// Divides a fault into rows of point sources, finely enough for a frequency and for the nearest site. Rows end at the
/// edges of the cells of slip and at the interfaces of layers. But no row has its centre above the least depth at which
/// the wavenumber sum is accurate. Here "top", "down" and "height" are measured down the dip, in km.
/// </summary>
/// <param name="rupture">The fault.</param>
/// <param name="medium">The layers around it.</param>
/// <param name="sites">The sites at which the motion is computed.</param>
/// <param name="hertz">The highest frequency that matters.</param>
/// <param name="leastDepthAt">
/// Takes a depth, and returns the least depth that a source may have in the layer there.
/// </param>
internal sealed class FaultDivider(
    KinematicFault rupture,
    Medium medium,
    Site[] sites,
    double hertz,
    Func<double, double> leastDepthAt
)
{
    private const int MostPoints = 200_000;
    private const double Rounding = 1e-9;

    // The waves of neighbouring points arrive within this share of the shortest period.
    private const double PeriodShare = 0.25;

    // A row of points must also act as a continuous line at every site. So their spacing is at most a third of the
    // distance to the nearest site.
    private const double PointsPerDistanceToSite = 3;
    private const double LeastDistanceToSite = 0.01;

    // GPa × m × km² is 1e15 N·m.
    private const double NewtonMetersPerUnit = 1e15;

    private static readonly double[] UniformRow = [1];

    private readonly Fault _fault = rupture.Fault;
    private readonly double[][] _slip = rupture.Fault.Slip ?? [UniformRow];

    private double CellLength => _fault.Length / _slip[0].Length;

    private double CellWidth => _fault.Width / _slip.Length;

    public PointSource[] Divide()
    {
        double[] edges = RowEdges();
        double meanWeight = _slip.Average(row => row.Average());
        List<Patch> patches = [];
        double top = 0;
        while (top < _fault.Width - Rounding)
        {
            double height = RowHeight(top, edges);
            AddRow(patches, top + height / 2, height, meanWeight);
            top += height;
        }

        double scale = 1;
        if (rupture.Magnitude is { } magnitude)
            scale = Fault.Moment(magnitude) / patches.Sum(patch => patch.Moment);
        return [.. patches.Where(patch => patch.Moment > 0).Select(patch => SourceOf(patch, scale))];
    }

    /// <summary>Where a row must end: at the bottom of each row of slip, and at each interface.</summary>
    private double[] RowEdges()
    {
        double sinDip = double.SinPi(_fault.Dip / 180);
        IEnumerable<double> ofCells = Enumerable.Range(1, _slip.Length).Select(row => row * CellWidth);
        IEnumerable<double> ofLayers = medium.Layers.Select(layer => (layer.Bottom - _fault.Top) / sinDip);
        return [.. ofCells.Concat(ofLayers).Where(down => down <= _fault.Width + Rounding).Order()];
    }

    private double RowHeight(double top, double[] edges)
    {
        // The room up to the next edge is divided into equal rows. Their number follows from the spacing near the
        // middle of this row.
        double room = edges.First(edge => edge > top + Rounding) - top;
        double middle = top + Math.Min(room / 2, Spacing(top) / 2);
        double rows = Math.Ceiling(room / Spacing(middle) - Rounding);
        double height = room / rows;

        // A row that is too shallow grows by 1% at a time, until its centre is deep enough.
        while (IsTooShallow(top + height / 2) && top + height < _fault.Width)
            height = Math.Min(1.01 * height, _fault.Width - top);

        double tallestAllowed = 2 * rupture.Refinement * SpacingForFrequency(top + height / 2);
        if (height > tallestAllowed)
        {
            throw new ArgumentException(
                Invariant($"the top of the fault cannot be resolved at {hertz:G3} Hz in so long a window. ")
                    + "Shorten the duration, lower the frequency, or bury the fault."
            );
        }

        return height;
    }

    private void AddRow(List<Patch> patches, double down, double height, double meanWeight)
    {
        int pointsPerCell = (int)Math.Ceiling(CellLength / Spacing(down));
        int count = pointsPerCell * _slip[0].Length;
        if (patches.Count + count > MostPoints)
        {
            throw new ArgumentException(
                Invariant($"the fault needs more than the limit of {MostPoints} points at {hertz:G3} Hz. ")
                    + "Lower the frequency."
            );
        }

        // The moment is the rigidity times the slip times the area.
        double rigidity = medium.At(DepthAt(down)).Rigidity;
        double perWeightAndArea = NewtonMetersPerUnit * rigidity * rupture.MeanSlipMeters / meanWeight;
        double perWeight = perWeightAndArea * height * CellLength / pointsPerCell;
        int slipRow = Math.Min((int)(down / CellWidth), _slip.Length - 1);
        double[] weights = _slip[slipRow];
        for (int point = 0; point < count; point++)
        {
            double along = (point + 0.5) * CellLength / pointsPerCell;
            double moment = perWeight * weights[point / pointsPerCell];
            patches.Add(new(rupture.PointAt(along, down), moment));
        }
    }

    private PointSource SourceOf(Patch patch, double scale)
    {
        var tensor = MomentTensor.DoubleCouple(_fault.Strike, _fault.Dip, rupture.Rake, scale * patch.Moment);
        return new(patch.Centre.Place, tensor, patch.Centre.Delay);
    }

    private double DepthAt(double down) => _fault.At(0, down).Depth;

    private bool IsTooShallow(double down)
    {
        double depth = DepthAt(down);
        return depth < leastDepthAt(depth);
    }

    /// <summary>The greatest distance between neighbouring points of a row, km.</summary>
    private double Spacing(double down)
    {
        double toNearestSite = Math.Max(sites.Min(site => DistanceToRow(site, down)), LeastDistanceToSite);
        double forSites = toNearestSite / (PointsPerDistanceToSite * rupture.Refinement);
        return Math.Min(SpacingForFrequency(down), forSites);
    }

    private double SpacingForFrequency(double down)
    {
        // Arrivals differ most behind the rupture, where its delay and the S wave's travel time add up.
        double secondsPerKm = 1 / rupture.RuptureVelocity + 1 / medium.At(DepthAt(down)).Vs;
        return PeriodShare / (hertz * secondsPerKm) / rupture.Refinement;
    }

    private double DistanceToRow(Site site, double down)
    {
        double halfTurns = _fault.Strike / 180;
        double along = site.NorthKm * double.CosPi(halfTurns) + site.EastKm * double.SinPi(halfTurns);
        Place nearest = _fault.At(Math.Clamp(along, 0, _fault.Length), down);
        return nearest.Distance(site);
    }

    /// <summary>A small part of the fault, and its moment in N·m before any scaling to a magnitude.</summary>
    private readonly record struct Patch(FaultPoint Centre, double Moment);
}
