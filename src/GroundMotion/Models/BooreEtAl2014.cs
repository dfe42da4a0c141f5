using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>BSSA14: Boore, Stewart, Seyhan &amp; Atkinson (2014), the global form. Without Z1.0 it has no basin term.</summary>
public sealed class BooreEtAl2014() : Gmpe(() => new Bssa14("BSSA14", "global", regionColumn: null));

/// <summary>BSSA14-CHTR: Boore, Stewart, Seyhan &amp; Atkinson (2014), with the attenuation of China and Türkiye.</summary>
public sealed class BooreEtAl2014ChinaTurkey() : Gmpe(() => new Bssa14("BSSA14-CHTR", "China and Türkiye", "dc3_chtr"));

/// <summary>BSSA14-ITJP: Boore, Stewart, Seyhan &amp; Atkinson (2014), with the attenuation of Italy and Japan.</summary>
public sealed class BooreEtAl2014ItalyJapan() : Gmpe(() => new Bssa14("BSSA14-ITJP", "Italy and Japan", "dc3_itjp"));

internal sealed class Bssa14(string id, string region, string? regionColumn)
    : ModelDefinition(CoefficientTable.Load("bssa14"))
{
    private const double ReferenceMagnitude = 4.5,
        ReferenceDistanceKm = 1,
        ReferenceVs30 = 760,
        F3 = 0.1,
        V1 = 225,
        V2 = 300;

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
        public readonly T E0 = row["e0"],
            E1 = row["e1"],
            E2 = row["e2"],
            E3 = row["e3"],
            E4 = row["e4"],
            E5 = row["e5"],
            E6 = row["e6"],
            Mh = row["Mh"];
        public readonly T C1 = row["c1"],
            C2 = row["c2"],
            C3 = row["c3"] + (regionColumn is null ? 0 : row[regionColumn]),
            H = row["h"];
        public readonly T C = row["c"],
            LnVc = T.Log(row["Vc"] / ReferenceVs30),
            F4 = row["f4"],
            F5 = row["f5"],
            SoftnessOfRock = T.Exp(row["f5"] * (ReferenceVs30 - 360));
        public readonly T F6 = row["f6"],
            F7 = row["f7"];
        public readonly T Tau1 = row["tau1"],
            Tau2 = row["tau2"],
            Phi1 = row["phi1"],
            Phi2 = row["phi2"],
            DeltaPhiV = row["dphiV"];
        public readonly T LnR1 = T.Log(row["R1"]),
            LnR2 = T.Log(row["R2"]),
            PhiPerLnR = row["dphiR"] / T.Log(row["R2"] / row["R1"]);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Decay<T> Decay;
        public T Tau,
            Phi;
    }

    private struct SharedTerms<T>
    {
        public T LnVs30,
            Vs30Above360,
            Drive,
            DeltaZ1Km,
            LnRjb,
            SoftShare;
    }

    private sealed class Terms<T>(CoefficientTable table, string? regionColumn)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, regionColumn))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T e = T.Select(
                Faulting.IsReverse(x.Rake, 30),
                c.E3,
                T.Select(Faulting.IsNormal(x.Rake, 30), c.E2, T.Select(IsKnown(x.Rake), c.E1, c.E0))
            );
            T m = x.Magnitude - c.Mh,
                w = Clamp(x.Magnitude - 4.5, 0, 1);
            return new()
            {
                Decay = new(
                    e + m * T.Select(m <= 0, c.E4 + c.E5 * m, c.E6),
                    c.C1 + c.C2 * (x.Magnitude - ReferenceMagnitude)
                ),
                Tau = Lerp(c.Tau1, c.Tau2, w),
                Phi = Lerp(c.Phi1, c.Phi2, w),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T lnVs30 = T.Log(x.Vs30 * (1 / ReferenceVs30));
            return new()
            {
                LnVs30 = lnVs30,
                Vs30Above360 = T.Min(x.Vs30, ReferenceVs30) - 360,
                Drive = T.Log(1 + T.Exp(Rock(pga, pgaSource, x.Rjb)) * (1 / F3)),
                DeltaZ1Km = Where(
                    IsKnown(x.Z1p0Meters),
                    0.001 * (x.Z1p0Meters - T.Exp(BasinDepths.LnZ1ChiouYoungs2014(x.Vs30)))
                ),
                LnRjb = T.Log(T.Max(x.Rjb, 1)),
                SoftShare = Clamp((Math.Log(V2 / ReferenceVs30) - lnVs30) * (1 / Math.Log(V2 / V1)), 0, 1),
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
            // F_lin + F_nl + F_δz1. The table's f6 and f7 are 0 below 0.65 s.
            T f2 = c.F4 * (T.Exp(c.F5 * shared.Vs30Above360) - c.SoftnessOfRock);
            T site = c.C * T.Min(shared.LnVs30, c.LnVc) + f2 * shared.Drive + T.Min(c.F6 * shared.DeltaZ1Km, c.F7);

            T phi =
                source.Phi
                + c.PhiPerLnR * (Clamp(shared.LnRjb, c.LnR1, c.LnR2) - c.LnR1)
                - c.DeltaPhiV * shared.SoftShare;
            return new(Rock(c, source, x.Rjb) + site, Hypot(source.Tau, phi), source.Tau, phi);
        }

        /// <summary>F_E + F_P: the motion at 760 m/s.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, T rjb) =>
            source.Decay.At(LogHypot(rjb, c.H)) + c.C3 * (Hypot(rjb, c.H) - ReferenceDistanceKm);
    }
}
