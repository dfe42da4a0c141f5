using System.Numerics;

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

/// <summary>Chooses a width, and runs work at it.</summary>
internal static partial class LaneWidths
{
    /// <summary>The number of widths.</summary>
    public const int Count = 4;

    /// <summary>The width's place among the widths, counted from 0 at the narrowest.</summary>
    public static int Position(this LaneWidth width) =>
        BitOperations.TrailingZeroCount((int)width / (int)LaneWidth.Scalar);
}
