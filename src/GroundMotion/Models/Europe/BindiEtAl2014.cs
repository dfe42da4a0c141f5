using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>BND14: Bindi et al. (2014), for Europe and the Middle East, in its form with Rjb and Vs30.</summary>
public sealed class BindiEtAl2014() : Gmpe(() => new Bnd14());

internal sealed class Bnd14() : ModelDefinition(CoefficientTable.Load("bnd14"))
{
    private const double HingeMagnitude = 6.75;
    private const double ReferenceMagnitude = 5.5;
    private const double ReferenceDistanceKm = 1;
    private const double ReferenceVs30 = 800;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "BND14",
            Name = "Bindi et al. (2014), Europe and the Middle East",
            Citation =
                "Bindi, Massa, Luzi, Ameri, Pacor, Puglia & Augliera (2014), "
                + "Bulletin of Earthquake Engineering 12(1), 391-430; erratum: 431-448",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rjb | Input.Vs30,
            Ranges =
            [
                new(Input.Magnitude, 4, 7.6),
                new(Input.Rjb, 0, 300),
                new(Input.Vs30, 150, 1200),
                new(Input.HypocenterDepth, 0, 35),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T E1 = row["e1"];
        public readonly T C1 = row["c1"];
        public readonly T C2 = row["c2"];
        public readonly T C3 = row["c3"];
        public readonly T H = row["h"];
        public readonly T B1 = row["b1"];
        public readonly T B2 = row["b2"];
        public readonly T B3 = row["b3"];
        public readonly T Gamma = row["gamma"];
        public readonly T Normal = row["sofN"];
        public readonly T Reverse = row["sofR"];
        public readonly T StrikeSlip = row["sofS"];

        public readonly T Sigma = Ln.Of10 * Hypot(row["tau"], row["phi"]);
        public readonly T Tau = Ln.Of10 * row["tau"];
        public readonly T Phi = Ln.Of10 * row["phi"];
        public readonly T LnFromCentimeters = row.From(Units.LnFromCentimeters);
    }

    /// <summary>
    /// The paper gives log₁₀ of cm/s² or cm/s. A term that is itself a logarithm keeps its coefficient in natural logs,
    /// and the others are multiplied by ln 10.
    /// </summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, Decay<T>, T>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override Decay<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T log10Level = c.E1 + MagnitudeTerm(c, x.Magnitude) + FaultingTerm(c, x.Rake);
            T spreading = c.C1 + c.C2 * (x.Magnitude - ReferenceMagnitude);
            return new(Ln.Of10 * log10Level + c.LnFromCentimeters, spreading);
        }

        /// <summary>ln(Vs30 / 800).</summary>
        [MethodImpl(Stage)]
        public override T Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x) =>
            Log(x.Vs30 * (1 / ReferenceVs30));

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in Decay<T> source, in T shared, in Inputs<T> x)
        {
            T r = Hypot(x.Rjb, c.H);
            T anelastic = Ln.Of10 * c.C3 * (r - ReferenceDistanceKm);
            T site = c.Gamma * shared;
            return new(source.At(Log(r)) - anelastic + site, c.Sigma, c.Tau, c.Phi);
        }

        /// <summary>F_M, in log₁₀ units.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T fromHinge = magnitude - HingeMagnitude;
            return Select(fromHinge <= 0, c.B1 * fromHinge + c.B2 * Square(fromHinge), c.B3 * fromHinge);
        }

        /// <summary>The term of the style of faulting, in log₁₀ units.</summary>
        [MethodImpl(Inline)]
        private static T FaultingTerm(in Coefficients<T> c, T rake)
        {
            T unlessReverse = Select(Faulting.IsNormal(rake, beyond: 30), c.Normal, c.StrikeSlip);
            return Select(Faulting.IsReverse(rake, beyond: 30), c.Reverse, unlessReverse);
        }
    }
}
