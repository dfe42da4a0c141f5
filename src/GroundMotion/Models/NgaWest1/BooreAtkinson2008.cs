using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// BA08: Boore &amp; Atkinson (2008), with the erratum of August 2008. Without a rake it uses the unspecified
/// mechanism.
/// </summary>
public sealed class BooreAtkinson2008() : Gmpe(() => new Ba08(AdjustmentVersion.None));

/// <summary>BA08-TR: Boore &amp; Atkinson (2008), adjusted for Türkiye by Kargıoğlu (2012).</summary>
public sealed class BooreAtkinson2008Turkey() : Gmpe(() => new Ba08(AdjustmentVersion.Thesis));

/// <summary>BA08-TRHAZ: Boore &amp; Atkinson (2008), adjusted for Türkiye as coded in HAZ.</summary>
public sealed class BooreAtkinson2008TurkeyHaz() : Gmpe(() => new Ba08(AdjustmentVersion.Haz));

internal sealed class Ba08(AdjustmentVersion version) : ModelDefinition(version.Table("ba08"))
{
    private const double ReferenceMagnitude = 4.5;

    // By the erratum, this is 1 km for the rock PGA too.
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
        public readonly T C1 = row["c1"];
        public readonly T C2 = row["c2"];
        public readonly T C3 = row["c3"];
        public readonly T H = row["h"];

        public readonly T E1 = row["e1"];
        public readonly T E2 = row["e2"];
        public readonly T E3 = row["e3"];
        public readonly T E4 = row["e4"];
        public readonly T E5 = row["e5"];
        public readonly T E6 = row["e6"];
        public readonly T E7 = row["e7"];
        public readonly T Mh = row["Mh"];

        public readonly T Blin = row["blin"];
        public readonly T B1 = row["b1"];
        public readonly T B2 = row["b2"];

        // U is for an unspecified mechanism, and M is for a specified one.
        public readonly T Phi = row["sigma"];
        public readonly T TauU = row["tau_U"];
        public readonly T SigmaTU = row["sigma_TU"];
        public readonly T TauM = row["tau_M"];
        public readonly T SigmaTM = row["sigma_TM"];

        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        /// <summary>F_M.</summary>
        public T Level;

        /// <summary>The slope of F_D against ln R.</summary>
        public T Spreading;

        public T Sigma;
        public T Tau;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, BooreAtkinsonSite<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T isSpecified = IsKnown(x.Rake);
            return new()
            {
                Level = SourceTerm(c, x.Magnitude, x.Rake) + c.Turkey.Magnitude(x.Magnitude),
                Spreading = c.C1 + c.C2 * (x.Magnitude - ReferenceMagnitude),

                // This is the tabulated total, which differs from √(tau² + phi²) by up to 0.002.
                Sigma = Select(isSpecified, c.SigmaTM, c.SigmaTU),
                Tau = Select(isSpecified, c.TauM, c.TauU),
            };
        }

        [MethodImpl(Stage)]
        public override BooreAtkinsonSite<T> Shared(
            in Coefficients<T> pga,
            in SourceTerms<T> pgaSource,
            in Inputs<T> x
        ) => new(x.Vs30, lnRockPga: Rock(pga, pgaSource, x.Rjb));

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in BooreAtkinsonSite<T> shared,
            in Inputs<T> x
        )
        {
            T lnMedian = Rock(c, source, x.Rjb) + shared.Term(c.Blin, c.B1, c.B2);
            return new(lnMedian, source.Sigma, source.Tau, c.Phi);
        }

        /// <summary>F_M: a constant for each mechanism, then a parabola up to the hinge and a line beyond it.</summary>
        [MethodImpl(Inline)]
        private static T SourceTerm(in Coefficients<T> c, T magnitude, T rake)
        {
            T e = Faulting.Choose(rake, beyond: 30, unspecified: c.E1, strikeSlip: c.E2, normal: c.E3, reverse: c.E4);
            T fromHinge = magnitude - c.Mh;
            T slope = Select(fromHinge <= 0, c.E5 + c.E6 * fromHinge, c.E7);
            return e + fromHinge * slope;
        }

        /// <summary>F_M + F_D: the motion at 760 m/s, after geometric spreading and anelastic attenuation.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, T rjb)
        {
            T spreading = source.Spreading * LogHypot(rjb, c.H);
            T anelastic = c.C3 * (Hypot(rjb, c.H) - ReferenceDistanceKm);
            return source.Level + spreading + anelastic;
        }
    }
}
