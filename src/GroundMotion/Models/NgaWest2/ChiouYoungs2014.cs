using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// CY14: Chiou &amp; Youngs (2014), the global form, which is the one for Türkiye. Without Z1.0 it has no basin term.
/// </summary>
public sealed class ChiouYoungs2014() : Gmpe(() => new Cy14(isItaly: false));

/// <summary>CY14-IT: Chiou &amp; Youngs (2014), with the attenuation of Italy between M 6 and M 6.9.</summary>
public sealed class ChiouYoungs2014Italy() : Gmpe(() => new Cy14(isItaly: true));

internal sealed class Cy14(bool isItaly) : ModelDefinition(CoefficientTable.Load("cy14"))
{
    // These are the same for every measure.
    private const double C2 = 1.06;
    private const double C4 = -2.1;
    private const double C4a = -0.5;
    private const double CRb = 50;
    private const double Phi6Meters = 300;

    private const double ReferenceMagnitude = 6;
    private const double ReferenceVs30 = 1130;

    // The nonlinear site term measures Vs30 from this velocity.
    private const double NonlinearVs30 = 360;

    // This takes the place of sigma3 where Vs30 is measured.
    private const double MeasuredSigma3 = 0.7;

    // Up to this period, in seconds, spectral acceleration is never less than PGA (p. 1144).
    private const double LongestFlooredPeriod = 0.3;

    private const string DirectivityRemark = "Directivity is left out, so this is the average over all directions.";
    private const string ItalyRemark =
        "Italy's attenuation holds only for 6 < M < 6.9, so the median jumps at those two magnitudes.";

    protected override ModelInfo Describe() =>
        new()
        {
            Id = isItaly ? "CY14-IT" : "CY14",
            Name = "Chiou & Youngs (2014), " + (isItaly ? "Italy" : "global"),
            Citation = "Chiou & Youngs (2014), Earthquake Spectra 30(3), 1117-1153",
            Remarks = isItaly ? $"{ItalyRemark} {DirectivityRemark}" : DirectivityRemark,
            Component = Component.RotD50,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs =
                Input.Magnitude | Input.Rake | Input.Dip | Input.Ztor | Input.Rrup | Input.Rjb | Input.Rx | Input.Vs30,
            OptionalInputs = Input.IsVs30Measured | Input.Z1p0Meters,
            Z1Relation = Z1Relation.ChiouYoungs2014,
            EstimateRules = EstimateRules.ChiouYoungs2014,
            Ranges =
            [
                new InputRange(Input.Magnitude, 3.5, 8).For("dip-slip faulting", IsDipSlip),
                new(Input.Magnitude, 3.5, 8.5),
                new(Input.Rrup, 0, 300),
                new(Input.Ztor, 0, 20),
                new(Input.Vs30, 180, 1500),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, isItaly);

    private static bool IsDipSlip(double rake) => rake is (>= 30 and <= 150) or (>= -120 and <= -60);

    private static bool IsFlooredAtPga(IntensityMeasure measure) =>
        measure.IsSpectral && measure.Period <= LongestFlooredPeriod;

    private readonly struct Coefficients<T>(Row<T> row, bool isItaly)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C1 = row["c1"];
        public readonly T C1a = row["c1a"];
        public readonly T C1b = row["c1b"];
        public readonly T C1c = row["c1c"];
        public readonly T C1d = row["c1d"];
        public readonly T Cn = row["cn"];
        public readonly T CM = row["cM"];
        public readonly T C5 = row["c5"];
        public readonly T C6 = row["c6"];
        public readonly T CHm = row["cHM"];
        public readonly T C7 = row["c7"];
        public readonly T C7b = row["c7b"];
        public readonly T C9 = row["c9"];
        public readonly T C9a = row["c9a"];
        public readonly T InverseC9b = 1 / row["c9b"];
        public readonly T C11b = row["c11b"];
        public readonly T CGamma1 = row["cgamma1"];
        public readonly T CGamma2 = row["cgamma2"];
        public readonly T CGamma3 = row["cgamma3"];
        public readonly T RegionalGamma = isItaly ? row["gamma_it"] : Constant<T>(1);

        // The paper's phi1 to phi6 are the coefficients of the site term, and not standard deviations.
        public readonly T Phi1 = row["phi1"];
        public readonly T Phi2 = row["phi2"];
        public readonly T Phi3 = row["phi3"];
        public readonly T InversePhi4 = 1 / row["phi4"];
        public readonly T Phi5 = row["phi5"];

        public readonly T Tau1 = row["tau1"];
        public readonly T Tau2 = row["tau2"];
        public readonly T Sigma1 = row["sigma1"];
        public readonly T Sigma2 = row["sigma2"];
        public readonly T Sigma3 = row["sigma3"];

        public readonly T SaturationScale = (C2 - row["c3"]) / row["cn"];

        /// <summary>The exponential in b of eq. 12, at the reference Vs30. It makes b zero on rock.</summary>
        public readonly T SoftnessOfRock = Exp(row["phi3"] * (ReferenceVs30 - NonlinearVs30));
        public readonly T HasFloor = row.From(measure => IsFlooredAtPga(measure) ? 1 : 0);
    }

