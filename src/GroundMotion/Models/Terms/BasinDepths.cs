namespace GroundMotion.Models;

/// <summary>The median depth to a shear-wave velocity of 1 km/s, as the logarithm of metres, on which a model centres its basin term.</summary>
internal static class BasinDepths
{
    /// <summary>Abrahamson &amp; Silva (2008). It jumps from 214 to 220 m at 500 m/s, as in every implementation.</summary>
    [MethodImpl(Inline)]
    public static T LnZ1AbrahamsonSilva<T>(T vs30, T lnVs30) where T : unmanaged, ILanes<T> =>
        T.Select(vs30 > 500, 5.394 - 4.48 * (lnVs30 - Math.Log(500)), 6.745 - 1.35 * T.Max(lnVs30 - Math.Log(180), 0));
}
