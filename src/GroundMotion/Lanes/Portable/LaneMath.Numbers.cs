using System.Runtime.CompilerServices;

namespace GroundMotion.Lanes;

// The same functions with plain numbers among their arguments, since a number does not turn into lanes by itself.
internal static partial class LaneMath
{
    [MethodImpl(Inline)]
    public static T Select<T>(T mask, double ifTrue, T ifFalse)
        where T : unmanaged, ILanes<T> => mask.Select(mask.Filled(ifTrue), ifFalse);

    [MethodImpl(Inline)]
    public static T Select<T>(T mask, T ifTrue, double ifFalse)
        where T : unmanaged, ILanes<T> => mask.Select(ifTrue, mask.Filled(ifFalse));

    [MethodImpl(Inline)]
    public static T Select<T>(T mask, double ifTrue, double ifFalse)
        where T : unmanaged, ILanes<T> => mask.Select(mask.Filled(ifTrue), mask.Filled(ifFalse));

    [MethodImpl(Inline)]
    public static T Where<T>(T mask, double value)
        where T : unmanaged, ILanes<T> => Where(mask, mask.Filled(value));

    [MethodImpl(Inline)]
    public static T Min<T>(T a, double b)
        where T : unmanaged, ILanes<T> => a.Min(a.Filled(b));

    [MethodImpl(Inline)]
    public static T Max<T>(T a, double b)
        where T : unmanaged, ILanes<T> => a.Max(a.Filled(b));

    [MethodImpl(Inline)]
    public static T MultiplyAdd<T>(T a, double b, T c)
        where T : unmanaged, ILanes<T> => a.MultiplyAdd(a.Filled(b), c);

    [MethodImpl(Inline)]
    public static T MultiplyAdd<T>(T a, T b, double c)
        where T : unmanaged, ILanes<T> => a.MultiplyAdd(b, a.Filled(c));

    [MethodImpl(Inline)]
    public static T MultiplyAdd<T>(T a, double b, double c)
        where T : unmanaged, ILanes<T> => a.MultiplyAdd(a.Filled(b), a.Filled(c));

    [MethodImpl(Inline)]
    public static T Clamp<T>(T x, double low, double high)
        where T : unmanaged, ILanes<T> => Clamp(x, x.Filled(low), x.Filled(high));

    [MethodImpl(Inline)]
    public static T Between<T>(T x, double low, double high)
        where T : unmanaged, ILanes<T> => Between(x, x.Filled(low), x.Filled(high));

    [MethodImpl(Inline)]
    public static T Within<T>(T x, double low, double high)
        where T : unmanaged, ILanes<T> => Within(x, x.Filled(low), x.Filled(high));

    [MethodImpl(Inline)]
    public static T Lerp<T>(double from, double to, T weight)
        where T : unmanaged, ILanes<T> => Lerp(weight.Filled(from), weight.Filled(to), weight);

    [MethodImpl(Inline)]
    public static T Hypot<T>(T a, double b)
        where T : unmanaged, ILanes<T> => Hypot(a, a.Filled(b));

    [MethodImpl(Inline)]
    public static T LogHypot<T>(T a, double b)
        where T : unmanaged, ILanes<T> => LogHypot(a, a.Filled(b));
}
