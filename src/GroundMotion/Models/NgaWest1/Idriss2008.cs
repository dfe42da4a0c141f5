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
    private const double HingeMagnitude = 6.75;
    private const double NearFieldKm = 10;
    private const double HardRockAboveVs30 = 900;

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

    /// <summary>The part of sigma that depends on the period. PGA uses the value at 0.05 s.</summary>
    private static double SigmaOfPeriod(IntensityMeasure measure) =>
        1.28 + 0.05 * Math.Log(Math.Clamp(measure.Period, 0.05, 3));

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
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
        public readonly T Gamma = row["gamma"];
        public readonly T Phi = row["phi"];
        public readonly T DeltaAlpha1 = row["dalpha1"];

        public readonly T Sigma0 = row.From(SigmaOfPeriod);
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        /// <summary>α1 + α2 M + φ F.</summary>
        public T Level;

        /// <summary>β1 + β2 M.</summary>
        public T Spreading;

        public T Sigma;
    }

    /// <summary>The form is eq. 2.12 of Kargıoğlu (2012).</summary>
    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, T>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T magnitude = x.Magnitude;
            T isLow = magnitude <= HingeMagnitude;
            T scaling = Select(isLow, c.Alpha1Low + c.Alpha2Low * magnitude, c.Alpha1High + c.Alpha2High * magnitude);
            T reverse = Where(Faulting.IsReverse(x.Rake, beyond: 30), c.Phi);
            return new()
            {
                Level = scaling + reverse + c.Turkey.Magnitude(magnitude),
                Spreading = Select(isLow, c.Beta1Low + c.Beta2Low * magnitude, c.Beta1High + c.Beta2High * magnitude),
                Sigma = c.Sigma0 - 0.08 * Clamp(magnitude, 5, 7.5),
            };
        }

        /// <summary>ln(Rrup + 10).</summary>
        [MethodImpl(Stage)]
        public override T Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x) =>
            Log(x.Rrup + NearFieldKm);

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in SourceTerms<T> source, in T shared, in Inputs<T> x)
        {
            T lnMedian = Rock(c, source, x.Rrup, lnDistance: shared) + SiteTerm(c, x.Vs30);
            return Motion.WithTotal(lnMedian, source.Sigma);
        }

        /// <summary>The motion at 450 to 900 m/s, after geometric spreading and anelastic attenuation.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, T rrup, T lnDistance) =>
            source.Level - source.Spreading * lnDistance + c.Gamma * rrup;

        /// <summary>Δα1, which only hard rock has.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, T vs30) => Where(vs30 > HardRockAboveVs30, c.DeltaAlpha1);
    }
}
