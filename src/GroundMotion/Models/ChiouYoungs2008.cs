using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>CY08: Chiou &amp; Youngs (2008).</summary>
public sealed class ChiouYoungs2008() : Gmpe(() => new Cy08(AdjustmentVersion.None));

/// <summary>CY08-TR: Chiou &amp; Youngs (2008), adjusted for Türkiye by Kargıoğlu (2012).</summary>
public sealed class ChiouYoungs2008Turkey() : Gmpe(() => new Cy08(AdjustmentVersion.Thesis));

/// <summary>CY08-TRHAZ: Chiou &amp; Youngs (2008), adjusted for Türkiye as coded in HAZ.</summary>
public sealed class ChiouYoungs2008TurkeyHaz() : Gmpe(() => new Cy08(AdjustmentVersion.Haz));

internal sealed class Cy08(AdjustmentVersion version) : ModelDefinition(version.Table("cy08"))
{
    private const double C2 = 1.06,
        C3 = 3.45,
        C4 = -2.1,
        C4a = -0.5,
        CRb = 50,
        CHm = 3,
        CGamma3 = 4;
    private const double ReferenceVs30 = 1130;

    protected override ModelInfo Describe() =>
        version.Describe(
            new()
            {
                Id = "CY08",
                Name = "Chiou & Youngs (2008)",
                Citation = "Chiou & Youngs (2008), Earthquake Spectra 24(1), 173-215",
                Component = Component.GMRotI50,
                Sigmas = Sigmas.TotalTauPhi,
                Measures = Table.Measures,
                RequiredInputs =
                    Input.Magnitude
                    | Input.Rake
                    | Input.Dip
                    | Input.Ztor
                    | Input.Rrup
                    | Input.Rjb
                    | Input.Rx
                    | Input.Vs30
                    | Input.Z1p0Meters,
                OptionalInputs = Input.IsAftershock | Input.IsVs30Measured,
                Z1Relation = Z1Relation.ChiouYoungs2008,
                Ranges = [new(Input.Magnitude, 4, 8.5), new(Input.Rrup, 0, 200), new(Input.Vs30, 150, 1500)],
            }
        );

    protected override Equations Bind<T>() => new Terms<T>(Table, version);

