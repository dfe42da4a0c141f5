using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>AS97: Abrahamson &amp; Silva (1997), horizontal motion.</summary>
public sealed class AbrahamsonSilva1997() : Gmpe(() => new As97(As97.Variant.Horizontal));

/// <summary>AS97-V: Abrahamson &amp; Silva (1997), vertical motion.</summary>
public sealed class AbrahamsonSilva1997Vertical() : Gmpe(() => new As97(As97.Variant.Vertical));

internal sealed class As97(As97.Variant variant) : ModelDefinition(CoefficientTable.Load(variant.Table))
{
    private const double HingeMagnitude = 6.4;

    // A larger magnitude is taken as this, as in Abrahamson's program.
    private const double LargestMagnitude = 8.5;

    // The paper has no numerical rule for its dummy variables. These limits, and those of the rake, are the ones that
    // OpenSHA records as agreed with Abrahamson.
    private const double DeepSoilUpToVs30 = 400;
    private const double SteepestDipWithHangingWall = 70;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = variant.Id,
            Name = "Abrahamson & Silva (1997), " + variant.Subject,
            Citation = "Abrahamson & Silva (1997), Seismological Research Letters 68(1), 94-127",
            Remarks =
                "The median jumps from deep soil to rock above 400 m/s. "
                + "The classes of site, mechanism and hanging wall are OpenSHA's. "
                + "OpenQuake has others, and its results are up to 0.9 in ln units from ours.",
            Component = variant.Component,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Dip | Input.Rrup | Input.Rx | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4.5, 8), new(Input.Rrup, 0, 200)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, variant);

    /// <summary>One of the paper's two models, with its coefficients that are the same for every measure.</summary>
    internal sealed record Variant(string Id, string Table, string Subject, Component Component)
    {
        public static Variant Horizontal { get; } =
            new("AS97", "as97", "horizontal motion", Component.GeometricMean)
            {
                A2 = 0.512,
                A4 = -0.144,
                A13 = 0.17,
                C5 = 0.03,
                N = 2,
            };

        public static Variant Vertical { get; } =
            new("AS97-V", "as97-v", "vertical motion", Component.Vertical)
            {
                A2 = 0.909,
                A4 = 0.275,
                A13 = 0.06,
                C5 = 0.3,
                N = 3,
            };

        public double A2 { get; private init; }

        public double A4 { get; private init; }

        public double A13 { get; private init; }

        public double C5 { get; private init; }

        /// <summary>The power of 8.5 - M, which is 2 or 3.</summary>
        public int N { get; private init; }
    }

    private readonly struct Coefficients<T>(Row<T> row, Variant variant)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A1 = row["a1"];
        public readonly T A3 = row["a3"];
        public readonly T A5 = row["a5"];
        public readonly T A6 = row["a6"];
        public readonly T A9 = row["a9"];
        public readonly T A10 = row["a10"];
        public readonly T A11 = row["a11"];
        public readonly T A12 = row["a12"];
        public readonly T C4 = row["c4"];
        public readonly T B5 = row["b5"];
        public readonly T B6 = row["b6"];

        public readonly T A2 = Constant<T>(variant.A2);
        public readonly T A4 = Constant<T>(variant.A4);
        public readonly T A13 = Constant<T>(variant.A13);
        public readonly T C5 = Constant<T>(variant.C5);
        public readonly T N = Constant<T>(variant.N);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>f1 + F f3.</summary>
        public Decay<T> Decay;

        /// <summary>f4 without its taper with distance.</summary>
        public T HangingWall;

        public T Sigma;
    }

    private struct SharedTerms<T>
    {
        /// <summary>HW times the taper of f4 with distance.</summary>
        public T HangingWallTaper;

        /// <summary>ln(P + c5), where P is the median PGA on rock, in the model's own component.</summary>
        public T LnRockShaking;
    }

    /// <summary>Eqs. 3-10 and 13.</summary>
    private sealed class Terms<T>(CoefficientTable table, Variant variant)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, variant))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T magnitude = Min(x.Magnitude, LargestMagnitude);
            T level = MagnitudeTerm(c, magnitude) + FaultingTerm(c, magnitude, x.Rake);
            T spreading = c.A3 + c.A13 * (magnitude - HingeMagnitude);
            return new()
            {
                Decay = new(level, spreading),
                HangingWall = c.A9 * Clamp(magnitude - 5.5, 0, 1),
                Sigma = c.B5 - c.B6 * Clamp(magnitude - 5, 0, 2),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T taper = HangingWallTaper(x);
            T rockPga = Exp(Rock(pga, pgaSource, taper, x.Rrup));
            return new() { HangingWallTaper = taper, LnRockShaking = Log(rockPga + pga.C5) };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T rock = Rock(c, source, shared.HangingWallTaper, x.Rrup);
            T soil = Where(x.Vs30 <= DeepSoilUpToVs30, c.A10 + c.A11 * shared.LnRockShaking);
            return Motion.WithTotal(rock + soil, source.Sigma);
        }

        /// <summary>f1 without its distance.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T fromHinge = magnitude - HingeMagnitude;
            T slope = Select(fromHinge <= 0, c.A2, c.A4);
            T belowLargest = LargestMagnitude - magnitude;
            T squared = Square(belowLargest);
            T toTheN = Select(c.N > 2, squared * belowLargest, squared);
            return c.A1 + slope * fromHinge + c.A12 * toTheN;
        }

        /// <summary>F f3. F is 1 for reverse faulting, 0.5 for reverse-oblique faulting, and otherwise 0.</summary>
        [MethodImpl(Inline)]
        private static T FaultingTerm(in Coefficients<T> c, T magnitude, T rake)
        {
            T ifOblique = Where(Within(rake, 22.5, 157.5), 0.5);
            T f = Select(Within(rake, 67.5, 112.5), 1, ifOblique);

            // The printed equation lacks the factor (M - 5.8), which every implementation has.
            T towardsLarge = Clamp((magnitude - 5.8) * (1 / 0.6), 0, 1);
            return f * Lerp(c.A5, c.A6, towardsLarge);
        }

        /// <summary>On the hanging wall, this rises to 1 from 4 to 8 km, and falls to 0 from 18 to 25 km.</summary>
        [MethodImpl(Inline)]
        private static T HangingWallTaper(in Inputs<T> x)
        {
            T isOnHangingWall = (x.Rx > 0) & (x.Dip <= SteepestDipWithHangingWall);
            T rising = (x.Rrup - 4) * (1.0 / 4);
            T falling = (25 - x.Rrup) * (1.0 / 7);
            return Where(isOnHangingWall, Clamp(Min(rising, falling), 0, 1));
        }

        /// <summary>The motion on rock: f1 + F f3 + HW f4.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, T hangingWallTaper, T rrup) =>
            source.Decay.At(LogHypot(rrup, c.C4)) + source.HangingWall * hangingWallTaper;
    }
}
