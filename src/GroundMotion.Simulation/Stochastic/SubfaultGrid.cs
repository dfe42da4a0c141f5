namespace GroundMotion.Simulation;

/// <summary>How the stochastic method divides a fault.</summary>
/// <param name="Fault">The fault.</param>
/// <param name="Columns">The number of subfaults along strike.</param>
/// <param name="Rows">The number down dip.</param>
/// <param name="PulsingPercent">The share of the fault's length that slips at one time.</param>
/// <param name="RisesByRadius">
/// Whether the rise time is the time that the rupture takes to cross a subfault's radius. Otherwise it is the inverse
/// of the subfault's corner frequency.
/// </param>
internal sealed record SubfaultGrid(Fault Fault, int Columns, int Rows, double PulsingPercent, bool RisesByRadius)
{
    private const int MostSubfaults = 10_000;
    private const double UsualPulsingPercent = 50;
    private const double PointSizeKm = 1e-3;

    /// <summary>A point source, which is a single square subfault with sides of one metre.</summary>
    public static SubfaultGrid ReadPoint(JsonFields fields)
    {
        double depth = fields.Number("depth_km", min: 0.001, max: 700);
        var square = new Fault(
            Strike: 0,
            Dip: 90,
            Top: depth - PointSizeKm / 2,
            Length: PointSizeKm,
            Width: PointSizeKm,
            HypocenterAlong: 0,
            HypocenterDown: 0,
            Slip: null
        );
        return new(square, Columns: 1, Rows: 1, UsualPulsingPercent, RisesByRadius: false);
    }

    public static SubfaultGrid ReadFault(JsonFields fields)
    {
        if (fields.Has("depth_km"))
            throw fields.Error("depth_km", "is for a point source; a fault has top_depth_km");

        var fault = Fault.Read(fields);
        double columns = CountAcross(fault.Length, fields.Number("subfault_length_km", min: 1e-3, max: 2000));
        double rows = CountAcross(fault.Width, fields.Number("subfault_width_km", min: 1e-3, max: 2000));
        if (columns * rows > MostSubfaults)
        {
            throw fields.Error(
                "subfault_length_km",
                Invariant($"and subfault_width_km give {columns * rows} subfaults, and the limit is {MostSubfaults}")
            );
        }

        if (fault.Slip is { } slip && (slip.Length != rows || slip[0].Length != columns))
        {
            throw fields.Error(
                "slip_weights",
                Invariant($"must be {rows} rows of {columns}, one for each subfault, ")
                    + Invariant($"not {slip.Length} of {slip[0].Length}")
            );
        }

        double pulsingPercent = fields.NumberOr("pulsing_percent", min: 0, max: 100, ifAbsent: UsualPulsingPercent);
        bool risesByRadius = fields.Has("rise_time") && fields.Choice("rise_time", "inverse-corner", "radius") == 1;
        return new(fault, (int)columns, (int)rows, pulsingPercent, risesByRadius);
    }

    /// <summary>The subfaults, column by column along strike, and down dip within each column.</summary>
    /// <param name="cornerHz">The corner frequency of the whole earthquake.</param>
    /// <param name="ruptureVelocity">The speed of the rupture, km/s.</param>
    public Subfault[] Divide(double cornerHz, double ruptureVelocity)
    {
        double length = Fault.Length / Columns;
        double width = Fault.Width / Rows;
        double radius = Math.Sqrt(length * width / Math.PI);

        // The hypocentre moves to the centre of its subfault.
        var first = new Cell(
            Column: Math.Min((int)(Fault.HypocenterAlong / length), Columns - 1),
            Row: Math.Min((int)(Fault.HypocenterDown / width), Rows - 1)
        );
        Cell[] cells = [.. Cells()];
        int[] activeByRing = CountActive(cells, first);
        double totalSlip = Fault.Slip?.Sum(row => row.Sum()) ?? cells.Length;
        return Array.ConvertAll(cells, SubfaultAt);

        Subfault SubfaultAt(Cell cell)
        {
            // The corner falls as more subfaults are active: f = fc (N / N_R)^(1/3).
            int active = activeByRing[cell.RingAround(first)];
            double ownCornerHz = cornerHz * Math.Cbrt((double)cells.Length / active);
            double slip = Fault.Slip?[cell.Row][cell.Column] ?? 1;
            double fromFirst = double.Hypot(length * (cell.Column - first.Column), width * (cell.Row - first.Row));
            Place centre = Fault.At((cell.Column + 0.5) * length, (cell.Row + 0.5) * width);
            return new(
                centre,
                MomentShare: slip / totalSlip,
                active,
                ownCornerHz,
                RiseTime: RisesByRadius ? radius / ruptureVelocity : 1 / ownCornerHz,
                RuptureTime: fromFirst / ruptureVelocity
            );
        }
    }

    /// <summary>
    /// How many whole subfaults fit, at least one. The small addition keeps the last one where rounding leaves the
    /// quotient just under a whole number.
    /// </summary>
    private static double CountAcross(double faultKm, double subfaultKm) =>
        Math.Max(1, Math.Floor(faultKm / subfaultKm + 1e-9));

    private IEnumerable<Cell> Cells()
    {
        for (int column = 0; column < Columns; column++)
        {
            for (int row = 0; row < Rows; row++)
                yield return new(column, row);
        }
    }

    /// <summary>
    /// For each ring around the first subfault, the number of subfaults in it and in the pulse behind it.
    /// </summary>
    private int[] CountActive(Cell[] cells, Cell first)
    {
        var ringSizes = new int[Math.Max(Columns, Rows)];
        foreach (Cell cell in cells)
            ringSizes[cell.RingAround(first)]++;

        // The pulse runs both ways, so each side has half of the percentage.
        int pulseRings = Math.Max(1, (int)(Columns * PulsingPercent / 200));
        var active = new int[ringSizes.Length];
        for (int ring = 0; ring < active.Length; ring++)
        {
            for (int behind = Math.Max(ring - pulseRings + 1, 0); behind <= ring; behind++)
                active[ring] += ringSizes[behind];
        }

        return active;
    }

    private readonly record struct Cell(int Column, int Row)
    {
        public int RingAround(Cell centre) => Math.Max(Math.Abs(Column - centre.Column), Math.Abs(Row - centre.Row));
    }
}
