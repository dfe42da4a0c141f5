using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>Which table of Turkey adjustments a base model is joined with.</summary>
internal enum AdjustmentVersion
{
    None,

    /// <summary>Kargıoğlu (2012), Table 4.2.</summary>
    Thesis,

    /// <summary>The later version in Abrahamson's HAZ program.</summary>
    Haz,
}

/// <summary>Kargıoğlu's hinge terms for one measure. Each is zero where the table has no column for it.</summary>
internal readonly struct Adjustment<T>(Row<T> row, AdjustmentVersion version)
    where T : unmanaged, ILanes<T>
{
    private readonly T _cMag = row["c_mag", 0],
        _magnitudeHinge = row["M_hinge", 0],
        _cDist = row["c_dist", 0],
        _cSite = row["c_site", 0];
    private readonly T _distanceHingeKm = row["R_hinge", 100],
        _lnVs30Hinge = T.Log(row["V_hinge", 1]);

    // The thesis adjusts stiff sites only; HAZ continues the line below the hinge.
    private readonly T _siteFloor = version == AdjustmentVersion.Haz ? double.MinValue : 0;

    /// <summary>ΔM, for magnitudes below the hinge.</summary>
    [MethodImpl(Inline)]
    public T Magnitude(T magnitude) => _cMag * T.Min(magnitude - _magnitudeHinge, 0);

    /// <summary>ΔR, beyond the hinge.</summary>
    [MethodImpl(Inline)]
    public T Distance(T rrup) => _cDist * T.Max(rrup - _distanceHingeKm, 0);

    /// <summary>ΔV.</summary>
    [MethodImpl(Inline)]
    public T Site(T lnVs30) => _cSite * T.Max(lnVs30 - _lnVs30Hinge, _siteFloor);
}

/// <summary>Makes the table and the description of an adjusted model from those of its base.</summary>
internal static class TurkeyAdjustment
{
    public static CoefficientTable Table(this AdjustmentVersion version, string name) =>
        version switch
        {
            AdjustmentVersion.Thesis => CoefficientTable.Load(name).Join(CoefficientTable.Load(name + "-tr")),
            AdjustmentVersion.Haz => CoefficientTable.Load(name).Join(CoefficientTable.Load(name + "-trhaz")),
            _ => CoefficientTable.Load(name),
        };

    public static ModelInfo Describe(this AdjustmentVersion version, ModelInfo original) =>
        version switch
        {
            AdjustmentVersion.Thesis => original with
            {
                Id = original.Id + "-TR",
                Name = original.Name + ", adjusted for Türkiye",
                Citation =
                    "Kargıoğlu (2012), Turkey-adjusted Next Generation Attenuation models, MSc thesis, METU; on "
                    + original.Citation,
                Remarks =
                    "No independent implementation exists to check against. The sigmas are the base model's. The data thin out beyond 2.6 s.",
            },
            AdjustmentVersion.Haz => original with
            {
                Id = original.Id + "-TRHAZ",
                Name = original.Name + ", adjusted for Türkiye as coded in HAZ",
                Citation =
                    "Abrahamson's HAZ program, attributed to Gülerce, Kargıoğlu & Abrahamson (2016), Earthquake Spectra 32(1), 75-100; on "
                    + original.Citation,
                Remarks = "As coded in HAZ, and not checked against the 2016 paper. The sigmas are the base model's.",
            },
            _ => original,
        };
}
