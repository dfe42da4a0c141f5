using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// KG04-H: Kalkan &amp; Gülkan (2004), the larger horizontal component in Türkiye. The model goes on to 2 s, but its
/// coefficients could be had only up to 0.42 s.
/// </summary>
public sealed class KalkanGulkan2004Horizontal() : Gmpe(() => new Kg04Horizontal());

internal sealed class Kg04Horizontal() : ModelDefinition(CoefficientTable.Load("kg04-h"))
{
    private const double ReferenceMagnitude = 6;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "KG04-H",
            Name = "Kalkan & Gülkan (2004), horizontal motion",
            Citation = "Kalkan & Gülkan (2004), Earthquake Spectra 20(4), 1111-1138; erratum: 21(1), 283",
            Remarks =
                "The model goes on to 2 s, but ours ends at 0.42 s, "
                + "because only the beginning of the author's file of coefficients was available. "
                + "That file does not label its columns, so their meaning is inferred from Boore et al. (1997). "
                + "Records support this reading for PGA, but SA has no such check, and is rough from 0.11 to 0.15 s. "
                + "No independent implementation was run to check against. "
                + "It predicts the larger horizontal component, which lies above the means of the other models.",
            Component = Component.LargerHorizontal,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4, 7.5), new(Input.Rjb, 0, 250), new(Input.Vs30, 200, 700)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T B1 = row["b1"];
        public readonly T B2 = row["b2"];
        public readonly T B3 = row["b3"];
        public readonly T B5 = row["b5"];
        public readonly T Bv = row["bV"];
        public readonly T LnVa = Log(row["VA"]);
        public readonly T H = row["h"];
        public readonly T Sigma = row["sigma"];
    }

    /// <summary>Eq. 2.13 of Kargıoğlu (2012), with the distance of Boore et al. (1997).</summary>
    private sealed class Terms<T>(CoefficientTable table) : Equations<T, Coefficients<T>, T, T>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        /// <summary>b1 + b2 (M - 6) + b3 (M - 6)².</summary>
        [MethodImpl(Stage)]
        public override T Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T fromReference = x.Magnitude - ReferenceMagnitude;
            return c.B1 + c.B2 * fromReference + c.B3 * Square(fromReference);
        }

        /// <summary>ln Vs30.</summary>
        [MethodImpl(Stage)]
        public override T Shared(in Coefficients<T> pga, in T pgaSource, in Inputs<T> x) => Log(x.Vs30);

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in T source, in T shared, in Inputs<T> x)
        {
            T path = c.B5 * LogHypot(x.Rjb, c.H);
            T site = c.Bv * (shared - c.LnVa);
            return Motion.WithTotal(source + path + site, c.Sigma);
        }
    }
}
