using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>BA08: Boore &amp; Atkinson (2008), with the erratum of August 2008. Without a rake it uses the unspecified mechanism.</summary>
public sealed class BooreAtkinson2008() : Gmpe(() => new Ba08(AdjustmentVersion.None));

/// <summary>BA08-TR: Boore &amp; Atkinson (2008), adjusted for Türkiye by Kargıoğlu (2012).</summary>
public sealed class BooreAtkinson2008Turkey() : Gmpe(() => new Ba08(AdjustmentVersion.Thesis));

/// <summary>BA08-TRHAZ: Boore &amp; Atkinson (2008), adjusted for Türkiye as coded in HAZ.</summary>
public sealed class BooreAtkinson2008TurkeyHaz() : Gmpe(() => new Ba08(AdjustmentVersion.Haz));

internal sealed class Ba08(AdjustmentVersion version) : ModelDefinition(version.Table("ba08"))
{
    private const double ReferenceMagnitude = 4.5;

    // 1 km for the rock PGA too, by the erratum.
    private const double ReferenceDistanceKm = 1;

    protected override ModelInfo Describe() =>
        version.Describe(
            new()
            {
                Id = "BA08",
                Name = "Boore & Atkinson (2008)",
                Citation = "Boore & Atkinson (2008), Earthquake Spectra 24(1), 99-138",
                Component = Component.GMRotI50,
                Sigmas = Sigmas.TotalTauPhi,
                Measures = Table.Measures,
                RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
                OptionalInputs = Input.Rake,
                Ranges = [new(Input.Magnitude, 5, 8), new(Input.Rjb, 0, 200), new(Input.Vs30, 180, 1300)],
            }
        );

    protected override Equations Bind<T>() => new Terms<T>(Table, version);

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C1 = row["c1"],
            C2 = row["c2"],
            C3 = row["c3"],
            H = row["h"];
        public readonly T E1 = row["e1"],
            E2 = row["e2"],
            E3 = row["e3"],
            E4 = row["e4"],
            E5 = row["e5"],
            E6 = row["e6"],
            E7 = row["e7"],
            Mh = row["Mh"];
        public readonly T Blin = row["blin"],
            B1 = row["b1"],
            B2 = row["b2"];
        public readonly T Phi = row["sigma"],
            TauU = row["tau_U"],
            SigmaTU = row["sigma_TU"],
            TauM = row["tau_M"],
            SigmaTM = row["sigma_TM"];
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        public T Fm,
            Spreading,
            Sigma,
            Tau;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, BooreAtkinsonSite<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T specified = IsKnown(x.Rake);
            T e = T.Select(
                Faulting.IsReverse(x.Rake, 30),
                c.E4,
                T.Select(Faulting.IsNormal(x.Rake, 30), c.E3, T.Select(specified, c.E2, c.E1))
            );
            T m = x.Magnitude - c.Mh;
            return new()
            {
                Fm = e + m * T.Select(m <= 0, c.E5 + c.E6 * m, c.E7) + c.Turkey.Magnitude(x.Magnitude),
                Spreading = c.C1 + c.C2 * (x.Magnitude - ReferenceMagnitude),

                // The tabulated total, which is up to 0.002 from the sum of its parts.
                Sigma = T.Select(specified, c.SigmaTM, c.SigmaTU),
                Tau = T.Select(specified, c.TauM, c.TauU),
            };
        }

        [MethodImpl(Stage)]
        public override BooreAtkinsonSite<T> Shared(
            in Coefficients<T> pga,
            in SourceTerms<T> pgaSource,
            in Inputs<T> x
        ) => new(x.Vs30, Rock(pga, pgaSource, x.Rjb));

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in BooreAtkinsonSite<T> shared,
            in Inputs<T> x
        ) => new(Rock(c, source, x.Rjb) + shared.Term(c.Blin, c.B1, c.B2), source.Sigma, source.Tau, c.Phi);

        /// <summary>F_M + F_D: the motion at 760 m/s, after geometric spreading and anelastic attenuation.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, T rjb) =>
            source.Fm + source.Spreading * LogHypot(rjb, c.H) + c.C3 * (Hypot(rjb, c.H) - ReferenceDistanceKm);
    }
}