    private readonly struct Coefficients<T>(Row<T> row, AdjustmentVersion version)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C1 = row["c1"],
            C1a = row["c1a"],
            C1b = row["c1b"],
            Cn = row["cn"],
            CM = row["cM"],
            C5 = row["c5"],
            C6 = row["c6"];
        public readonly T C7 = row["c7"],
            C7a = row["c7a"],
            C9 = row["c9"],
            InverseC9a = 1 / row["c9a"],
            C10 = row["c10"],
            CGamma1 = row["cgamma1"],
            CGamma2 = row["cgamma2"];
        public readonly T Phi1 = row["phi1"],
            Phi2 = row["phi2"],
            Phi3 = row["phi3"],
            InversePhi4 = 1 / row["phi4"];
        public readonly T Phi5 = row["phi5"],
            Phi6 = row["phi6"],
            Phi7 = row["phi7"],
            Phi8 = row["phi8"];
        public readonly T Tau1 = row["tau1"],
            Tau2 = row["tau2"],
            Sigma1 = row["sigma1"],
            Sigma2 = row["sigma2"],
            Sigma3 = row["sigma3"],
            Sigma4 = row["sigma4"];
        public readonly T SaturationScale = (C2 - C3) / row["cn"],
            SoftnessOfRock = T.Exp(row["phi3"] * (ReferenceVs30 - 360));
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        public T Constant,
            NearField,
            Tau,
            Phi,
            Adjustment;
    }

    private struct SharedTerms<T>
    {
        public T FarSpreading,
            GammaWeight,
            HangingWallOffset,
            HangingWallTaper,
            LnVs30,
            LnSoftness,
            Vs30Above360,
            ShallowRock;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // Unlike the other NGA models, a rake on a limit is dip-slip.
            T mainshock =
                Where(Within(x.Rake, 30, 150), c.C1a) + Where(Within(x.Rake, -120, -60), c.C1b) + c.C7 * (x.Ztor - 4);
            T aftershock = c.C10 + c.C7a * (x.Ztor - 4);
            T w = 0.5 * (Clamp(x.Magnitude, 5, 7) - 5);
            return new()
            {
                Constant =
                    c.C1
                    + T.Select(x.Aftershock > 0, aftershock, mainshock)
                    + C2 * (x.Magnitude - 6)
                    + c.SaturationScale * T.Log(1 + T.Exp(c.Cn * (c.CM - x.Magnitude))),
                NearField = c.C5 * Cosh(c.C6 * T.Max(x.Magnitude - CHm, 0)),
                Tau = Lerp(c.Tau1, c.Tau2, w),
                Phi = Lerp(c.Sigma1, c.Sigma2, w) + c.Sigma4 * x.Aftershock,
                Adjustment = c.Turkey.Magnitude(x.Magnitude),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x) =>
            new()
            {
                FarSpreading = (C4a - C4) * LogHypot(x.Rrup, CRb),
                GammaWeight = Sech(T.Max(x.Magnitude - CGamma3, 0)),
                HangingWallOffset = T.Max(x.Rx, 0) * Square(CosDegrees(x.Dip)),

                // No rupture gives less than 0, though PEER's tables do. The floor is for geometry far more impossible than theirs.
                HangingWallTaper = T.Max(1 - Hypot(x.Rjb, x.Ztor) / (x.Rrup + 0.001), -20),
                LnVs30 = T.Log(x.Vs30),
                LnSoftness = T.Log(T.Min(x.Vs30 * (1 / ReferenceVs30), 1)),
                Vs30Above360 = T.Min(x.Vs30, ReferenceVs30) - 360,
                ShallowRock = Sech(0.15 * T.Max(x.Z1p0Meters - 15, 0)),
            };

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            // Eq. 13a
            T lnReference =
                source.Constant
                + shared.FarSpreading
                + (c.CGamma1 + c.CGamma2 * shared.GammaWeight) * x.Rrup
                + C4 * T.Log(x.Rrup + source.NearField);
            lnReference += c.C9 * shared.HangingWallTaper * Tanh(shared.HangingWallOffset * c.InverseC9a);

            // The thesis adds its terms to the result (eq. 5.11); HAZ lets those of source and path drive the soil too.
            T adjustment = 0;
            if (version != AdjustmentVersion.None)
            {
                T sourceAndPath = source.Adjustment + c.Turkey.Distance(x.Rrup);
                adjustment = c.Turkey.Site(shared.LnVs30);
                if (version == AdjustmentVersion.Haz)
                    lnReference += sourceAndPath;
                else
                    adjustment += sourceAndPath;
            }

            // Eq. 13b. Its nonlinear term is driven by the reference motion of the same measure; the longest periods have none.
            T b = 0,
                drive = 0;
            bool isNonlinear = T.Any(c.Phi2 < 0);
            if (isNonlinear)
            {
                b = c.Phi2 * (T.Exp(c.Phi3 * shared.Vs30Above360) - c.SoftnessOfRock);
                drive = T.Exp(lnReference) * c.InversePhi4;
            }

            // The linear terms stand here so that the processor computes them while it waits for those exponentials.
            T lnMedian = lnReference + adjustment + c.Phi1 * shared.LnSoftness + c.Phi8 * shared.ShallowRock,
                gain = 1;
            if (T.Any(x.Z1p0Meters > c.Phi7))
                lnMedian += c.Phi5 * (1 - Sech(c.Phi6 * T.Max(x.Z1p0Meters - c.Phi7, 0)));
            if (isNonlinear)
            {
                gain += b * drive / (1 + drive);
                lnMedian += b * T.Log(1 + drive);
            }

            // Eqs. 19-21. Tau carries the gain, 1 + NL, too, so that the parts add up to the total.
            T tau = T.Abs(gain) * source.Tau;
            T phi2 = Square(source.Phi) * (T.Select(x.Vs30Measured > 0, 0.7, c.Sigma3) + gain * gain);
            return new(lnMedian, T.Sqrt(tau * tau + phi2), tau, T.Sqrt(phi2));
        }
    }
}
