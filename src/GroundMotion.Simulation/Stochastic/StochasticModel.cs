namespace GroundMotion.Simulation;

/// <summary>
/// The source, path and site of the stochastic method, as Boore's EXSIM computes them. The units are km, km/s, g/cm³,
/// bar, dyne·cm, s and Hz, and f is a frequency.
/// </summary>
internal sealed class StochasticModel
{
    private const double DyneCentimetersPerNewtonMeter = 1e7;

    /// <summary>1 / R at every distance.</summary>
    private static readonly Curve SphericalSpreading = new(Points: [1], Values: [-1]);

    private readonly double _spectralLevel;
    private readonly double _q0;
    private readonly double _qExponent;
    private readonly double _kappa;
    private readonly double _fmax;
    private readonly double _lowCutHz;
    private readonly double _lowCutOrder;
    private readonly Curve _spreading;
    private readonly PathDuration _pathDuration;
    private readonly Curve? _crustalAmplification;
    private readonly Curve? _siteAmplification;

    public StochasticModel(JsonFields fields)
    {
        Magnitude = fields.Number("magnitude", min: 0, max: 10);
        Beta = fields.Number("beta_km_s", min: 0.1, max: 10);
        double moment = DyneCentimetersPerNewtonMeter * Fault.Moment(Magnitude);
        double stress = fields.Number("stress_bar", min: 0.01, max: 10_000);
        CornerHz = 4.9e6 * Beta * Math.Cbrt(stress / moment);
        _spectralLevel = ReadSpectralLevel(fields, moment, Beta);
        RuptureVelocity = Beta * fields.NumberOr("rupture_velocity_over_beta", min: 0.1, max: 2, ifAbsent: 0.8);

        IsPoint = fields.Has("depth_km") && !fields.Has("length_km");
        SubfaultGrid grid = IsPoint ? SubfaultGrid.ReadPoint(fields) : SubfaultGrid.ReadFault(fields);
        Fault = grid.Fault;
        Subfaults = grid.Divide(CornerHz, RuptureVelocity);

        _q0 = fields.Number("q0", min: 1, max: 1e9);
        _qExponent = fields.Number("q_exponent", min: 0, max: 1);
        if (!fields.Has("kappa_s") && !fields.Has("fmax_hz"))
            throw fields.Error("kappa_s", "or fmax_hz must be given");

        _kappa = fields.NumberOr("kappa_s", min: 0, max: 1, ifAbsent: 0);
        _fmax = fields.NumberOr("fmax_hz", min: 0.1, max: 1e6, ifAbsent: double.PositiveInfinity);
        _spreading = fields.Has("spreading") ? fields.Object("spreading", ReadSpreading) : SphericalSpreading;
        _pathDuration = fields.Has("path_duration")
            ? fields.Object("path_duration", PathDuration.Read)
            : PathDuration.Usual;
        _crustalAmplification = Curve.ReadAmplification(fields, "crustal_amplification");
        _siteAmplification = Curve.ReadAmplification(fields, "site_amplification");
        _lowCutHz = fields.NumberOr("low_cut_hz", min: 0, max: 100, ifAbsent: 0.05);
        _lowCutOrder = fields.NumberOr("low_cut_order", min: 1, max: 32, ifAbsent: 8);

        Window = fields.Has("window") ? fields.Object("window", NoiseWindow.Read) : NoiseWindow.Usual;
        TimeStep = fields.NumberOr("dt_s", min: 1e-4, max: 0.1, ifAbsent: 0.005);
        PadBefore = fields.NumberOr("pad_before_s", min: 0, max: 1000, ifAbsent: 50);
        PadAfter = fields.NumberOr("pad_after_s", min: 0, max: 1000, ifAbsent: 20);
    }

    public double Magnitude { get; }

    /// <summary>The S-wave velocity at the source.</summary>
    public double Beta { get; }

    /// <summary>The corner frequency of the whole earthquake, fc = 4.9e6 β (Δσ / M0)^(1/3).</summary>
    public double CornerHz { get; }

    public double RuptureVelocity { get; }

    public bool IsPoint { get; }

    public Fault Fault { get; }

    /// <summary>The subfaults, column by column along strike, and down dip within each column.</summary>
    public Subfault[] Subfaults { get; }

    public NoiseWindow Window { get; }

    public double TimeStep { get; }

    public double PadBefore { get; }

    public double PadAfter { get; }

    /// <summary>Whether kappa and fmax leave more than a tenth of the spectrum at the Nyquist frequency.</summary>
    public bool IsCoarse => Diminution(0.5 / TimeStep) > 0.1;

    /// <summary>The centre of the subfault that breaks first.</summary>
    public Place Hypocenter => Subfaults.MinBy(subfault => subfault.RuptureTime)!.Centre;

    /// <summary>Names a value of the case that has no effect.</summary>
    public IEnumerable<string> Notices()
    {
        // Both 0 and 1 are natural ways to say "from the source".
        double firstKm = _spreading.Points[0];
        if (firstKm is not (0 or 1))
        {
            yield return Invariant($"the first value of spreading.from_km, {firstKm}, is not used, ")
                + "because the first exponent always holds from the source and the spreading is 1 at 1 km";
        }
    }

