using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>The usual depth of a rupture, on which a model centres its depth term.</summary>
internal static class RuptureDepths
{
    /// <summary>Chiou &amp; Youngs (2014), eqs. 4 and 5: the mean depth to the top of the rupture, in km.</summary>
    [MethodImpl(Inline)]
    public static T MeanZtor<T>(T magnitude, T isReverse)
        where T : unmanaged, ILanes<T>
    {
        T ifReverse = 2.704 - 1.226 * Max(magnitude - 5.849, 0);
        T otherwise = 2.673 - 1.136 * Max(magnitude - 4.970, 0);
        return Square(Max(Select(isReverse, ifReverse, otherwise), 0));
    }
}
