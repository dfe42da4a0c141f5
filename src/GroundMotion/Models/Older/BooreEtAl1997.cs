using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// BJF97: Boore, Joyner &amp; Fumal (1997), for a random horizontal component, with the sigmas of the 2005 erratum.
/// </summary>
public sealed class BooreEtAl1997() : Gmpe(() => new Bjf97());

internal sealed class Bjf97() : ModelDefinition(CoefficientTable.Load("bjf97"))
{
    private const double ReferenceMagnitude = 6;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "BJF97",
            Name = "Boore, Joyner & Fumal (1997), western North America",
            Citation =
                "Boore, Joyner & Fumal (1997), Seismological Research Letters 68(1), 128-153; "
                + "erratum: Boore (2005), 76(3), 368-369",
            Component = Component.RandomHorizontal,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            OptionalInputs = Input.Rake,
            Ranges =
            [
                new(Input.Magnitude, 5.5, 7.5),
                new(Input.Rjb, 0, 80),
                new(Input.Vs30, 180, double.PositiveInfinity),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T B1StrikeSlip = row["b1ss"];
        public readonly T B1Reverse = row["b1rv"];
        public readonly T B1All = row["b1all"];
        public readonly T B2 = row["b2"];
        public readonly T B3 = row["b3"];
        public readonly T B5 = row["b5"];
        public readonly T Bv = row["bv"];
        public readonly T LnVa = Log(row["VA"]);
        public readonly T H = row["h"];

        public readonly T Sigma = row["sigma_lnY"];
        public readonly T Tau = row["sigma_e"];
        public readonly T Phi = row["sigma_r"];
    }

    private sealed class Terms<T>(CoefficientTable table) : Equations<T, Coefficients<T>, T, T>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override T Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // Normal faulting has no coefficient of its own.
            T b1 = Faulting.Choose(
                x.Rake,
                beyond: 30,
                unspecified: c.B1All,
                strikeSlip: c.B1StrikeSlip,
                normal: c.B1All,
                reverse: c.B1Reverse
            );
            T fromReference = x.Magnitude - ReferenceMagnitude;
            return b1 + c.B2 * fromReference + c.B3 * Square(fromReference);
        }

        /// <summary>ln Vs30.</summary>
        [MethodImpl(Stage)]
        public override T Shared(in Coefficients<T> pga, in T pgaSource, in Inputs<T> x) => Log(x.Vs30);

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in T source, in T shared, in Inputs<T> x)
        {
            T lnMedian = source + PathTerm(c, x.Rjb) + SiteTerm(c, lnVs30: shared);
            return new(lnMedian, c.Sigma, c.Tau, c.Phi);
        }

        /// <summary>b5 ln √(Rjb² + h²).</summary>
        [MethodImpl(Inline)]
        private static T PathTerm(in Coefficients<T> c, T rjb) => c.B5 * LogHypot(rjb, c.H);

        /// <summary>bv ln(Vs30 / VA).</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, T lnVs30) => c.Bv * (lnVs30 - c.LnVa);
    }
}
