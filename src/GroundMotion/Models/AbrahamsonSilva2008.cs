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
    private const double C1 = 6.75,
        C2 = 50,
        C4 = 4.5,
        A3 = 0.265,
        A4 = -0.231,
        A5 = -0.398;
    private const double RockVs30 = 1100;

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

    /// <summary>The Vs30 above which the site term is constant, m/s.</summary>
    private static double V1(IntensityMeasure measure) =>
        measure.Kind == MeasureKind.Pgv
            ? 862
            : measure.Period switch
            {
                <= 0.5 => 1500,
                <= 1 => Math.Exp(8 - 0.795 * Math.Log(measure.Period / 0.21)),
                < 2 => Math.Exp(6.76 - 0.297 * Math.Log(measure.Period)),
                _ => 700,
            };

    /// <summary>The period that the soil-depth term takes, s.</summary>
    private static double DepthPeriod(IntensityMeasure measure) => measure.Kind == MeasureKind.Pgv ? 1 : measure.Period;

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A1 = row["a1"],
            A2 = row["a2"],
            A8 = row["a8"],
            A10 = row["a10"],
            A12 = row["a12"],
            A13 = row["a13"];
        public readonly T A14 = row["a14"],
            A15 = row["a15"],
            A16 = row["a16"],
            A18 = row["a18"],
            B = row["b"],
            Vlin = row["VLIN"];
        public readonly T S1Est = row["s1_est"],
            S2Est = row["s2_est"],
            S1Meas = row["s1_meas"],
            S2Meas = row["s2_meas"],
            S3 = row["s3"],
            S4 = row["s4"],
            Rho = row["rho"];
        public readonly T LnVlin = T.Log(row["VLIN"]),
            SoilScale = WallingSite<T>.Scale(T.Log(row["VLIN"])),
            LnV1 = T.Log(row.From(V1));
        public readonly T LinearSlope = row["a10"] + row["b"] * WallingSite<T>.N;
        public readonly T E2Scale = row.From(measure =>
            -0.25 * Math.Log(Math.Clamp(DepthPeriod(measure), 0.35, 2) / 0.35)
        );
        public readonly T A22 = row.From(measure => 0.0625 * Math.Max(DepthPeriod(measure) - 2, 0));

        // The peak measures have no constant-displacement branch, so they lie below every T_D.
        public readonly T LnPeriod = row.From(measure => measure.IsSpectral ? Math.Log(measure.Period) : -100);
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        public T Constant,
            Spreading,
            Tau0,
            PhiEstimated,
            PhiMeasured;
    }

    private struct PathTerms<T>
    {
        public T LnR,
            HangingWall,
            Beyond100,
            T6;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public PathTerms<T> Path;
        public WallingSite<T> Soil;
        public T LnVs30,
            DepthRatio,
            DeepSoil,
            PgaSigmaB,
            PgaTau0,
            LnTd,
            RockAtTd;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        /// <summary>f1 without its distance, the mechanism and aftershock terms, and f6.</summary>
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T m = x.Magnitude - C1;
            T w = 0.5 * (Clamp(x.Magnitude, 5, 7) - 5);
            return new()
            {
                Constant =
                    c.A1
                    + T.Select(m <= 0, A4, A5) * m
                    + c.A8 * Square(8.5 - x.Magnitude)
                    + c.Turkey.Magnitude(x.Magnitude)
                    + Where(Faulting.IsReverse(x.Rake, 30), c.A12)
                    + Where(Faulting.IsNormal(x.Rake, 60), c.A13)
                    + c.A15 * x.Aftershock
                    + c.A16 * 0.1 * T.Min(x.Ztor, 10),
                Spreading = c.A2 + A3 * m,
                Tau0 = Lerp(c.S3, c.S4, w),
                PhiEstimated = Lerp(c.S1Est, c.S2Est, w),
                PhiMeasured = Lerp(c.S1Meas, c.S2Meas, w),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            PathTerms<T> path = Path(x);
            T lnVs30 = T.Log(x.Vs30);
            T lnRockPga = Rock(pga, pgaSource, path, x);
            if (version == AdjustmentVersion.Haz)
                lnRockPga += pga.Turkey.Site(Math.Log(RockVs30));

            // The adjusted models have no constant-displacement branch.
            T lnTd = version == AdjustmentVersion.None ? Math.Log(10) * (0.3 * x.Magnitude - 1.25) : double.MaxValue;
            T medianDepth = T.Exp(BasinDepths.LnZ1AbrahamsonSilva(x.Vs30, lnVs30));
            return new()
            {
                Path = path,
                Soil = new(lnVs30, lnRockPga),
                LnVs30 = lnVs30,
                DepthRatio = (lnVs30 - Math.Log(1000)) * T.Log((x.Z1p0Meters + C2) / (medianDepth + C2)),
                DeepSoil = T.Log(T.Max(x.Z1p0Meters * (1.0 / 200), 1)),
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
            T rock = T.Select(
                c.LnPeriod > shared.LnTd,
                shared.RockAtTd + 2 * (shared.LnTd - c.LnPeriod),
                Rock(c, source, shared.Path, x)
            );

            // f5
            T lnVStar = T.Min(shared.LnVs30, c.LnV1);
            T nonlinear = x.Vs30 < c.Vlin;
            T soil = c.A10 * (lnVStar - c.LnVlin) + c.B * shared.Soil.Response(c.SoilScale, out T derivative);
            T site =
                T.Select(nonlinear, soil, LinearSite(c, lnVStar)) - LinearSite(c, T.Min(Math.Log(RockVs30), c.LnV1));

            // f10, with eq. 18 multiplied out so that it does not divide by the depth ratio.
            T k = c.LinearSlope * (lnVStar - T.Min(c.LnV1, Math.Log(1000)));
            T depth = Where(x.Vs30 < 1000, T.Max(c.E2Scale * shared.DepthRatio, -k)) + c.A22 * shared.DeepSoil;

            // Eqs. 23-28, with the errata.
            T alpha = Where(nonlinear, c.B * derivative);
            T phi0 = Phi0(source, x),
                fromRockPhi = alpha * shared.PgaSigmaB,
                fromRockTau = alpha * shared.PgaTau0,
                twoRho = c.Rho + c.Rho;
            T phi2 = phi0 * phi0 + fromRockPhi * (fromRockPhi + twoRho * SigmaB(phi0));
            T tau2 = source.Tau0 * source.Tau0 + fromRockTau * (fromRockTau + twoRho * source.Tau0);
            return Motion.WithVariances(rock + site + depth + c.Turkey.Site(lnVStar), tau2, phi2);
        }

        [MethodImpl(Stage)]
        private static PathTerms<T> Path(in Inputs<T> x)
        {
            // The tapers of f4. T5 is the erratum's, and is 0 for a vertical fault.
            T t1 = T.Max(1 - x.Rjb * (1.0 / 30), 0);
            T t2 = T.Min(0.5 + x.Rx / T.Max(2 * x.Width * CosDegrees(x.Dip), 1e-30), 1);
            T t3 = T.Select(x.Rx >= x.Ztor, 1, x.Rx / x.Ztor);
            T t4 = Clamp(x.Magnitude - 6, 0, 1);
            T t5 = T.Min((90 - x.Dip) * (1.0 / 60), 1);
            T t6 = Clamp(0.5 * (6.5 - x.Magnitude) + 0.5, 0.5, 1);
            return new()
            {
                LnR = LogHypot(x.Rrup, C4),
                HangingWall = Where(x.Rx >= 0, t1 * t2 * t3 * t4 * t5),
                Beyond100 = T.Max(x.Rrup - 100, 0),
                T6 = t6,
            };
        }

        /// <summary>The motion at 1100 m/s, without the soil-depth term.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, in PathTerms<T> path, in Inputs<T> x) =>
            source.Constant
            + source.Spreading * path.LnR
            + c.A14 * path.HangingWall
            + (c.A18 * path.Beyond100 + c.Turkey.Distance(x.Rrup)) * path.T6
            + LinearSite(c, T.Min(Math.Log(RockVs30), c.LnV1));

        /// <summary>The rock motion at T_D, between the tabulated periods around it. Those differ from lane to lane.</summary>
        [MethodImpl(Stage)]
        private T RockAt(T lnTd, in PathTerms<T> path, in Inputs<T> x)
        {
            T rock = 0;
            ReadOnlySpan<Coefficients<T>> rows = Rows;
            for (int row = rows.Length - 1; row > 0 && T.Any(lnTd < rows[row].LnPeriod); row--)
            {
                ref readonly Coefficients<T> shorter = ref rows[row - 1],
                    longer = ref rows[row];
                T here = (lnTd >= shorter.LnPeriod) & (lnTd < longer.LnPeriod);
                if (T.Any(here))
                {
                    T weight = (lnTd - shorter.LnPeriod) / (longer.LnPeriod - shorter.LnPeriod);
                    rock = T.Select(
                        here,
                        Lerp(
                            Rock(shorter, Source(shorter, x), path, x),
                            Rock(longer, Source(longer, x), path, x),
                            weight
                        ),
                        rock
                    );
                }
            }

            return rock;
        }

        [MethodImpl(Inline)]
        private static T LinearSite(in Coefficients<T> c, T lnVStar) => c.LinearSlope * (lnVStar - c.LnVlin);

        [MethodImpl(Inline)]
        private static T Phi0(in SourceTerms<T> source, in Inputs<T> x) =>
            T.Select(x.Vs30Measured > 0, source.PhiMeasured, source.PhiEstimated);

        [MethodImpl(Inline)]
        private static T SigmaB(T phi0) =>
            T.Sqrt(phi0 * phi0 - WallingSite<T>.AmplificationSigma * WallingSite<T>.AmplificationSigma);
    }
}
