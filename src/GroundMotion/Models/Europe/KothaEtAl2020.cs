using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// KO20-ESHM20: Kotha, Weatherill, Bindi &amp; Cotton (2020), as updated and adapted for the 2020 European Seismic
/// Hazard Model.
/// </summary>
public sealed class KothaEtAl2020Eshm20 : Gmpe
{
    /// <summary>The central branch, with the ergodic standard deviation.</summary>
    public KothaEtAl2020Eshm20()
        : base(Ko20.Central) { }

    /// <summary>
    /// A branch, whose id is such as <c>KO20-ESHM20@sigma_mu_epsilon=-1.35563@c3_epsilon=1.732051</c>.
    /// </summary>
    /// <param name="sigmaMuEpsilon">
    /// How many standard deviations of the median's own uncertainty are added to it, from -5 to 5.
    /// </param>
    /// <param name="c3Epsilon">
    /// How many standard deviations are added to the region's anelastic coefficient, from -5 to 5. A positive value
    /// means slower attenuation.
    /// </param>
    /// <param name="isErgodic">
    /// False leaves the scatter between sites out of phi, for a site whose own amplification is treated separately.
    /// </param>
    /// <exception cref="ArgumentException">An epsilon is impossible.</exception>
    public KothaEtAl2020Eshm20(double sigmaMuEpsilon = 0, double c3Epsilon = 0, bool isErgodic = true)
        : base(Ko20.Define(sigmaMuEpsilon, c3Epsilon, isErgodic)) { }
}

internal sealed class Ko20(double c3Epsilon, bool isErgodic) : ModelDefinition(CoefficientTable.Load("ko20-eshm20"))
{
    // The update of 2022 moved the hinge here from the 6.2 that was printed in 2020.
    private const double HingeMagnitude = 5.7;
    private const double ReferenceMagnitude = 4.5;
    private const double ReferenceRjb = 30;
    private const double StiffestVs30 = 1100;

    // These hypocentre depths divide the shallow, the middle and the deep earthquakes, in km.
    private const double ShallowDepth = 10;
    private const double MiddleDepth = 20;

    // The table gives c3 for each 100 km.
    private const double C3Km = 100;

    public static Ko20 Central { get; } = new(c3Epsilon: 0, isErgodic: true);

    /// <summary>The equations with two of the settings. The third is a shift of their median.</summary>
    public static IVectorModel Define(double sigmaMuEpsilon, double c3Epsilon, bool isErgodic)
    {
        SettingValue sigmaMu = BranchSetting.SigmaMuEpsilon.Of(sigmaMuEpsilon);
        SettingValue c3 = BranchSetting.C3Epsilon.Of(c3Epsilon);
        SettingValue ergodic = BranchSetting.Ergodic.Of(isErgodic);

        Ko20 unshifted = Central;
        if (!c3.IsDefault || !ergodic.IsDefault)
            unshifted = new(c3Epsilon, isErgodic) { Info = Branch.Describe(Central.Info, c3, ergodic) };
        if (sigmaMu.IsDefault)
            return unshifted;

        ModelInfo info = Branch.Describe(Central.Info, sigmaMu, c3, ergodic);
        return new ShiftedModel(new Branch(unshifted), SigmaMu.Instance, sigmaMuEpsilon, Central.Table, info);
    }

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "KO20-ESHM20",
            Name = "Kotha et al. (2020), Europe, as in ESHM20",
            Citation =
                "Kotha, Weatherill, Bindi & Cotton (2020), Bulletin of Earthquake Engineering 18, 4091-4125, updated "
                + "in 2022; Weatherill, Kotha & Cotton (2020), Bulletin of Earthquake Engineering 18, 5087-5117",
            Remarks =
                "One branch of the ESHM20 tree, which alone understates the scatter over regions. Near the source the "
                + "median steps down where the hypocentre passes a depth of 10 km, by 0.64 in ln PGA at M 6.5, and "
                + "again at 20 km. Whether Vs30 was measured changes the median. An unknown region is region 0, and "
                + "most of Türkiye is in region 4.",
            Component = Component.RotD50,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.HypocenterDepth | Input.Rjb | Input.Vs30,
            OptionalInputs = Input.IsVs30Measured | Input.Region,
            EstimateRules = EstimateRules.KothaEtAl2020,
            Ranges = [new(Input.Magnitude, 3, 7.4), new(Input.Rjb, 0, 545), new(Input.Vs30, 90, 3000)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, c3Epsilon, isErgodic);

