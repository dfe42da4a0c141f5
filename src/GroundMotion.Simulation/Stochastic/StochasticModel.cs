namespace GroundMotion.Simulation;

/// <summary>The source, path and site of the stochastic method, in km, km/s, g/cm³, bar, s and Hz, as Boore's EXSIM computes them.</summary>
internal sealed class StochasticModel
{
    private const int MostSubfaults = 10_000;

    private readonly double _constant,
        _q0,
        _qExponent,
        _kappa,
        _fmax,
        _lowCut,
        _lowCutOrder,
        _finalSlope;
    private readonly Curve _spreading,
        _pathDuration;
    private readonly Curve? _crust,
        _site;

    public StochasticModel(JsonFields fields)
    {
        (Magnitude, Beta) = (fields.Number("magnitude", 0, 10), fields.Number("beta_km_s", 0.1, 10));
        double moment = 1e7 * Fault.Moment(Magnitude);
        Corner = 4.9e6 * Beta * Math.Cbrt(fields.Number("stress_bar", 0.01, 10_000) / moment);
        _constant =
            1e-20
            * moment
            * fields.NumberOr(0.55, "radiation", 0.01, 1)
            * fields.NumberOr(2, "free_surface", 0.1, 4)
            * fields.NumberOr(0.707, "partition", 0.01, 1)
            / (4 * Math.PI * fields.Number("density_g_cm3", 0.5, 10) * Math.Pow(Beta, 3));
        RuptureVelocity = Beta * fields.NumberOr(0.8, "rupture_velocity_over_beta", 0.1, 2);

        // A point source is a single subfault of a metre.
        IsPoint = fields.Has("depth_km") && !fields.Has("length_km");
        Fault =
            IsPoint ? new(0, 90, fields.Number("depth_km", 0.001, 700) - 5e-4, 1e-3, 1e-3, 0, 0, null)
            : fields.Has("depth_km") ? throw fields.Error("depth_km", "is for a point source; a fault has top_depth_km")
            : Fault.Read(fields);
        Subfaults = IsPoint ? Divide(1, 1, 50, byRadius: false) : ReadSubfaults(fields);

        (_q0, _qExponent) = (fields.Number("q0", 1, 1e9), fields.Number("q_exponent", 0, 1));
        (_kappa, _fmax) =
            fields.Has("kappa_s") | fields.Has("fmax_hz")
                ? (fields.NumberOr(0, "kappa_s", 0, 1), fields.NumberOr(double.PositiveInfinity, "fmax_hz", 0.1, 1e6))
                : throw fields.Error("kappa_s", "or fmax_hz must be given");
        _spreading = fields.Has("spreading")
            ? fields.Object("spreading", curve => Curve.Read(curve, "from_km", "exponent", -5, 5))
            : new([1], [-1]);
        (_pathDuration, _finalSlope) = fields.Has("path_duration")
            ? fields.Object("path_duration", curve =>
                (Curve.Read(curve, "distance_km", "duration_s", 0, 1000), curve.Number("final_slope_s_km", 0, 2))
            )
            : (new Curve([0], [0]), 0.05);
        (_crust, _site) = (
            Curve.Amplification(fields, "crustal_amplification"),
            Curve.Amplification(fields, "site_amplification")
        );
        (_lowCut, _lowCutOrder) = (
            fields.NumberOr(0.05, "low_cut_hz", 0, 100),
            fields.NumberOr(8, "low_cut_order", 1, 32)
        );
        Window = fields.Has("window")
            ? fields.Object("window", window => new NoiseWindow(
                window.Number("epsilon", 0.01, 0.9),
                window.Number("eta", 0.001, 0.99),
                window.Number("taper", 0, 0.5)
            ))
            : new(0.2, 0.2, 0.02);
        (TimeStep, PadBefore, PadAfter) = (
            fields.NumberOr(0.005, "dt_s", 1e-4, 0.1),
            fields.NumberOr(50, "pad_before_s", 0, 1000),
            fields.NumberOr(20, "pad_after_s", 0, 1000)
        );
    }

    public double Magnitude { get; }

    public double Beta { get; }

    /// <summary>The corner frequency of the whole earthquake.</summary>
    public double Corner { get; }

    public double RuptureVelocity { get; }

    public bool IsPoint { get; }

    public Fault Fault { get; }

    /// <summary>The subfaults, along strike and then down dip within each column.</summary>
    public Subfault[] Subfaults { get; }

    public NoiseWindow Window { get; }

    public double TimeStep { get; }

    public double PadBefore { get; }

    public double PadAfter { get; }

    /// <summary>Whether the step is so long that kappa and fmax leave more than a tenth of the spectrum at the Nyquist frequency.</summary>
    public bool IsCoarse => Diminution(0.5 / TimeStep) > 0.1;

    /// <summary>The centre of the subfault that breaks first.</summary>
    public Place Hypocenter => Subfaults.MinBy(subfault => subfault.RuptureTime)!.Centre;

