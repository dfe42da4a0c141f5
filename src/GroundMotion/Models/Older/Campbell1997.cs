using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>C97: Campbell (1997), horizontal motion, with the errata of 2000 and 2001.</summary>
public sealed class Campbell1997() : Gmpe(() => new C97(isVertical: false));

/// <summary>C97-V: Campbell (1997), vertical motion, with the errata of 2000 and 2001.</summary>
public sealed class Campbell1997Vertical() : Gmpe(() => new C97(isVertical: true));

/// <summary>
/// The paper predicts the horizontal PGA. Every other horizontal measure is a ratio to that, and each vertical measure
/// is a ratio to its horizontal one.
/// </summary>
internal sealed class C97(bool isVertical) : ModelDefinition(LoadTable(isVertical))
{
    // The paper's distance is to the seismogenic part of the rupture, which lies below this depth.
    private const double SeismogenicDepthKm = 3;

    // The paper's site classes have no velocities. These limits are OpenSHA's.
    private const double FirmSoilUpToVs30 = 400;
    private const double SoftRockUpToVs30 = 500;

    // The terms of magnitude in the spectral ratios are 0 here.
    private const double ReferenceMagnitude = 4.7;

    // Table 5 has these values at every period at which their factors, c2 and c7, are not 0.
    private const double C3 = 0.66;
    private const double C8 = 0.62;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = isVertical ? "C97-V" : "C97",
            Name = "Campbell (1997), " + (isVertical ? "vertical motion" : "horizontal motion"),
            Citation =
                "Campbell (1997), Seismological Research Letters 68(1), 154-179; "
                + "errata: 71(3), 352-354 and 72(4), 474",
            Remarks =
                "The median jumps between site classes above 400 and above 500 m/s. "
                + "The depth to basement is Z2.5, and the distance to the rupture below 3 km is approximated "
                + "from Rrup and Rjb. PGV and the terms of the errata rest on OpenSHA alone.",
            Component = isVertical ? Component.Vertical : Component.GeometricMean,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rrup | Input.Rjb | Input.Vs30 | Input.Z2p5Km,
            Ranges =
            [
                new(Input.Magnitude, 5, 8),
                new(Input.Rrup, 0, 60),
                new(Input.Vs30, 180, double.PositiveInfinity),
                new(Input.Z2p5Km, 0, 10),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, isVertical);

    private static CoefficientTable LoadTable(bool isVertical)
    {
        CoefficientTable horizontal = CoefficientTable.Load("c97");
        return isVertical ? horizontal.Join(CoefficientTable.Load("c97-v")) : horizontal;
    }

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        // Table 5.
        public readonly T C1 = row["c1"];
        public readonly T C2 = row["c2"];
        public readonly T C4 = row["c4"];
        public readonly T C5 = row["c5"];
        public readonly T C6 = row["c6"];
        public readonly T C7 = row["c7"];

        // These are c1 to c5 of Table 6.
        public readonly T V1 = row["v1", ifAbsent: 0];
        public readonly T V2 = row["v2", ifAbsent: 0];
        public readonly T V3 = row["v3", ifAbsent: 0];
        public readonly T V4 = row["v4", ifAbsent: 0];
        public readonly T V5 = row["v5", ifAbsent: 0];

        /// <summary>What the ratio to PGA and the ratio to the horizontal add to the variance of PGA.</summary>
        public readonly T RatioVariance = Square(row["p"]) + Square(row["q", ifAbsent: 0]);