    private readonly struct Coefficients<T>(Row<T> row, double c3Epsilon, bool isErgodic)
        where T : unmanaged, ILanes<T>
    {
        public readonly T E1 = row["e1"] + row.From(Units.LnFromCentimeters);
        public readonly T B1 = row["b1"];
        public readonly T B2 = row["b2"];
        public readonly T B3 = row["b3"];

        public readonly T C1 = row["c1"];
        public readonly T C2 = row["c2"];
        public readonly T C3Region0 = row["c3_0"] + c3Epsilon * row["tau_c3_0"];
        public readonly T C3Region1 = row["c3_1"] + c3Epsilon * row["tau_c3_1"];
        public readonly T C3Region2 = row["c3_2"] + c3Epsilon * row["tau_c3_2"];
        public readonly T C3Region3 = row["c3_3"] + c3Epsilon * row["tau_c3_3"];
        public readonly T C3Region4 = row["c3_4"] + c3Epsilon * row["tau_c3_4"];
        public readonly T C3Region5 = row["c3_5"] + c3Epsilon * row["tau_c3_5"];

        public readonly T D0Measured = row["d0_meas"];
        public readonly T D1Measured = row["d1_meas"];
        public readonly T D0Inferred = row["d0_inf"];
        public readonly T D1Inferred = row["d1_inf"];

        // Tau is the global model of Al Atik (2015), PEER Report 2015/07. It has one value for PGV and one for the
        // rest.
        public readonly T TauAt4p5 = Tau(row, ofPgv: 0.3733, ofOthers: 0.4518);
        public readonly T TauAt5 = Tau(row, ofPgv: 0.3639, ofOthers: 0.4270);
        public readonly T TauAt5p5 = Tau(row, ofPgv: 0.3434, ofOthers: 0.3863);
        public readonly T TauAt6p5 = Tau(row, ofPgv: 0.3236, ofOthers: 0.3508);

        public readonly T Phi0A = row["phi0_a"];
        public readonly T Phi0B = row["phi0_b"];
        public readonly T PhiS2SMeasured = isErgodic ? row["phi_s2s_meas"] : Constant<T>(0);
        public readonly T PhiS2SInferred = isErgodic ? row["phi_s2s_inf"] : Constant<T>(0);

        private static T Tau(Row<T> row, double ofPgv, double ofOthers) =>
            row.From(measure => measure == IntensityMeasure.Pgv ? ofPgv : ofOthers);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>f_M, and the slope of f_R against ln(R / R0).</summary>
        public Decay<T> Decay;

        public T Tau;
        public T PhiIfMeasured;
        public T PhiIfInferred;
        public T SigmaIfMeasured;
        public T SigmaIfInferred;
    }

    private struct SharedTerms<T>
    {
        /// <summary>ln(R / R0).</summary>
        public T LnDistanceRatio;

        /// <summary>(R - R0) / 100.</summary>
        public T BeyondReference;

        /// <summary>ln min(Vs30, 1100).</summary>
        public T LnVs30;

        /// <summary>The attenuation region; NaN if it is unknown.</summary>
        public T Region;

        /// <summary>A mask of the sites whose Vs30 was measured.</summary>
        public T IsMeasured;
    }

