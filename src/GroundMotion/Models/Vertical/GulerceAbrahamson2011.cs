using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// GA11-VH: Gülerce &amp; Abrahamson (2011), the ratio of the vertical to the average horizontal motion. Its scatter is
/// log-normal.
/// </summary>
public sealed class GulerceAbrahamson2011Ratio() : Gmpe(() => new Ga11());

internal sealed class Ga11() : ModelDefinition(CoefficientTable.Load("ga11-vh"))
{
    // These are the same for every measure. C1 is the hinge magnitude, and C4 is in km.
    private const double C1 = 6.75;
    private const double C4 = 10;
    private const double A3 = 0.0147;
    private const double A4 = 0.0334;
    private const double A5 = -0.034;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "GA11-VH",
            Name = "Gülerce & Abrahamson (2011), V/H ratio",
            Citation = "Gülerce & Abrahamson (2011), Earthquake Spectra 27(4), 1023-1047",
            Remarks =
                "The denominator is the average horizontal, and the ratio is log-normal. Both differ from KG04-VH. "
                + "The site term is driven by the rock PGA of AS08, and undoes a nonlinear horizontal site term, "
                + "so the ratio suits only a horizontal model that has one.",
            Component = Component.VerticalToAverageHorizontalRatio,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs =
                Input.Magnitude
                | Input.Rake
                | Input.Dip
                | Input.Ztor
                | Input.Width
                | Input.Rrup
                | Input.Rjb
                | Input.Rx
                | Input.Vs30,
            OptionalInputs = Input.IsAftershock,
            Ranges = [new(Input.Magnitude, 5, 8.5), new(Input.Rrup, 0, 200), new(Input.Vs30, 150, 1500)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>Table 3.</summary>
    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A1 = row["a1"];
        public readonly T A2 = row["a2"];
        public readonly T A6 = row["a6"];
        public readonly T A7 = row["a7"];
        public readonly T A8 = row["a8"];
        public readonly T A10 = row["a10"];
        public readonly T B = row["b"];
        public readonly T Vlin = row["VLIN"];

        public readonly T S1 = row["s1"];
        public readonly T S2 = row["s2"];
        public readonly T S3 = row["s3"];
        public readonly T S4 = row["s4"];

        public readonly T LnVlin = Log(row["VLIN"]);
        public readonly T SoilScale = WallingSite<T>.Scale(Log(row["VLIN"]));
        public readonly T LnV1 = Log(row.From(As08.V1));
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Decay<T> Decay;
        public T Sigma;
        public T Tau;
        public T Phi;
    }

    private struct SharedTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>ln √(Rrup² + c4²).</summary>
        public T LnR;

        public T LnVs30;
        public WallingSite<T> Soil;
    }

    /// <summary>Eqs. 1-9.</summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        private readonly As08.RockPga<T> _rockPga = new();

        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T fromHinge = x.Magnitude - C1;
            T slope = Select(fromHinge <= 0, A4, A5);
            T reverse = Where(Faulting.IsReverse(x.Rake, beyond: 30), c.A6);
            T normal = Where(Faulting.IsNormal(x.Rake, beyond: 60), c.A7);
            T level = c.A1 + slope * fromHinge + c.A8 * Square(8.5 - x.Magnitude) + reverse + normal;

            // The standard deviations pass from one coefficient to the other between M 5 and M 7.
            T towardsLarge = 0.5 * (Clamp(x.Magnitude, 5, 7) - 5);
            T phi = Lerp(c.S1, c.S2, towardsLarge);
            T tau = Lerp(c.S3, c.S4, towardsLarge);
            return new()
            {
                Decay = new(level, spreading: c.A2 + A3 * fromHinge),
                Sigma = Hypot(tau, phi),
                Tau = tau,
                Phi = phi,
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T lnRockPga = _rockPga.LnMedian(x);
            T lnVs30 = Log(x.Vs30);
            return new()
            {
                LnR = LogHypot(x.Rrup, C4),
                LnVs30 = lnVs30,
                Soil = new(lnVs30, lnRockPga),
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
            T lnRatio = source.Decay.At(shared.LnR) + SiteTerm(c, shared, x.Vs30);
            return new(lnRatio, source.Sigma, source.Tau, source.Phi);
        }

        /// <summary>
        /// f5. The term in b has the opposite sign to AS08's, because the horizontal motion is the denominator and the
        /// vertical is taken as linear.
        /// </summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, in SharedTerms<T> shared, T vs30)
        {
            T lnRelativeVs30 = Min(shared.LnVs30, c.LnV1) - c.LnVlin;
            T nonlinear = shared.Soil.Response(c.SoilScale, derivative: out _);
            T response = Select(vs30 < c.Vlin, nonlinear, WallingSite<T>.N * lnRelativeVs30);
            return c.A10 * lnRelativeVs30 - c.B * response;
        }
    }
}
