using System.Numerics;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

// The one place that turns a width into a lane type. There is only one vector type, whose width the runtime chooses.
internal static partial class LaneWidths
{
    /// <summary>The runtime's vectors where they pay. Under Mono they are slower than scalar code.</summary>
    public static LaneWidth Best { get; } = ChooseWidth();

    /// <summary>Does the work with the lane type of this width.</summary>
    public static TResult Run<TResult>(this LaneWidth width, ILaneWork<TResult> work) =>
        width == LaneWidth.Scalar ? work.Run<ScalarLane>() : work.Run<VectorLanes>();

    private static LaneWidth ChooseWidth()
    {
        bool isMono = Type.GetType("Mono.Runtime") is not null;
        if (isMono || !Vector.IsHardwareAccelerated || Vector<double>.Count > MaxLanes)
            return LaneWidth.Scalar;

        return (LaneWidth)(Vector<double>.Count * (int)LaneWidth.Scalar);
    }
}
