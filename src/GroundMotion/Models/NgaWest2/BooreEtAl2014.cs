using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// BSSA14: Boore, Stewart, Seyhan &amp; Atkinson (2014), the global form. Without Z1.0 it has no basin term.
/// </summary>
public sealed class BooreEtAl2014() : Gmpe(() => new Bssa14("BSSA14", "global", regionColumn: null));

/// <summary>
/// BSSA14-CHTR: Boore, Stewart, Seyhan &amp; Atkinson (2014), with the attenuation of China and Türkiye.
/// </summary>
public sealed class BooreEtAl2014ChinaTurkey() : Gmpe(() => new Bssa14("BSSA14-CHTR", "China and Türkiye", "dc3_chtr"));

/// <summary>
/// BSSA14-ITJP: Boore, Stewart, Seyhan &amp; Atkinson (2014), with the attenuation of Italy and Japan.
/// </summary>
public sealed class BooreEtAl2014ItalyJapan() : Gmpe(() => new Bssa14("BSSA14-ITJP", "Italy and Japan", "dc3_itjp"));

internal sealed class Bssa14(string id, string region, string? regionColumn, bool hasBasin = true)
    : ModelDefinition(CoefficientTable.Load("bssa14"))
{
    private const double LnReferenceVs30 = Ln.Of760;

    // Phi falls as Vs30 goes from V2 down to V1, both in m/s.
    private const double LnV1 = Ln.Of225;
    private const double LnV2 = Ln.Of300;

    private const double KmPerMeter = 0.001;

    /// <summary>The branch that ignores Z1.0, as OpenQuake's BSSA14 does unless it is asked for a basin term.</summary>
    public Bssa14 WithoutBasin => field ?? LazyInitializer.EnsureInitialized(ref field, DefineWithoutBasin)!;

    protected override ModelInfo Describe() =>
        new()
        {
            Id = id,
            Name = "Boore et al. (2014), " + region,
            Citation = "Boore, Stewart, Seyhan & Atkinson (2014), Earthquake Spectra 30(3), 1057-1085",
            Remarks = "The basin term is centred on the Californian depths in every region.",
            Component = Component.RotD50,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
            OptionalInputs = Input.Rake | Input.Z1p0Meters,
            Z1Relation = Z1Relation.ChiouYoungs2014,
            Ranges =
            [
                new InputRange(Input.Magnitude, 3, 7).For("normal faulting", rake => rake is > -150 and < -30),
                new(Input.Magnitude, 3, 8.5),
                new(Input.Rjb, 0, 400),
                new(Input.Vs30, 150, 1500),
                new(Input.Z1p0Meters, 0, 3000),
            ],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, regionColumn, hasBasin);

    private Bssa14 DefineWithoutBasin()
    {
        ModelInfo info = Branch.Describe(Info, BranchSetting.Basin.Of(false)) with
        {
            Remarks = "There is no basin term, even where Z1.0 is given.",
            OptionalInputs = Input.Rake,
            Z1Relation = Z1Relation.None,
            Ranges = [.. Info.Ranges.Where(range => range.Input != Input.Z1p0Meters)],
        };
        return new(id, region, regionColumn, hasBasin: false) { Info = info };
    }

    private readonly struct Coefficients<T>(Row<T> row, string? regionColumn)
        where T : unmanaged, ILanes<T>
    {
        public readonly BooreStewartMedian<T> Median = new(row, regionColumn);

        // These are 0 below 0.65 s.
        public readonly T F6 = row["f6"];
        public readonly T F7 = row["f7"];

        public readonly T Tau1 = row["tau1"];
        public readonly T Tau2 = row["tau2"];
        public readonly T Phi1 = row["phi1"];
        public readonly T Phi2 = row["phi2"];
        public readonly T DeltaPhiV = row["dphiV"];
        public readonly T LnR1 = Log(row["R1"]);
        public readonly T LnR2 = Log(row["R2"]);
        public readonly T PhiPerLnR = row["dphiR"] / Log(row["R2"] / row["R1"]);
    }

    private struct SourceTerms<T>
        where T : unmanaged, ILanes<T>
    {
        /// <summary>F_E, and the slope of F_P against ln R.</summary>
        public Decay<T> Decay;

        public T Tau;

        /// <summary>Phi before its changes with distance and with Vs30.</summary>
        public T Phi;
    }

    private struct SharedTerms<T>
    {
        public BooreStewartSoil<T> Soil;

        /// <summary>δz1: how much deeper Z1.0 is than its median at this Vs30. It is 0 if Z1.0 is unknown.</summary>
        public T DeltaZ1Km;

        public T LnRjb;

        /// <summary>How far Vs30 has gone from V2 (0) to V1 (1), on a logarithmic scale.</summary>
        public T TowardsV1;
    }

    private sealed class Terms<T>(CoefficientTable table, string? regionColumn, bool hasBasin)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, regionColumn))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            // The standard deviations pass from one coefficient to the other between M 4.5 and M 5.5.
            T towardsLarge = Clamp(x.Magnitude - 4.5, 0, 1);
            return new()
            {
                Decay = c.Median.Source(x.Magnitude, x.Rake),
                Tau = Lerp(c.Tau1, c.Tau2, towardsLarge),
                Phi = Lerp(c.Phi1, c.Phi2, towardsLarge),
            };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            T lnRockPga = pga.Median.Rock(pgaSource.Decay, x.Rjb);
            BooreStewartSoil<T> soil = BooreStewartMedian<T>.Soil(x.Vs30, lnRockPga);
            return new()
            {
                Soil = soil,
                DeltaZ1Km = hasBasin ? DeltaZ1Km(x) : Constant<T>(0),

                // Every R1 is beyond 1 km, so this floor only keeps the logarithm finite.
                LnRjb = Log(Max(x.Rjb, 1)),
                TowardsV1 = Clamp((LnV2 - LnReferenceVs30 - soil.LnVs30Ratio) * (1 / (LnV2 - LnV1)), 0, 1),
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
            T basin = Min(c.F6 * shared.DeltaZ1Km, c.F7);
            T site = c.Median.SiteTerm(shared.Soil) + basin;
            T phi = Phi(c, source, shared);
            T lnMedian = c.Median.Rock(source.Decay, x.Rjb) + site;
            return new(lnMedian, Hypot(source.Tau, phi), source.Tau, phi);
        }

        [MethodImpl(Inline)]
        private static T DeltaZ1Km(in Inputs<T> x)
        {
            T medianMeters = Exp(BasinDepths.LnZ1ChiouYoungs2014(x.Vs30));
            return Where(IsKnown(x.Z1p0Meters), KmPerMeter * (x.Z1p0Meters - medianMeters));
        }

        /// <summary>The within-event standard deviation, which rises from R1 to R2 and falls on soft soil.</summary>
        [MethodImpl(Inline)]
        private static T Phi(in Coefficients<T> c, in SourceTerms<T> source, in SharedTerms<T> shared)
        {
            T beyondR1 = Clamp(shared.LnRjb, c.LnR1, c.LnR2) - c.LnR1;
            return source.Phi + c.PhiPerLnR * beyondR1 - c.DeltaPhiV * shared.TowardsV1;
        }
    }
}
