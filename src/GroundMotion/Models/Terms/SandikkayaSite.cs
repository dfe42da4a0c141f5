using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The site term that ASB14 and KAAH15 share (Sandıkkaya et al. 2013). Only its two coefficients depend on the measure.
/// </summary>
internal readonly struct SandikkayaSite<T>
    where T : unmanaged, ILanes<T>
{
    private const double ReferenceVs30 = 750;
    private const double ConstantFromVs30 = 1000;
    private const double C = 2.5;
    private const double N = 3.2;

    private readonly T _linear;
    private readonly T _nonlinear;

    /// <summary>Takes Vs30 in m/s and the logarithm of the rock PGA in g.</summary>
    [MethodImpl(Inline)]
    public SandikkayaSite(T vs30, T lnRockPga)
    {
        _linear = Log(Min(vs30, ConstantFromVs30) * (1 / ReferenceVs30));

        // The stiffness is (Vs30 / Vref)ⁿ.
        T rockPga = Exp(lnRockPga);
        T stiffness = Exp(N * _linear);
        T ratio = (rockPga + C * stiffness) / ((rockPga + C) * stiffness);
        _nonlinear = Where(vs30 < ReferenceVs30, Log(ratio));
    }

    /// <summary>ln S of one measure.</summary>
    [MethodImpl(Inline)]
    public T Term(T b1, T b2) => b1 * _linear + b2 * _nonlinear;
}
