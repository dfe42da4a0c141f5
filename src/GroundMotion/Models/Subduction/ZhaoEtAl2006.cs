using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>ZH06: Zhao et al. (2006), for shallow crustal earthquakes in Japan.</summary>
public sealed class ZhaoEtAl2006() : Gmpe(() => new Zh06(Zh06.Crustal));

/// <summary>ZH06-INTER: Zhao et al. (2006), for earthquakes on a subduction interface.</summary>
public sealed class ZhaoEtAl2006Interface() : Gmpe(() => new Zh06(Zh06.Interface));

/// <summary>ZH06-SLAB: Zhao et al. (2006), for earthquakes inside a subducting slab.</summary>
public sealed class ZhaoEtAl2006Slab() : Gmpe(() => new Zh06(Zh06.Slab));

internal sealed class Zh06(Zh06.Form form) : ModelDefinition(CoefficientTable.Load("zh06"))
{
    public static readonly Form Crustal = new("ZH06", TectonicSetting.ShallowCrust, "C");
    public static readonly Form Interface = new("ZH06-INTER", TectonicSetting.SubductionInterface, "I");
    public static readonly Form Slab = new("ZH06-SLAB", TectonicSetting.SubductionSlab, "S");

    // The depth term grows between these depths of the hypocentre.
    private const double ShallowestDepth = 15;
    private const double DeepestDepth = 125;

    // The slab's path term has ln Rrup. This floor, which is ours and not the paper's, keeps it finite.
    private const double LeastSlabDistance = 0.1;

    // Each site class lies above its limit of Vs30, and class IV is what remains.
    private const double HardRockAbove = 1100;
    private const double ClassIAbove = 600;
    private const double ClassIIAbove = 300;
    private const double ClassIIIAbove = 200;

    private const string SiteRemark = "The median jumps between site classes, at 200, 300, 600 and 1100 m/s.";

    private const string SlabRemark =
        "Short periods grow ever faster with magnitude, and nothing caps them: do not use it above M 8.3.";

    protected override ModelInfo Describe() =>
        new()
        {
            Id = form.Id,
            Name = $"Zhao et al. (2006), Japan, {Subduction.Earthquakes(form.Setting)}",
            Citation = "Zhao et al. (2006), Bulletin of the Seismological Society of America 96(3), 898-913",
            Remarks = Remarks(),
            Component = Component.GeometricMean,
            TectonicSetting = form.Setting,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = Table.Measures,
            RequiredInputs =
                Input.Magnitude
                | (form.IsCrustal ? Input.Rake : Input.None)
                | Input.HypocenterDepth
                | Input.Rrup
                | Input.Vs30,
            Ranges = [new(Input.Magnitude, 5, 8.3), new(Input.Rrup, 0, 500), new(Input.HypocenterDepth, 0, 125)],
        };

    protected override Equations Bind<T>() => new Terms<T>(Table, form);

    private string Remarks() =>
        form.Setting switch
        {
            TectonicSetting.ShallowCrust => SiteRemark,
            TectonicSetting.SubductionInterface => $"{SiteRemark} {Subduction.DepthRemark}",
            _ => $"{SiteRemark} {SlabRemark} {Subduction.DepthRemark}",
        };

    /// <summary>What tells the three kinds of earthquake apart.</summary>
    /// <param name="Id">The model's id.</param>
    /// <param name="Setting">The kind of earthquake.</param>
    /// <param name="Subscript">The letter that ends the names of its own coefficients, as in QC, QI and QS.</param>
    internal sealed record Form(string Id, TectonicSetting Setting, string Subscript)
    {
        public bool IsCrustal { get; } = Setting == TectonicSetting.ShallowCrust;

        public bool IsSlab { get; } = Setting == TectonicSetting.SubductionSlab;

        /// <summary>The magnitude on which the correction of eq. 5 is centred.</summary>
        public double CenterMagnitude { get; } = Setting == TectonicSetting.SubductionSlab ? 6.5 : 6.3;
    }

