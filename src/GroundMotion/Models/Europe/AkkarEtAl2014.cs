using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>ASB14: Akkar, Sandıkkaya &amp; Bommer (2014), for Europe and the Middle East, in Rjb.</summary>
public sealed class AkkarEtAl2014() : Gmpe(() => new Asb14("ASB14", Input.Rjb));

/// <summary>ASB14-REPI: Akkar, Sandıkkaya &amp; Bommer (2014), in epicentral distance.</summary>
public sealed class AkkarEtAl2014Repi() : Gmpe(() => new Asb14("ASB14-REPI", Input.Repi));

/// <summary>ASB14-RHYP: Akkar, Sandıkkaya &amp; Bommer (2014), in hypocentral distance.</summary>
public sealed class AkkarEtAl2014Rhypo() : Gmpe(() => new Asb14("ASB14-RHYP", Input.Rhypo));

internal sealed class Asb14(string id, Input distance) : ModelDefinition(CoefficientTable.Load(id.ToLowerInvariant()))
{
    // These are the same for every measure and for all three distances. C1 is the hinge magnitude, and A6 is in km.
    private const double C1 = 6.75;
    private const double A2 = 0.0029;
    private const double A5 = 0.2529;
    private const double A6 = 7.5;
    private const double A7 = -0.5096;

    // The quadratic term is 0 at this magnitude.
    private const double QuadraticMagnitude = 8.5;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = id,
            Name = $"Akkar et al. (2014), Europe and the Middle East, in {distance}",
            Citation = "Akkar, Sandıkkaya & Bommer (2014), Bulletin of Earthquake Engineering 12(1), 359-387",
            Remarks = "The data end at M 7.6.",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | distance | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4, 8), new(distance, 0, 200), new(Input.Vs30, 150, 1200)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, distance);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A1 = row["a1"];
        public readonly T A3 = row["a3"];
        public readonly T A4 = row["a4"];
        public readonly T A8 = row["a8"];
        public readonly T A9 = row["a9"];

        public readonly T B1 = row["b1"];
        public readonly T B2 = row["b2"];

        public readonly T Tau = row["tau"];
        public readonly T Phi = row["phi"];
        public readonly T Sigma = Hypot(row["tau"], row["phi"]);
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>ln √(R² + a6²).</summary>
        public T LnR;

        public SandikkayaSite<T> Site;
    }

    private sealed class Terms<T>(CoefficientTable table, Input distance)
        : Equations<T, Coefficients<T>, Decay<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override Decay<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T level = MagnitudeTerm(c, x.Magnitude) + FaultingTerm(c, x.Rake);
            T spreading = c.A4 + A5 * (x.Magnitude - C1);
            return new(level, spreading);
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x)
        {
            T lnR = LogHypot(Distance(x), A6);
            T lnRockPga = pgaSource.At(lnR);
            return new() { LnR = lnR, Site = new(x.Vs30, lnRockPga) };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in Decay<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T rock = source.At(shared.LnR);
            T site = shared.Site.Term(c.B1, c.B2);
            return new(rock + site, c.Sigma, c.Tau, c.Phi);
        }

        /// <summary>The scaling with magnitude, whose linear part changes its slope at the hinge.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T fromHinge = magnitude - C1;
            T slope = Select(fromHinge <= 0, A2, A7);
            return c.A1 + slope * fromHinge + c.A3 * Square(QuadraticMagnitude - magnitude);
        }

        /// <summary>a8 F_N + a9 F_R.</summary>
        [MethodImpl(Inline)]
        private static T FaultingTerm(in Coefficients<T> c, T rake) =>
            Where(Faulting.IsNormal(rake, beyond: 45), c.A8) + Where(Faulting.IsReverse(rake, beyond: 45), c.A9);

        /// <summary>R: the distance that this variant's table was fitted in.</summary>
        [MethodImpl(Inline)]
        private T Distance(in Inputs<T> x) =>
            distance switch
            {
                Input.Rjb => x.Rjb,
                Input.Repi => x.Repi,
                _ => x.Rhypo,
            };
    }
}
