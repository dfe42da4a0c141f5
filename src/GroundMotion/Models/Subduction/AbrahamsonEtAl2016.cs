using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>BCH16-INTER: the BC Hydro model of Abrahamson, Gregor &amp; Addo (2016), for the interface.</summary>
public sealed class AbrahamsonEtAl2016Interface : Gmpe
{
    /// <summary>The central branch.</summary>
    public AbrahamsonEtAl2016Interface()
        : base(Bch16.Interface) { }

    /// <summary>A branch, whose id is such as <c>BCH16-INTER@dc1_shift=-0.2</c>.</summary>
    /// <param name="deltaC1Shift">
    /// What is added to ΔC1, the break in magnitude scaling, from -1 to 1. The paper's branches are -0.2 and 0.2.
    /// </param>
    /// <exception cref="ArgumentException">The shift is impossible.</exception>
    public AbrahamsonEtAl2016Interface(double deltaC1Shift)
        : base(Bch16.Interface.WithBreak(deltaC1Shift)) { }
}

/// <summary>BCH16-SLAB: the BC Hydro model of Abrahamson, Gregor &amp; Addo (2016), for the slab.</summary>
public sealed class AbrahamsonEtAl2016Slab : Gmpe
{
    /// <summary>The central branch.</summary>
    public AbrahamsonEtAl2016Slab()
        : base(Bch16.Slab) { }

    /// <summary>A branch, whose id is such as <c>BCH16-SLAB@dc1_shift=-0.2</c>.</summary>
    /// <inheritdoc cref="AbrahamsonEtAl2016Interface(double)"/>
    public AbrahamsonEtAl2016Slab(double deltaC1Shift)
        : base(Bch16.Slab.WithBreak(deltaC1Shift)) { }
}

/// <summary>BCH16-INTER-ESHM20: BC Hydro's interface model, as adapted to the Mediterranean arcs for ESHM20.</summary>
public sealed class AbrahamsonEtAl2016InterfaceEshm20 : Gmpe
{
    /// <summary>The central branch.</summary>
    public AbrahamsonEtAl2016InterfaceEshm20()
        : base(Bch16.InterfaceEshm20) { }

    /// <summary>
    /// A branch, whose id is such as <c>BCH16-INTER-ESHM20@sigma_mu_epsilon=1.35563@dtheta6=0.0015</c>.
    /// </summary>
    /// <param name="sigmaMuEpsilon">
    /// How many standard deviations of the median's own uncertainty are added to it, from -5 to 5.
    /// </param>
    /// <param name="deltaTheta6">
    /// What is added to the anelastic coefficient θ6, from -0.01 to 0.01 per km. A positive value means slower
    /// attenuation.
    /// </param>
    /// <exception cref="ArgumentException">A setting is impossible.</exception>
    public AbrahamsonEtAl2016InterfaceEshm20(double sigmaMuEpsilon = 0, double deltaTheta6 = 0)
        : base(Bch16.InterfaceEshm20.WithEshm20Settings(sigmaMuEpsilon, deltaTheta6)) { }
}

/// <summary>BCH16-SLAB-ESHM20: BC Hydro's slab model, as adapted to the Mediterranean arcs for ESHM20.</summary>
public sealed class AbrahamsonEtAl2016SlabEshm20 : Gmpe
{
    /// <summary>The central branch.</summary>
    public AbrahamsonEtAl2016SlabEshm20()
        : base(Bch16.SlabEshm20) { }

    /// <summary>
    /// A branch, whose id is such as <c>BCH16-SLAB-ESHM20@sigma_mu_epsilon=1.35563@dtheta6=0.0015</c>.
    /// </summary>
    /// <inheritdoc cref="AbrahamsonEtAl2016InterfaceEshm20(double, double)"/>
    public AbrahamsonEtAl2016SlabEshm20(double sigmaMuEpsilon = 0, double deltaTheta6 = 0)
        : base(Bch16.SlabEshm20.WithEshm20Settings(sigmaMuEpsilon, deltaTheta6)) { }
}

/// <summary>One of BCH16's four forms, with the settings that change its equations.</summary>
internal readonly record struct Bch16Form(bool IsSlab, bool IsEshm20, double DeltaC1Shift = 0, double DeltaTheta6 = 0);

