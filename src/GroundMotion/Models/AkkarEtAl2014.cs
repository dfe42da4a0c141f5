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
    private const double C1 = 6.75,
        A2 = 0.0029,
        A5 = 0.2529,
        A6 = 7.5,
        A7 = -0.5096;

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
        public readonly T A1 = row["a1"],
            A3 = row["a3"],
            A4 = row["a4"],
            A8 = row["a8"],
            A9 = row["a9"],
            B1 = row["b1"],
            B2 = row["b2"];
        public readonly T Tau = row["tau"],
            Phi = row["phi"],
            Sigma = Hypot(row["tau"], row["phi"]);
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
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
            T m = x.Magnitude - C1;
            T mechanism = Where(Faulting.IsNormal(x.Rake, 45), c.A8) + Where(Faulting.IsReverse(x.Rake, 45), c.A9);
            return new(
                c.A1 + T.Select(m <= 0, A2, A7) * m + c.A3 * Square(8.5 - x.Magnitude) + mechanism,
                c.A4 + A5 * m
            );
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x)
        {
            T lnR = LogHypot(
                distance == Input.Rjb ? x.Rjb
                    : distance == Input.Repi ? x.Repi
                    : x.Rhypo,
                A6
            );
            return new() { LnR = lnR, Site = new(x.Vs30, pgaSource.At(lnR)) };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in Decay<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        ) => new(source.At(shared.LnR) + shared.Site.Term(c.B1, c.B2), c.Sigma, c.Tau, c.Phi);
    }
}
