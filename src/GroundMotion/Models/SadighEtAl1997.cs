using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>SAD97: Sadigh et al. (1997), for rock above 750 m/s and deep soil up to that.</summary>
public sealed class SadighEtAl1997() : Gmpe(() => new Sad97());

// The equations are linear in the coefficients, so joining the tables interpolates the rock result from 0.07 s to the soil's 0.075 s.
internal sealed class Sad97()
    : ModelDefinition(
        CoefficientTable
            .Load("sad97-rock")
            .Prefixed("rock_")
            .Join(CoefficientTable.Load("sad97-soil").Prefixed("soil_"))
    )
{
    private const double RockAboveVs30 = 750,
        HingeMagnitude = 6.5;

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
        public readonly T C1Low = row["rock_c1_lo"],
            C1High = row["rock_c1_hi"],
            C3 = row["rock_c3"],
            C4 = row["rock_c4"],
            C7 = row["rock_c7"];
        public readonly T Sigma0 = row["rock_sigma0"],
            SigmaMin = row["rock_sigma_min"];
        public readonly T SoilC6StrikeSlip = row["soil_c6ss"],
            SoilC6Reverse = row["soil_c6r"],
            SoilC7 = row["soil_c7"],
            SoilSigma0 = row["soil_sigma0"];
    }

    private struct SourceTerms<T>
    {
        public T Rock,
            RockSigma,
            Soil,
            SoilSigma;
    }

    private struct SharedTerms<T>
    {
        public T IsRock,
            LnSaturatedDistance,
            LnDistancePlus2;
    }

    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T m = T.Min(x.Magnitude, 8.5),
                curvature = Square(8.5 - m) * T.Sqrt(8.5 - m),
                reverse = Within(x.Rake, 45, 135);
            return new()
            {
                Rock =
                    T.Select(m <= HingeMagnitude, c.C1Low + m, c.C1High + 1.1 * m)
                    + c.C3 * curvature
                    + Where(reverse, Math.Log(1.2)),
                RockSigma = T.Select(m <= 7.21, c.Sigma0 - 0.14 * m, c.SigmaMin),
                Soil = T.Select(reverse, c.SoilC6Reverse - 1.92, c.SoilC6StrikeSlip - 2.17) + m + c.SoilC7 * curvature,
                SoilSigma = c.SoilSigma0 - 0.16 * T.Min(m, 7),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T m = T.Min(x.Magnitude, 8.5),
                low = m <= HingeMagnitude,
                isRock = x.Vs30 > RockAboveVs30;
            T onRock = T.Select(low, 1.29649 + 0.250 * m, -0.48451 + 0.524 * m);
            T onSoil = T.Select(low, Math.Log(2.1863) + 0.32 * m, Math.Log(0.3825) + 0.5882 * m);
            return new()
            {
                IsRock = isRock,
                LnSaturatedDistance = T.Log(x.Rrup + T.Exp(T.Select(isRock, onRock, onSoil))),
                LnDistancePlus2 = T.Log(x.Rrup + 2),
            };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        ) =>
            Motion.WithTotal(
                T.Select(
                    shared.IsRock,
                    source.Rock + c.C4 * shared.LnSaturatedDistance + c.C7 * shared.LnDistancePlus2,
                    source.Soil - 1.70 * shared.LnSaturatedDistance
                ),
                T.Select(shared.IsRock, source.RockSigma, source.SoilSigma)
            );
    }
}
