using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>A model's classes of faulting, as masks. An unknown rake is in neither.</summary>
internal static class Faulting
{
    /// <summary>Whether the rake is positive and more than so many degrees from pure strike-slip.</summary>
    [MethodImpl(Inline)]
    public static T IsReverse<T>(T rake, double beyond)
        where T : unmanaged, ILanes<T> => Between(rake, beyond, 180 - beyond);

    /// <summary>Whether the rake is negative and more than so many degrees from pure strike-slip.</summary>
    [MethodImpl(Inline)]
    public static T IsNormal<T>(T rake, double beyond)
        where T : unmanaged, ILanes<T> => Between(rake, beyond - 180, -beyond);

    /// <summary>The NGA project's upper magnitude for dip-slip earthquakes (Kargıoğlu 2012, Table 2.1).</summary>
    public static InputRange NgaDipSlipMagnitudes =>
        new InputRange(Input.Magnitude, 5, 8).For("dip-slip faulting", rake => Math.Abs(rake) is > 30 and < 150);
}