    /// <summary>The part of the spectrum that all subfaults share at a site: the constant, (2πf)², kappa and fmax, the amplifications and the low cut.</summary>
    public double Common(double f, Site site) =>
        f == 0
            ? 0
            : _constant
                * Math.Pow(2 * Math.PI * f, 2)
                * Diminution(f)
                * (_crust?.At(f) ?? 1)
                * ((site.Amplification ?? _site)?.At(f) ?? 1)
                / (1 + Math.Pow(_lowCut / f, 2 * _lowCutOrder));

    /// <summary>πf / (Qβ), the attenuation per km.</summary>
    public double Attenuation(double f) => Math.PI * Math.Pow(f, 1 - _qExponent) / (_q0 * Beta);

    /// <summary>Geometric spreading, continuous across its hinges.</summary>
    public double Spreading(double distance) =>
        _spreading
            .Values.Select(
                (exponent, k) =>
                {
                    double from = k == 0 ? 1 : _spreading.Points[k],
                        to = Math.Min(distance, k + 1 < _spreading.Points.Length ? _spreading.Points[k + 1] : distance);
                    return k == 0 || distance > from ? Math.Pow(to / from, exponent) : 1;
                }
            )
            .Aggregate((product, factor) => product * factor);

    public double PathDuration(double distance) =>
        _pathDuration.At(distance) + _finalSlope * Math.Max(distance - _pathDuration.Points[^1], 0);

    /// <summary>H, which gives a subfault of this corner its share of the high-frequency energy, summed over a transform of this length.</summary>
    public double Scaling(double corner, int length)
    {
        double whole = 0,
            own = 0;
        for (int k = 1; k <= length / 2; k++)
        {
            double f = k / (length * TimeStep),
                top = f * f * Diminution(f);
            (whole, own) = (
                whole + Math.Pow(top / (1 + f * f / (Corner * Corner)), 2),
                own + Math.Pow(top / (1 + f * f / (corner * corner)), 2)
            );
        }

        return Math.Sqrt(Subfaults.Length * whole / own);
    }

    private double Diminution(double f) => Math.Exp(-Math.PI * _kappa * f) / Math.Sqrt(1 + Math.Pow(f / _fmax, 8));

    private Subfault[] ReadSubfaults(JsonFields fields)
    {
        double along = Math.Max(1, Math.Floor(Fault.Length / fields.Number("subfault_length_km", 1e-3, 2000) + 1e-9)),
            down = Math.Max(1, Math.Floor(Fault.Width / fields.Number("subfault_width_km", 1e-3, 2000) + 1e-9));
        if (along * down > MostSubfaults)
        {
            throw fields.Error(
                "subfault_length_km",
                Invariant($"and subfault_width_km give {along * down} subfaults, and the limit is {MostSubfaults}")
            );
        }

        if (Fault.Slip is { } slip && (slip.Length != down || slip[0].Length != along))
        {
            throw fields.Error(
                "slip_weights",
                Invariant(
                    $"must be {down} rows of {along}, one for each subfault, not {slip.Length} of {slip[0].Length}"
                )
            );
        }

        return Divide(
            (int)along,
            (int)down,
            fields.NumberOr(50, "pulsing_percent", 0, 100),
            fields.Has("rise_time") && fields.Choice("rise_time", "inverse-corner", "radius") == 1
        );
    }

    private Subfault[] Divide(int along, int down, double pulsingPercent, bool byRadius)
    {
        (double dl, double dw) = (Fault.Length / along, Fault.Width / down);
        (int i0, int j0) = (
            Math.Min((int)(Fault.HypocenterAlong / dl), along - 1),
            Math.Min((int)(Fault.HypocenterDown / dw), down - 1)
        );
        (int I, int J, int Ring)[] cells =
        [
            .. from i in Enumerable.Range(0, along)
            from j in Enumerable.Range(0, down)
            select (i, j, Math.Max(Math.Abs(i - i0), Math.Abs(j - j0))),
        ];

        // The corner falls as more subfaults are active, which are those within the pulse behind a ring.
        int pulse = Math.Max(1, (int)(along * pulsingPercent / 200));
        Dictionary<int, int> active = cells
            .Select(cell => cell.Ring)
            .Distinct()
            .ToDictionary(ring => ring, ring => cells.Count(cell => cell.Ring > ring - pulse && cell.Ring <= ring));
        double slip = Fault.Slip?.Sum(row => row.Sum()) ?? cells.Length;
        return Array.ConvertAll(cells, cell =>
        {
            double corner = Corner * Math.Cbrt((double)cells.Length / active[cell.Ring]);
            return new Subfault(
                Fault.At((cell.I + 0.5) * dl, (cell.J + 0.5) * dw),
                (Fault.Slip?[cell.J][cell.I] ?? 1) / slip,
                active[cell.Ring],
                corner,
                byRadius ? Math.Sqrt(dl * dw / Math.PI) / RuptureVelocity : 1 / corner,
                double.Hypot(dl * (cell.I - i0), dw * (cell.J - j0)) / RuptureVelocity
            );
        });
    }
}

/// <summary>One subfault: its share of the moment, the number that are active with it, its dynamic corner, and its times in seconds.</summary>
internal sealed record Subfault(
    Place Centre,
    double Share,
    int Active,
    double Corner,
    double RiseTime,
    double RuptureTime
);
