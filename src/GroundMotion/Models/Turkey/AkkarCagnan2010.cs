using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>AC10: Akkar &amp; Çağnan (2010), for Türkiye.</summary>
public sealed class AkkarCagnan2010() : Gmpe(() => new Ac10());

internal sealed class Ac10() : ModelDefinition(CoefficientTable.Load("ac10"))
{
    private const double HingeMagnitude = 6.5;
    private const double A2 = -0.513;
    private const double A3 = -0.695;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "AC10",
            Name = "Akkar & Çağnan (2010), Türkiye",
            Citation = "Akkar & Çağnan (2010), Bulletin of the Seismological Society of America 100(6), 2978-2995",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rjb | Input.Vs30,
            Ranges = [new(Input.Magnitude, 5, 7.6), new(Input.Rjb, 0, 200), new(Input.Vs30, 180, 1300)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        // The paper gives cm/s². This gives g, which is also the unit of the rock PGA that drives the site term.
        public readonly T A1 = row["a1"] + row.From(Units.LnFromCentimeters);
        public readonly T A4 = row["a4"];
        public readonly T A5 = row["a5"];
        public readonly T A6 = row["a6"];
        public readonly T A7 = row["a7"];
        public readonly T A8 = row["a8"];
        public readonly T A9 = row["a9"];

        public readonly T Blin = row["blin"];
        public readonly T B1 = row["b1"];
        public readonly T B2 = row["b2"];

        public readonly T Tau = row["tau"];
        public readonly T Phi = row["phi"];
        public readonly T Sigma = Hypot(row["tau"], row["phi"]);
    }

    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, Decay<T>, BooreAtkinsonSite<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override Decay<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T level = MagnitudeTerm(c, x.Magnitude) + FaultingTerm(c, x.Rake);
            T spreading = c.A5 + c.A6 * (x.Magnitude - HingeMagnitude);
            return new(level, spreading);
        }

        [MethodImpl(Stage)]
        public override BooreAtkinsonSite<T> Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x) =>
            new(x.Vs30, lnRockPga: Rock(pga, pgaSource, x.Rjb));

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in Decay<T> source,
            in BooreAtkinsonSite<T> shared,
            in Inputs<T> x
        )
        {
            T lnMedian = Rock(c, source, x.Rjb) + shared.Term(c.Blin, c.B1, c.B2);
            return new(lnMedian, c.Sigma, c.Tau, c.Phi);
        }

        /// <summary>The scaling with magnitude, whose linear part changes its slope at the hinge.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T fromHinge = magnitude - HingeMagnitude;
            T slope = Select(fromHinge <= 0, A2, A3);
            return c.A1 + slope * fromHinge + c.A4 * Square(8.5 - magnitude);
        }

        /// <summary>a8 F_N + a9 F_R.</summary>
        [MethodImpl(Inline)]
        private static T FaultingTerm(in Coefficients<T> c, T rake) =>
            Where(Faulting.IsNormal(rake, beyond: 45), c.A8) + Where(Faulting.IsReverse(rake, beyond: 45), c.A9);

        /// <summary>ln Y_ref: the motion at 760 m/s, after geometric spreading along the path.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in Decay<T> source, T rjb) => source.At(LogHypot(rjb, c.A7));
    }
}
