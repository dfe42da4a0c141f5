using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>OZ04: Özbey et al. (2004), for strike-slip and normal earthquakes in northwestern Türkiye.</summary>
public sealed class OzbeyEtAl2004() : Gmpe(() => new Oz04(CoefficientTable.Load("oz04")));

internal sealed class Oz04(CoefficientTable table) : ModelDefinition(table)
{
    // The paper's site classes are D below 180 m/s, C from 180 to 360, and A and B above. The letters are not NEHRP's.
    public const double ClassDBelow = 180;
    public const double ClassCUpTo = 360;

    private const double ReferenceMagnitude = 6;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "OZ04",
            Name = "Özbey et al. (2004), northwestern Türkiye",
            Citation =
                "Özbey, Sarı, Manuel, Erdik & Fahjan (2004), Soil Dynamics and Earthquake Engineering 24, 115-125",
            Remarks =
                "No independent implementation exists to check against. "
                + "From 1.1 to 3.5 s the median falls with magnitude above about M 7.5.",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            Ranges =
            [
                new(Input.Magnitude, 5, 7.4),
                new(Input.Rjb, 0, 200),
                new(Input.Rake, 30, 150) { IsExclusion = true },
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>Table 4.</summary>
    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A = row["a"];
        public readonly T B = row["b"];
        public readonly T C = row["c"];
        public readonly T D = row["d"];
        public readonly T H = row["h"];
        public readonly T E = row["e"];
        public readonly T F = row["f"];

        public readonly T Sigma = Ln.Of10 * row["sigma_log10"];
        public readonly T LnFromCentimeters = row.From(Units.LnFromCentimeters);

        // Only a refit of the form has these.
        public readonly T Tau = Ln.Of10 * row["tau_log10", ifAbsent: 0];
        public readonly T Phi = Ln.Of10 * row["phi_log10", ifAbsent: 0];
    }

    /// <summary>Eq. 3, which gives log₁₀ of cm/s².</summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, T, NoTerms>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        /// <summary>The source term, in log₁₀ units.</summary>
        [MethodImpl(Stage)]
        public override T Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T fromReference = x.Magnitude - ReferenceMagnitude;
            return c.A + c.B * fromReference + c.C * Square(fromReference);
        }

        [MethodImpl(Stage)]
        public override NoTerms Shared(in Coefficients<T> pga, in T pgaSource, in Inputs<T> x) => default;

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in T source, in NoTerms shared, in Inputs<T> x)
        {
            T log10BeforePath = source + SiteTerm(c, x.Vs30);
            T lnMedian = Ln.Of10 * log10BeforePath + c.LnFromCentimeters + PathTerm(c, x.Rjb);
            return new(lnMedian, c.Sigma, c.Tau, c.Phi);
        }

        /// <summary>d log₁₀ √(Rjb² + h²), in natural-log units.</summary>
        [MethodImpl(Inline)]
        private static T PathTerm(in Coefficients<T> c, T rjb) => c.D * LogHypot(rjb, c.H);

        /// <summary>e G1 + f G2, in log₁₀ units. G1 marks class C, and G2 marks class D.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, T vs30) =>
            Select(vs30 < ClassDBelow, c.F, Where(vs30 <= ClassCUpTo, c.E));
    }
}
