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
    // These are the same for every measure.
    private const double C2 = 1.06;
    private const double C3 = 3.45;
    private const double C4 = -2.1;
    private const double C4a = -0.5;
    private const double CRb = 50;
    private const double CHm = 3;
    private const double CGamma3 = 4;

    private const double ReferenceMagnitude = 6;
    private const double ReferenceZtorKm = 4;
    private const double ReferenceVs30 = 1130;

    // The nonlinear site term measures Vs30 from this velocity.
    private const double NonlinearVs30 = 360;

    // This takes the place of sigma3 where Vs30 is measured.
    private const double MeasuredSigma3 = 0.7;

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
        public readonly T C1 = row["c1"];
        public readonly T C1a = row["c1a"];
        public readonly T C1b = row["c1b"];
        public readonly T Cn = row["cn"];
        public readonly T CM = row["cM"];
        public readonly T C5 = row["c5"];
        public readonly T C6 = row["c6"];
        public readonly T C7 = row["c7"];
        public readonly T C7a = row["c7a"];
        public readonly T C9 = row["c9"];
        public readonly T InverseC9a = 1 / row["c9a"];
        public readonly T C10 = row["c10"];
        public readonly T CGamma1 = row["cgamma1"];
        public readonly T CGamma2 = row["cgamma2"];

        // The paper's phi1 to phi8 are the coefficients of the site term, and not standard deviations.
        public readonly T Phi1 = row["phi1"];
        public readonly T Phi2 = row["phi2"];
        public readonly T Phi3 = row["phi3"];
        public readonly T InversePhi4 = 1 / row["phi4"];
        public readonly T Phi5 = row["phi5"];
        public readonly T Phi6 = row["phi6"];
        public readonly T Phi7 = row["phi7"];
        public readonly T Phi8 = row["phi8"];

        public readonly T Tau1 = row["tau1"];
        public readonly T Tau2 = row["tau2"];
        public readonly T Sigma1 = row["sigma1"];
        public readonly T Sigma2 = row["sigma2"];
        public readonly T Sigma3 = row["sigma3"];
        public readonly T Sigma4 = row["sigma4"];

        public readonly T SaturationScale = (C2 - C3) / row["cn"];

        /// <summary>The exponential in b of eq. 13b, at the reference Vs30. It makes b zero on rock.</summary>
        public readonly T SoftnessOfRock = Exp(row["phi3"] * (ReferenceVs30 - NonlinearVs30));
        public readonly Adjustment<T> Turkey = new(row, version);
    }

    private struct SourceTerms<T>
    {
        /// <summary>The terms of eq. 13a that hold no distance.</summary>
        public T Level;

        /// <summary>c5 cosh(c6 max(M - cHM, 0)), which is added to Rrup.</summary>
        public T NearFieldKm;

        /// <summary>Tau before the soil's nonlinear response.</summary>
        public T Tau;

        /// <summary>Phi before the soil's nonlinear response and the uncertainty of Vs30.</summary>
        public T Phi;

        /// <summary>ΔM of the adjusted models.</summary>
        public T Adjustment;
    }

    private struct SharedTerms<T>
    {
        /// <summary>(c4a - c4) ln √(Rrup² + cRB²).</summary>
        public T FarSpreading;

        /// <summary>1 / cosh(max(M - cγ3, 0)).</summary>
        public T GammaWeight;

        /// <summary>F_HW Rx cos²δ.</summary>
        public T HangingWallOffset;

        public T HangingWallTaper;
        public T LnVs30;

        /// <summary>min(ln(Vs30 / 1130), 0).</summary>
        public T LnVs30Ratio;

        /// <summary>min(Vs30, 1130) - 360.</summary>
        public T Vs30Above360;

        /// <summary>1 / cosh(0.15 max(Z1.0 - 15, 0)).</summary>
        public T ShallowRock;
    }

    private sealed class Terms<T>(CoefficientTable table, AdjustmentVersion version)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, version))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // The standard deviations pass from one coefficient to the other between M 5 and M 7.
            T towardsLarge = 0.5 * (Clamp(x.Magnitude, 5, 7) - 5);
            return new()
            {
                Level = SourceTerm(c, x),
                NearFieldKm = c.C5 * Cosh(c.C6 * Max(x.Magnitude - CHm, 0)),
                Tau = Lerp(c.Tau1, c.Tau2, towardsLarge),
                Phi = Lerp(c.Sigma1, c.Sigma2, towardsLarge) + c.Sigma4 * x.Aftershock,
                Adjustment = c.Turkey.Magnitude(x.Magnitude),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x) =>
            new()
            {
                FarSpreading = (C4a - C4) * LogHypot(x.Rrup, CRb),
                GammaWeight = Sech(Max(x.Magnitude - CGamma3, 0)),
                HangingWallOffset = Max(x.Rx, 0) * Square(CosDegrees(x.Dip)),
                HangingWallTaper = HangingWallTaper(x),
                LnVs30 = Log(x.Vs30),
                LnVs30Ratio = Log(Min(x.Vs30 * (1 / ReferenceVs30), 1)),
                Vs30Above360 = Min(x.Vs30, ReferenceVs30) - NonlinearVs30,
                ShallowRock = Sech(0.15 * Max(x.Z1p0Meters - 15, 0)),
            };

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T lnReference = Rock(c, source, shared, x);

            // The thesis adds its terms to the result (its eq. 5.11). HAZ lets those of the source and the path
            // drive the soil too.
            T adjustment = Constant<T>(0);
            if (version != AdjustmentVersion.None)
            {
                T sourceAndPath = source.Adjustment + c.Turkey.Distance(x.Rrup);
                adjustment = c.Turkey.Site(shared.LnVs30);
                if (version == AdjustmentVersion.Haz)
                    lnReference += sourceAndPath;
                else
                    adjustment += sourceAndPath;
            }

            // The rest of the median is eq. 13b. Its nonlinear term is driven by the reference motion of the same
            // measure, as y_ref / phi4. The longest periods have no such term.
            T b = Constant<T>(0);
            T rockOverPhi4 = Constant<T>(0);
            bool isNonlinear = Any(c.Phi2 < 0);
            if (isNonlinear)
            {
                b = c.Phi2 * (Exp(c.Phi3 * shared.Vs30Above360) - c.SoftnessOfRock);
                rockOverPhi4 = Exp(lnReference) * c.InversePhi4;
            }

            // The linear terms stand here so that the processor computes them while it waits for those exponentials.
            T lnMedian = lnReference + adjustment + c.Phi1 * shared.LnVs30Ratio + c.Phi8 * shared.ShallowRock;
            if (Any(x.Z1p0Meters > c.Phi7))
                lnMedian += DeepSoilTerm(c, x);

            // The gain, 1 + NL, is the derivative of ln y with respect to ln y_ref.
            T gain = Constant<T>(1);
            if (isNonlinear)
            {
                gain += b * rockOverPhi4 / (1 + rockOverPhi4);
                lnMedian += b * Log(1 + rockOverPhi4);
            }

            // Eqs. 19-21. Tau carries the gain too, so that the parts add up to the total.
            T tau = Abs(gain) * source.Tau;
            T sigma3 = Select(x.Vs30Measured > 0, MeasuredSigma3, c.Sigma3);
            T phiSquared = Square(source.Phi) * (sigma3 + gain * gain);
            return new(lnMedian, Sqrt(tau * tau + phiSquared), tau, Sqrt(phiSquared));
        }

        /// <summary>The terms of eq. 13a for the mechanism, the depth and the magnitude.</summary>
        [MethodImpl(Inline)]
        private static T SourceTerm(in Coefficients<T> c, in Inputs<T> x)
        {
            // Unlike in the other NGA models, a rake exactly on the limit of a class counts as dip-slip.
            T faulting = Where(Within(x.Rake, 30, 150), c.C1a) + Where(Within(x.Rake, -120, -60), c.C1b);
            T depth = x.Ztor - ReferenceZtorKm;
            T mainshock = faulting + c.C7 * depth;
            T aftershock = c.C10 + c.C7a * depth;
            T constant = c.C1 + Select(x.Aftershock > 0, aftershock, mainshock);

            T linear = C2 * (x.Magnitude - ReferenceMagnitude);
            T saturation = c.SaturationScale * Log(1 + Exp(c.Cn * (c.CM - x.Magnitude)));
            return constant + linear + saturation;
        }

        /// <summary>The last factor of the hanging-wall term of eq. 13a.</summary>
        [MethodImpl(Inline)]
        private static T HangingWallTaper(in Inputs<T> x)
        {
            // For a real rupture this factor is never negative. PEER's test tables have impossible geometry for which
            // it is negative, so the floor lies far below their values.
            const double Floor = -20;

            return Max(1 - Hypot(x.Rjb, x.Ztor) / (x.Rrup + 0.001), Floor);
        }

        /// <summary>Eq. 13a, ln y_ref: the motion at 1130 m/s, from the source and path terms.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, in SharedTerms<T> shared, in Inputs<T> x)
        {
            T anelastic = (c.CGamma1 + c.CGamma2 * shared.GammaWeight) * x.Rrup;
            T farField = source.Level + shared.FarSpreading + anelastic;
            T onFootwall = farField + C4 * Log(x.Rrup + source.NearFieldKm);
            T hangingWall = c.C9 * shared.HangingWallTaper * Tanh(shared.HangingWallOffset * c.InverseC9a);
            return onFootwall + hangingWall;
        }

        /// <summary>The term of eq. 13b for soil that is deeper than phi7.</summary>
        [MethodImpl(Inline)]
        private static T DeepSoilTerm(in Coefficients<T> c, in Inputs<T> x) =>
            c.Phi5 * (1 - Sech(c.Phi6 * Max(x.Z1p0Meters - c.Phi7, 0)));
    }
}
