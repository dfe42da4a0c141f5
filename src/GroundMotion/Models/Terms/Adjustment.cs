using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>Kargıoğlu's hinge terms for one measure. Each is zero where the table has no column for it.</summary>
internal readonly struct Adjustment<T>(Row<T> row, AdjustmentVersion version)
    where T : unmanaged, ILanes<T>
{
    private readonly T _cMag = row["c_mag", ifAbsent: 0];
    private readonly T _magnitudeHinge = row["M_hinge", ifAbsent: 0];
    private readonly T _cDist = row["c_dist", ifAbsent: 0];
    private readonly T _cSite = row["c_site", ifAbsent: 0];
    private readonly T _distanceHingeKm = row["R_hinge", ifAbsent: 100];
    private readonly T _lnVs30Hinge = Log(row["V_hinge", ifAbsent: 1]);

    // The thesis adjusts stiff sites only; HAZ continues the line below the hinge.
    private readonly T _siteFloor = Constant<T>(version == AdjustmentVersion.Haz ? double.MinValue : 0);

    /// <summary>ΔM, for magnitudes below the hinge.</summary>
    [MethodImpl(Inline)]
    public T Magnitude(T magnitude) => _cMag * Min(magnitude - _magnitudeHinge, 0);

    /// <summary>ΔR, for distances beyond the hinge.</summary>
    [MethodImpl(Inline)]
    public T Distance(T rrup) => _cDist * Max(rrup - _distanceHingeKm, 0);

    /// <summary>ΔV, for sites stiffer than the hinge and, in HAZ, for softer ones too.</summary>
    [MethodImpl(Inline)]
    public T Site(T lnVs30) => _cSite * Max(lnVs30 - _lnVs30Hinge, _siteFloor);
}
