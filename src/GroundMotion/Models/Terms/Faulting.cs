using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>A model's classes of faulting, as masks. An unknown rake is neither reverse nor normal.</summary>
internal static class Faulting
{
    /// <summary>The NGA project's upper magnitude for dip-slip earthquakes (Kargıoğlu 2012, Table 2.1).</summary>
    public static InputRange NgaDipSlipMagnitudes =>
        new InputRange(Input.Magnitude, 5, 8).For("dip-slip faulting", rake => Math.Abs(rake) is > 30 and < 150);

    /// <summary>
    /// Whether the rake is positive and more than <paramref name="beyond"/> degrees from pure strike-slip.
    /// </summary>
    [MethodImpl(Inline)]
    public static T IsReverse<T>(T rake, double beyond)
        where T : unmanaged, ILanes<T> => Between(rake, beyond, 180 - beyond);

    /// <summary>
    /// Whether the rake is negative and more than <paramref name="beyond"/> degrees from pure strike-slip.
    /// </summary>
    [MethodImpl(Inline)]
    public static T IsNormal<T>(T rake, double beyond)
        where T : unmanaged, ILanes<T> => Between(rake, beyond - 180, -beyond);

    /// <summary>The coefficient of the rake's class, for a model that also has one for an unknown rake.</summary>
    [MethodImpl(Inline)]
    public static T Choose<T>(T rake, double beyond, T unspecified, T strikeSlip, T normal, T reverse)
        where T : unmanaged, ILanes<T>
    {
        T chosen = Select(IsKnown(rake), strikeSlip, unspecified);
        chosen = Select(IsNormal(rake, beyond), normal, chosen);
        return Select(IsReverse(rake, beyond), reverse, chosen);
    }
}