    /// <summary>
    /// The part of the spectrum that all subfaults share at a site: C M0 (2πf)² D(f) A_crust(f) A_site(f) B(f), where
    /// B is the low cut.
    /// </summary>
    public double SharedSpectrum(double f, Site site)
    {
        if (f == 0)
            return 0;

        double toAcceleration = Math.Pow(2 * Math.PI * f, 2);
        double crust = _crustalAmplification?.At(f) ?? 1;
        double soil = (site.Amplification ?? _siteAmplification)?.At(f) ?? 1;
        double lowCutDivisor = 1 + Math.Pow(_lowCutHz / f, 2 * _lowCutOrder);
        return _spectralLevel * toAcceleration * Diminution(f) * crust * soil / lowCutDivisor;
    }

    /// <summary>The attenuation per km, πf / (Qβ), with Q = Q0 f^n.</summary>
    public double Attenuation(double f) => Math.PI * Math.Pow(f, 1 - _qExponent) / (_q0 * Beta);

    /// <summary>Geometric spreading, Z(R). It is 1 at 1 km, and continuous across its hinges.</summary>
    public double Spreading(double distance)
    {
        double[] hinges = _spreading.Points;
        double[] exponents = _spreading.Values;
        double spreading = Math.Pow(EndOfSegment(0), exponents[0]);
        for (int segment = 1; segment < hinges.Length && distance > hinges[segment]; segment++)
            spreading *= Math.Pow(EndOfSegment(segment) / hinges[segment], exponents[segment]);
        return spreading;

        double EndOfSegment(int segment) =>
            segment + 1 < hinges.Length ? Math.Min(distance, hinges[segment + 1]) : distance;
    }

    /// <summary>When a subfault's waves reach a site, and how long they last there.</summary>
    public SubfaultTiming TimingAt(Subfault subfault, Site site)
    {
        double distance = subfault.Centre.Distance(site);
        double arrival = subfault.RuptureTime + distance / Beta;
        double duration = subfault.RiseTime + _pathDuration.At(distance);
        return new(distance, arrival, duration);
    }

    /// <summary>
    /// H, which gives a subfault with this corner frequency its share of the high-frequency energy. The energies are
    /// summed over the frequencies of a transform of this length.
    /// </summary>
    public double HighFrequencyScaling(double subfaultCornerHz, int length)
    {
        double wholeEnergy = 0;
        double subfaultEnergy = 0;
        for (int bin = 1; bin <= length / 2; bin++)
        {
            double f = bin / (length * TimeStep);
            double numerator = f * f * Diminution(f);
            double wholeAmplitude = numerator / (1 + f * f / (CornerHz * CornerHz));
            double subfaultAmplitude = numerator / (1 + f * f / (subfaultCornerHz * subfaultCornerHz));
            wholeEnergy += Math.Pow(wholeAmplitude, 2);
            subfaultEnergy += Math.Pow(subfaultAmplitude, 2);
        }

        return Math.Sqrt(Subfaults.Length * wholeEnergy / subfaultEnergy);
    }

    /// <summary>C M0, the level of the displacement spectrum at 1 km.</summary>
    private static double ReadSpectralLevel(JsonFields fields, double moment, double beta)
    {
        // The velocity cubed and the distance are in km, and the spectrum is in cm.
        const double UnitFactor = 1e-20;
        double radiation = fields.NumberOr("radiation", min: 0.01, max: 1, ifAbsent: 0.55);
        double freeSurface = fields.NumberOr("free_surface", min: 0.1, max: 4, ifAbsent: 2);
        double partition = fields.NumberOr("partition", min: 0.01, max: 1, ifAbsent: 0.707);
        double density = fields.Number("density_g_cm3", min: 0.5, max: 10);
        return UnitFactor * moment * radiation * freeSurface * partition / (4 * Math.PI * density * Math.Pow(beta, 3));
    }

    private static Curve ReadSpreading(JsonFields fields) => Curve.Read(fields, "from_km", "exponent", min: -5, max: 5);

    /// <summary>D(f), the loss of high frequencies by kappa and fmax.</summary>
    private double Diminution(double f) => Math.Exp(-Math.PI * _kappa * f) / Math.Sqrt(1 + Math.Pow(f / _fmax, 8));

    /// <summary>The duration that the path adds. It follows a table, and then a slope in s/km.</summary>
    private sealed record PathDuration(Curve Table, double FinalSlope)
    {
        public static PathDuration Usual { get; } = new(new Curve([0], [0]), FinalSlope: 0.05);

        public static PathDuration Read(JsonFields fields)
        {
            Curve table = Curve.Read(fields, "distance_km", "duration_s", min: 0, max: 1000);
            double finalSlope = fields.Number("final_slope_s_km", min: 0, max: 2);
            return new(table, finalSlope);
        }

        public double At(double distance) => Table.At(distance) + FinalSlope * Math.Max(distance - Table.Points[^1], 0);
    }
}
