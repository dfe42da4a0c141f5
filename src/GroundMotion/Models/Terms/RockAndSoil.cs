using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The terms that do not depend on distance, in a model with one equation for rock and another for soil. The site
/// decides later which are used.
/// </summary>
internal struct RockAndSoil<T>
{
    public T Rock;
    public T Soil;
    public T RockSigma;
    public T SoilSigma;
}

/// <summary>Whether a site is on rock, and the logarithm of its distance in the equation of its class.</summary>
[method: MethodImpl(Inline)]
internal readonly struct RockOrSoilPath<T>(T isRock, T lnDistance)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The motion by the equation of the site's class: level + spreading × ln R.</summary>
    [MethodImpl(Inline)]
    public Motion<T> MotionFrom(in RockAndSoil<T> source, T rockSpreading, T soilSpreading)
    {
        T level = Select(isRock, source.Rock, source.Soil);
        T spreading = Select(isRock, rockSpreading, soilSpreading);
        T sigma = Select(isRock, source.RockSigma, source.SoilSigma);
        return Motion.WithTotal(level + spreading * lnDistance, sigma);
    }
}
