using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Lanes;

/// <summary>The operators of the lanes, which the other targets declare in their interface.</summary>
internal static class LaneOperators
{
    extension<T>(T)
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Inline)]
        public static T operator +(T a, T b) => a.Add(b);

        [MethodImpl(Inline)]
        public static T operator +(T a, double b) => a.Add(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator +(double a, T b) => b.Filled(a).Add(b);

        [MethodImpl(Inline)]
        public static T operator -(T a, T b) => a.Subtract(b);

        [MethodImpl(Inline)]
        public static T operator -(T a, double b) => a.Subtract(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator -(double a, T b) => b.Filled(a).Subtract(b);

        [MethodImpl(Inline)]
        public static T operator -(T a) => a.Negate();

        [MethodImpl(Inline)]
        public static T operator *(T a, T b) => a.Multiply(b);

        [MethodImpl(Inline)]
        public static T operator *(T a, double b) => a.Multiply(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator *(double a, T b) => b.Filled(a).Multiply(b);

        [MethodImpl(Inline)]
        public static T operator /(T a, T b) => a.Divide(b);

        [MethodImpl(Inline)]
        public static T operator /(T a, double b) => a.Divide(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator /(double a, T b) => b.Filled(a).Divide(b);

        [MethodImpl(Inline)]
        public static T operator <(T a, T b) => a.IsLess(b);

        [MethodImpl(Inline)]
        public static T operator <(T a, double b) => a.IsLess(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator >(T a, T b) => a.IsGreater(b);

        [MethodImpl(Inline)]
        public static T operator >(T a, double b) => a.IsGreater(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator <=(T a, T b) => a.IsAtMost(b);

        [MethodImpl(Inline)]
        public static T operator <=(T a, double b) => a.IsAtMost(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator >=(T a, T b) => a.IsAtLeast(b);

        [MethodImpl(Inline)]
        public static T operator >=(T a, double b) => a.IsAtLeast(a.Filled(b));

        [MethodImpl(Inline)]
        public static T operator &(T a, T b) => a.And(b);

        [MethodImpl(Inline)]
        public static T operator |(T a, T b) => a.Or(b);
    }
}
