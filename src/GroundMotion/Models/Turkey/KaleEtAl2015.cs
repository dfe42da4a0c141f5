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
    // This is in km, and is the same for every measure and for both regions.
    private const double B6 = 8;

    private const double AnelasticFromKm = 80;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = region.Id,
            Name = "Kale et al. (2015), " + region.Name,
            Citation =
                "Kale, Akkar, Ansari & Hamzehloo (2015), "
                + "Bulletin of the Seismological Society of America 105(2A), 963-980",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rjb | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4, 8), new(Input.Rjb, 0, 200), new(Input.Vs30, 150, 1200)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, region);

    /// <summary>A region's coefficients that do not depend on the measure. C1 is the hinge magnitude.</summary>
    internal readonly record struct Region(string Id, string Name, double C1, double B2, double B5, double B7);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T B1 = row["b1"];
        public readonly T B3 = row["b3"];
        public readonly T B4 = row["b4"];
        public readonly T B8 = row["b8"];
        public readonly T B9 = row["b9"];
        public readonly T B10 = row["b10"];

        public readonly T Sb1 = row["sb1"];
        public readonly T Sb2 = row["sb2"];

        public readonly T A1 = row["a1"];
        public readonly T A2 = row["a2"];
        public readonly T Sd1 = row["sd1"];
        public readonly T Sd2 = row["sd2"];
        public readonly T SdTotal = Hypot(row["sd1"], row["sd2"]);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Decay<T> Decay;

        /// <summary>w, which scales the standard deviations.</summary>
        public T SigmaWeight;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>ln √(Rjb² + b6²).</summary>
        public T LnR;

        /// <summary>The part of Rjb beyond 80 km.</summary>
        public T FarDistance;

        public SandikkayaSite<T> Site;
    }

    private sealed class Terms<T>(CoefficientTable table, Region region)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T level = MagnitudeTerm(c, x.Magnitude) + FaultingTerm(c, x.Rake);
            T spreading = c.B4 + region.B5 * (x.Magnitude - region.C1);

            // The weight passes from a1 to a2 between M 6 and M 6.5.
            T towardsLarge = Clamp(2 * (x.Magnitude - 6), 0, 1);
            return new() { Decay = new(level, spreading), SigmaWeight = Lerp(c.A1, c.A2, towardsLarge) };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T lnR = LogHypot(x.Rjb, B6);
            T farDistance = Max(x.Rjb - AnelasticFromKm, 0);
            return new()
            {
                LnR = lnR,
                FarDistance = farDistance,
                Site = new(x.Vs30, lnRockPga: Rock(pga, pgaSource, lnR, farDistance)),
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
            T rock = Rock(c, source, shared.LnR, shared.FarDistance);
            T site = shared.Site.Term(c.Sb1, c.Sb2);
            T weight = source.SigmaWeight;
            return new(rock + site, sigma: weight * c.SdTotal, tau: weight * c.Sd2, phi: weight * c.Sd1);
        }

        /// <summary>The scaling with magnitude, whose linear part changes its slope at the hinge.</summary>
        [MethodImpl(Inline)]
        private T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T fromHinge = magnitude - region.C1;
            T slope = Select(fromHinge <= 0, region.B2, region.B7);
            return c.B1 + slope * fromHinge + c.B3 * Square(8.5 - magnitude);
        }

        /// <summary>b8 F_N + b9 F_R.</summary>
        [MethodImpl(Inline)]
        private static T FaultingTerm(in Coefficients<T> c, T rake) =>
            Where(Faulting.IsNormal(rake, beyond: 45), c.B8) + Where(Faulting.IsReverse(rake, beyond: 45), c.B9);

        /// <summary>ln Y_ref: the motion at 750 m/s, after geometric spreading and anelastic attenuation.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, T lnR, T farDistance) =>
            source.Decay.At(lnR) + c.B10 * farDistance;
    }
}
