using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>KG04-V: Kalkan &amp; Gülkan (2004), vertical motion in Türkiye.</summary>
public sealed class KalkanGulkan2004Vertical() : Gmpe(() => new Kg04Vertical(CoefficientTable.Load("kg04-v")));

/// <summary>
/// KG04-VH: Kalkan &amp; Gülkan (2004), the ratio of the vertical to the larger horizontal motion. Its scatter is
/// normal, not log-normal.
/// </summary>
public sealed class KalkanGulkan2004Ratio() : Gmpe(() => new Kg04Ratio(CoefficientTable.Load("kg04-vh")));

/// <summary>What the paper's two models share.</summary>
internal abstract class Kg04(CoefficientTable table) : ModelDefinition(table)
{
    // The paper gives each site class only a typical velocity (700, 400 and 200 m/s). A site belongs to the class with
    // the nearest velocity. Exactly between two, it belongs to the stiffer class.
    public const double RockFrom = 550;
    public const double SoilFrom = 300;

    protected ModelInfo Describe(string id, string subject, Component component, string remarks) =>
        new()
        {
            Id = id,
            Name = "Kalkan & Gülkan (2004), " + subject,
            Citation = "Kalkan & Gülkan (2004), Earthquake Spectra 20(3), 853-882",
            Remarks = "No independent implementation exists to check against. " + remarks,
            Component = component,
            Distribution = component == Component.Vertical ? Distribution.LogNormal : Distribution.Normal,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            Ranges = [new(Input.Magnitude, 4.5, 7.5), new(Input.Rjb, 0, 200)],
        };

    /// <summary>A value for each site class.</summary>
    protected readonly struct ByClass<T>(T rock, T soil, T softSoil)
        where T : unmanaged, ILanes<T>
    {
        public static ByClass<T> Sigmas(Row<T> row) =>
            new(row["sigma_rock"], row["sigma_soil"], row["sigma_soft_soil"]);

        [MethodImpl(Inline)]
        public T At(T vs30)
        {
            T onSoil = Select(vs30 >= SoilFrom, soil, softSoil);
            return Select(vs30 >= RockFrom, rock, onSoil);
        }
    }
}

internal sealed class Kg04Vertical(CoefficientTable table) : Kg04(table)
{
    private const double ReferenceMagnitude = 6;

    protected override ModelInfo Describe() =>
        Describe(
            "KG04-V",
            "vertical motion",
            Component.Vertical,
            "The published row at 0.17 s is probably misprinted, and about 15% low."
        );

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>Table 2.</summary>
    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C1 = row["C1"];
        public readonly T C2 = row["C2"];
        public readonly T C3 = row["C3"];
        public readonly T C4 = row["C4"];
        public readonly T C5 = row["C5"];
        public readonly T H = row["h"];
        public readonly ByClass<T> Site = new(rock: Constant<T>(0), soil: row["C6"], softSoil: row["C7"]);
        public readonly ByClass<T> Sigma = ByClass<T>.Sigmas(row);
    }

    /// <summary>Eqs. 1 and 2.</summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, T, NoTerms>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        /// <summary>C1 + C2 (M - 6) + C3 (M - 6)² + C4 (M - 6)³.</summary>
        [MethodImpl(Stage)]
        public override T Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T fromReference = x.Magnitude - ReferenceMagnitude;
            return c.C1 + fromReference * (c.C2 + fromReference * (c.C3 + fromReference * c.C4));
        }

        [MethodImpl(Stage)]
        public override NoTerms Shared(in Coefficients<T> pga, in T pgaSource, in Inputs<T> x) => default;

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in T source, in NoTerms shared, in Inputs<T> x)
        {
            T lnMedian = source + PathTerm(c, x.Rjb) + c.Site.At(x.Vs30);
            return Motion.WithTotal(lnMedian, c.Sigma.At(x.Vs30));
        }

        /// <summary>C5 ln √(Rjb² + h²).</summary>
        [MethodImpl(Inline)]
        private static T PathTerm(in Coefficients<T> c, T rjb) => c.C5 * LogHypot(rjb, c.H);
    }
}

internal sealed class Kg04Ratio(CoefficientTable table) : Kg04(table)
{
    protected override ModelInfo Describe() =>
        Describe(
            "KG04-VH",
            "V/H ratio",
            Component.VerticalToHorizontalRatio,
            "The denominator is the larger horizontal component, "
                + "so the ratio times a geometric mean underestimates the vertical."
        );

    protected override Equations Bind<T>() => new Terms<T>(Table);

    /// <summary>Table 3.</summary>
    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C1 = row["C1"];
        public readonly T C2 = row["C2"];
        public readonly T C3 = row["C3"];
        public readonly ByClass<T> Site = new(rock: Constant<T>(0), soil: row["C4"], softSoil: row["C5"]);
        public readonly ByClass<T> Sigma = ByClass<T>.Sigmas(row);
    }

    /// <summary>Eq. 3. It gives the ratio itself, which is interpolated before the loops take its logarithm.</summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, T, NoTerms>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override T Source(in Coefficients<T> c, in Inputs<T> x) => c.C1 + c.C2 * x.Magnitude;

        [MethodImpl(Stage)]
        public override NoTerms Shared(in Coefficients<T> pga, in T pgaSource, in Inputs<T> x) => default;

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in T source, in NoTerms shared, in Inputs<T> x)
        {
            T ratio = source + c.C3 * x.Rjb + c.Site.At(x.Vs30);
            return Motion.WithTotal(ratio, c.Sigma.At(x.Vs30));
        }
    }
}
