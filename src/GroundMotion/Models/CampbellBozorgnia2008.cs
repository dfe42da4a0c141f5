using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>CB08: Campbell &amp; Bozorgnia (2008).</summary>
public sealed class CampbellBozorgnia2008() : Gmpe(() => new Cb08(AdjustmentVersion.None));

/// <summary>CB08-TR: Campbell &amp; Bozorgnia (2008), adjusted for Türkiye by Kargıoğlu (2012).</summary>
public sealed class CampbellBozorgnia2008Turkey() : Gmpe(() => new Cb08(AdjustmentVersion.Thesis));

/// <summary>CB08-TRHAZ: Campbell &amp; Bozorgnia (2008), adjusted for Türkiye as coded in HAZ.</summary>
public sealed class CampbellBozorgnia2008TurkeyHaz() : Gmpe(() => new Cb08(AdjustmentVersion.Haz));

internal sealed class Cb08(AdjustmentVersion version) : ModelDefinition(version.Table("cb08"))
{
    private const double RockVs30 = 1100;

    // Up to this period, in seconds, spectral acceleration is never less than PGA.
    private const double LongestFlooredPeriod = 0.25;

    protected override ModelInfo Describe() =>
        version.Describe(
            new()
            {
                Id = "CB08",
                Name = "Campbell & Bozorgnia (2008)",
                Citation = "Campbell & Bozorgnia (2008), Earthquake Spectra 24(1), 139-171",
                Component = Component.GMRotI50,
                Sigmas = Sigmas.TotalTauPhi,
                Measures = Table.Measures,
                RequiredInputs =
                    Input.Magnitude
                    | Input.Rake
                    | Input.Dip
                    | Input.Ztor
                    | Input.Rrup
                    | Input.Rjb
                    | Input.Vs30
                    | Input.Z2p5Km,
                Ranges =
                [
                    new(Input.Magnitude, 4, 8.5),
                    new(Input.Rrup, 0, 200),
                    new(Input.Vs30, 150, 1500),
                    new(Input.Z2p5Km, 0, 10),
                    new(Input.Ztor, 0, 15),
                    new(Input.Dip, 15, 90),
                ],
            }
        );

