using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// AB03-INTER: Atkinson &amp; Boore (2003) with the erratum of 2008, for earthquakes on a subduction interface.
/// </summary>
public sealed class AtkinsonBoore2003Interface() : Gmpe(() => new Ab03(Ab03.Interface()));

/// <summary>AB03-SLAB: Atkinson &amp; Boore (2003), for earthquakes inside a subducting slab.</summary>
public sealed class AtkinsonBoore2003Slab() : Gmpe(() => new Ab03(Ab03.Slab()));

internal sealed class Ab03(Ab03.Form form) : ModelDefinition(form.Table)
{
    // A deeper hypocentre is taken as this.
    private const double DeepestDepth = 100;

    // The limits of Vs30 between the site classes of NEHRP. Class B has no site term.
    private const double ClassBAbove = 760;
    private const double ClassCAbove = 360;
    private const double ClassDFrom = 180;

    // At short periods the site term fades out between these values of the rock PGA, in cm/s².
    private const double LinearUpToPga = 100;
    private const double NoSiteTermFromPga = 500;

    // The site term is linear from this period on. The table has no row between 0.4 s and it.
    private const double LinearFromPeriod = 1;

    public static Form Interface() =>
        new()
        {
            Setting = TectonicSetting.SubductionInterface,
            Table = WithErratum(CoefficientTable.Load("ab03-inter")),
            LargestMagnitude = 8.5,
            SpreadingIntercept = 1.2,
            SpreadingSlope = 0.18,
            Ranges = [new(Input.Magnitude, 5.5, double.PositiveInfinity), new(Input.Rrup, 0, 300)],
            Remark =
                "The data reach only 80 km below M 6.5, and 150 km below M 7.5. "
                + "Close to a great earthquake the median falls as the magnitude grows.",
        };

    public static Form Slab() =>
        new()
        {
            Setting = TectonicSetting.SubductionSlab,
            Table = CoefficientTable.Load("ab03-slab"),
            LargestMagnitude = 8,
            SpreadingIntercept = 0.301,
            SpreadingSlope = 0.01,
            Ranges = [new(Input.Magnitude, 6, double.PositiveInfinity), new(Input.Rrup, 0, 200)],
            Remark = "The data reach only 100 km below M 6.5.",
        };

    protected override ModelInfo Describe() =>
        new()
        {
            Id = Subduction.Id("AB03", form.Setting),
            Name = $"Atkinson & Boore (2003), worldwide, {Subduction.Earthquakes(form.Setting)}",
            Citation =
                "Atkinson & Boore (2003), Bulletin of the Seismological Society of America 93(4), 1703-1729; "
                + "erratum (2008), 98(5), 2567-2569",
            Remarks =
                "The median jumps between site classes, at 180, 360 and 760 m/s, and 760 m/s is not yet rock. "
                + Invariant($"The magnitude is capped at {form.LargestMagnitude}, and the depth at {DeepestDepth} km. ")
                + $"{form.Remark} {Subduction.DepthRemark}",
            Component = Component.RandomHorizontal,
            TectonicSetting = form.Setting,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs = Input.Magnitude | Input.HypocenterDepth | Input.Rrup | Input.Vs30,
            Ranges = form.Ranges,
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, form);

    /// <summary>
    /// Many interface records had their values at 0.2 and 0.4 s exchanged, so the erratum mixes the two medians. They
    /// are linear in c1 to c7, so mixing those coefficients gives the same result. The sigmas are not mixed.
    /// </summary>
    private static CoefficientTable WithErratum(CoefficientTable printed)
    {
        const double OwnShare = 0.333;
        const double OtherShare = 0.667;

        int shorter = Array.IndexOf(printed.Measures, IntensityMeasure.Sa(0.2));
        int longer = Array.IndexOf(printed.Measures, IntensityMeasure.Sa(0.4));
        var columns = new Dictionary<string, double[]>(printed.Columns);
        foreach (string name in new[] { "c1", "c2", "c3", "c4", "c5", "c6", "c7" })
        {
            double[] values = printed.Columns[name];
            double[] mixed = [.. values];
            mixed[shorter] = OwnShare * values[shorter] + OtherShare * values[longer];
            mixed[longer] = OwnShare * values[longer] + OtherShare * values[shorter];
            columns[name] = mixed;
        }

        return new(printed.Measures, columns);
    }

