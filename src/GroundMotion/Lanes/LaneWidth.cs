using System.Runtime.Intrinsics;

namespace GroundMotion.Lanes;

/// <summary>The lane types, by their size in bits. Each runs on any processor, in software if need be.</summary>
internal enum LaneWidth
{
    Scalar = 64,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

/// <summary>Work that is written once over lanes, for <see cref="LaneWidths.Run"/> to give it a lane type.</summary>
internal interface ILaneWork<out TResult>
{
    TResult Run<T>()
        where T : unmanaged, ILanes<T>;
}

/// <summary>The one place that turns a width into a lane type.</summary>
internal static class LaneWidths
{
    /// <summary>The widest vectors that this processor and runtime accelerate.</summary>
    public static LaneWidth Best =>
        Vector512.IsHardwareAccelerated ? LaneWidth.Bits512
        : Vector256.IsHardwareAccelerated ? LaneWidth.Bits256
        : Vector128.IsHardwareAccelerated ? LaneWidth.Bits128
        : LaneWidth.Scalar;

    public static TResult Run<TResult>(this LaneWidth width, ILaneWork<TResult> work) =>
        width switch
        {
            LaneWidth.Bits512 => work.Run<Lanes512>(),
            LaneWidth.Bits256 => work.Run<Lanes256>(),
            LaneWidth.Bits128 => work.Run<Lanes128>(),
            _ => work.Run<ScalarLane>(),
        };
}
