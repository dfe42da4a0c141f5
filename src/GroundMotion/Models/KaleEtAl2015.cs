using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>KAAH15: Kale, Akkar, Ansari &amp; Hamzehloo (2015), for Türkiye.</summary>
public sealed class KaleEtAl2015()
    : Gmpe(() => new Kaah15(new("KAAH15", "Türkiye", C1: 6.75, B2: 0.193, B5: 0.17, B7: -0.354)));

/// <summary>KAAH15-IR: Kale, Akkar, Ansari &amp; Hamzehloo (2015), for Iran.</summary>
public sealed class KaleEtAl2015Iran()
    : Gmpe(() => new Kaah15(new("KAAH15-IR", "Iran", C1: 7.0, B2: 0.047, B5: 0.05, B7: 0.042)));

internal sealed class Kaah15(Kaah15.Region region)
    : ModelDefinition(CoefficientTable.Load(region.Id.ToLowerInvariant()))
{
    private const double B6 = 8,
        AnelasticFromKm = 80;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = region.Id,
            Name = "Kale et al. (2015), " + region.Name,
            Citation =
                "Kale, Akkar, Ansari & Hamzehloo (2015), Bulletin of the Seismological Society of America 105(2A), 963-980",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rjb | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4, 8), new(Input.Rjb, 0, 200), new(Input.Vs30, 150, 1200)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, region);

    /// <summary>A region's coefficients that do not depend on the measure.</summary>
    internal readonly record struct Region(string Id, string Name, double C1, double B2, double B5, double B7);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T B1 = row["b1"],
            B3 = row["b3"],
            B4 = row["b4"],
            B8 = row["b8"],
            B9 = row["b9"],
            B10 = row["b10"],
            Sb1 = row["sb1"],
            Sb2 = row["sb2"];
        public readonly T A1 = row["a1"],
            A2 = row["a2"],
            Sd1 = row["sd1"],
            Sd2 = row["sd2"],
            SdTotal = Hypot(row["sd1"], row["sd2"]);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Decay<T> Decay;
        public T W;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public T LnR,
            FarDistance;
        public SandikkayaSite<T> Site;
    }

    private sealed class Terms<T>(CoefficientTable table, Region region)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T m = x.Magnitude - region.C1;
            T mechanism = Where(Faulting.IsNormal(x.Rake, 45), c.B8) + Where(Faulting.IsReverse(x.Rake, 45), c.B9);
            return new()
            {
                Decay = new(
                    c.B1 + T.Select(m <= 0, region.B2, region.B7) * m + c.B3 * Square(8.5 - x.Magnitude) + mechanism,
                    c.B4 + region.B5 * m
                ),
                W = Lerp(c.A1, c.A2, Clamp(2 * (x.Magnitude - 6), 0, 1)),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T lnR = LogHypot(x.Rjb, B6),
                far = T.Max(x.Rjb - AnelasticFromKm, 0);
            return new()
            {
                LnR = lnR,
                FarDistance = far,
                Site = new(x.Vs30, pgaSource.Decay.At(lnR) + pga.B10 * far),
            };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        ) =>
            new(
                source.Decay.At(shared.LnR) + c.B10 * shared.FarDistance + shared.Site.Term(c.Sb1, c.Sb2),
                source.W * c.SdTotal,
                source.W * c.Sd2,
                source.W * c.Sd1
            );
    }
}
