using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// ASK14: Abrahamson, Silva &amp; Kamai (2014), the base form. Without Z1.0 it has no basin term, and without CRjb no
/// aftershock term.
/// </summary>
public sealed class AbrahamsonEtAl2014() : Gmpe(() => new Ask14());

internal sealed class Ask14() : ModelDefinition(CoefficientTable.Load("ask14"))
{
    // These are the same for every measure. Below M2 the magnitude scaling is linear, and C4 is in km.
    private const double M2 = 5;
    private const double C4 = 4.5;
    private const double A3 = 0.275;
    private const double A4 = -0.1;
    private const double A5 = -0.41;
    private const double N = 1.5;

    private const double RockVs30 = 1180;
    private const double BasinOffsetMeters = 10;

    // This is the variance of site amplification, 0.4², which nonlinear soil does not reduce.
    private const double AmplificationVariance = 0.16;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "ASK14",
            Name = "Abrahamson et al. (2014)",
            Citation = "Abrahamson, Silva & Kamai (2014), Earthquake Spectra 30(3), 1025-1055",
            Remarks =
                "The aftershock flag has an effect only if CRjb is given. "
                + "Without Ry0, the hanging-wall term tapers with Rjb.",
            Component = Component.RotD50,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs =
                Input.Magnitude
                | Input.Rake
                | Input.Dip
                | Input.Ztor
                | Input.Width
                | Input.Rrup
                | Input.Rjb
                | Input.Rx
                | Input.Vs30,
            OptionalInputs = Input.IsAftershock | Input.IsVs30Measured | Input.Z1p0Meters | Input.Ry0 | Input.CRjb,
            Z1Relation = Z1Relation.AbrahamsonEtAl2014,
            EstimateRules = EstimateRules.AbrahamsonEtAl2014,
            Ranges =
            [
                new(Input.Magnitude, 3, 8.5),
                new(Input.Rrup, 0, 300),
                new(Input.Vs30, 180, 1000),
                new(Input.Z1p0Meters, 0, 3000),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>V1: the Vs30 above which the site term is constant, in m/s. PGA and PGV have 1500.</summary>
    private static double V1(IntensityMeasure measure) =>
        measure.Period switch
        {
            <= 0.5 => 1500,
            < 3 => 1500 * Math.Pow(measure.Period / 0.5, -0.35),
            _ => 800,
        };

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T M1 = row["M1"];
        public readonly T A1 = row["a1"];
        public readonly T A2 = row["a2"];
        public readonly T A6 = row["a6"];
        public readonly T A8 = row["a8"];
        public readonly T A12 = row["a12"];
        public readonly T A13 = row["a13"];
        public readonly T A14 = row["a14"];
        public readonly T A15 = row["a15"];
        public readonly T A17 = row["a17"];

        public readonly T A10 = row["a10"];
        public readonly T B = row["b"];
        public readonly T C = row["c"];
        public readonly T Vlin = row["Vlin"];
        public readonly T LnVlin = Log(row["Vlin"]);
        public readonly T LnV1 = Log(row.From(V1));
        public readonly T LinearSlope = row["a10"] + row["b"] * N;

        /// <summary>c / Vlinⁿ.</summary>
        public readonly T SoilScale = row["c"] * Exp(-N * Log(row["Vlin"]));

        /// <summary>f5 at 1180 m/s.</summary>
        public readonly T RockSite = (row["a10"] + row["b"] * N) * Log(Min(row.From(V1), RockVs30) / row["Vlin"]);

        public readonly T A43 = row["a43"];
        public readonly T A44 = row["a44"];
        public readonly T A45 = row["a45"];
        public readonly T A46 = row["a46"];

        public readonly T S1Estimated = row["s1_est"];
        public readonly T S2Estimated = row["s2_est"];
        public readonly T S1Measured = row["s1_meas"];
        public readonly T S2Measured = row["s2_meas"];
        public readonly T S3 = row["s3"];
        public readonly T S4 = row["s4"];
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>f1 without its distance, with f6, f8 and f11, and the slope of f1 against ln R.</summary>
        public Decay<T> Decay;

        public T TauA;

        /// <summary>φA where Vs30 is estimated.</summary>
        public T PhiAEstimated;

        /// <summary>φA where Vs30 is measured.</summary>
        public T PhiAMeasured;
    }

