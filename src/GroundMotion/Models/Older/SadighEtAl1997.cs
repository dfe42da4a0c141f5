using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>SAD97: Sadigh et al. (1997), for rock above 750 m/s and deep soil up to that.</summary>
public sealed class SadighEtAl1997() : Gmpe(() => new Sad97());

/// <summary>
/// The rock table has 0.07 s where the soil table has 0.075 s. The equations are linear in the coefficients, so
/// interpolating the rock coefficients to 0.075 s is the same as interpolating the result.
/// </summary>
internal sealed class Sad97() : ModelDefinition(CoefficientTable.LoadRockAndSoil("sad97"))
{
    private const double RockAboveVs30 = 750;
    private const double HingeMagnitude = 6.5;

    // A larger magnitude is taken as this, since (8.5 - M)^2.5 would be undefined.
    private const double LargestMagnitude = 8.5;

    // These are the same for every measure. Low is up to the hinge magnitude, and High is above it.
    private const double RockC2High = 1.1;
    private const double RockC5Low = 1.29649;
    private const double RockC5High = -0.48451;
    private const double RockC6Low = 0.250;
    private const double RockC6High = 0.524;
    private const double LnRockReverseFactor = Ln.Of1p2;

    private const double SoilC1StrikeSlip = -2.17;
    private const double SoilC1Reverse = -1.92;
    private const double SoilC3 = 1.70;
    private const double LnSoilC4Low = Ln.Of2p1863;
    private const double LnSoilC4High = Ln.Of0p3825;
    private const double SoilC5Low = 0.32;
    private const double SoilC5High = 0.5882;

    // Sigma falls with magnitude up to these, and is constant beyond.
    private const double RockSigmaMagnitude = 7.21;
    private const double SoilSigmaMagnitude = 7;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "SAD97",
            Name = "Sadigh et al. (1997), California",
            Citation = "Sadigh, Chang, Egan, Makdisi & Youngs (1997), Seismological Research Letters 68(1), 180-189",
            Remarks = "The median jumps from deep soil to rock above 750 m/s.",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rake | Input.Rrup | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4, 8.25), new(Input.Rrup, 0, 100)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T RockC1Low = row["rock_c1_lo"];
        public readonly T RockC1High = row["rock_c1_hi"];
        public readonly T RockC3 = row["rock_c3"];
        public readonly T RockC4 = row["rock_c4"];
        public readonly T RockC7 = row["rock_c7"];
        public readonly T RockSigma0 = row["rock_sigma0"];
        public readonly T RockSigmaMin = row["rock_sigma_min"];

        public readonly T SoilC6StrikeSlip = row["soil_c6ss"];
        public readonly T SoilC6Reverse = row["soil_c6r"];
        public readonly T SoilC7 = row["soil_c7"];
        public readonly T SoilSigma0 = row["soil_sigma0"];
    }

    /// <summary>
    /// The terms that do not depend on distance, for both rock and soil. The site decides later which are used.
    /// </summary>
    private struct SourceTerms<T>
    {
        public T Rock;
        public T RockSigma;
        public T Soil;
        public T SoilSigma;
    }

    private struct SharedTerms<T>
    {
        public T IsRock;

        /// <summary>ln(Rrup + exp(c5 + c6 M)) on rock, and ln(Rrup + c4 exp(c5 M)) on soil.</summary>
        public T LnSaturatedDistance;

        /// <summary>ln(Rrup + 2).</summary>
        public T LnDistancePlus2;
    }

    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T magnitude = Min(x.Magnitude, LargestMagnitude);
            T isReverse = Within(x.Rake, 45, 135);

            // This is (8.5 - M)^2.5.
            T belowLargest = LargestMagnitude - magnitude;
            T curvature = Square(belowLargest) * Sqrt(belowLargest);
            return new()
            {
                Rock = RockSourceTerm(c, magnitude, curvature, isReverse),
                RockSigma = Select(magnitude <= RockSigmaMagnitude, c.RockSigma0 - 0.14 * magnitude, c.RockSigmaMin),
                Soil = SoilSourceTerm(c, magnitude, curvature, isReverse),
                SoilSigma = c.SoilSigma0 - 0.16 * Min(magnitude, SoilSigmaMagnitude),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T magnitude = Min(x.Magnitude, LargestMagnitude);
            T isRock = x.Vs30 > RockAboveVs30;
            return new()
            {
                IsRock = isRock,
                LnSaturatedDistance = Log(x.Rrup + NearFieldKm(magnitude, isRock)),
                LnDistancePlus2 = Log(x.Rrup + 2),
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
            T onRock = source.Rock + c.RockC4 * shared.LnSaturatedDistance + c.RockC7 * shared.LnDistancePlus2;
            T onSoil = source.Soil - SoilC3 * shared.LnSaturatedDistance;
            T lnMedian = Select(shared.IsRock, onRock, onSoil);
            T sigma = Select(shared.IsRock, source.RockSigma, source.SoilSigma);
            return Motion.WithTotal(lnMedian, sigma);
        }

        /// <summary>
        /// c1 + c2 M + c3 (8.5 - M)^2.5, and the factor of reverse faulting. Up to the hinge c2 is 1.
        /// </summary>
        [MethodImpl(Inline)]
        private static T RockSourceTerm(in Coefficients<T> c, T magnitude, T curvature, T isReverse)
        {
            T isLow = magnitude <= HingeMagnitude;
            T linear = Select(isLow, c.RockC1Low + magnitude, c.RockC1High + RockC2High * magnitude);
            return linear + c.RockC3 * curvature + Where(isReverse, LnRockReverseFactor);
        }

        /// <summary>c1 + c6 + M + c7 (8.5 - M)^2.5.</summary>
        [MethodImpl(Inline)]
        private static T SoilSourceTerm(in Coefficients<T> c, T magnitude, T curvature, T isReverse)
        {
            T constant = Select(isReverse, c.SoilC6Reverse + SoilC1Reverse, c.SoilC6StrikeSlip + SoilC1StrikeSlip);
            return constant + magnitude + c.SoilC7 * curvature;
        }

        /// <summary>What is added to Rrup: exp(c5 + c6 M) on rock, and c4 exp(c5 M) on soil.</summary>
        [MethodImpl(Inline)]
        private static T NearFieldKm(T magnitude, T isRock)
        {
            T isLow = magnitude <= HingeMagnitude;
            T lnOnRock = Select(isLow, RockC5Low + RockC6Low * magnitude, RockC5High + RockC6High * magnitude);
            T lnOnSoil = Select(isLow, LnSoilC4Low + SoilC5Low * magnitude, LnSoilC4High + SoilC5High * magnitude);
            return Exp(Select(isRock, lnOnRock, lnOnSoil));
        }
    }
}
