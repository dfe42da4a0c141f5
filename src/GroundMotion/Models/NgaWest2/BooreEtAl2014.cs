using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// BSSA14: Boore, Stewart, Seyhan &amp; Atkinson (2014), the global form. Without Z1.0 it has no basin term.
/// </summary>
public sealed class BooreEtAl2014() : Gmpe(() => new Bssa14("BSSA14", "global", regionColumn: null));

/// <summary>
/// BSSA14-CHTR: Boore, Stewart, Seyhan &amp; Atkinson (2014), with the attenuation of China and Türkiye.
/// </summary>
public sealed class BooreEtAl2014ChinaTurkey() : Gmpe(() => new Bssa14("BSSA14-CHTR", "China and Türkiye", "dc3_chtr"));

/// <summary>
/// BSSA14-ITJP: Boore, Stewart, Seyhan &amp; Atkinson (2014), with the attenuation of Italy and Japan.
/// </summary>
public sealed class BooreEtAl2014ItalyJapan() : Gmpe(() => new Bssa14("BSSA14-ITJP", "Italy and Japan", "dc3_itjp"));

internal sealed class Bssa14(string id, string region, string? regionColumn)
    : ModelDefinition(CoefficientTable.Load("bssa14"))
{
    private const double ReferenceMagnitude = 4.5;
    private const double ReferenceDistanceKm = 1;
    private const double ReferenceVs30 = 760;
    private const double LnReferenceVs30 = Ln.Of760;

    // The nonlinear site term measures Vs30 from this velocity, and the rock PGA in units of F3, which is in g.
    private const double NonlinearVs30 = 360;
    private const double F3 = 0.1;

    // Phi falls as Vs30 goes from V2 down to V1, both in m/s.
    private const double LnV1 = Ln.Of225;
    private const double LnV2 = Ln.Of300;

    private const double KmPerMeter = 0.001;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = id,
            Name = "Boore et al. (2014), " + region,
            Citation = "Boore, Stewart, Seyhan & Atkinson (2014), Earthquake Spectra 30(3), 1057-1085",
            Remarks = "The basin term is centred on the Californian depths in every region.",
            Component = Component.RotD50,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            OptionalInputs = Input.Rake | Input.Z1p0Meters,
            Z1Relation = Z1Relation.ChiouYoungs2014,
            Ranges =
            [
                new InputRange(Input.Magnitude, 3, 7).For("normal faulting", rake => rake is > -150 and < -30),
                new(Input.Magnitude, 3, 8.5),
                new(Input.Rjb, 0, 400),
                new(Input.Vs30, 150, 1500),
                new(Input.Z1p0Meters, 0, 3000),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, regionColumn);

    private readonly struct Coefficients<T>(Row<T> row, string? regionColumn)
        where T : unmanaged, ILanes<T>
    {
        public readonly T E0 = row["e0"];
        public readonly T E1 = row["e1"];
        public readonly T E2 = row["e2"];
        public readonly T E3 = row["e3"];
        public readonly T E4 = row["e4"];
        public readonly T E5 = row["e5"];
        public readonly T E6 = row["e6"];
        public readonly T Mh = row["Mh"];

        public readonly T C1 = row["c1"];
        public readonly T C2 = row["c2"];
        public readonly T RegionalC3 = regionColumn is null ? row["c3"] : row["c3"] + row[regionColumn];
        public readonly T H = row["h"];

        public readonly T C = row["c"];
        public readonly T LnVcRatio = Log(row["Vc"] / ReferenceVs30);
        public readonly T F4 = row["f4"];
        public readonly T F5 = row["f5"];
        public readonly T SoftnessOfRock = Exp(row["f5"] * (ReferenceVs30 - NonlinearVs30));
        public readonly T F6 = row["f6"];
        public readonly T F7 = row["f7"];

        public readonly T Tau1 = row["tau1"];
        public readonly T Tau2 = row["tau2"];
        public readonly T Phi1 = row["phi1"];
        public readonly T Phi2 = row["phi2"];
        public readonly T DeltaPhiV = row["dphiV"];
        public readonly T LnR1 = Log(row["R1"]);
        public readonly T LnR2 = Log(row["R2"]);
        public readonly T PhiPerLnR = row["dphiR"] / Log(row["R2"] / row["R1"]);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>F_E, and the slope of F_P against ln R.</summary>
        public Decay<T> Decay;

        public T Tau;

        /// <summary>Phi before its changes with distance and with Vs30.</summary>
        public T Phi;
    }

    private struct SharedTerms<T>
    {
        /// <summary>ln(Vs30 / 760).</summary>
        public T LnVs30Ratio;

        /// <summary>min(Vs30, 760) - 360.</summary>
        public T Vs30Above360;

        /// <summary>ln[(PGAr + f3) / f3], where PGAr is the rock PGA.</summary>
        public T Drive;

        /// <summary>δz1: how much deeper Z1.0 is than its median at this Vs30. It is 0 if Z1.0 is unknown.</summary>
        public T DeltaZ1Km;

        public T LnRjb;

        /// <summary>How far Vs30 has gone from V2 (0) to V1 (1), on a logarithmic scale.</summary>
        public T TowardsV1;
    }

    private sealed class Terms<T>(CoefficientTable table, string? regionColumn)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, regionColumn))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T level = SourceTerm(c, x.Magnitude, x.Rake);
            T spreading = c.C1 + c.C2 * (x.Magnitude - ReferenceMagnitude);

            // The standard deviations pass from one coefficient to the other between M 4.5 and M 5.5.
            T towardsLarge = Clamp(x.Magnitude - 4.5, 0, 1);
            return new()
            {
                Decay = new(level, spreading),
                Tau = Lerp(c.Tau1, c.Tau2, towardsLarge),
                Phi = Lerp(c.Phi1, c.Phi2, towardsLarge),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T lnVs30Ratio = Log(x.Vs30 * (1 / ReferenceVs30));
            return new()
            {
                LnVs30Ratio = lnVs30Ratio,
                Vs30Above360 = Min(x.Vs30, ReferenceVs30) - NonlinearVs30,
                Drive = Log(1 + Exp(Rock(pga, pgaSource, x.Rjb)) * (1 / F3)),
                DeltaZ1Km = DeltaZ1Km(x),

                // Every R1 is beyond 1 km, so this floor only keeps the logarithm finite.
                LnRjb = Log(Max(x.Rjb, 1)),
                TowardsV1 = Clamp((LnV2 - LnReferenceVs30 - lnVs30Ratio) * (1 / (LnV2 - LnV1)), 0, 1),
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
            T site = SiteTerm(c, shared);
            T phi = Phi(c, source, shared);
            T lnMedian = Rock(c, source, x.Rjb) + site;
            return new(lnMedian, Hypot(source.Tau, phi), source.Tau, phi);
        }

        /// <summary>F_E: a constant for each mechanism, then a parabola up to the hinge and a line beyond it.</summary>
        [MethodImpl(Inline)]
        private static T SourceTerm(in Coefficients<T> c, T magnitude, T rake)
        {
            T e = Faulting.Choose(rake, beyond: 30, unspecified: c.E0, strikeSlip: c.E1, normal: c.E2, reverse: c.E3);
            T fromHinge = magnitude - c.Mh;
            T slope = Select(fromHinge <= 0, c.E4 + c.E5 * fromHinge, c.E6);
            return e + fromHinge * slope;
        }

        /// <summary>F_E + F_P: the motion at 760 m/s, after geometric spreading and anelastic attenuation.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, T rjb)
        {
            T afterSpreading = source.Decay.At(LogHypot(rjb, c.H));
            T anelastic = c.RegionalC3 * (Hypot(rjb, c.H) - ReferenceDistanceKm);
            return afterSpreading + anelastic;
        }

        /// <summary>F_lin + F_nl + F_δz1.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, in SharedTerms<T> shared)
        {
            T f2 = c.F4 * (Exp(c.F5 * shared.Vs30Above360) - c.SoftnessOfRock);
            T linear = c.C * Min(shared.LnVs30Ratio, c.LnVcRatio);
            T nonlinear = f2 * shared.Drive;

            // The table's f6 and f7 are 0 below 0.65 s.
            T basin = Min(c.F6 * shared.DeltaZ1Km, c.F7);
            return linear + nonlinear + basin;
        }

        [MethodImpl(Inline)]
        private static T DeltaZ1Km(in Inputs<T> x)
        {
            T medianMeters = Exp(BasinDepths.LnZ1ChiouYoungs2014(x.Vs30));
            return Where(IsKnown(x.Z1p0Meters), KmPerMeter * (x.Z1p0Meters - medianMeters));
        }

        /// <summary>The within-event standard deviation, which rises from R1 to R2 and falls on soft soil.</summary>
        [MethodImpl(Inline)]
        private static T Phi(in Coefficients<T> c, in SourceTerms<T> source, in SharedTerms<T> shared)
        {
            T beyondR1 = Clamp(shared.LnRjb, c.LnR1, c.LnR2) - c.LnR1;
            return source.Phi + c.PhiPerLnR * beyondR1 - c.DeltaPhiV * shared.TowardsV1;
        }
    }
}
