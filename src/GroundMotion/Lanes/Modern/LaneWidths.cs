using System.Runtime.Intrinsics;

namespace GroundMotion.Lanes;

// The one place that turns a width into a lane type.
internal static partial class LaneWidths
{
    /// <summary>The widest vectors that this processor and runtime accelerate.</summary>
    public static LaneWidth Best
    {
        get
        {
            if (Vector512.IsHardwareAccelerated)
                return LaneWidth.Bits512;
            if (Vector256.IsHardwareAccelerated)
                return LaneWidth.Bits256;
            if (Vector128.IsHardwareAccelerated)
                return LaneWidth.Bits128;

            return LaneWidth.Scalar;
        }
    }

    /// <summary>Does the work with the lane type of this width.</summary>
    public static TResult Run<TResult>(this LaneWidth width, ILaneWork<TResult> work) =>
        width switch
        {
            LaneWidth.Bits512 => work.Run<Lanes512>(),
            LaneWidth.Bits256 => work.Run<Lanes256>(),
            LaneWidth.Bits128 => work.Run<Lanes128>(),
            _ => work.Run<ScalarLane>(),
        };
}
