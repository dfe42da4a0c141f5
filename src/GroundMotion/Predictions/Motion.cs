using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>
/// What an equation yields, for one prediction or for lanes of them. A standard deviation that the model lacks is never
/// read. Until periods are interpolated, a normal model carries its ratio itself in <see cref="LnMedian"/>.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct Motion<T>(T lnMedian, T sigma, T tau, T phi)
{
    public readonly T LnMedian = lnMedian;
    public readonly T Sigma = sigma;
    public readonly T Tau = tau;
    public readonly T Phi = phi;
}

/// <summary>Ways to make and to blend a <see cref="Motion{T}"/>.</summary>
internal static class Motion
{
    /// <summary>For a model that publishes only a total sigma.</summary>
    [MethodImpl(Inline)]
    public static Motion<T> WithTotal<T>(T lnMedian, T sigma)
        where T : unmanaged, ILanes<T> => new(lnMedian, sigma, default, default);

    /// <summary>From the between-event and within-event variances, which add up to the total.</summary>
    [MethodImpl(Inline)]
    public static Motion<T> WithVariances<T>(T lnMedian, T tau2, T phi2)
        where T : unmanaged, ILanes<T> => new(lnMedian, Sqrt(tau2 + phi2), Sqrt(tau2), Sqrt(phi2));

    /// <summary>Interpolates each of the four numbers linearly. A weight of 0 gives the first motion.</summary>
    [MethodImpl(Inline)]
    public static Motion<T> Blend<T>(in Motion<T> a, in Motion<T> b, T weight)
        where T : unmanaged, ILanes<T> =>
        new(
            Lerp(a.LnMedian, b.LnMedian, weight),
            Lerp(a.Sigma, b.Sigma, weight),
            Lerp(a.Tau, b.Tau, weight),
            Lerp(a.Phi, b.Phi, weight)
        );

    [MethodImpl(Inline)]
    public static Motion<double> Blend(in Motion<double> a, in Motion<double> b, double weight) =>
        new(
            double.Lerp(a.LnMedian, b.LnMedian, weight),
            double.Lerp(a.Sigma, b.Sigma, weight),
            double.Lerp(a.Tau, b.Tau, weight),
            double.Lerp(a.Phi, b.Phi, weight)
        );

    public static Motion<double> WithLnMedian(in this Motion<double> motion, double lnMedian) =>
        new(lnMedian, motion.Sigma, motion.Tau, motion.Phi);
}
