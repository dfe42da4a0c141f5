using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>ID08: Idriss (2008), for sites of 450 m/s and stiffer.</summary>
public sealed class Idriss2008() : Gmpe(() => new Id08(AdjustmentVersion.None));

/// <summary>ID08-TR: Idriss (2008), adjusted for Türkiye by Kargıoğlu (2012).</summary>
public sealed class Idriss2008Turkey() : Gmpe(() => new Id08(AdjustmentVersion.Thesis));

/// <summary>ID08-TRHAZ: Idriss (2008), adjusted for Türkiye as coded in HAZ.</summary>
public sealed class Idriss2008TurkeyHaz() : Gmpe(() => new Id08(AdjustmentVersion.Haz));

internal sealed class Id08(AdjustmentVersion version) : ModelDefinition(version.Table("id08"))
{
    private const double HingeMagnitude = 6.75,
        HardRockVs30 = 900;

    protected override ModelInfo Describe() =>
        version.Describe(
            new()
            {
                Id = "ID08",
                Name = "Idriss (2008)",
                Citation = "Idriss (2008), Earthquake Spectra 24(1), 217-242",
                Component = Component.GMRotI50,
                Sigmas = Sigmas.Total,
                Measures = Table.Measures,
                RequiredInputs = Input.Magnitude | Input.Rake | Input.Rrup | Input.Vs30,
                Ranges =
                [
                    Faulting.NgaDipSlipMagnitudes,
                    new(Input.Magnitude, 5, 8.5),
                    new(Input.Rrup, 0, 200),
                    new(Input.Vs30, 450, double.PositiveInfinity),
                ],
            }
        );

    protected override Equations Bind<T>() => new Terms<T>(Table, version);

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
        where T : unmanaged, ILanes<T>
    {
        public readonly T Alpha1Low = row["alpha1_lo"],
            Alpha2Low = row["alpha2_lo"],
            Beta1Low = row["beta1_lo"],
            Beta2Low = row["beta2_lo"];
        public readonly T Alpha1High = row["alpha1_hi"],
            Alpha2High = row["alpha2_hi"],
            Beta1High = row["beta1_hi"],
            Beta2High = row["beta2_hi"];
        public readonly T Gamma = row["gamma"],
            Phi = row["phi"],
            DeltaAlpha1 = row["dalpha1"];
        public readonly T Sigma0 = row.From(measure => 1.28 + 0.05 * Math.Log(Math.Clamp(measure.Period, 0.05, 3)));
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        public T Constant,
            Spreading,
            Sigma;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, T>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T m = x.Magnitude,
                low = m <= HingeMagnitude;
            return new()
            {
                Constant =
                    T.Select(low, c.Alpha1Low + c.Alpha2Low * m, c.Alpha1High + c.Alpha2High * m)
                    + Where(Faulting.IsReverse(x.Rake, 30), c.Phi)
                    + c.Turkey.Magnitude(m),
                Spreading = T.Select(low, c.Beta1Low + c.Beta2Low * m, c.Beta1High + c.Beta2High * m),
                Sigma = c.Sigma0 - 0.08 * Clamp(m, 5, 7.5),
            };
        }

        /// <summary>ln(Rrup + 10).</summary>
        [MethodImpl(Stage)]
        public override T Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x) =>
            T.Log(x.Rrup + 10);

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in T shared,
            in Inputs<T> x
        ) =>
            Motion.WithTotal(
                source.Constant
                    - source.Spreading * shared
                    + c.Gamma * x.Rrup
                    + Where(x.Vs30 > HardRockVs30, c.DeltaAlpha1),
                source.Sigma
            );
    }
}
