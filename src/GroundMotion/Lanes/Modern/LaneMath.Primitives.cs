using System.Runtime.CompilerServices;

namespace GroundMotion.Lanes;

// The functions that each lane type carries out in its own way.
internal static partial class LaneMath
{
    /// <summary>The number of doubles.</summary>
    [MethodImpl(Inline)]
    public static int LaneCount<T>()
        where T : unmanaged, ILanes<T> => T.Count;

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(Inline)]
    public static T Constant<T>(double value)
        where T : unmanaged, ILanes<T> => value;

    /// <summary>Chooses lane by lane. It takes the place of <c>if</c>, since each lane may differ.</summary>
    [MethodImpl(Inline)]
    public static T Select<T>(T mask, T ifTrue, T ifFalse)
        where T : unmanaged, ILanes<T> => T.Select(mask, ifTrue, ifFalse);

    /// <summary>Whether the mask holds in at least one lane.</summary>
    [MethodImpl(Inline)]
    public static bool Any<T>(T mask)
        where T : unmanaged, ILanes<T> => T.Any(mask);

    /// <summary>The smaller value. What a NaN gives depends on the processor.</summary>
    [MethodImpl(Inline)]
    public static T Min<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.Min(a, b);

    /// <summary>The larger value. What a NaN gives depends on the processor.</summary>
    [MethodImpl(Inline)]
    public static T Max<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.Max(a, b);

    [MethodImpl(Inline)]
    public static T Abs<T>(T a)
        where T : unmanaged, ILanes<T> => T.Abs(a);

    [MethodImpl(Inline)]
    public static T Sqrt<T>(T a)
        where T : unmanaged, ILanes<T> => T.Sqrt(a);

    /// <summary>a × b + c, fused where the processor can.</summary>
    [MethodImpl(Inline)]
    public static T MultiplyAdd<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.MultiplyAdd(a, b, c);

    /// <summary>The exponential, for arguments within ±700. Beyond that it stays finite and positive.</summary>
    [MethodImpl(Inline)]
    public static T Exp<T>(T a)
        where T : unmanaged, ILanes<T> => T.Exp(a);

    /// <summary>The natural logarithm of a positive, normal, finite number.</summary>
    [MethodImpl(Inline)]
    public static T Log<T>(T a)
        where T : unmanaged, ILanes<T> => T.Log(a);
}
