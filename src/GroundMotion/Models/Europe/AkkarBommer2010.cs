using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// AB10: Akkar &amp; Bommer (2010), for Europe and the Middle East, with the PGA and the short periods of Bommer, Akkar
/// &amp; Drouet (2012).
/// </summary>
public sealed class AkkarBommer2010() : Gmpe(() => new Ab10());

internal sealed class Ab10() : ModelDefinition(CoefficientTable.Load("ab10"))
{
    // Stiff soil includes both of these limits.
    private const double SoftSoilBelowVs30 = 360;
    private const double RockAboveVs30 = 750;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "AB10",
            Name = "Akkar & Bommer (2010), Europe and the Middle East",
            Citation =
                "Akkar & Bommer (2010), Seismological Research Letters 81(2), 195-206; "
                + "Bommer, Akkar & Drouet (2012), Bulletin of Earthquake Engineering 10(2), 379-399",
            Remarks =
                "Its authors have replaced it with ASB14. The median jumps between site classes at 360 and 750 m/s. "
                + "The ranges were not confirmed from the paper.",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rjb | Input.Vs30,
            Ranges = [new(Input.Magnitude, 5, 7.6), new(Input.Rjb, 0, 100)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T B1 = row["b1"];
        public readonly T B2 = row["b2"];
        public readonly T B3 = row["b3"];
        public readonly T B4 = row["b4"];
        public readonly T B5 = row["b5"];
        public readonly T B6 = row["b6"];
        public readonly T B7 = row["b7"];
        public readonly T B8 = row["b8"];
        public readonly T B9 = row["b9"];
        public readonly T B10 = row["b10"];

        public readonly T Sigma = Ln.Of10 * Hypot(row["tau"], row["phi"]);
        public readonly T Tau = Ln.Of10 * row["tau"];
        public readonly T Phi = Ln.Of10 * row["phi"];
        public readonly T LnFromCentimeters = row.From(Units.LnFromCentimeters);
    }

    /// <summary>
    /// The paper gives log₁₀ of cm/s² or cm/s. The term of distance is itself a logarithm and keeps its coefficients in
    /// natural logs. The others are multiplied by ln 10.
    /// </summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, Decay<T>, NoTerms>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override Decay<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // Unlike in ASB14, a rake on a limit is dip-slip.
            T normal = Where(Within(x.Rake, -135, -45), c.B9);
            T reverse = Where(Within(x.Rake, 45, 135), c.B10);
            T log10Level = c.B1 + c.B2 * x.Magnitude + c.B3 * Square(x.Magnitude) + normal + reverse;
            T spreading = c.B4 + c.B5 * x.Magnitude;
            return new(Ln.Of10 * log10Level + c.LnFromCentimeters, spreading);
        }

        [MethodImpl(Stage)]
        public override NoTerms Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x) => default;

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in Decay<T> source, in NoTerms shared, in Inputs<T> x)
        {
            T lnMedian = source.At(LogHypot(x.Rjb, c.B6)) + Ln.Of10 * SiteTerm(c, x.Vs30);
            return new(lnMedian, c.Sigma, c.Tau, c.Phi);
        }

        /// <summary>b7 S_S + b8 S_A, in log₁₀ units. S_S marks soft soil, and S_A marks stiff soil.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, T vs30) =>
            Select(vs30 < SoftSoilBelowVs30, c.B7, Where(vs30 <= RockAboveVs30, c.B8));
    }
}
