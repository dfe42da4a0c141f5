using System.Numerics;
using System.Runtime.Intrinsics;

namespace GroundMotion.Lanes;

/// <summary>
/// The lane types, by their size in bits. Each runs on any processor, in software if the processor lacks such vectors.
/// </summary>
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
    /// <summary>The number of widths.</summary>
    public const int Count = 4;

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

    /// <summary>The width's place among the widths, counted from 0 at the narrowest.</summary>
    public static int Position(this LaneWidth width) => BitOperations.Log2((uint)width / (uint)LaneWidth.Scalar);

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
