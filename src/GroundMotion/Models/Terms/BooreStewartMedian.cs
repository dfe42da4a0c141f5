using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The median that BSSA14 and its vertical companion SBSA16 share, F_E + F_P + F_lin + F_nl, with one measure's
/// coefficients.
/// </summary>
/// <param name="row">The measure's row of the table.</param>
/// <param name="regionColumn">The column of the region's Δc3, or null for the global form.</param>
internal readonly struct BooreStewartMedian<T>(Row<T> row, string? regionColumn)
    where T : unmanaged, ILanes<T>
{
    private const double ReferenceMagnitude = 4.5;
    private const double ReferenceDistanceKm = 1;
    private const double ReferenceVs30 = 760;

    // The nonlinear site term measures Vs30 from this velocity, and the rock PGA in units of F3, which is in g.
    private const double NonlinearVs30 = 360;
    private const double F3 = 0.1;

    private readonly T _e0 = row["e0"];
    private readonly T _e1 = row["e1"];
    private readonly T _e2 = row["e2"];
    private readonly T _e3 = row["e3"];
    private readonly T _e4 = row["e4"];
    private readonly T _e5 = row["e5"];
    private readonly T _e6 = row["e6"];
    private readonly T _mh = row["Mh"];

    private readonly T _c1 = row["c1"];
    private readonly T _c2 = row["c2"];
    private readonly T _regionalC3 = regionColumn is null ? row["c3"] : row["c3"] + row[regionColumn];
    private readonly T _h = row["h"];

    private readonly T _c = row["c"];
    private readonly T _lnVcRatio = Log(row["Vc"] / ReferenceVs30);
    private readonly T _f4 = row["f4"];
    private readonly T _f5 = row["f5"];
    private readonly T _softnessOfRock = Exp(row["f5"] * (ReferenceVs30 - NonlinearVs30));

    /// <summary>The parts of the site term that are the same for every measure.</summary>
    [MethodImpl(Inline)]
    public static BooreStewartSoil<T> Soil(T vs30, T lnRockPga) =>
        new()
        {
            LnVs30Ratio = Log(vs30 * (1 / ReferenceVs30)),
            Vs30Above360 = Min(vs30, ReferenceVs30) - NonlinearVs30,
            Drive = Log(1 + Exp(lnRockPga) * (1 / F3)),
        };

    /// <summary>
    /// F_E, and the slope of F_P against ln R. F_E is a constant for each mechanism, then a parabola up to the hinge
    /// and a line beyond it.
    /// </summary>
    [MethodImpl(Inline)]
    public Decay<T> Source(T magnitude, T rake)
    {
        T e = Faulting.Choose(rake, beyond: 30, unspecified: _e0, strikeSlip: _e1, normal: _e2, reverse: _e3);
        T fromHinge = magnitude - _mh;
        T slope = Select(fromHinge <= 0, _e4 + _e5 * fromHinge, _e6);
        T spreading = _c1 + _c2 * (magnitude - ReferenceMagnitude);
        return new(level: e + fromHinge * slope, spreading);
    }

    /// <summary>F_E + F_P: the motion at 760 m/s, after geometric spreading and anelastic attenuation.</summary>
    [MethodImpl(Inline)]
    public T Rock(in Decay<T> source, T rjb)
    {
        T afterSpreading = source.At(LogHypot(rjb, _h));
        T anelastic = _regionalC3 * (Hypot(rjb, _h) - ReferenceDistanceKm);
        return afterSpreading + anelastic;
    }

    /// <summary>F_lin + F_nl.</summary>
    [MethodImpl(Inline)]
    public T SiteTerm(in BooreStewartSoil<T> soil)
    {
        T f2 = _f4 * (Exp(_f5 * soil.Vs30Above360) - _softnessOfRock);
        T linear = _c * Min(soil.LnVs30Ratio, _lnVcRatio);
        T nonlinear = f2 * soil.Drive;
        return linear + nonlinear;
    }
}

/// <summary>The parts of the site term of <see cref="BooreStewartMedian{T}"/> that hold no coefficient.</summary>
internal struct BooreStewartSoil<T>
{
    /// <summary>ln(Vs30 / 760).</summary>
    public T LnVs30Ratio;

    /// <summary>min(Vs30, 760) - 360.</summary>
    public T Vs30Above360;

    /// <summary>ln[(PGAr + f3) / f3], where PGAr is the rock PGA.</summary>
    public T Drive;
}
