using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>CZ15: Cauzzi, Faccioli, Vanini &amp; Bianchini (2015), from digital records of many regions.</summary>
public sealed class CauzziEtAl2015() : Gmpe(() => new Cz15());

internal sealed class Cz15() : ModelDefinition(CoefficientTable.Load("cz15"))
{
    // The model's PGA is its spectral acceleration at this period, in seconds.
    private const double PeriodOfPga = 0.01;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "CZ15",
            Name = "Cauzzi et al. (2015), global",
            Citation =
                "Cauzzi, Faccioli, Vanini & Bianchini (2015), Bulletin of Earthquake Engineering 13(6), 1587-1612",
            Remarks = "The ranges were not confirmed from the paper.",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rrup | Input.Vs30,
            OptionalInputs = Input.Rake,
            Ranges = [new(Input.Magnitude, 4.5, 7.9), new(Input.Rrup, 0, 150), new(Input.Vs30, 150, 1500)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>
    /// What to add to the logarithm of the equation's result to have the measure in its own unit. For PGA and SA that
    /// result is a spectral displacement in cm.
    /// </summary>
    private static double LnToMeasure(IntensityMeasure measure)
    {
        if (measure.Kind == MeasureKind.Pgv)
            return 0;

        double period = measure.IsSpectral ? measure.Period : PeriodOfPga;
        return 2 * Math.Log(2 * Math.PI / period) - Units.LnGravity;
    }

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C1 = row["c1"];
        public readonly T M1 = row["m1"];
        public readonly T M2 = row["m2"];
        public readonly T R1 = row["r1"];
        public readonly T R2 = row["r2"];
        public readonly T R3 = row["r3"];
        public readonly T Bv = row["bV"];
        public readonly T LnVa = Log(row["VA"]);
        public readonly T Normal = row["fN"];
        public readonly T Reverse = row["fR"];
        public readonly T StrikeSlip = row["fSS"];

        public readonly T Tau = Ln.Of10 * row["tau"];
        public readonly T TauUnspecified = Ln.Of10 * row["tau_unspecified"];
        public readonly T Phi = Ln.Of10 * row["phi"];
        public readonly T ToMeasure = row.From(LnToMeasure);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        public Decay<T> Decay;
        public T Sigma;
        public T Tau;
    }

    /// <summary>
    /// The paper's form with a reference velocity for each period (eq. 6). It gives log₁₀, so a term that is itself a
    /// logarithm keeps its coefficient in natural logs, and the others are multiplied by ln 10.
    /// </summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, SourceTerms<T>, T>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T log10Level = c.C1 + c.M1 * x.Magnitude + c.M2 * Square(x.Magnitude) + FaultingTerm(c, x.Rake);
            T spreading = c.R1 + c.R2 * x.Magnitude;
            T tau = Select(IsKnown(x.Rake), c.Tau, c.TauUnspecified);
            return new()
            {
                Decay = new(Ln.Of10 * log10Level + c.ToMeasure, spreading),
                Sigma = Hypot(tau, c.Phi),
                Tau = tau,
            };
        }

        /// <summary>ln Vs30.</summary>
        [MethodImpl(Stage)]
        public override T Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x) => Log(x.Vs30);

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in SourceTerms<T> source, in T shared, in Inputs<T> x)
        {
            T site = c.Bv * (shared - c.LnVa);
            T lnMedian = source.Decay.At(Log(x.Rrup + c.R3)) + site;
            return new(lnMedian, source.Sigma, source.Tau, c.Phi);
        }

        /// <summary>The term of the style of faulting, in log₁₀ units. It is 0 if the rake is unknown.</summary>
        [MethodImpl(Inline)]
        private static T FaultingTerm(in Coefficients<T> c, T rake)
        {
            // The authors do not class by rake. These limits, with their uneven ends, are OpenQuake's.
            T isReverse = (rake > 30) & (rake <= 150);
            T isNormal = (rake > -150) & (rake <= -30);

            T term = Where(IsKnown(rake), c.StrikeSlip);
            term = Select(isNormal, c.Normal, term);
            return Select(isReverse, c.Reverse, term);
        }
    }
}