    private sealed class Terms<T>(CoefficientTable table, double c3Epsilon, bool isErgodic)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, c3Epsilon, isErgodic))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T spreading = c.C1 + c.C2 * (x.Magnitude - ReferenceMagnitude);
            T tau = Tau(c, x.Magnitude);
            T phi0 = Lerp(c.Phi0A, c.Phi0B, Progress(x.Magnitude, from: 5, to: 6.5));
            T phiIfMeasured = Hypot(phi0, c.PhiS2SMeasured);
            T phiIfInferred = Hypot(phi0, c.PhiS2SInferred);
            return new()
            {
                Decay = new(MagnitudeTerm(c, x.Magnitude), spreading),
                Tau = tau,
                PhiIfMeasured = phiIfMeasured,
                PhiIfInferred = phiIfInferred,
                SigmaIfMeasured = Hypot(tau, phiIfMeasured),
                SigmaIfInferred = Hypot(tau, phiIfInferred),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T h = EffectiveDepth(x.HypocenterDepth);
            T r = Hypot(x.Rjb, h);
            T r0 = Hypot(h, ReferenceRjb);
            return new()
            {
                LnDistanceRatio = Log(r / r0),
                BeyondReference = (r - r0) * (1 / C3Km),
                LnVs30 = Log(Min(x.Vs30, StiffestVs30)),
                Region = x.Region,
                IsMeasured = x.Vs30Measured > 0,
            };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T afterSpreading = source.Decay.At(shared.LnDistanceRatio);
            T anelastic = C3(c, shared.Region) * shared.BeyondReference;

            T d0 = Select(shared.IsMeasured, c.D0Measured, c.D0Inferred);
            T d1 = Select(shared.IsMeasured, c.D1Measured, c.D1Inferred);
            T site = d0 + d1 * shared.LnVs30;

            T sigma = Select(shared.IsMeasured, source.SigmaIfMeasured, source.SigmaIfInferred);
            T phi = Select(shared.IsMeasured, source.PhiIfMeasured, source.PhiIfInferred);
            return new(afterSpreading + anelastic + site, sigma, source.Tau, phi);
        }

        /// <summary>f_M: a parabola up to the hinge, and a line beyond it.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T fromHinge = magnitude - HingeMagnitude;
            T slope = Select(fromHinge <= 0, c.B1 + c.B2 * fromHinge, c.B3);
            return c.E1 + slope * fromHinge;
        }

        /// <summary>h, in km. A hypocentre at exactly 10 or 20 km is in the shallower class.</summary>
        [MethodImpl(Inline)]
        private static T EffectiveDepth(T depth)
        {
            T ifNotShallow = Select(depth <= MiddleDepth, 8, 12);
            return Select(depth <= ShallowDepth, 4, ifNotShallow);
        }

        /// <summary>The anelastic coefficient. An unknown region fails every comparison, and so is region 0.</summary>
        [MethodImpl(Inline)]
        private static T C3(in Coefficients<T> c, T region)
        {
            T c3 = Select(region >= 1, c.C3Region1, c.C3Region0);
            c3 = Select(region >= 2, c.C3Region2, c3);
            c3 = Select(region >= 3, c.C3Region3, c3);
            c3 = Select(region >= 4, c.C3Region4, c3);
            return Select(region >= 5, c.C3Region5, c3);
        }

        /// <summary>Tau is linear in the magnitude between its four points, and constant outside them.</summary>
        [MethodImpl(Inline)]
        private static T Tau(in Coefficients<T> c, T magnitude)
        {
            T tau = Lerp(c.TauAt4p5, c.TauAt5, Progress(magnitude, from: 4.5, to: 5));
            tau = Lerp(tau, c.TauAt5p5, Progress(magnitude, from: 5, to: 5.5));
            return Lerp(tau, c.TauAt6p5, Progress(magnitude, from: 5.5, to: 6.5));
        }

        /// <summary>How far the magnitude has gone from one value (0) to another (1).</summary>
        [MethodImpl(Inline)]
        private static T Progress(T magnitude, double from, double to) =>
            Clamp((magnitude - from) * (1 / (to - from)), 0, 1);
    }

    /// <summary>σμ: the uncertainty of the median, which grows where the data end.</summary>
    private sealed class SigmaMu : MedianShift
    {
        public static SigmaMu Instance { get; } = new();

        public override Input Inputs => Input.Magnitude | Input.HypocenterDepth;

        public override ShiftRows Bind<T>(CoefficientTable table) =>
            new ShiftRows<T, SigmaMuSize<T>>(table, row => new(row));
    }

    private readonly struct SigmaMuSize<T>(Row<T> row) : IShiftSize<T>
        where T : unmanaged, ILanes<T>
    {
        // The statistical uncertainty is tabulated at these two magnitudes.
        private const double LargestRecorded = 7.4;
        private const double LargestTabulated = 8;

        private readonly T _tauL2L = row["tau_l2l"];
        private readonly T _shallowAt7p4 = row["smu74_shallow"];
        private readonly T _middleAt7p4 = row["smu74_mid"];
        private readonly T _deepAt7p4 = row["smu74_deep"];
        private readonly T _shallowAt8 = row["smu80_shallow"];
        private readonly T _middleAt8 = row["smu80_mid"];
        private readonly T _deepAt8 = row["smu80_deep"];

        [MethodImpl(Inline)]
        public T At(in Inputs<T> x)
        {
            T at7p4 = ByDepth(x.HypocenterDepth, _shallowAt7p4, _middleAt7p4, _deepAt7p4);
            T at8 = ByDepth(x.HypocenterDepth, _shallowAt8, _middleAt8, _deepAt8);
            T beyondData = Min(x.Magnitude, LargestTabulated) - LargestRecorded;
            T statistical = Lerp(at7p4, at8, beyondData * (1 / (LargestTabulated - LargestRecorded)));
            return Select(x.Magnitude < LargestRecorded, _tauL2L, Max(_tauL2L, statistical));
        }

        /// <summary>Here a hypocentre at exactly 10 or 20 km is in the deeper class, unlike for h.</summary>
        [MethodImpl(Inline)]
        private static T ByDepth(T depth, T shallow, T middle, T deep)
        {
            T ifNotShallow = Select(depth < MiddleDepth, middle, deep);
            return Select(depth < ShallowDepth, shallow, ifNotShallow);
        }
    }
}