    protected override Equations Bind<T>() => new Terms<T>(Table, version);

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C0 = row["c0"],
            C1 = row["c1"],
            C2 = row["c2"],
            C3 = row["c3"],
            C4 = row["c4"],
            C5 = row["c5"],
            C6 = row["c6"];
        public readonly T C7 = row["c7"],
            C8 = row["c8"],
            C9 = row["c9"],
            C10 = row["c10"],
            C11 = row["c11"],
            C12K3 = row["c12"] * row["k3"];
        public readonly T K1 = row["k1"],
            K2 = row["k2"],
            LnK1 = T.Log(row["k1"]),
            SoilScale = WallingSite<T>.Scale(T.Log(row["k1"]));
        public readonly T LinearSlope = row["c10"] + row["k2"] * WallingSite<T>.N;
        public readonly T Phi = row["sigma_lnY"],
            Tau = row["tau_lnY"],
            Rho = row["rho"];
        public readonly T SigmaB = T.Sqrt(Square(row["sigma_lnY"]) - Square<T>(WallingSite<T>.AmplificationSigma));
        public readonly T HasFloor = row.From(measure =>
            measure is { IsSpectral: true, Period: <= LongestFlooredPeriod } ? 1 : 0
        );
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        public T Constant,
            Spreading;
    }

    private struct Geometry<T>
    {
        public T HangingWall,
            ShallowBasin,
            DeepBasin;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Geometry<T> Geometry;
        public WallingSite<T> Soil;
        public T LnVs30,
            LnPga,
            PgaSigmaB;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        /// <summary>f_mag + f_flt, and the slope of f_dis.</summary>
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x) =>
            new()
            {
                Constant =
                    c.C0
                    + c.C1 * x.Magnitude
                    + c.C2 * T.Max(x.Magnitude - 5.5, 0)
                    + c.C3 * T.Max(x.Magnitude - 6.5, 0)
                    + c.Turkey.Magnitude(x.Magnitude)
                    + Where(Faulting.IsReverse(x.Rake, 30), c.C7 * T.Min(x.Ztor, 1))
                    + Where(Faulting.IsNormal(x.Rake, 30), c.C8),
                Spreading = c.C4 + c.C5 * x.Magnitude,
            };

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            Geometry<T> geometry = GeometryOf(x);
            T lnVs30 = T.Log(T.Min(x.Vs30, RockVs30));

            // A1100 keeps the site's own Z2.5.
            T beforeSite = BeforeSite(pga, pgaSource, geometry, x.Rrup);
            var soil = new WallingSite<T>(lnVs30, beforeSite + pga.LinearSlope * (Math.Log(RockVs30) - pga.LnK1));
            return new()
            {
                Geometry = geometry,
                Soil = soil,
                LnVs30 = lnVs30,
                LnPga = beforeSite + Site(pga, soil, x.Vs30, lnVs30, out _),
                PgaSigmaB = pga.SigmaB,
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
            T lnMedian =
                BeforeSite(c, source, shared.Geometry, x.Rrup)
                + Site(c, shared.Soil, x.Vs30, shared.LnVs30, out T alpha);
            T fromRock = alpha * shared.PgaSigmaB;
            T phi2 = c.Phi * c.Phi + fromRock * (fromRock + 2 * c.Rho * c.SigmaB);
            return new(
                T.Select(c.HasFloor > 0, T.Max(lnMedian, shared.LnPga), lnMedian),
                T.Sqrt(phi2 + c.Tau * c.Tau),
                c.Tau,
                T.Sqrt(phi2)
            );
        }

        /// <summary>f_hng and f_sed without their coefficients.</summary>
        [MethodImpl(Stage)]
        private static Geometry<T> GeometryOf(in Inputs<T> x)
        {
            // No rupture has Rrup under half of Rjb; that floor keeps f_R finite when the inputs say so all the same.
            T r = T.Max(x.Rrup, T.Select(x.Ztor < 1, Hypot(x.Rjb, 1), 0.5 * x.Rjb));
            T fR = T.Select(x.Rjb > 0, (r - x.Rjb) / r, 1);
            T fM = Clamp(2 * (x.Magnitude - 6), 0, 1);
            T fZ = T.Max(1 - 0.05 * x.Ztor, 0);
            T fDip = T.Min(0.05 * (90 - x.Dip), 1);
            return new()
            {
                HangingWall = fR * fM * fZ * fDip,
                ShallowBasin = T.Min(x.Z2p5Km - 1, 0),
                DeepBasin = Math.Exp(-0.75) * (1 - T.Exp(-0.25 * T.Max(x.Z2p5Km - 3, 0))),
            };
        }

        /// <summary>Every term but f_site.</summary>
        [MethodImpl(Inline)]
        private static T BeforeSite(in Coefficients<T> c, in SourceTerms<T> source, in Geometry<T> geometry, T rrup) =>
            source.Constant
            + c.C9 * geometry.HangingWall
            + c.C11 * geometry.ShallowBasin
            + c.C12K3 * geometry.DeepBasin
            + source.Spreading * LogHypot(rrup, c.C6);

        /// <summary>f_site, and its derivative α with respect to ln A1100.</summary>
        [MethodImpl(Inline)]
        private static T Site(in Coefficients<T> c, in WallingSite<T> soil, T vs30, T lnVs30, out T alpha)
        {
            T nonlinear = vs30 < c.K1,
                lnRatio = lnVs30 - c.LnK1;
            T response = soil.Response(c.SoilScale, out T derivative);
            alpha = Where(nonlinear, c.K2 * derivative);
            return T.Select(nonlinear, c.C10 * lnRatio + c.K2 * response, c.LinearSlope * lnRatio);
        }
    }
}
