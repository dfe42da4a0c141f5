using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>AC10: Akkar &amp; Çağnan (2010), for Türkiye.</summary>
public sealed class AkkarCagnan2010() : Gmpe(() => new Ac10());

internal sealed class Ac10() : ModelDefinition(CoefficientTable.Load("ac10"))
{
    private const double HingeMagnitude = 6.5,
        A2 = -0.513,
        A3 = -0.695;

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
        // In g, which is also the unit of the rock PGA that drives the site term.
        public readonly T A1 = row["a1"] + row.From(Units.LnFromCentimeters);
        public readonly T A4 = row["a4"],
            A5 = row["a5"],
            A6 = row["a6"],
            A7 = row["a7"],
            A8 = row["a8"],
            A9 = row["a9"];
        public readonly T Blin = row["blin"],
            B1 = row["b1"],
            B2 = row["b2"];
        public readonly T Tau = row["tau"],
            Phi = row["phi"],
            Sigma = Hypot(row["tau"], row["phi"]);
    }

    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, Decay<T>, BooreAtkinsonSite<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override Decay<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T m = x.Magnitude - HingeMagnitude;
            T mechanism = Where(Faulting.IsNormal(x.Rake, 45), c.A8) + Where(Faulting.IsReverse(x.Rake, 45), c.A9);
            return new(
                c.A1 + T.Select(m <= 0, A2, A3) * m + c.A4 * Square(8.5 - x.Magnitude) + mechanism,
                c.A5 + c.A6 * m
            );
        }

        [MethodImpl(Stage)]
        public override BooreAtkinsonSite<T> Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x) =>
            new(x.Vs30, pgaSource.At(LogHypot(x.Rjb, pga.A7)));

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in Decay<T> source,
            in BooreAtkinsonSite<T> shared,
            in Inputs<T> x
        ) => new(source.At(LogHypot(x.Rjb, c.A7)) + shared.Term(c.Blin, c.B1, c.B2), c.Sigma, c.Tau, c.Phi);
    }
}