    private struct SourceTerms<T>
    {
        /// <summary>The terms of eq. 11 that hold no distance.</summary>
        public T Level;

        /// <summary>c5 cosh(c6 max(M - cHM, 0)), which is added to Rrup.</summary>
        public T NearFieldKm;

        /// <summary>The anelastic attenuation for each km of Rrup.</summary>
        public T Gamma;

        /// <summary>Tau before the soil's nonlinear response.</summary>
        public T Tau;

        /// <summary>Phi before the soil's nonlinear response and the uncertainty of Vs30.</summary>
        public T Phi;
    }

    /// <summary>The terms of the path and the site that hold no coefficient.</summary>
    private struct SiteTerms<T>
    {
        /// <summary>(c4a - c4) ln √(Rrup² + cRB²).</summary>
        public T FarSpreading;

        /// <summary>F_HW cos δ [1 - √(Rjb² + Ztor²) / (Rrup + 1)].</summary>
        public T HangingWallTaper;

        /// <summary>min(ln(Vs30 / 1130), 0).</summary>
        public T LnVs30Ratio;

        /// <summary>min(Vs30, 1130) - 360.</summary>
        public T Vs30Above360;

        /// <summary>1 - exp(-ΔZ1 / phi6). It is 0 if Z1.0 is unknown.</summary>
        public T Basin;
    }

    private struct SharedTerms<T>
    {
        public SiteTerms<T> Site;

        /// <summary>The logarithm of the median PGA at the site, which is the floor of the short periods.</summary>
        public T LnPga;
    }