    private static double NonlinearShare(IntensityMeasure measure) =>
        measure.IsSpectral && measure.Period >= LinearFromPeriod ? 0 : 1;

    /// <summary>What tells the interface and the slab apart.</summary>
    internal sealed class Form
    {
        public required TectonicSetting Setting { get; init; }

        public required CoefficientTable Table { get; init; }

        /// <summary>A larger magnitude is taken as this.</summary>
        public required double LargestMagnitude { get; init; }

        /// <summary>The geometric spreading is g = 10^(intercept - slope × M).</summary>
        public required double SpreadingIntercept { get; init; }

        public required double SpreadingSlope { get; init; }

        public required InputRange[] Ranges { get; init; }

        public required string Remark { get; init; }
    }

    private readonly struct Coefficients<T>(Row<T> row)
        where T : unmanaged, ILanes<T>
    {
        public readonly T C1 = row["c1"];
        public readonly T C2 = row["c2"];
        public readonly T C3 = row["c3"];
        public readonly T C4 = row["c4"];

        public readonly T C5 = row["c5"];
        public readonly T C6 = row["c6"];
        public readonly T C7 = row["c7"];

        /// <summary>1 where strong shaking reduces the site term, and 0 where it does not.</summary>
        public readonly T Nonlinear = row.From(NonlinearShare);

        // The table has these to base 10.
        public readonly T Sigma = Ln.Of10 * row["sigma"];
        public readonly T Tau = Ln.Of10 * row["tau"];
        public readonly T Phi = Ln.Of10 * row["phi"];
    }

    private struct SharedTerms<T>
    {
        /// <summary>R = √(Rrup² + Δ²).</summary>
        public T R;

        /// <summary>g log R.</summary>
        public T Spreading;

        /// <summary>The share of the site term that strong shaking takes away at short periods, 1 - sl.</summary>
        public T SiteLoss;
    }

    /// <summary>Eq. 1, which gives the logarithm to base 10 of cm/s². The source term is c1 + c2 M + c3 h.</summary>
    private sealed class Terms<T>(CoefficientTable table, Form form)
        : Equations<T, Coefficients<T>, T, SharedTerms<T>>(table, row => new(row))
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Stage)]
        public override T Source(in Coefficients<T> c, in Inputs<T> x) =>
            c.C1 + c.C2 * Min(x.Magnitude, form.LargestMagnitude) + c.C3 * Min(x.HypocenterDepth, DeepestDepth);

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in T pgaSource, in Inputs<T> x)
        {
            T magnitude = Min(x.Magnitude, form.LargestMagnitude);
            T delta = 0.00724 * TenToThe(0.507 * magnitude);
            T r = Hypot(x.Rrup, delta);
            T g = TenToThe(form.SpreadingIntercept - form.SpreadingSlope * magnitude);
            T spreading = g * Log(r) * (1 / Ln.Of10);

            T siteLoss = SiteLoss(logRockPga: pgaSource + pga.C4 * r - spreading);
            return new()
            {
                R = r,
                Spreading = spreading,
                SiteLoss = siteLoss,
            };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(in Coefficients<T> c, in T source, in SharedTerms<T> shared, in Inputs<T> x)
        {
            T rock = source + c.C4 * shared.R - shared.Spreading;
            T sl = 1 - c.Nonlinear * shared.SiteLoss;
            T lnMedian = Ln.Of10 * (rock + sl * SiteTerm(c, x.Vs30)) - Units.LnGravity;
            return new(lnMedian, c.Sigma, c.Tau, c.Phi);
        }

        [MethodImpl(Stage)]
        private static T SiteLoss(T logRockPga)
        {
            T aboveLinear = TenToThe(logRockPga) - LinearUpToPga;
            return Clamp(aboveLinear * (1 / (NoSiteTermFromPga - LinearUpToPga)), 0, 1);
        }

        /// <summary>The constant of the site's class.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, T vs30)
        {
            T term = Select(vs30 >= ClassDFrom, c.C6, c.C7);
            term = Select(vs30 > ClassCAbove, c.C5, term);
            return Where(vs30 <= ClassBAbove, term);
        }

        [MethodImpl(Inline)]
        private static T TenToThe(T exponent) => Exp(Ln.Of10 * exponent);
    }
}
