using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Engine;

/// <summary>Takes a single result out of the lanes that computed it.</summary>
internal static class MotionLanes
{
    [MethodImpl(Inline)]
    public static Motion<double> FirstLane<T>(this Motion<T> motion)
        where T : unmanaged, ILanes<T> =>
        new(First(motion.LnMedian), First(motion.Sigma), First(motion.Tau), First(motion.Phi));
}