        /// <summary>1 for PGV, which has equations of its own, and 0 for the other measures.</summary>
        public readonly T Pgv = row.From(measure => measure.Kind == MeasureKind.Pgv ? 1 : 0);
    }

    /// <summary>The paper's variables, but for the magnitude.</summary>
    private struct Variables<T>
    {
        /// <summary>The distance to the seismogenic part of the rupture, in km.</summary>
        public T R;

        /// <summary>F: 1 for reverse and reverse-oblique faulting, and otherwise 0.</summary>
        public T Reverse;

        /// <summary>S_SR: 1 on soft rock, and otherwise 0.</summary>
        public T SoftRock;

        /// <summary>S_HR: 1 on hard rock, and otherwise 0.</summary>
        public T HardRock;

        /// <summary>D, the depth to basement in km. On hard rock it has no effect, and is given as 0.</summary>
        public T Depth;

        /// <summary>1 - D where the basement is less than 1 km deep, and otherwise 0. It is 0 on hard rock.</summary>
        public T Shallowness;
    }

    private struct SourceTerms<T>
    {
        /// <summary>c4 + c5 M, the slope against R.</summary>
        public T Attenuation;

        public T Sigma;
    }

    /// <summary>The parts of ln(V/H) that hold no coefficient of the measure.</summary>
    private struct VerticalTerms<T>
    {
        /// <summary>The terms of magnitude, distance and faulting that PGA and SA have in common.</summary>
        public T Acceleration;

        /// <summary>The whole of ln(V/H) for PGV.</summary>
        public T Velocity;

        public T FactorOfV2;
        public T FactorOfV3;
        public T FactorOfV4;
        public T FactorOfV5;
    }

    private struct SharedTerms<T>
    {
        public T R;
        public T LnPga;
        public T LnPgvOverPga;

        /// <summary>tanh[c3 (M - 4.7)].</summary>
        public T FactorOfC2;

        /// <summary>tanh(c8 D).</summary>
        public T FactorOfC7;

        /// <summary>0 for deep firm soil, 0.5 for deep soft rock and 1 for hard rock: the factor of c6.</summary>
        public T Hardness;

        public VerticalTerms<T> Vertical;
    }

    private sealed class Terms<T>(CoefficientTable table, bool isVertical)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // This is the paper's sigma against magnitude, and not its other one against the median PGA.
            T pgaSigma = Select(x.Magnitude < 7.4, 0.889 - 0.0691 * x.Magnitude, 0.38);
            return new() { Attenuation = c.C4 + c.C5 * x.Magnitude, Sigma = Sqrt(Square(pgaSigma) + c.RatioVariance) };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            Variables<T> v = VariablesOf(x);

            // The equations of PGV and of the vertical have these two in common.
            T g2 = LnSaturatedDistance(v.R, 0.361, 0.576 * x.Magnitude);
            T g3 = LnSaturatedDistance(v.R, 0.0203, 0.958 * x.Magnitude);

            // A shallow basement takes any site towards hard rock.
            T hardness = 0.5 * v.SoftRock + v.HardRock + v.Shallowness * (1 - 0.5 * v.SoftRock);
            return new()
            {
                R = v.R,
                LnPga = LnPga(x.Magnitude, v),
                LnPgvOverPga = LnPgvOverPga(x.Magnitude, v, hardness, g2, g3),
                FactorOfC2 = SignedTanh(C3 * (x.Magnitude - ReferenceMagnitude)),
                FactorOfC7 = SignedTanh(C8 * v.Depth),
                Hardness = hardness,
                Vertical = isVertical ? VerticalTermsOf(x.Magnitude, v, g2, g3) : default,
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
            // The coefficients of PGA are all 0, so its ratio to itself is 1.
            T site = c.C6 * shared.Hardness + c.C7 * shared.FactorOfC7;
            T lnSaOverPga = c.C1 + c.C2 * shared.FactorOfC2 + source.Attenuation * shared.R + site;

            T lnMedian = shared.LnPga + Select(c.Pgv > 0, shared.LnPgvOverPga, lnSaOverPga);
            if (isVertical)
                lnMedian += LnVerticalOverHorizontal(c, shared.Vertical);

            return Motion.WithTotal(lnMedian, source.Sigma);
        }

        [MethodImpl(Stage)]
        private static Variables<T> VariablesOf(in Inputs<T> x)
        {
            T isHardRock = x.Vs30 > SoftRockUpToVs30;
            T isSoftRock = (x.Vs30 > FirmSoilUpToVs30) & (x.Vs30 <= SoftRockUpToVs30);
            return new()
            {
                // This is exact for a vertical rupture and for one that lies below 3 km. Otherwise it is a lower bound.
                R = Max(x.Rrup, Hypot(x.Rjb, SeismogenicDepthKm)),
                Reverse = Where(Within(x.Rake, 22.5, 157.5), 1),
                SoftRock = Where(isSoftRock, 1),
                HardRock = Where(isHardRock, 1),
                Depth = Select(isHardRock, 0, x.Z2p5Km),
                Shallowness = Select(isHardRock, 0, Max(1 - x.Z2p5Km, 0)),
            };
        }

        /// <summary>The horizontal PGA, in g.</summary>
        [MethodImpl(Stage)]
        private static T LnPga(T magnitude, in Variables<T> v)
        {
            T lnR = Log(v.R);
            T path = -1.328 * LogHypot(v.R, 0.149 * Exp(0.647 * magnitude));
            T faulting = (1.125 - 0.112 * lnR - 0.0957 * magnitude) * v.Reverse;

            T softRock = (0.440 - 0.171 * lnR) * v.SoftRock;
            T onHardRock = 0.405 - 0.222 * lnR;
            T site = softRock + onHardRock * v.HardRock + v.Shallowness * (onHardRock - softRock);
            return -3.512 + 0.904 * magnitude + path + faulting + site;
        }

        /// <summary>The horizontal PGV in cm/s, over the horizontal PGA in g.</summary>
        [MethodImpl(Stage)]
        private static T LnPgvOverPga(T magnitude, in Variables<T> v, T hardness, T g2, T g3)
        {
            T path = -1.44 * g3 + 1.89 * g2 + (0.0001 - 0.000565 * magnitude) * v.R;

            // The first part is -0.15 S_SR - 0.30 S_HR, and the term of a shallow basement.
            T site = -0.30 * hardness + 0.75 * SignedTanh(0.51 * v.Depth);
            return 0.26 + 0.29 * magnitude + path - 0.12 * v.Reverse + site;
        }

        [MethodImpl(Stage)]
        private static VerticalTerms<T> VerticalTermsOf(T magnitude, in Variables<T> v, T g2, T g3)
        {
            T g1 = LnSaturatedDistance(v.R, 0.079, 0.661 * magnitude);
            T fromReference = magnitude - ReferenceMagnitude;
            return new()
            {
                Acceleration = -0.10 * magnitude - 1.5 * g1 + 1.89 * g2 - 0.11 * v.Reverse,
                Velocity = LnVerticalOverHorizontalPgv(magnitude, v, g3),
                FactorOfV2 = SignedTanh(0.71 * fromReference),
                FactorOfV3 = SignedTanh(0.66 * fromReference),
                FactorOfV4 = SignedTanh(0.51 * v.Depth),
                FactorOfV5 = SignedTanh(0.57 * v.Depth),
            };
        }

        [MethodImpl(Stage)]
        private static T LnVerticalOverHorizontalPgv(T magnitude, in Variables<T> v, T g3)
        {
            T path = -1.24 * LnSaturatedDistance(v.R, 0.00394, 1.17 * magnitude) + 1.44 * g3;
            T site = 0.46 * SignedTanh(2.68 * v.Depth) - 0.53 * SignedTanh(0.47 * v.Depth);
            return -2.15 + 0.07 * magnitude + path + 0.10 * v.Reverse + site;
        }

        /// <summary>ln(V/H). The equation of PGA is that of SA, with only the first coefficient.</summary>
        [MethodImpl(Inline)]
        private static T LnVerticalOverHorizontal(in Coefficients<T> c, in VerticalTerms<T> terms)
        {
            T ofMagnitude = c.V2 * terms.FactorOfV2 + c.V3 * terms.FactorOfV3;
            T ofDepth = c.V4 * terms.FactorOfV4 + c.V5 * terms.FactorOfV5;
            return Select(c.Pgv > 0, terms.Velocity, c.V1 + terms.Acceleration + ofMagnitude + ofDepth);
        }

        /// <summary>ln[R + factor × exp(exponent)].</summary>
        [MethodImpl(Stage)]
        private static T LnSaturatedDistance(T r, double factor, T exponent) => Log(r + factor * Exp(exponent));

        /// <summary>tanh x, for x of either sign.</summary>
        [MethodImpl(Stage)]
        private static T SignedTanh(T x) => 1 - 2 / (Exp(x + x) + 1);
    }
}
