using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>LL08-INTER: Lin &amp; Lee (2008), for earthquakes on the subduction interface under Taiwan.</summary>
public sealed class LinLee2008Interface() : Gmpe(() => new Ll08(TectonicSetting.SubductionInterface));

/// <summary>LL08-SLAB: Lin &amp; Lee (2008), for earthquakes inside the subducting slab under Taiwan.</summary>
public sealed class LinLee2008Slab() : Gmpe(() => new Ll08(TectonicSetting.SubductionSlab));

internal sealed class Ll08(TectonicSetting setting) : ModelDefinition(CoefficientTable.LoadRockAndSoil("ll08"))
{
    // Rock is site classes B and C, and soil is D and E.
    private const double RockFromVs30 = 360;

    // These are the same for every measure.
    private const double RockC4 = 0.51552;
    private const double RockC5 = 0.63255;
    private const double RockC6 = 0.0075;
    private const double RockC7 = 0.275;

    private const double SoilC4 = 0.99178;
    private const double SoilC5 = 0.52632;
    private const double SoilC6 = 0.004;
    private const double SoilC7 = 0.31;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = Subduction.Id("LL08", setting),
            Name = $"Lin & Lee (2008), Taiwan, {Subduction.Earthquakes(setting)}",
            Citation = "Lin & Lee (2008), Bulletin of the Seismological Society of America 98(1), 220-240",
            Remarks =
                "The median jumps from soil to rock at 360 m/s. The coefficients are those of the program HAZ, and "
                + "were not checked against the paper. OpenQuake has other sigmas on soil (0.49 for PGA, against "
                + "0.63 here), and other medians on soil at 0.12 and 0.85 s and on rock at 5 s. "
                + Subduction.DepthRemark,
            Component = Component.GeometricMean,
            TectonicSetting = setting,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.HypocenterDepth | Input.Rhypo | Input.Vs30,
            Ranges = [new(Input.Magnitude, 5.3, 8.1), new(Input.Rhypo, 15, 630), new(Input.HypocenterDepth, 0, 161)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, z: setting == TectonicSetting.SubductionSlab ? 1 : 0);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T RockC1 = row["rock_C1"];
        public readonly T RockC2 = row["rock_C2"];
        public readonly T RockC3 = row["rock_C3"];
        public readonly T RockSigma = row["rock_sigma"];

        public readonly T SoilC1 = row["soil_C1"];
        public readonly T SoilC2 = row["soil_C2"];
        public readonly T SoilC3 = row["soil_C3"];
        public readonly T SoilSigma = row["soil_sigma"];
    }

    /// <summary>Eqs. 10 and 11, in which Z is 0 for the interface and 1 for the slab.</summary>
    private sealed class Terms<T>(CoefficientTable table, double z)
        : Equations<T, Coefficients<T>, RockAndSoil<T>, RockOrSoilPath<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override RockAndSoil<T> Source(in Coefficients<T> c, in Inputs<T> x) =>
            new()
            {
                Rock = c.RockC1 + c.RockC2 * x.Magnitude + RockC6 * x.HypocenterDepth + RockC7 * z,
                Soil = c.SoilC1 + c.SoilC2 * x.Magnitude + SoilC6 * x.HypocenterDepth + SoilC7 * z,
                RockSigma = c.RockSigma,
                SoilSigma = c.SoilSigma,
            };

        [MethodImpl(Stage)]
        public override RockOrSoilPath<T> Shared(in Coefficients<T> pga, in RockAndSoil<T> pgaSource, in Inputs<T> x)
        {
            T isRock = x.Vs30 >= RockFromVs30;
            T c4 = Select(isRock, RockC4, SoilC4);
            T c5 = Select(isRock, RockC5, SoilC5);
            return new(isRock, lnDistance: Log(x.Rhypo + c4 * Exp(c5 * x.Magnitude)));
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
