using System.Runtime.CompilerServices;

namespace GroundMotion.Lanes;

// The members of ILanes as plain functions. Modern/ILanes.cs says what each does.
internal static partial class LaneMath
{
    // .NET Framework optimises every method at its first call.
    private const MethodImplOptions OptimizedAtOnce = 0;

    [MethodImpl(Inline)]
    public static int LaneCount<T>()
        where T : unmanaged, ILanes<T> => Unsafe.SizeOf<T>() / sizeof(double);

    [MethodImpl(Inline)]
    public static T Constant<T>(double value)
        where T : unmanaged, ILanes<T> => default(T).Filled(value);

    [MethodImpl(Inline)]
    public static T Select<T>(T mask, T ifTrue, T ifFalse)
        where T : unmanaged, ILanes<T> => mask.Select(ifTrue, ifFalse);

    [MethodImpl(Inline)]
    public static bool Any<T>(T mask)
        where T : unmanaged, ILanes<T> => mask.Any();

    [MethodImpl(Inline)]
    public static T Min<T>(T a, T b)
        where T : unmanaged, ILanes<T> => a.Min(b);

    [MethodImpl(Inline)]
    public static T Max<T>(T a, T b)
        where T : unmanaged, ILanes<T> => a.Max(b);

    [MethodImpl(Inline)]
    public static T Abs<T>(T a)
        where T : unmanaged, ILanes<T> => a.Abs();

    [MethodImpl(Inline)]
    public static T Sqrt<T>(T a)
        where T : unmanaged, ILanes<T> => a.Sqrt();

    [MethodImpl(Inline)]
    public static T MultiplyAdd<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => a.MultiplyAdd(b, c);

    [MethodImpl(Inline)]
    public static T Exp<T>(T a)
        where T : unmanaged, ILanes<T> => a.Exp();

    [MethodImpl(Inline)]
    public static T Log<T>(T a)
        where T : unmanaged, ILanes<T> => a.Log();
}
