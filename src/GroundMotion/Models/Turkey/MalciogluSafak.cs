using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// MS-IST: Malcioglu &amp; Safak's trend line through small earthquakes recorded in Istanbul. It holds for M 4.0 to
/// 5.7 only, and has no sigma.
/// </summary>
public sealed class MalciogluSafakIstanbul() : Gmpe(() => new MsIst(CoefficientTable.Load("ms-ist")));

internal sealed class MsIst(CoefficientTable table) : ModelDefinition(table)
{
    public const double ReferenceMagnitude = 6.75;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "MS-IST",
            Name = "Malcioglu & Safak, Istanbul: a trend line for M 4.0-5.7, with no sigma",
            Citation =
                "Malcioglu & Safak, Consistency evaluation of ground motion prediction equations "
                + "with strong motion records from dense urban network of Istanbul",
            Remarks =
                "A trend line for M 4.0-5.7 with no sigma, and by its authors' word no GMPE: "
                + "above that range it grows without limit. Its units are inferred. "
                + "No independent implementation exists to check against.",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.None,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Repi | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4, 5.7), new(Input.Repi, 2, 200)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>Table 2.</summary>
    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        // The table gives accelerations in cm/s², and this gives them in g.
        public readonly T B1 = row["b1"] + row.From(Units.LnFromCentimeters);
        public readonly T B2 = row["b2"];
        public readonly T A2 = row["a2"];
        public readonly T A3 = row["a3"];
        public readonly T A4 = row["a4"];
        public readonly T A5 = row["a5"];
        public readonly T A6 = row["a6"];

        // Only a refit of the form has this.
        public readonly T Sigma = row["sigma", ifAbsent: 0];
    }

    /// <summary>Eqs. 1 and 2.</summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, Decay<T>, T>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override Decay<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T fromReference = x.Magnitude - ReferenceMagnitude;
            T level = c.B1 + c.A2 * fromReference + c.A3 * Square(8.5 - x.Magnitude);
            T spreading = c.A4 + c.A5 * fromReference;
            return new(level, spreading);
        }

        /// <summary>ln Vs30.</summary>
        [MethodImpl(Stage)]
        public override T Shared(in Coefficients<T> pga, in Decay<T> pgaSource, in Inputs<T> x) => Log(x.Vs30);

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in Decay<T> source, in T shared, in Inputs<T> x)
        {
            T afterSpreading = source.At(LogHypot(x.Repi, c.A6));
            return Motion.WithTotal(afterSpreading + SiteTerm(c, lnVs30: shared), c.Sigma);
        }

        /// <summary>The part of eq. 2, a1 = b1 + b2 ln Vs30, that depends on the site.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, T lnVs30) => c.B2 * lnVs30;
    }
}
