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
    private const double LowerHingeMagnitude = 5.5;
    private const double UpperHingeMagnitude = 6.5;
    private const double RockVs30 = 1100;
    private const double LnRockVs30 = Ln.Of1100;

    // A rupture whose top is shallower than this counts as reaching the surface.
    private const double BuriedFromKm = 1;

    // Between these values of Z2.5 there is no sediment term.
    private const double ShallowBasinKm = 1;
    private const double DeepBasinKm = 3;

    // This is e^-0.75.
    private const double DeepBasinScale = 0.4723665527410147;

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

    private static bool IsFlooredAtPga(IntensityMeasure measure) =>
        measure.IsSpectral && measure.Period <= LongestFlooredPeriod;

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C0 = row["c0"];
        public readonly T C1 = row["c1"];
        public readonly T C2 = row["c2"];
        public readonly T C3 = row["c3"];
        public readonly T C4 = row["c4"];
        public readonly T C5 = row["c5"];
        public readonly T C6 = row["c6"];
        public readonly T C7 = row["c7"];
        public readonly T C8 = row["c8"];
        public readonly T C9 = row["c9"];
        public readonly T C10 = row["c10"];
        public readonly T C11 = row["c11"];
        public readonly T C12K3 = row["c12"] * row["k3"];

        public readonly T K1 = row["k1"];
        public readonly T K2 = row["k2"];
        public readonly T LnK1 = Log(row["k1"]);
        public readonly T SoilScale = WallingSite<T>.Scale(Log(row["k1"]));
        public readonly T LinearSlope = row["c10"] + row["k2"] * WallingSite<T>.N;

        public readonly T Phi = row["sigma_lnY"];
        public readonly T Tau = row["tau_lnY"];
        public readonly T Rho = row["rho"];
        public readonly T SigmaB = Sqrt(
            Square(row["sigma_lnY"]) - Square(Constant<T>(WallingSite<T>.AmplificationSigma))
        );

        public readonly T HasFloor = row.From(measure => IsFlooredAtPga(measure) ? 1 : 0);
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        /// <summary>f_mag + f_flt.</summary>
        public T Level;

        /// <summary>The slope of f_dis against ln R.</summary>
        public T Spreading;
    }

    /// <summary>f_hng and the two branches of f_sed, without their coefficients.</summary>
    private struct Geometry<T>
    {
        public T HangingWall;
        public T ShallowBasin;
        public T DeepBasin;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Geometry<T> Geometry;
        public WallingSite<T> Soil;

        /// <summary>ln min(Vs30, 1100).</summary>
        public T LnVs30;

        /// <summary>
        /// The logarithm of the median PGA at the site itself. At short periods the median is never less than this.
        /// </summary>
        public T LnPga;

        public T PgaSigmaB;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T fMag = MagnitudeTerm(c, x.Magnitude) + c.Turkey.Magnitude(x.Magnitude);

            // These two make up f_flt.
            T reverse = Where(Faulting.IsReverse(x.Rake, beyond: 30), c.C7 * Min(x.Ztor, BuriedFromKm));
            T normal = Where(Faulting.IsNormal(x.Rake, beyond: 30), c.C8);
            return new() { Level = fMag + reverse + normal, Spreading = c.C4 + c.C5 * x.Magnitude };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            Geometry<T> geometry = GeometryOf(x);
            T lnVs30 = Log(Min(x.Vs30, RockVs30));

            // The rock PGA, A1100, keeps the site's own Z2.5.
            T beforeSite = BeforeSite(pga, pgaSource, geometry, x.Rrup);
            T lnRockPga = beforeSite + pga.LinearSlope * (LnRockVs30 - pga.LnK1);
            var soil = new WallingSite<T>(lnVs30, lnRockPga);
            return new()
            {
                Geometry = geometry,
                Soil = soil,
                LnVs30 = lnVs30,
                LnPga = beforeSite + SiteTerm(pga, soil, x.Vs30, lnVs30, out _),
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
            T beforeSite = BeforeSite(c, source, shared.Geometry, x.Rrup);
            T beforeFloor = beforeSite + SiteTerm(c, shared.Soil, x.Vs30, shared.LnVs30, out T alpha);
            T lnMedian = Select(c.HasFloor > 0, Max(beforeFloor, shared.LnPga), beforeFloor);

            // Through nonlinear soil, the scatter of the rock PGA changes the within-event variance.
            T fromPga = alpha * shared.PgaSigmaB;
            T phiSquared = c.Phi * c.Phi + fromPga * (fromPga + 2 * c.Rho * c.SigmaB);
            T sigma = Sqrt(phiSquared + c.Tau * c.Tau);
            return new(lnMedian, sigma, c.Tau, Sqrt(phiSquared));
        }

        /// <summary>f_mag: three lines that meet at two hinges.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude) =>
            c.C0
            + c.C1 * magnitude
            + c.C2 * Max(magnitude - LowerHingeMagnitude, 0)
            + c.C3 * Max(magnitude - UpperHingeMagnitude, 0);

        [MethodImpl(Stage)]
        private static Geometry<T> GeometryOf(in Inputs<T> x) =>
            new()
            {
                HangingWall = HangingWallTapers(x),
                ShallowBasin = Min(x.Z2p5Km - ShallowBasinKm, 0),
                DeepBasin = DeepBasinScale * (1 - Exp(-0.25 * Max(x.Z2p5Km - DeepBasinKm, 0))),
            };

        /// <summary>The product of the four tapers of f_hng: with distance, magnitude, depth and dip.</summary>
        [MethodImpl(Inline)]
        private static T HangingWallTapers(in Inputs<T> x)
        {
            // For a rupture at the surface, the least Rrup is the paper's. A real buried rupture never has an Rrup
            // under half of Rjb, so that limit only keeps f_R finite when the inputs are inconsistent.
            T leastRrup = Select(x.Ztor < BuriedFromKm, Hypot(x.Rjb, 1), 0.5 * x.Rjb);
            T rrup = Max(x.Rrup, leastRrup);

            // Half of the least Rjb above 0 rounds to 0, so Rrup is tested too.
            T fR = Select(Min(x.Rjb, rrup) > 0, (rrup - x.Rjb) / rrup, 1);
            T fM = Clamp(2 * (x.Magnitude - 6), 0, 1);
            T fZ = Max(1 - x.Ztor * (1.0 / 20), 0);
            T fDip = Min((90 - x.Dip) * (1.0 / 20), 1);
            return fR * fM * fZ * fDip;
        }

        /// <summary>Every term but f_site.</summary>
        [MethodImpl(Inline)]
        private static T BeforeSite(in Coefficients<T> c, in SourceTerms<T> source, in Geometry<T> geometry, T rrup)
        {
            T fHng = c.C9 * geometry.HangingWall;
            T beforePath = source.Level + fHng + c.C11 * geometry.ShallowBasin + c.C12K3 * geometry.DeepBasin;
            T fDis = source.Spreading * LogHypot(rrup, c.C6);
            return beforePath + fDis;
        }

        /// <summary>f_site, and its derivative α with respect to ln A1100.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, in WallingSite<T> soil, T vs30, T lnVs30, out T alpha)
        {
            T isNonlinear = vs30 < c.K1;
            T lnRatio = lnVs30 - c.LnK1;
            T response = soil.Response(c.SoilScale, out T derivative);
            alpha = Where(isNonlinear, c.K2 * derivative);
            return Select(isNonlinear, c.C10 * lnRatio + c.K2 * response, c.LinearSlope * lnRatio);
        }
    }
}
