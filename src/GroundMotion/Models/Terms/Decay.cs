using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>The source terms of most models: a level, and the slope of geometric spreading against ln R.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Decay<T>(T level, T spreading)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The logarithm of the motion after geometric spreading: level + spreading × ln R.</summary>
    [MethodImpl(Inline)]
    public T At(T lnDistance) => MultiplyAdd(spreading, lnDistance, level);
}