    private struct BasinTerms<T>
    {
        /// <summary>ln[(Z1.0 + 10) / (Z1ref + 10)]. It is 0 if Z1.0 is unknown.</summary>
        public T RelativeDepth;

        // These say how far Vs30 has gone from each velocity that has a coefficient (0) to the next (1).
        public T From150To250;
        public T From250To400;
        public T From400To700;
    }

    private struct SharedTerms<T>
    {
        /// <summary>ln √(Rrup² + h²).</summary>
        public T LnR;

        /// <summary>f4, without a13.</summary>
        public T HangingWall;

        public T LnVs30;
        public T Vs30ToTheN;
        public BasinTerms<T> Basin;
    }

    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T level = MagnitudeTerm(c, x.Magnitude) + RuptureTerms(c, x);
            T spreading = c.A2 + A3 * (Max(x.Magnitude, M2) - c.M1);

            // Phi passes from one coefficient to the other between M 4 and M 6, and tau between M 5 and M 7.
            T phiWeight = Clamp(0.5 * (x.Magnitude - 4), 0, 1);
            T tauWeight = Clamp(0.5 * (x.Magnitude - 5), 0, 1);
            return new()
            {
                Decay = new(level, spreading),
                TauA = Lerp(c.S3, c.S4, tauWeight),
                PhiAEstimated = Lerp(c.S1Estimated, c.S2Estimated, phiWeight),
                PhiAMeasured = Lerp(c.S1Measured, c.S2Measured, phiWeight),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            // The fictitious depth falls from c4 at M 5 to 1 km at M 4.
            T h = C4 - (C4 - 1) * Clamp(5 - x.Magnitude, 0, 1);
            return new()
            {
                LnR = LogHypot(x.Rrup, h),
                HangingWall = HangingWallTapers(x),
                LnVs30 = Log(x.Vs30),
                Vs30ToTheN = x.Vs30 * Sqrt(x.Vs30),
                Basin = Basin(x),
            };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T beforeSite = source.Decay.At(shared.LnR) + c.A17 * x.Rrup + c.A13 * shared.HangingWall;

            // This is Sa1180. The soil responds to the rock motion of this same measure, and not to PGA.
            T rockMotion = Exp(beforeSite + c.RockSite);
            T site = SiteTerm(c, shared, x.Vs30, rockMotion, out T alpha);
            T lnMedian = beforeSite + site + BasinTerm(c, shared.Basin);

            // Eqs. 24-30. The variance under the soil is negative for small events from 6 s on, where α is 0.
            T phiA = Select(x.Vs30Measured > 0, source.PhiAMeasured, source.PhiAEstimated);
            T varianceUnderSoil = phiA * phiA - AmplificationVariance;
            T gain = Abs(1 + alpha);
            T phiSquared = varianceUnderSoil * Square(gain) + AmplificationVariance;
            T tau = source.TauA * gain;
            return new(lnMedian, Sqrt(tau * tau + phiSquared), tau, Sqrt(phiSquared));
        }

