using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// SBSA16-V: Stewart, Boore, Seyhan &amp; Atkinson (2016), the vertical companion of BSSA14, in its global form.
/// </summary>
public sealed class StewartEtAl2016Vertical() : Gmpe(() => new Sbsa16(isChinaTurkey: false));

/// <summary>
/// SBSA16-V-CHTR: Stewart, Boore, Seyhan &amp; Atkinson (2016), vertical, with the attenuation of China and Türkiye.
/// </summary>
public sealed class StewartEtAl2016VerticalChinaTurkey() : Gmpe(() => new Sbsa16(isChinaTurkey: true));

internal sealed class Sbsa16(bool isChinaTurkey) : ModelDefinition(CoefficientTable.Load("sbsa16-v"))
{
    private const string GlobalRemark = "The vertical companion of BSSA14.";
    private const string RegionalRemark =
        "The vertical companion of BSSA14-CHTR. It is not confirmed that Turkish records constrained its attenuation.";

    protected override ModelInfo Describe() =>
        new()
        {
            Id = isChinaTurkey ? "SBSA16-V-CHTR" : "SBSA16-V",
            Name = "Stewart et al. (2016), vertical, " + (isChinaTurkey ? "China and Türkiye" : "global"),
            Citation = "Stewart, Boore, Seyhan & Atkinson (2016), Earthquake Spectra 32(2), 1005-1031",
            Remarks = isChinaTurkey ? RegionalRemark : GlobalRemark,
            Component = Component.Vertical,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            OptionalInputs = Input.Rake,
            Ranges =
            [
                new InputRange(Input.Magnitude, 3, 7).For("normal faulting", rake => rake is > -150 and < -30),
                new(Input.Magnitude, 3, 8.5),
                new(Input.Rjb, 0, 300),
                new(Input.Vs30, 150, 1500),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, isChinaTurkey ? "dc3_chtr" : null);

    private readonly struct Coefficients<T>(Row<T> row, string? regionColumn)
        where T : unmanaged, ILanes<T>
    {
        public readonly BooreStewartMedian<T> Median = new(row, regionColumn);

        public readonly T Tau1 = row["tau1"];
        public readonly T Tau2 = row["tau2"];
        public readonly T Phi1 = row["phi1"];
        public readonly T Phi2 = row["phi2"];
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>F_E, and the slope of F_P against ln R.</summary>
        public Decay<T> Decay;

        public T Sigma;
        public T Tau;
        public T Phi;
    }

    private sealed class Terms<T>(CoefficientTable table, string? regionColumn)
        : Equations<T, Coefficients<T>, SourceTerms<T>, BooreStewartSoil<T>>(table, row => new(row, regionColumn))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // The standard deviations pass from one coefficient to the other between M 4.5 and M 5.5.
            T towardsLarge = Clamp(x.Magnitude - 4.5, 0, 1);
            T tau = Lerp(c.Tau1, c.Tau2, towardsLarge);
            T phi = Lerp(c.Phi1, c.Phi2, towardsLarge);
            return new()
            {
                Decay = c.Median.Source(x.Magnitude, x.Rake),
                Sigma = Hypot(tau, phi),
                Tau = tau,
                Phi = phi,
            };
        }

        [MethodImpl(Stage)]
        public override BooreStewartSoil<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            // The soil is driven by the vertical PGA on rock, and not by BSSA14's horizontal one.
            T lnRockPga = pga.Median.Rock(pgaSource.Decay, x.Rjb);
            return BooreStewartMedian<T>.Soil(x.Vs30, lnRockPga);
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in BooreStewartSoil<T> shared,
            in Inputs<T> x
        )
        {
            T site = c.Median.SiteTerm(shared);
            T lnMedian = c.Median.Rock(source.Decay, x.Rjb) + site;
            return new(lnMedian, source.Sigma, source.Tau, source.Phi);
        }
    }
}
