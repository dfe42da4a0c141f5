using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>OZ04: Özbey et al. (2004), for strike-slip and normal earthquakes in northwestern Türkiye.</summary>
public sealed class OzbeyEtAl2004() : Gmpe(() => new Oz04(CoefficientTable.Load("oz04")));

internal sealed class Oz04(CoefficientTable table) : ModelDefinition(table)
{
    // The paper's classes, m/s: D below 180, C from 180 to 360, A and B above. The letters are not NEHRP's.
    public const double ClassDBelow = 180,
        ClassCUpTo = 360;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = "OZ04",
            Name = "Özbey et al. (2004), northwestern Türkiye",
            Citation =
                "Özbey, Sarı, Manuel, Erdik & Fahjan (2004), Soil Dynamics and Earthquake Engineering 24, 115-125",
            Remarks =
                "No independent implementation exists to check against. From 1.1 to 3.5 s the median falls with magnitude above about M 7.5.",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.Total,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            Ranges =
            [
                new(Input.Magnitude, 5, 7.4),
                new(Input.Rjb, 0, 200),
                new(Input.Rake, 30, 150) { IsExclusion = true },
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table);

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A = row["a"],
            B = row["b"],
            C = row["c"],
            D = row["d"],
            H = row["h"],
            E = row["e"],
            F = row["f"];
        public readonly T Sigma = Math.Log(10) * row["sigma_log10"],
            ToOwnUnit = row.From(Units.LnFromCentimeters);

        // Only a refit of the form has these.
        public readonly T Tau = Math.Log(10) * row["tau_log10", 0],
            Phi = Math.Log(10) * row["phi_log10", 0];
    }

    /// <summary>Eq. 3, which gives log₁₀ of cm/s².</summary>
    private sealed class Terms<T>(CoefficientTable table)
        : Equations<T, Coefficients<T>, T, NoTerms>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override T Source(in Coefficients<T> c, in Inputs<T> x) =>
            c.A + c.B * (x.Magnitude - 6) + c.C * Square(x.Magnitude - 6);

        [MethodImpl(Stage)]
        public override NoTerms Shared(in Coefficients<T> pga, in T pgaSource, in Inputs<T> x) => default;

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in T source, in NoTerms shared, in Inputs<T> x)
        {
            T site = T.Select(x.Vs30 < ClassDBelow, c.F, Where(x.Vs30 <= ClassCUpTo, c.E));
            return new(
                Math.Log(10) * (source + site) + c.ToOwnUnit + c.D * LogHypot(x.Rjb, c.H),
                c.Sigma,
                c.Tau,
                c.Phi
            );
        }
    }
}
