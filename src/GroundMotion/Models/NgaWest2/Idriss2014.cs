using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>I14: Idriss (2014), for sites of 450 m/s and stiffer.</summary>
public sealed class Idriss2014() : Gmpe(() => new I14());

internal sealed class I14() : ModelDefinition(CoefficientTable.Load("i14"))
{
    private const double HingeMagnitude = 6.75;
    private const double NearFieldKm = 10;
    private const double StiffestVs30 = 1200;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "I14",
            Name = "Idriss (2014)",
            Citation = "Idriss (2014), Earthquake Spectra 30(3), 1155-1177",
            Remarks = "It is for sites of 450 m/s and stiffer only, and has no term for nonlinear soil.",
            Component = Component.RotD50,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rrup | Input.Vs30,
            Ranges =
            [
                new(Input.Magnitude, 5, 8.5),
                new(Input.Rrup, 0, 150),
                new(Input.Vs30, 450, double.PositiveInfinity),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>The part of sigma that depends on the period. PGA uses the value at 0.05 s.</summary>
    private static double SigmaOfPeriod(IntensityMeasure measure) =>
        1.18 + 0.035 * Math.Log(Math.Clamp(measure.Period, 0.05, 3));

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        // These hold up to the hinge magnitude.
        public readonly T Alpha1Low = row["alpha1_lo"];
        public readonly T Alpha2Low = row["alpha2_lo"];
        public readonly T Beta1Low = row["beta1_lo"];
        public readonly T Beta2Low = row["beta2_lo"];

        // These hold above it.
        public readonly T Alpha1High = row["alpha1_hi"];
        public readonly T Alpha2High = row["alpha2_hi"];
        public readonly T Beta1High = row["beta1_hi"];
        public readonly T Beta2High = row["beta2_hi"];

        // The paper's phi is the coefficient of reverse faulting, and not a standard deviation.
        public readonly T Alpha3 = row["alpha3"];
        public readonly T Xi = row["xi"];
        public readonly T Gamma = row["gamma"];
        public readonly T Phi = row["phi"];

        public readonly T Sigma0 = row.From(SigmaOfPeriod);
    }

    private struct SourceTerms<T>
    {
        /// <summary>α1 + α2 M + α3 (8.5 - M)² + φ F.</summary>
        public T Level;

        /// <summary>β1 + β2 M.</summary>
        public T Spreading;

        public T Sigma;
    }

    private struct SharedTerms<T>
    {
        /// <summary>ln(Rrup + 10).</summary>
        public T LnDistance;

        /// <summary>ln min(Vs30, 1200).</summary>
        public T LnVs30;
    }

    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T magnitude = x.Magnitude;
            T isLow = magnitude <= HingeMagnitude;
            T linear = Select(isLow, c.Alpha1Low + c.Alpha2Low * magnitude, c.Alpha1High + c.Alpha2High * magnitude);
            T reverse = Where(Faulting.IsReverse(x.Rake, beyond: 30), c.Phi);
            return new()
            {
                Level = linear + c.Alpha3 * Square(8.5 - magnitude) + reverse,
                Spreading = Select(isLow, c.Beta1Low + c.Beta2Low * magnitude, c.Beta1High + c.Beta2High * magnitude),
                Sigma = c.Sigma0 - 0.06 * Clamp(magnitude, 5, 7.5),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x) =>
            new() { LnDistance = Log(x.Rrup + NearFieldKm), LnVs30 = Log(Min(x.Vs30, StiffestVs30)) };

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T path = c.Gamma * x.Rrup - source.Spreading * shared.LnDistance;
            T site = c.Xi * shared.LnVs30;
            return Motion.WithTotal(source.Level + path + site, source.Sigma);
        }
    }
}
