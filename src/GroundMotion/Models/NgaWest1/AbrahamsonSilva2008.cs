using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>AS08: Abrahamson &amp; Silva (2008), with the errata of 2009.</summary>
public sealed class AbrahamsonSilva2008() : Gmpe(() => new As08(AdjustmentVersion.None));

/// <summary>AS08-TR: Abrahamson &amp; Silva (2008), adjusted for Türkiye by Kargıoğlu (2012).</summary>
public sealed class AbrahamsonSilva2008Turkey() : Gmpe(() => new As08(AdjustmentVersion.Thesis));

/// <summary>AS08-TRHAZ: Abrahamson &amp; Silva (2008), adjusted for Türkiye as coded in HAZ.</summary>
public sealed class AbrahamsonSilva2008TurkeyHaz() : Gmpe(() => new As08(AdjustmentVersion.Haz));

internal sealed class As08(AdjustmentVersion version) : ModelDefinition(version.Table("as08"))
{
    // These are the same for every measure. C1 is the hinge magnitude, C2 is in metres and C4 is in km.
    private const double C1 = 6.75;
    private const double C2 = 50;
    private const double C4 = 4.5;
    private const double A3 = 0.265;
    private const double A4 = -0.231;
    private const double A5 = -0.398;

    private const double LnRockVs30 = Ln.Of1100;
    private const double LargeDistanceKm = 100;

    // The soil-depth term has one part for sites softer than the first value, and one for soil deeper than the second.
    private const double SoilBelowVs30 = 1000;
    private const double LnSoilBelowVs30 = Ln.Of1000;
    private const double DeepSoilMeters = 200;

    // The peak measures have no constant-displacement branch, so they are given a period below every T_D.
    private const double LnPeriodOfPeaks = -100;

    protected override ModelInfo Describe() =>
        version.Describe(
            new()
            {
                Id = "AS08",
                Name = "Abrahamson & Silva (2008)",
                Citation = "Abrahamson & Silva (2008), Earthquake Spectra 24(1), 67-97",
                Component = Component.GMRotI50,
                Sigmas = Sigmas.TotalTauPhi,
                Measures = Table.Measures,
                RequiredInputs =
                    Input.Magnitude
                    | Input.Rake
                    | Input.Dip
                    | Input.Ztor
                    | Input.Width
                    | Input.Rrup
                    | Input.Rjb
                    | Input.Rx
                    | Input.Vs30
                    | Input.Z1p0Meters,
                OptionalInputs = Input.IsAftershock | Input.IsVs30Measured,
                Z1Relation = Z1Relation.AbrahamsonSilva2008,
                Ranges =
                [
                    Faulting.NgaDipSlipMagnitudes,
                    new(Input.Magnitude, 5, 8.5),
                    new(Input.Rrup, 0, 200),
                    new(Input.Vs30, 150, 1500),
                ],
            }
        );

    protected override Equations Bind<T>() => new Terms<T>(Table, version);

    /// <summary>V1: the Vs30 above which the site term is constant, in m/s.</summary>
    internal static double V1(IntensityMeasure measure)
    {
        if (measure.Kind == MeasureKind.Pgv)
            return 862;

        return measure.Period switch
        {
            <= 0.5 => 1500,
            <= 1 => Math.Exp(8 - 0.795 * Math.Log(measure.Period / 0.21)),
            < 2 => Math.Exp(6.76 - 0.297 * Math.Log(measure.Period)),
            _ => 700,
        };
    }

    /// <summary>e2 of the soil-depth term, without its factor ln(Vs30 / 1000).</summary>
    private static double E2PerLnVs30(IntensityMeasure measure)
    {
        double period = Math.Clamp(SoilDepthPeriod(measure), 0.35, 2);
        return -0.25 * Math.Log(period / 0.35);
    }

    /// <summary>a22 of the soil-depth term.</summary>
    private static double DeepSoilSlope(IntensityMeasure measure) => 0.0625 * Math.Max(SoilDepthPeriod(measure) - 2, 0);

    /// <summary>The period that the soil-depth term takes, in seconds.</summary>
    private static double SoilDepthPeriod(IntensityMeasure measure) =>
        measure.Kind == MeasureKind.Pgv ? 1 : measure.Period;

    private static double LnPeriodOf(IntensityMeasure measure) =>
        measure.IsSpectral ? Math.Log(measure.Period) : LnPeriodOfPeaks;

    /// <summary>PGA1100 of the published model, for another model whose site term it drives.</summary>
    internal sealed class RockPga<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly Terms<T> _terms = new(CoefficientTable.Load("as08"), AdjustmentVersion.None);