        /// <summary>f1 without its distance.</summary>
        [MethodImpl(Inline)]
        private static T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T atLeastM2 = Max(magnitude, M2);
            T fromHinge = atLeastM2 - c.M1;
            T slope = Select(fromHinge < 0, A4, A5);
            return c.A1 + slope * fromHinge + c.A8 * Square(8.5 - atLeastM2) + c.A6 * (magnitude - atLeastM2);
        }

        /// <summary>f6 + f8 + f11. Reverse faulting has no term, since a11 is 0 for every measure.</summary>
        [MethodImpl(Inline)]
        private static T RuptureTerms(in Coefficients<T> c, in Inputs<T> x)
        {
            // The motion changes with the depth to the top of the rupture, down to 20 km.
            T f6 = c.A15 * Min(x.Ztor * (1.0 / 20), 1);
            T f8 = Where(Faulting.IsNormal(x.Rake, beyond: 30), c.A12 * Clamp(x.Magnitude - 4, 0, 1));

            // An aftershock counts in full up to 5 km from its mainshock, and not at all from 15 km on.
            T nearness = Clamp(1 - (x.CRjb - 5) * 0.1, 0, 1);
            T f11 = Where(IsKnown(x.CRjb), c.A14 * x.Aftershock * nearness);
            return f6 + f8 + f11;
        }

        /// <summary>The product of the five tapers of f4 (eqs. 10-15). A vertical fault has no hanging wall.</summary>
        [MethodImpl(Stage)]
        private static T HangingWallTapers(in Inputs<T> x)
        {
            T r1 = x.Width * CosDegrees(x.Dip);
            T isOnHangingWall = (x.Rx >= 0) & (r1 > 0);

            // T2 is a parabola that rises from 0 at M 5.5, and a line from M 6.5 on.
            T fromHinge = x.Magnitude - 6.5;
            T t1 = (90 - Max(x.Dip, 30)) * (1.0 / 45);
            T t2 = Max(1 + 0.2 * fromHinge - 0.8 * Square(Min(fromHinge, 0)), 0);
            T t3 = TaperAcrossStrike(x.Rx / r1);
            T t4 = Max(1 - Square(x.Ztor) * 0.01, 0);
            T t5 = TaperOffTheEnd(x);
            return Where(isOnHangingWall, t1 * t2 * t3 * t4 * t5);
        }

        /// <summary>T3, from Rx in widths of the rupture's surface projection.</summary>
        [MethodImpl(Inline)]
        private static T TaperAcrossStrike(T widths)
        {
            T aboveRupture = 0.25 + widths * (1.5 - 0.75 * widths);
            T beyondRupture = Max(1 - 0.5 * (widths - 1), 0);
            return Select(widths < 1, aboveRupture, beyondRupture);
        }

        /// <summary>T5: eq. 15a where Ry0 is known, and eq. 15b where it is not.</summary>
        [MethodImpl(Inline)]
        private static T TaperOffTheEnd(in Inputs<T> x)
        {
            const double Tan20Degrees = 0.36397023426620234;

            T fromRy0 = 1 - (x.Ry0 - x.Rx * Tan20Degrees) * (1.0 / 5);
            T fromRjb = 1 - x.Rjb * (1.0 / 30);
            return Clamp(Select(IsKnown(x.Ry0), fromRy0, fromRjb), 0, 1);
        }

        /// <summary>f5 (eqs. 7-9), and the derivative α of f5 with respect to ln Sa1180.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, in SharedTerms<T> shared, T vs30, T rockMotion, out T alpha)
        {
            T lnVelocityRatio = Min(shared.LnVs30, c.LnV1) - c.LnVlin;
            T soil = MultiplyAdd(c.SoilScale, shared.Vs30ToTheN, rockMotion);
            T response = WallingSite<T>.Response(rockMotion, soil, rock: rockMotion + c.C, out T derivative);
            T nonlinear = c.A10 * lnVelocityRatio + c.B * response;

            T isNonlinear = vs30 < c.Vlin;
            alpha = Where(isNonlinear, c.B * derivative);
            return Select(isNonlinear, nonlinear, c.LinearSlope * lnVelocityRatio);
        }

        /// <summary>The parts of f10 that hold no coefficient of the measure.</summary>
        [MethodImpl(Stage)]
        private static BasinTerms<T> Basin(in Inputs<T> x)
        {
            T medianDepth = Exp(BasinDepths.LnZ1AbrahamsonEtAl2014(x.Vs30));
            T depth = Select(IsKnown(x.Z1p0Meters), x.Z1p0Meters, medianDepth);
            return new()
            {
                RelativeDepth = Log((depth + BasinOffsetMeters) / (medianDepth + BasinOffsetMeters)),
                From150To250 = Clamp((x.Vs30 - 150) * (1.0 / 100), 0, 1),
                From250To400 = Clamp((x.Vs30 - 250) * (1.0 / 150), 0, 1),
                From400To700 = Clamp((x.Vs30 - 400) * (1.0 / 300), 0, 1),
            };
        }

        /// <summary>f10 (eq. 17). Its slope is linear in Vs30 between a43, a44, a45 and a46.</summary>
        [MethodImpl(Inline)]
        private static T BasinTerm(in Coefficients<T> c, in BasinTerms<T> basin)
        {
            T slope = Lerp(c.A43, c.A44, basin.From150To250);
            slope = Lerp(slope, c.A45, basin.From250To400);
            slope = Lerp(slope, c.A46, basin.From400To700);
            return slope * basin.RelativeDepth;
        }
    }
}
