using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>CB14: Campbell &amp; Bozorgnia (2014), the global form, which is the one for Türkiye.</summary>
public sealed class CampbellBozorgnia2014() : Gmpe(() => new Cb14(isItalyJapan: false));

/// <summary>CB14-ITJP: Campbell &amp; Bozorgnia (2014), with the attenuation of Italy and Japan.</summary>
public sealed class CampbellBozorgnia2014ItalyJapan() : Gmpe(() => new Cb14(isItalyJapan: true));

internal sealed class Cb14(bool isItalyJapan) : ModelDefinition(CoefficientTable.Load("cb14"))
{
    private const double AnelasticFromKm = 80;

    // The rock PGA is for 1100 m/s, and for the Z2.5 that eq. 33 gives there: exp(7.089 - 1.144 ln 1100).
    private const double LnRockVs30 = Ln.Of1100;
    private const double RockZ2p5Km = 0.3975212509323587;

    // Between these values of Z2.5 there is no sediment term.
    private const double ShallowBasinKm = 1;
    private const double DeepBasinKm = 3;

    // This is e^-0.75.
    private const double DeepBasinScale = 0.4723665527410147;

    // Below this period, in seconds, spectral acceleration is never less than PGA. CB08 includes the period itself.
    private const double FlooredBelowPeriod = 0.25;

    private const string BasinRemark = "No value of Z2.5 is neutral, so an unknown one must be estimated from Vs30.";
    private const string JapanRemark = "This is the whole model for Italy. Japan's own site terms are not provided.";

    protected override ModelInfo Describe() =>
        new()
        {
            Id = isItalyJapan ? "CB14-ITJP" : "CB14",
            Name = "Campbell & Bozorgnia (2014), " + (isItalyJapan ? "Italy and Japan" : "global"),
            Citation = "Campbell & Bozorgnia (2014), Earthquake Spectra 30(3), 1087-1115",
            Remarks = isItalyJapan ? $"{JapanRemark} {BasinRemark}" : BasinRemark,
            Component = Component.RotD50,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs =
                Input.Magnitude
                | Input.Rake
                | Input.Dip
                | Input.Ztor
                | Input.Width
                | Input.HypocenterDepth
                | Input.Rrup
                | Input.Rjb
                | Input.Rx
                | Input.Vs30
                | Input.Z2p5Km,
            EstimateRules = EstimateRules.CampbellBozorgnia2014,
            Ranges =
            [
                new InputRange(Input.Magnitude, 3.3, 7.5).For("normal faulting", rake => rake is > -150 and < -30),
                new InputRange(Input.Magnitude, 3.3, 8).For("reverse faulting", rake => rake is > 30 and < 150),
                new(Input.Magnitude, 3.3, 8.5),
                new(Input.Rrup, 0, 300),
                new(Input.Vs30, 150, 1500),
                new(Input.Z2p5Km, 0, 10),
                new(Input.Ztor, 0, 20),
                new(Input.HypocenterDepth, 0, 20),
                new(Input.Dip, 15, 90),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, isItalyJapan);

    private static bool IsFlooredAtPga(IntensityMeasure measure) =>
        measure.IsSpectral && measure.Period < FlooredBelowPeriod;

    private readonly struct Coefficients<T>(Row<T> row, bool isItalyJapan)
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
        public readonly T C9 = row["c9"];
        public readonly T C10 = row["c10"];
        public readonly T C11 = row["c11"];
        public readonly T C14 = row["c14"];
        public readonly T C16K3 = row["c16"] * row["k3"];
        public readonly T C17 = row["c17"];
        public readonly T C18 = row["c18"];
        public readonly T C19 = row["c19"];
        public readonly T RegionalC20 = isItalyJapan ? row["c20"] + row["dc20_itjp"] : row["c20"];

        public readonly T A2 = row["a2"];
        public readonly T H1 = row["h1"];
        public readonly T H2 = row["h2"];
        public readonly T H3 = row["h3"];
        public readonly T H5 = row["h5"];
        public readonly T H6 = row["h6"];

        public readonly T K1 = row["k1"];
        public readonly T K2 = row["k2"];
        public readonly T LnK1 = Log(row["k1"]);
        public readonly T SoilScale = WallingSite<T>.Scale(Log(row["k1"]));
        public readonly T LinearSlope = row["c11"] + row["k2"] * WallingSite<T>.N;

        public readonly T Tau1 = row["tau1"];
        public readonly T Tau2 = row["tau2"];
        public readonly T Phi1 = row["phi1"];
        public readonly T Phi2 = row["phi2"];
        public readonly T TwiceRho = 2 * row["rho"];

        public readonly T HasFloor = row.From(measure => IsFlooredAtPga(measure) ? 1 : 0);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>f_mag + f_flt + f_hyp + f_dip, and the slope of f_dis against ln R.</summary>
        public Decay<T> Decay;

        /// <summary>c10 f_M: the factors of f_hng that depend on the measure but not on the site.</summary>
        public T HangingWall;

        public T TauY;
        public T PhiY;

        /// <summary>Phi at the base of the soil, which is without the scatter of site amplification.</summary>
        public T PhiB;
    }