    private readonly struct Coefficients<T>(Row<T> row, Form form)
        where T : unmanaged, ILanes<T>
    {
        public readonly T A = row["a"];
        public readonly T B = row["b"];
        public readonly T C = row["c"];
        public readonly T D = row["d"];
        public readonly T E = row["e"];
        public readonly T FR = row["FR"];
        public readonly T SSL = row["SSL"];

        // The crust has no S, and only the slab has a P.
        public readonly T S = row["S" + form.Subscript, ifAbsent: 0];
        public readonly T P = row["P" + form.Subscript, ifAbsent: 0];
        public readonly T Q = row["Q" + form.Subscript];
        public readonly T W = row["W" + form.Subscript];

        public readonly T CH = row["CH"];
        public readonly T C1 = row["C1"];
        public readonly T C2 = row["C2"];
        public readonly T C3 = row["C3"];
        public readonly T C4 = row["C4"];

        // These are the taus of Table 6, which belong with the correction of eq. 5.
        public readonly T Tau = row["tau" + form.Subscript];
        public readonly T Phi = row["phi"];
        public readonly T Sigma = Hypot(row["tau" + form.Subscript], row["phi"]);
    }

    private struct SourceTerms<T>
    {
        /// <summary>The terms of magnitude, depth and kind of earthquake, in ln g.</summary>
        public T Level;

        /// <summary>c exp(d M), which eq. 2 adds to the distance.</summary>
        public T NearFieldKm;
    }

    private struct SharedTerms<T>
    {
        /// <summary>The paper's x.</summary>
        public T Distance;

        /// <summary>ln x for an earthquake in the slab, and 0 for the others.</summary>
        public T LnSlabDistance;
    }

    private sealed class Terms<T>(CoefficientTable table, Form form)
        : Equations<T, Coefficients<T>, SourceTerms<T>, SharedTerms<T>>(table, row => new(row, form))
        where T : unmanaged, ILanes<T>
    {
        private readonly Form _form = form;

        [MethodImpl(Stage)]
        public override SourceTerms<T> Source(in Coefficients<T> c, in Inputs<T> x)
        {
            T depthTerm = c.E * (Clamp(x.HypocenterDepth, ShallowestDepth, DeepestDepth) - ShallowestDepth);
            T kindTerm = _form.IsCrustal ? Where(Faulting.IsReverse(x.Rake, beyond: 45), c.FR) : c.S;

            // The paper gives cm/s².
            T level = MagnitudeTerm(c, x.Magnitude) + depthTerm + kindTerm - Units.LnGravity;
            return new() { Level = level, NearFieldKm = c.C * Exp(c.D * x.Magnitude) };
        }

        [MethodImpl(Stage)]
        public override SharedTerms<T> Shared(in Coefficients<T> pga, in SourceTerms<T> pgaSource, in Inputs<T> x)
        {
            if (!_form.IsSlab)
                return new() { Distance = x.Rrup, LnSlabDistance = Constant<T>(0) };

            T distance = Max(x.Rrup, LeastSlabDistance);
            return new() { Distance = distance, LnSlabDistance = Log(distance) };
        }

        [MethodImpl(Stage)]
        public override Motion<T> Predict(
            in Coefficients<T> c,
            in SourceTerms<T> source,
            in SharedTerms<T> shared,
            in Inputs<T> x
        )
        {
            T atSite = source.Level + SiteTerm(c, x.Vs30);
            T attenuated = MultiplyAdd(c.B, shared.Distance, atSite);
            T withSlabPath = MultiplyAdd(c.SSL, shared.LnSlabDistance, attenuated);
            T spreading = Log(shared.Distance + source.NearFieldKm);
            return new(withSlabPath - spreading, c.Sigma, c.Tau, c.Phi);
        }

        /// <summary>a M, and the correction of eq. 5.</summary>
        [MethodImpl(Inline)]
        private T MagnitudeTerm(in Coefficients<T> c, T magnitude)
        {
            T fromCenter = magnitude - _form.CenterMagnitude;
            return c.A * magnitude + c.P * fromCenter + c.Q * Square(fromCenter) + c.W;
        }

        /// <summary>The constant of the site's class.</summary>
        [MethodImpl(Inline)]
        private static T SiteTerm(in Coefficients<T> c, T vs30)
        {
            T term = Select(vs30 > ClassIIIAbove, c.C3, c.C4);
            term = Select(vs30 > ClassIIAbove, c.C2, term);
            term = Select(vs30 > ClassIAbove, c.C1, term);
            return Select(vs30 > HardRockAbove, c.CH, term);
        }
    }
}