internal sealed class Bch16(Bch16Form form)
    : ModelDefinition(CoefficientTable.Load("bch16").Join(CoefficientTable.Load("bch16-eshm20")))
{
    // These are the same for every measure. C1 is the magnitude of the break, and C4 is in km. θ5 is 0.
    private const double C1 = 7.8;
    private const double C4 = 10;
    private const double Theta3 = 0.1;
    private const double Theta4 = 0.9;
    private const double Theta9 = 0.4;
    private const double N = 1.18;
    private const double C = 1.88;

    private const double SaturationMagnitude = 6;
    private const double QuadraticMagnitude = 10;
    private const double SlabDeltaC1 = -0.3;
    private const double ReferenceDepth = 60;
    private const double DeepestDepth = 120;
    private const double BackarcReferenceKm = 40;
    private const double RockVs30 = 1000;

    // ESHM20 passes from the forearc to the backarc within this distance on each side of the volcanic front.
    private const double HalfTaperKm = 100;

    private const double Tau = 0.43;
    private const double Phi = 0.60;

    // ESHM20 was computed with this rounded value.
    private const double Eshm20Sigma = 0.74;

    public static Bch16 Interface { get; } = new(new Bch16Form(IsSlab: false, IsEshm20: false));

    public static Bch16 Slab { get; } = new(new Bch16Form(IsSlab: true, IsEshm20: false));

    public static Bch16 InterfaceEshm20 { get; } = new(new Bch16Form(IsSlab: false, IsEshm20: true));

    public static Bch16 SlabEshm20 { get; } = new(new Bch16Form(IsSlab: true, IsEshm20: true));

    /// <summary>
    /// A branch of the paper. It is no shift of the median, since ΔC1 also changes the soil's response.
    /// </summary>
    public Bch16 WithBreak(double deltaC1Shift) =>
        With(form with { DeltaC1Shift = deltaC1Shift }, BranchSetting.DeltaC1Shift.Of(deltaC1Shift));

    /// <summary>A branch of ESHM20. Δθ6 changes the equations, and the epsilon shifts their median.</summary>
    public IVectorModel WithEshm20Settings(double sigmaMuEpsilon, double deltaTheta6)
    {
        SettingValue sigmaMu = BranchSetting.SigmaMuEpsilon.Of(sigmaMuEpsilon);
        SettingValue theta6 = BranchSetting.DeltaTheta6.Of(deltaTheta6);
        Bch16 unshifted = With(form with { DeltaTheta6 = deltaTheta6 }, theta6);
        if (sigmaMu.IsDefault)
            return unshifted;

        SigmaMu shift = form.IsSlab ? SigmaMu.OfSlab : SigmaMu.OfInterface;
        ModelInfo info = Branch.Describe(Info, sigmaMu, theta6);
        return new ShiftedModel(new Branch(unshifted), shift, sigmaMuEpsilon, Table, info);
    }

    protected override ModelInfo Describe()
    {
        const string Paper = "Abrahamson, Gregor & Addo (2016), Earthquake Spectra 32(1), 23-44";
        const string Adaptation =
            "Weatherill, Kotha, Danciu, Vilanova & Cotton (2024), Natural Hazards and Earth System Sciences 24(5), "
            + "1795-1834";
        const string PaperRemarks = "A site is in the forearc unless it is marked as in the backarc.";
        const string Eshm20Remarks =
            "One branch of ESHM20's tree for the Mediterranean arcs. Xvf is positive in the forearc. Without it, a "
            + "site is fully in the forearc, or fully in the backarc if it is marked so. It was checked against "
            + "OpenQuake alone.";

        TectonicSetting setting = form.IsSlab ? TectonicSetting.SubductionSlab : TectonicSetting.SubductionInterface;
        string id = Subduction.Id("BCH16", setting);
        string name = form.IsSlab ? "BC Hydro (2016), slab" : "BC Hydro (2016), interface";
        string remarks = form.IsEshm20 ? Eshm20Remarks : PaperRemarks;
        Input distance = form.IsSlab ? Input.Rhypo : Input.Rrup;
        Input depth = form.IsSlab ? Input.HypocenterDepth : Input.None;
        double largestMagnitude = form.IsSlab ? 8 : 9.5;
        return new()
        {
            Id = form.IsEshm20 ? id + "-ESHM20" : id,
            Name = form.IsEshm20 ? name + ", as in ESHM20" : name,
            Citation = form.IsEshm20 ? $"{Paper}; {Adaptation}" : Paper,
            Remarks = form.IsSlab ? $"{remarks} {Subduction.DepthRemark}" : remarks,
            Component = Component.GeometricMean,
            TectonicSetting = setting,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | depth | distance | Input.Vs30,
            OptionalInputs = form.IsEshm20 ? Input.IsBackarc | Input.Xvf : Input.IsBackarc,
            Ranges = [new(Input.Magnitude, 5, largestMagnitude), new(distance, 0, 300), new(Input.Vs30, 150, 1000)],
        };
    }

    protected override Equations Bind<T>() => new Terms<T>(Table, form);

    /// <summary>ΔC1 of the interface. It is linear in ln T between its points, and constant outside them.</summary>
    private static double InterfaceDeltaC1(IntensityMeasure measure)
    {
        IntensityMeasure[] points = Array.ConvertAll([0.3, 0.5, 1, 2, 3], IntensityMeasure.Sa);
        double[] values = [0.2, 0.1, 0, -0.1, -0.2];

        double period = Math.Clamp(measure.Period, points[0].Period, points[^1].Period);
        Bracket at = Bracket.Find(points, IntensityMeasure.Sa(period))!.Value;
        return double.Lerp(values[at.Lower], values[at.Upper], at.Weight);
    }

    private Bch16 With(Bch16Form changed, SettingValue setting) =>
        setting.IsDefault ? this : new(changed) { Info = Branch.Describe(Info, setting) };

    /// <summary>The terms that only the slab has are 0 for the interface.</summary>
    private readonly struct Coefficients<T>(Row<T> row, Bch16Form form)
        where T : unmanaged, ILanes<T>
    {
        public readonly T Theta1 = row["theta1"];
        public readonly T Theta13 = row["theta13"];
        public readonly T DeltaC1 = CentralDeltaC1(row, form) + form.DeltaC1Shift;

        public readonly T Theta2 = row["theta2"];
        public readonly T Theta6 = CentralTheta6(row, form) + form.DeltaTheta6;

        public readonly T Theta10 = form.IsSlab ? row["theta10"] : Constant<T>(0);
        public readonly T Theta11 = form.IsSlab ? row["theta11"] : Constant<T>(0);
        public readonly T Theta14 = form.IsSlab ? row["theta14"] : Constant<T>(0);

        public readonly T BackarcLevel = row[form.IsSlab ? "theta7" : "theta15"];
        public readonly T BackarcSlope = row[form.IsSlab ? "theta8" : "theta16"];

        public readonly T Theta12 = row["theta12"];
        public readonly T B = row["b"];
        public readonly T Vlin = row["Vlin"];
        public readonly T LnVlin = Log(row["Vlin"]);

        /// <summary>c / Vlinⁿ.</summary>
        public readonly T SoilScale = C * Exp(-N * Log(row["Vlin"]));

        public readonly T Sigma = Constant<T>(form.IsEshm20 ? Eshm20Sigma : double.Hypot(Tau, Phi));

        private static T CentralDeltaC1(Row<T> row, Bch16Form form) =>
            form.IsSlab ? Constant<T>(SlabDeltaC1) : row.From(InterfaceDeltaC1);

        private static T CentralTheta6(Row<T> row, Bch16Form form)
        {
            if (!form.IsEshm20)
                return row["theta6"];

            return row[form.IsSlab ? "theta6_slab" : "theta6_inter"];
        }
    }

    private struct PathTerms<T>
    {
        /// <summary>R: Rhypo for the slab, and Rrup for the interface.</summary>
        public T Distance;

        /// <summary>G: the logarithm of R plus the term of saturation near the source.</summary>
        public T LnSaturated;

        /// <summary>F: 1 in the backarc, and 0 in the forearc.</summary>
        public T Backarc;

        /// <summary>ln(max(R, 85) / 40) for the slab, and ln(max(R, 100) / 40) for the interface.</summary>
        public T LnBackarcDistance;
    }

    private struct SharedTerms<T>
    {
        public PathTerms<T> Path;

        /// <summary>ln min(Vs30, 1000).</summary>
        public T LnVs30;

        /// <summary>min(Vs30, 1000) to the power n.</summary>
        public T Vs30ToTheN;

        /// <summary>P: the PGA at 1000 m/s, in g.</summary>
        public T RockPga;

        /// <summary>ln(P + c).</summary>
        public T LnRockPgaPlusC;
    }

    private sealed class Terms<T>(CoefficientTable table, Bch16Form form)
        : Equations<T, Coefficients<T>, Decay<T>, SharedTerms<T>>(table, row => new(row, form))
        where T : unmanaged, ILanes<T>
    {
        private readonly bool _isSlab = form.IsSlab;
        private readonly bool _isEshm20 = form.IsEshm20;

        [MethodImpl(Stage)]
        public override Decay<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T belowBreak = Min(x.Magnitude - C1 - c.DeltaC1, 0);
            T level =
                c.Theta1 + Theta4 * (c.DeltaC1 + belowBreak) + c.Theta13 * Square(QuadraticMagnitude - x.Magnitude);
            if (_isSlab)
                level += c.Theta10 + c.Theta11 * (Min(x.HypocenterDepth, DeepestDepth) - ReferenceDepth);

            T spreading = c.Theta2 + c.Theta14 + Theta3 * (x.Magnitude - C1);
            return new(level, spreading);
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x)
        {
            PathTerms<T> path = Path(x);
            T rockPga = Exp(WithoutSite(pga, pgaSource, path) + LinearSite(pga, Constant<T>(Ln.Of1000)));
            T lnVs30 = Log(Min(x.Vs30, RockVs30));
            return new()
            {
                Path = path,
                LnVs30 = lnVs30,
                Vs30ToTheN = Exp(N * lnVs30),
                RockPga = rockPga,
                LnRockPgaPlusC = Log(rockPga + C),
            };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in Decay<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T lnMedian = WithoutSite(c, source, shared.Path) + SiteTerm(c, shared, x.Vs30);
            return new(lnMedian, c.Sigma, Constant<T>(Tau), Constant<T>(Phi));
        }

        /// <summary>
        /// S: the terms of the source, of geometric spreading, of anelastic attenuation and of the backarc.
        /// </summary>
        [MethodImpl(Inline)]
        private static T WithoutSite(in Coefficients<T> c, in Decay<T> source, in PathTerms<T> path)
        {
            T backarc = path.Backarc * (c.BackarcLevel + c.BackarcSlope * path.LnBackarcDistance);
            return source.At(path.LnSaturated) + c.Theta6 * path.Distance + backarc;
        }

        /// <summary>
        /// f_site. Its branch is chosen by Vs30 itself, and not by the value that is capped at 1000 m/s.
        /// </summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, in SharedTerms<T> shared, T vs30)
        {
            T linear = LinearSite(c, shared.LnVs30);
            T isNonlinear = vs30 < c.Vlin;
            if (!Any(isNonlinear))
                return linear;

            T lnSoil = Log(MultiplyAdd(c.SoilScale, shared.Vs30ToTheN, shared.RockPga));
            T nonlinear = c.Theta12 * (shared.LnVs30 - c.LnVlin) + c.B * (lnSoil - shared.LnRockPgaPlusC);
            return Select(isNonlinear, nonlinear, linear);
        }

        [MethodImpl(Inline)]
        private static T LinearSite(in Coefficients<T> c, T lnVs30) => (c.Theta12 + N * c.B) * (lnVs30 - c.LnVlin);

        /// <summary>
        /// ESHM20's F: a smooth step across the volcanic front. Where Xvf is unknown, the flag decides.
        /// </summary>
        [MethodImpl(Inline)]
        private static T SmoothBackarc(in Inputs<T> x)
        {
            T u = Clamp((HalfTaperKm - x.Xvf) * (0.5 / HalfTaperKm), 0, 1);
            T step = Select(u <= 0.5, 2 * Square(u), 1 - 2 * Square(1 - u));
            return Select(IsKnown(x.Xvf), step, x.Backarc);
        }

        [MethodImpl(Stage)]
        private PathTerms<T> Path(in Inputs<T> x)
        {
            T distance = _isSlab ? x.Rhypo : x.Rrup;
            T saturation = C4 * Exp(Theta9 * (x.Magnitude - SaturationMagnitude));
            double nearestBackarcKm = _isSlab ? 85 : 100;
            return new()
            {
                Distance = distance,
                LnSaturated = Log(distance + saturation),
                Backarc = _isEshm20 ? SmoothBackarc(x) : x.Backarc,
                LnBackarcDistance = Log(Max(distance, nearestBackarcKm) * (1 / BackarcReferenceKm)),
            };
        }
    }

    /// <summary>The uncertainty of ESHM20's median. It depends only on the measure.</summary>
    private sealed class SigmaMu(string column) : MedianShift
    {
        // ESHM20 takes each delta of the table as this many standard deviations.
        private const double SigmasInDelta = 1.65;

        public static SigmaMu OfInterface { get; } = new("delta_inter");

        public static SigmaMu OfSlab { get; } = new("delta_slab");

        public override Input Inputs => Input.None;

        public override ShiftRows Bind<T>(CoefficientTable table) =>
            new ShiftRows<T, SigmaMuSize<T>>(table, row => new(row[column] / SigmasInDelta));
    }

    private readonly struct SigmaMuSize<T>(T size) : IShiftSize<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Inline)]
        public T At(in Inputs<T> x) => size;
    }
}
