using System.Runtime.CompilerServices;

namespace GroundMotion.Lanes;

// The members of ILanes as plain functions, which is the only form that .NET Standard can offer too.
internal static partial class LaneMath
{
    private const MethodImplOptions OptimizedAtOnce = MethodImplOptions.AggressiveOptimization;

    [MethodImpl(Inline)]
    public static int LaneCount<T>()
        where T : unmanaged, ILanes<T> => T.Count;

    [MethodImpl(Inline)]
    public static T Constant<T>(double value)
        where T : unmanaged, ILanes<T> => value;

    [MethodImpl(Inline)]
    public static T Select<T>(T mask, T ifTrue, T ifFalse)
        where T : unmanaged, ILanes<T> => T.Select(mask, ifTrue, ifFalse);

    [MethodImpl(Inline)]
    public static bool Any<T>(T mask)
        where T : unmanaged, ILanes<T> => T.Any(mask);

    [MethodImpl(Inline)]
    public static T Min<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.Min(a, b);

    [MethodImpl(Inline)]
    public static T Max<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.Max(a, b);

    [MethodImpl(Inline)]
    public static T Abs<T>(T a)
        where T : unmanaged, ILanes<T> => T.Abs(a);

    [MethodImpl(Inline)]
    public static T Sqrt<T>(T a)
        where T : unmanaged, ILanes<T> => T.Sqrt(a);

    [MethodImpl(Inline)]
    public static T MultiplyAdd<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.MultiplyAdd(a, b, c);

    [MethodImpl(Inline)]
    public static T Exp<T>(T a)
        where T : unmanaged, ILanes<T> => T.Exp(a);

    [MethodImpl(Inline)]
    public static T Log<T>(T a)
        where T : unmanaged, ILanes<T> => T.Log(a);
}