    /// <summary>The parts of f_hng and f_atn that hold no coefficient.</summary>
    private struct Geometry<T>
    {
        /// <summary>f_R f_Z f_δ on the hanging wall, and 0 on the footwall.</summary>
        public T HangingWallTapers;

        /// <summary>R1 = W cos δ, the value of Rx above the rupture's bottom edge.</summary>
        public T R1;

        /// <summary>Rx / R1, the argument of f_Rx above the rupture.</summary>
        public T TowardsR1;

        /// <summary>(Rx - R1) / (R2 - R1), the argument of f_Rx beyond the rupture.</summary>
        public T TowardsR2;

        /// <summary>max(Rrup - 80, 0).</summary>
        public T AnelasticKm;
    }

    /// <summary>The parts of f_site and f_sed that hold no coefficient.</summary>
    private struct SiteTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public WallingSite<T> Soil;
        public T LnVs30;
        public T ShallowBasin;
        public T DeepBasin;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Geometry<T> Geometry;
        public SiteTerms<T> Site;

        /// <summary>The logarithm of the median PGA at the site, which is the floor of the short periods.</summary>
        public T LnPga;

        public T PgaTauY;
        public T PgaPhiB;
    }

    private sealed class Terms<T>(CoefficientTable table, bool isItalyJapan)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, isItalyJapan))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // Several terms pass from one value to another between M 4.5 and M 5.5, or between M 5.5 and M 6.5.
            T towardsModerate = Clamp(x.Magnitude - 4.5, 0, 1);
            T towardsLarge = Clamp(x.Magnitude - 5.5, 0, 1);

            // The coefficient of reverse faulting, c8, is 0 for every measure.
            T fFlt = Where(Faulting.IsNormal(x.Rake, beyond: 30), c.C9 * towardsModerate);
            T fHyp = Clamp(x.HypocenterDepth - 7, 0, 13) * Lerp(c.C17, c.C18, towardsLarge);
            T fDip = c.C19 * x.Dip * (1 - towardsModerate);
            T level = MagnitudeTerm(c, x.Magnitude) + fFlt + fHyp + fDip;

            T fM = towardsLarge * (1 + c.A2 * (x.Magnitude - 6.5));
            T phiY = Lerp(c.Phi1, c.Phi2, towardsModerate);
            return new()
            {
                Decay = new(level, spreading: c.C5 + c.C6 * x.Magnitude),
                HangingWall = c.C10 * fM,
                TauY = Lerp(c.Tau1, c.Tau2, towardsModerate),
                PhiY = phiY,
                PhiB = Sqrt(Square(phiY) - Square(Constant<T>(WallingSite<T>.AmplificationSigma))),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            Geometry<T> geometry = GeometryOf(x);
            T beforeSite = BeforeSite(pga, pgaSource, geometry, x);

            // The rock PGA, A1100, takes the Z2.5 of rock, and not the site's own as in CB08.
            T rockSite = pga.LinearSlope * (LnRockVs30 - pga.LnK1);
            T rockSediment = pga.C14 * (RockZ2p5Km - ShallowBasinKm);
            SiteTerms<T> site = SiteTermsOf(x, lnRockPga: beforeSite + rockSite + rockSediment);
            return new()
            {
                Geometry = geometry,
                Site = site,
                LnPga = beforeSite + SiteTerm(pga, site, x.Vs30, out _),
                PgaTauY = pgaSource.TauY,
                PgaPhiB = pgaSource.PhiB,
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
            T site = SiteTerm(c, shared.Site, x.Vs30, out T alpha);
            T beforeFloor = BeforeSite(c, source, shared.Geometry, x) + site;
            T lnMedian = Select(c.HasFloor > 0, Max(beforeFloor, shared.LnPga), beforeFloor);

            // Eqs. 27-32. Through nonlinear soil, the scatter of the rock PGA changes both variances.
            T tauFromPga = alpha * shared.PgaTauY;
            T phiFromPga = alpha * shared.PgaPhiB;
            T tauSquared = Square(source.TauY) + tauFromPga * (tauFromPga + c.TwiceRho * source.TauY);
            T phiSquared = Square(source.PhiY) + phiFromPga * (phiFromPga + c.TwiceRho * source.PhiB);

            // Where rho is 1 and α is near -1, the terms of tau² cancel, and rounding could leave less than 0.
            T tau = Sqrt(Max(tauSquared, 0));
            return new(lnMedian, Sqrt(tauSquared + phiSquared), tau, Sqrt(phiSquared));
        }

        /// <summary>f_mag: four lines that meet at three hinges.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude) =>
            c.C0
            + c.C1 * magnitude
            + c.C2 * Max(magnitude - 4.5, 0)
            + c.C3 * Max(magnitude - 5.5, 0)
            + c.C4 * Max(magnitude - 6.5, 0);

        [MethodImpl(Stage)]
        private static Geometry<T> GeometryOf(in Inputs<T> x)
        {
            // This far to either side f_Rx is 0 for every measure. Holding its argument within this gives the limit of
            // f_Rx where R2 equals R1.
            const double Faded = 100;

            T r1 = x.Width * CosDegrees(x.Dip);
            T r2 = 62 * x.Magnitude - 350;
            return new()
            {
                HangingWallTapers = Where(x.Rx >= 0, HangingWallTapers(x)),
                R1 = r1,
                TowardsR1 = Where(Between(x.Rx, Constant<T>(0), r1), x.Rx / r1),
                TowardsR2 = Where(x.Rx > r1, Clamp((x.Rx - r1) / (r2 - r1), -Faded, Faded)),
                AnelasticKm = Max(x.Rrup - AnelasticFromKm, 0),
            };
        }

        /// <summary>The product of the tapers of f_hng with distance, depth and dip (eqs. 7-16).</summary>
        [MethodImpl(Inline)]
        private static T HangingWallTapers(in Inputs<T> x)
        {
            // A real rupture never has an Rrup under half of Rjb, so this floor only keeps f_R finite when the inputs
            // are inconsistent.
            const double Floor = -1;

            T fR = Select(x.Rrup > 0, Max((x.Rrup - x.Rjb) / x.Rrup, Floor), 1);
            T fZ = Where(x.Ztor <= 16.66, 1 - 0.06 * x.Ztor);
            T fDip = (90 - x.Dip) * (1.0 / 45);
            return fR * fZ * fDip;
        }

        [MethodImpl(Stage)]
        private static SiteTerms<T> SiteTermsOf(in Inputs<T> x, T lnRockPga)
        {
            T lnVs30 = Log(x.Vs30);
            return new()
            {
                Soil = new(lnVs30, lnRockPga),
                LnVs30 = lnVs30,
                ShallowBasin = Min(x.Z2p5Km - ShallowBasinKm, 0),
                DeepBasin = DeepBasinScale * (1 - Exp(-0.25 * Max(x.Z2p5Km - DeepBasinKm, 0))),
            };
        }

        /// <summary>Every term but f_site and f_sed.</summary>
        [MethodImpl(Inline)]
        private static T BeforeSite(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in Geometry<T> geometry,
            in Inputs<T> x
        )
        {
            T aboveRupture = c.H1 + geometry.TowardsR1 * (c.H2 + c.H3 * geometry.TowardsR1);
            T beyondRupture = Max(1 + geometry.TowardsR2 * (c.H5 + c.H6 * geometry.TowardsR2), 0);
            T fRx = Select(x.Rx < geometry.R1, aboveRupture, beyondRupture);
            T fHng = source.HangingWall * geometry.HangingWallTapers * fRx;
            T fAtn = c.RegionalC20 * geometry.AnelasticKm;
            return source.Decay.At(LogHypot(x.Rrup, c.C7)) + fHng + fAtn;
        }

        /// <summary>f_site + f_sed, and the derivative α with respect to ln A1100.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, in SiteTerms<T> site, T vs30, out T alpha)
        {
            T isNonlinear = vs30 < c.K1;
            T lnRatio = site.LnVs30 - c.LnK1;
            T response = site.Soil.Response(c.SoilScale, out T derivative);
            alpha = Where(isNonlinear, c.K2 * derivative);

            T fSite = Select(isNonlinear, c.C11 * lnRatio + c.K2 * response, c.LinearSlope * lnRatio);
            T fSed = c.C14 * site.ShallowBasin + c.C16K3 * site.DeepBasin;
            return fSite + fSed;
        }
    }
}