        /// <summary>The logarithm of the median in g. It reads nothing of the site.</summary>
        [MethodImpl(Inline)]
        public T LnMedian(in Inputs<T> x) => _terms.LnRockPga(x);
    }

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A1 = row["a1"];
        public readonly T A2 = row["a2"];
        public readonly T A8 = row["a8"];
        public readonly T A10 = row["a10"];
        public readonly T A12 = row["a12"];
        public readonly T A13 = row["a13"];
        public readonly T A14 = row["a14"];
        public readonly T A15 = row["a15"];
        public readonly T A16 = row["a16"];
        public readonly T A18 = row["a18"];
        public readonly T B = row["b"];
        public readonly T Vlin = row["VLIN"];

        public readonly T S1Estimated = row["s1_est"];
        public readonly T S2Estimated = row["s2_est"];
        public readonly T S1Measured = row["s1_meas"];
        public readonly T S2Measured = row["s2_meas"];
        public readonly T S3 = row["s3"];
        public readonly T S4 = row["s4"];
        public readonly T Rho = row["rho"];

        public readonly T LnVlin = Log(row["VLIN"]);
        public readonly T SoilScale = WallingSite<T>.Scale(Log(row["VLIN"]));
        public readonly T LnV1 = Log(row.From(V1));
        public readonly T LinearSlope = row["a10"] + row["b"] * WallingSite<T>.N;
        public readonly T E2Scale = row.From(E2PerLnVs30);
        public readonly T A22 = row.From(DeepSoilSlope);
        public readonly T LnPeriod = row.From(LnPeriodOf);

        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        /// <summary>f1 without its distance, the faulting and aftershock terms, and f6.</summary>
        public T Level;

        /// <summary>The slope of f1 against ln R.</summary>
        public T Spreading;

        public T Tau0;

        /// <summary>σ0 where Vs30 is estimated.</summary>
        public T Phi0Estimated;

        /// <summary>σ0 where Vs30 is measured.</summary>
        public T Phi0Measured;
    }

    private struct PathTerms<T>
    {
        /// <summary>ln √(Rrup² + c4²).</summary>
        public T LnR;

        /// <summary>F_HW f4, without a14.</summary>
        public T HangingWall;

        /// <summary>The part of Rrup beyond 100 km, for f8.</summary>
        public T FarDistance;

        /// <summary>The taper of f8 with magnitude.</summary>
        public T T6;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public PathTerms<T> Path;
        public WallingSite<T> Soil;
        public T LnVs30;

        /// <summary>ln(Vs30 / 1000) ln[(Z1.0 + c2) / (Ẑ + c2)], where Ẑ is the median Z1.0 at this Vs30.</summary>
        public T RelativeDepth;

        /// <summary>ln(Z1.0 / 200) from 200 m on, and 0 for shallower soil.</summary>
        public T DeepSoil;

        public T PgaSigmaB;
        public T PgaTau0;

        /// <summary>The logarithm of T_D, the period from which rock has constant displacement.</summary>
        public T LnTd;

        /// <summary>The logarithm of the rock motion at T_D.</summary>
        public T RockAtTd;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // The standard deviations pass from one coefficient to the other between M 5 and M 7.
            T towardsLarge = 0.5 * (Clamp(x.Magnitude, 5, 7) - 5);
            return new()
            {
                Level = SourceTerm(c, x),
                Spreading = c.A2 + A3 * (x.Magnitude - C1),
                Tau0 = Lerp(c.S3, c.S4, towardsLarge),
                Phi0Estimated = Lerp(c.S1Estimated, c.S2Estimated, towardsLarge),
                Phi0Measured = Lerp(c.S1Measured, c.S2Measured, towardsLarge),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            PathTerms<T> path = Path(x);
            T lnVs30 = Log(x.Vs30);

            // This is PGA1100. HAZ adds its site adjustment to it, and the thesis does not.
            T lnRockPga = Rock(pga, pgaSource, path, x);
            if (version == AdjustmentVersion.Haz)
                lnRockPga += pga.Turkey.Site(Constant<T>(LnRockVs30));

            // Eq. 21. The adjusted models have no constant-displacement branch.
            T lnTd =
                version == AdjustmentVersion.None ? Ln.Of10 * (0.3 * x.Magnitude - 1.25) : Constant<T>(double.MaxValue);

            T medianDepth = Exp(BasinDepths.LnZ1AbrahamsonSilva(x.Vs30, lnVs30));
            return new()
            {
                Path = path,
                Soil = new(lnVs30, lnRockPga),
                LnVs30 = lnVs30,
                RelativeDepth = (lnVs30 - LnSoilBelowVs30) * Log((x.Z1p0Meters + C2) / (medianDepth + C2)),
                DeepSoil = Log(Max(x.Z1p0Meters * (1 / DeepSoilMeters), 1)),
                PgaSigmaB = SigmaB(Phi0(pgaSource, x)),
                PgaTau0 = pgaSource.Tau0,
                LnTd = lnTd,
                RockAtTd = RockAt(lnTd, path, x),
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
            // Eq. 22: beyond T_D the rock spectrum has constant displacement.
            T beyondTd = shared.RockAtTd + 2 * (shared.LnTd - c.LnPeriod);
            T rock = Select(c.LnPeriod > shared.LnTd, beyondTd, Rock(c, source, shared.Path, x));

            T lnVStar = Min(shared.LnVs30, c.LnV1);
            T site = SiteTerm(c, shared.Soil, x.Vs30, lnVStar, out T alpha) - RockSiteTerm(c);
            T soilDepth = SoilDepthTerm(c, shared, x.Vs30, lnVStar);

            // Eqs. 23-28, with the errata.
            T phi0 = Phi0(source, x);
            T phiSquared = Variance(phi0, SigmaB(phi0), alpha * shared.PgaSigmaB, c.Rho);
            T tauSquared = Variance(source.Tau0, source.Tau0, alpha * shared.PgaTau0, c.Rho);

            T lnMedian = rock + site + soilDepth + c.Turkey.Site(lnVStar);
            return Motion.WithVariances(lnMedian, tauSquared, phiSquared);
        }

        /// <summary>ln PGA1100 alone, without the other shared terms.</summary>
        [MethodImpl(Stage)]
        public T LnRockPga(in Inputs<T> x)
        {
            ref readonly Coefficients<T> pga = ref Rows[0];
            return Rock(pga, Source(pga, x), Path(x), x);
        }

        /// <summary>f1 without its distance, then a12 F_RV + a13 F_NM + a15 F_AS + f6.</summary>
        [MethodImpl(Inline)]
        private static T SourceTerm(in Coefficients<T> c, in Inputs<T> x)
        {
            T fromHinge = x.Magnitude - C1;
            T slope = Select(fromHinge <= 0, A4, A5);
            T f1 = c.A1 + slope * fromHinge + c.A8 * Square(8.5 - x.Magnitude) + c.Turkey.Magnitude(x.Magnitude);
            T reverse = Where(Faulting.IsReverse(x.Rake, beyond: 30), c.A12);
            T normal = Where(Faulting.IsNormal(x.Rake, beyond: 60), c.A13);

            // The motion grows with the depth to the top of the rupture, down to 10 km.
            T f6 = c.A16 * 0.1 * Min(x.Ztor, 10);
            return f1 + reverse + normal + c.A15 * x.Aftershock + f6;
        }

        /// <summary>The parts of f1, f4 and f8 that hold no coefficient of the measure.</summary>
        [MethodImpl(Stage)]
        private static PathTerms<T> Path(in Inputs<T> x) =>
            new()
            {
                LnR = LogHypot(x.Rrup, C4),
                HangingWall = Where(x.Rx >= 0, HangingWallTapers(x)),
                FarDistance = Max(x.Rrup - LargeDistanceKm, 0),
                T6 = Clamp(0.5 * (6.5 - x.Magnitude) + 0.5, 0.5, 1),
            };

        /// <summary>The product of the five tapers of f4. T5 is the erratum's, and is 0 for a vertical fault.</summary>
        [MethodImpl(Inline)]
        private static T HangingWallTapers(in Inputs<T> x)
        {
            // This keeps T2 finite where the rupture is vertical or has no width.
            const double LeastWidthKm = 1e-30;

            T t1 = Max(1 - x.Rjb * (1.0 / 30), 0);
            T twiceSurfaceWidth = Max(2 * x.Width * CosDegrees(x.Dip), LeastWidthKm);
            T t2 = Min(0.5 + x.Rx / twiceSurfaceWidth, 1);
            T t3 = Select(x.Rx >= x.Ztor, 1, x.Rx / x.Ztor);
            T t4 = Clamp(x.Magnitude - 6, 0, 1);
            T t5 = Min((90 - x.Dip) * (1.0 / 60), 1);
            return t1 * t2 * t3 * t4 * t5;
        }

        /// <summary>The motion at 1100 m/s, without the soil-depth term.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, in PathTerms<T> path, in Inputs<T> x)
        {
            T afterSpreading = source.Level + source.Spreading * path.LnR;
            T f4 = c.A14 * path.HangingWall;
            T f8 = (c.A18 * path.FarDistance + c.Turkey.Distance(x.Rrup)) * path.T6;
            return afterSpreading + f4 + f8 + RockSiteTerm(c);
        }

        /// <summary>
        /// The rock motion at T_D, between the tabulated periods around it. Those differ from lane to lane.
        /// </summary>
        [MethodImpl(Stage)]
        private T RockAt(T lnTd, in PathTerms<T> path, in Inputs<T> x)
        {
            T rock = Constant<T>(0);
            ReadOnlySpan<Coefficients<T>> rows = Rows;
            for (int row = rows.Length - 1; row > 0 && Any(lnTd < rows[row].LnPeriod); row--)
            {
                ref readonly Coefficients<T> shorter = ref rows[row - 1];
                ref readonly Coefficients<T> longer = ref rows[row];
                T isBetween = (lnTd >= shorter.LnPeriod) & (lnTd < longer.LnPeriod);
                if (!Any(isBetween))
                    continue;

                T weight = (lnTd - shorter.LnPeriod) / (longer.LnPeriod - shorter.LnPeriod);
                T atShorter = Rock(shorter, Source(shorter, x), path, x);
                T atLonger = Rock(longer, Source(longer, x), path, x);
                rock = Select(isBetween, Lerp(atShorter, atLonger, weight), rock);
            }

            return rock;
        }

        /// <summary>f5, and its derivative α with respect to ln PGA1100. V* is the lesser of Vs30 and V1.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, in WallingSite<T> soil, T vs30, T lnVStar, out T alpha)
        {
            T isNonlinear = vs30 < c.Vlin;
            T nonlinear = c.A10 * (lnVStar - c.LnVlin) + c.B * soil.Response(c.SoilScale, out T derivative);
            alpha = Where(isNonlinear, c.B * derivative);
            return Select(isNonlinear, nonlinear, LinearSiteTerm(c, lnVStar));
        }

        /// <summary>f5 where Vs30 is at least VLIN.</summary>
        [MethodImpl(Inline)]
        private static T LinearSiteTerm(in Coefficients<T> c, T lnVStar) => c.LinearSlope * (lnVStar - c.LnVlin);

        /// <summary>f5 at 1100 m/s.</summary>
        [MethodImpl(Inline)]
        private static T RockSiteTerm(in Coefficients<T> c) => LinearSiteTerm(c, Min(c.LnV1, LnRockVs30));

        /// <summary>f10, with eq. 18 multiplied out so that it does not divide by the ratio of the depths.</summary>
        [MethodImpl(Inline)]
        private static T SoilDepthTerm(in Coefficients<T> c, in SharedTerms<T> shared, T vs30, T lnVStar)
        {
            T amplification = c.LinearSlope * (lnVStar - Min(c.LnV1, LnSoilBelowVs30));
            T a21Term = Where(vs30 < SoilBelowVs30, Max(c.E2Scale * shared.RelativeDepth, -amplification));
            return a21Term + c.A22 * shared.DeepSoil;
        }

        /// <summary>σ0: the within-event standard deviation where the soil responds linearly.</summary>
        [MethodImpl(Inline)]
        private static T Phi0(in SourceTerms<T> source, in Inputs<T> x) =>
            Select(x.Vs30Measured > 0, source.Phi0Measured, source.Phi0Estimated);

        /// <summary>σB: the within-event standard deviation of the motion under the soil.</summary>
        [MethodImpl(Inline)]
        private static T SigmaB(T phi0) =>
            Sqrt(phi0 * phi0 - WallingSite<T>.AmplificationSigma * WallingSite<T>.AmplificationSigma);

        /// <summary>φ² or τ²: the variance on linear soil, and what the rock PGA adds through nonlinear soil.</summary>
        /// <param name="linear">σ0 or τ0.</param>
        /// <param name="underSoil">σB or τ0.</param>
        /// <param name="fromPga">α times the σB or the τ0 of PGA.</param>
        /// <param name="rho">The correlation of the measure with PGA.</param>
        [MethodImpl(Inline)]
        private static T Variance(T linear, T underSoil, T fromPga, T rho) =>
            linear * linear + fromPga * (fromPga + (rho + rho) * underSoil);
    }
}
