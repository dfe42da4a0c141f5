using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Hazard;

/// <summary>The upper tail of the standard normal distribution, in lanes.</summary>
internal static class NormalTail
{
    /// <summary>
    /// At this number of standard deviations the tail is 5e-198, and beyond it the tail counts as 0. This keeps
    /// subnormal numbers, which are slow, out of the sums.
    /// </summary>
    public const double Farthest = 30;

    /// <summary>
    /// Q(z) = e^(-z²/2) t P(t) with t = 4 / (4 + |z|), where P is a Chebyshev fit. The relative error is under 1e-8.
    /// </summary>
    [MethodImpl(Inline)]
    public static T Above<T>(T z)
        where T : unmanaged, ILanes<T>
    {
        T t = 4 / (4 + Abs(z));
        T t2 = t * t;

        // The even and the odd powers of P are two chains of Horner's rule, which the processor can run side by side.
        T even = MultiplyAdd(t2, 0.06065014563424657, 0.10799529002209052);
        even = MultiplyAdd(even, t2, 0.049220102992909374);
        even = MultiplyAdd(even, t2, 0.06456272466639391);
        even = MultiplyAdd(even, t2, 0.09350541784256428);
        even = MultiplyAdd(even, t2, 0.09973556053237913);

        T odd = MultiplyAdd(t2, -0.011100111311801499, -0.12285501401365112);
        odd = MultiplyAdd(odd, t2, -0.059044862985469904);
        odd = MultiplyAdd(odd, t2, 0.036656231893285235);
        odd = MultiplyAdd(odd, t2, 0.08093881979586527);
        odd = MultiplyAdd(odd, t2, 0.09973569470942649);

        T polynomial = MultiplyAdd(odd, t, even);
        T tail = Exp(-0.5 * z * z) * t * polynomial;
        return Select(z < 0, 1 - tail, tail);
    }
}