    private sealed class Terms<T>(CoefficientTable table, bool isItaly)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, isItaly))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // The standard deviations pass from one coefficient to the other between M 5 and M 6.5.
            T towardsLarge = (Clamp(x.Magnitude, 5, 6.5) - 5) * (1 / 1.5);
            return new()
            {
                Level = RuptureTerm(c, x) + MagnitudeTerm(c, x.Magnitude),
                NearFieldKm = c.C5 * Cosh(c.C6 * Max(x.Magnitude - c.CHm, 0)),
                Gamma = Gamma(c, x.Magnitude),
                Tau = Lerp(c.Tau1, c.Tau2, towardsLarge),
                Phi = Lerp(c.Sigma1, c.Sigma2, towardsLarge),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            SiteTerms<T> site = SiteTermsOf(x);
            return new() { Site = site, LnPga = LnMedian(pga, pgaSource, site, x, out _) };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T beforeFloor = LnMedian(c, source, shared.Site, x, out T gain);
            T lnMedian = Select(c.HasFloor > 0, Max(beforeFloor, shared.LnPga), beforeFloor);

            // Eq. 13. Tau carries the gain too, so that the parts add up to the total.
            T tau = Abs(gain) * source.Tau;
            T sigma3 = Select(x.Vs30Measured > 0, MeasuredSigma3, c.Sigma3);
            T phiSquared = Square(source.Phi) * (sigma3 + gain * gain);
            return new(lnMedian, Sqrt(tau * tau + phiSquared), tau, Sqrt(phiSquared));
        }

        /// <summary>The terms of eq. 11 for the mechanism, the depth and the dip.</summary>
        [MethodImpl(Stage)]
        private static T RuptureTerm(in Coefficients<T> c, in Inputs<T> x)
        {
            // As in CY08, a rake exactly on the limit of a class counts as dip-slip.
            T isReverse = Within(x.Rake, 30, 150);
            T isNormal = Within(x.Rake, -120, -60);

            // This is 1 up to M 4.5, and fades for larger earthquakes.
            T smallness = Sech(2 * Max(x.Magnitude - 4.5, 0));

            T reverse = Where(isReverse, c.C1a + c.C1c * smallness);
            T normal = Where(isNormal, c.C1b + c.C1d * smallness);
            T depth = (c.C7 + c.C7b * smallness) * (x.Ztor - RuptureDepths.MeanZtor(x.Magnitude, isReverse));
            T dip = c.C11b * smallness * Square(CosDegrees(x.Dip));
            return c.C1 + reverse + normal + depth + dip;
        }

        /// <summary>The scaling of eq. 11 with magnitude, whose slope passes from c3 to c2 around cM.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T linear = C2 * (magnitude - ReferenceMagnitude);
            T saturation = c.SaturationScale * Log(1 + Exp(c.Cn * (c.CM - magnitude)));
            return linear + saturation;
        }

        /// <summary>The anelastic attenuation of eq. 11. Italy's factor holds only for 6 &lt; M &lt; 6.9.</summary>
        [MethodImpl(Inline)]
        private static T Gamma(in Coefficients<T> c, T magnitude)
        {
            T regional = Select(Between(magnitude, 6, 6.9), c.RegionalGamma, 1);
            return regional * (c.CGamma1 + c.CGamma2 * Sech(Max(magnitude - c.CGamma3, 0)));
        }

        [MethodImpl(Stage)]
        private static SiteTerms<T> SiteTermsOf(in Inputs<T> x)
        {
            T deltaZ1Meters = x.Z1p0Meters - Exp(BasinDepths.LnZ1ChiouYoungs2014(x.Vs30));
            T distanceTaper = 1 - Hypot(x.Rjb, x.Ztor) / (x.Rrup + 1);
            return new()
            {
                FarSpreading = (C4a - C4) * LogHypot(x.Rrup, CRb),
                HangingWallTaper = Where(x.Rx >= 0, CosDegrees(x.Dip) * distanceTaper),
                LnVs30Ratio = Log(Min(x.Vs30 * (1 / ReferenceVs30), 1)),
                Vs30Above360 = Min(x.Vs30, ReferenceVs30) - NonlinearVs30,
                Basin = Where(IsKnown(x.Z1p0Meters), 1 - Exp(deltaZ1Meters * (-1 / Phi6Meters))),
            };
        }

        /// <summary>
        /// Eq. 12, ln y, before the floor. The gain, 1 + NL, is its derivative with respect to ln y_ref.
        /// </summary>
        [MethodImpl(Inline)]
        private static T LnMedian(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SiteTerms<T> site,
            in Inputs<T> x,
            out T gain
        )
        {
            T lnReference = Rock(c, source, site, x);

            // The nonlinear term is driven by the reference motion of the same measure, as y_ref / phi4. The longest
            // periods have no such term. The exponential that takes longest is started first.
            T rockOverPhi4 = Constant<T>(0);
            T b = Constant<T>(0);
            bool isNonlinear = Any(c.Phi2 < 0);
            if (isNonlinear)
            {
                rockOverPhi4 = Exp(lnReference) * c.InversePhi4;
                b = c.Phi2 * (Exp(c.Phi3 * site.Vs30Above360) - c.SoftnessOfRock);
            }

            // The linear terms stand here so that the processor computes them while it waits for those exponentials.
            T linear = c.Phi1 * site.LnVs30Ratio + c.Phi5 * site.Basin;
            T lnMedian = lnReference + linear;
            gain = Constant<T>(1);
            if (isNonlinear)
            {
                gain += b * rockOverPhi4 / (1 + rockOverPhi4);
                lnMedian += b * Log(1 + rockOverPhi4);
            }

            return lnMedian;
        }

        /// <summary>Eq. 11, ln y_ref: the motion at 1130 m/s, from the source and path terms.</summary>
        [MethodImpl(Inline)]
        private static T Rock(in Coefficients<T> c, in SourceTerms<T> source, in SiteTerms<T> site, in Inputs<T> x)
        {
            T fromTrace = c.C9a + (1 - c.C9a) * Tanh(Max(x.Rx, 0) * c.InverseC9b);
            T hangingWall = c.C9 * site.HangingWallTaper * fromTrace;
            T lnDistance = Log(x.Rrup + source.NearFieldKm);
            T farField = source.Level + site.FarSpreading + source.Gamma * x.Rrup;
            return MultiplyAdd(lnDistance, C4, farField + hangingWall);
        }
    }
}
