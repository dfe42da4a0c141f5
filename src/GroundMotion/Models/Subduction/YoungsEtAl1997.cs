using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>Y97-INTER: Youngs et al. (1997), for earthquakes on a subduction interface.</summary>
public sealed class YoungsEtAl1997Interface() : Gmpe(() => new Y97(TectonicSetting.SubductionInterface));

/// <summary>Y97-SLAB: Youngs et al. (1997), for earthquakes inside a subducting slab.</summary>
public sealed class YoungsEtAl1997Slab() : Gmpe(() => new Y97(TectonicSetting.SubductionSlab));

internal sealed class Y97(TectonicSetting setting) : ModelDefinition(CoefficientTable.LoadRockAndSoil("y97"))
{
    // The paper gives no velocity for its two classes. This limit is OpenQuake's.
    private const double RockFromVs30 = 760;

    // Sigma falls by this much for each unit of magnitude, and is constant above the limit.
    private const double SigmaSlope = 0.1;
    private const double SigmaMagnitude = 8;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = Subduction.Id("Y97", setting),
            Name = $"Youngs et al. (1997), worldwide, {Subduction.Earthquakes(setting)}",
            Citation = "Youngs, Chiou, Silva & Humphrey (1997), Seismological Research Letters 68(1), 58-73",
            Remarks =
                "The median jumps from soil to rock at 760 m/s, a limit that is not the paper's. "
                + "On soil from 0.2 s it is up to twice OpenQuake's, whose table has a shifted column. "
                + Subduction.DepthRemark,
            Component = Component.GeometricMean,
            TectonicSetting = setting,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.HypocenterDepth | Input.Rrup | Input.Vs30,
            Ranges = [new(Input.Magnitude, 5, double.PositiveInfinity), new(Input.Rrup, 10, 500)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, z: setting == TectonicSetting.SubductionSlab ? 1 : 0);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T RockC1 = row["rock_C1"];
        public readonly T RockC2 = row["rock_C2"];
        public readonly T RockC3 = row["rock_C3"];
        public readonly T RockC4 = row["rock_C4"];

        public readonly T SoilC1 = row["soil_C1"];
        public readonly T SoilC2 = row["soil_C2"];
        public readonly T SoilC3 = row["soil_C3"];
        public readonly T SoilC4 = row["soil_C4"];
    }

    /// <summary>The equations of Table 2, in which Z is 0 for the interface and 1 for the slab.</summary>
    private sealed class Terms<T>(CoefficientTable table, double z)
        : Equations<T, Coefficients<T>, RockAndSoil<T>, RockOrSoilPath<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override RockAndSoil<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T magnitude = x.Magnitude;
            T depth = x.HypocenterDepth;
            T cubic = Square(10 - magnitude) * (10 - magnitude);
            T sigmaFall = SigmaSlope * Min(magnitude, SigmaMagnitude);
            return new()
            {
                Rock = 0.2418 + 1.414 * magnitude + c.RockC1 + c.RockC2 * cubic + 0.00607 * depth + 0.3846 * z,
                Soil = -0.6687 + 1.438 * magnitude + c.SoilC1 + c.SoilC2 * cubic + 0.00648 * depth + 0.3643 * z,
                RockSigma = c.RockC4 - sigmaFall,
                SoilSigma = c.SoilC4 - sigmaFall,
            };
        }

        [MethodImpl(Stage)]
        public override RockOrSoilPath<T> Shared(in Coefficients<T> pga, in RockAndSoil<T> pgaSource, in Inputs<T> x)
        {
            T isRock = x.Vs30 >= RockFromVs30;

            // The distance grows by 1.7818 exp(0.554 M) on rock, and by 1.097 exp(0.617 M) on soil.
            T nearFieldKm = Select(isRock, 1.7818, 1.097) * Exp(Select(isRock, 0.554, 0.617) * x.Magnitude);
            return new(isRock, lnDistance: Log(x.Rrup + nearFieldKm));
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in RockAndSoil<T> source,
            in RockOrSoilPath<T> shared,
            in Inputs<T> x
        ) => shared.MotionFrom(source, rockSpreading: c.RockC3, soilSpreading: c.SoilC3);
    }
}
