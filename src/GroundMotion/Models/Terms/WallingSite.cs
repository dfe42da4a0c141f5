using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The nonlinear soil response that AS08, CB08, CB14 and GA11-VH share (Walling et al. 2008): the parts that are the
/// same for every measure.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct WallingSite<T>(T lnVs30, T lnRockPga)
    where T : unmanaged, ILanes<T>
{
    public const double N = 1.18;

    /// <summary>The standard deviation of site amplification, which is not part of the rock motion's.</summary>
    public const double AmplificationSigma = 0.3;

    private const double C = 1.88;

    private readonly T _rockPga = Exp(lnRockPga);
    private readonly T _vs30ToTheN = Exp(N * lnVs30);

    /// <summary>c / VLINⁿ, a coefficient of the measure.</summary>
    public static T Scale(T lnVlin) => C * Exp(-N * lnVlin);

    /// <summary>
    /// The response for Vs30 below VLIN, ln(P + c xⁿ) - ln(P + c), where P is the rock PGA and x = Vs30/VLIN. The
    /// derivative is with respect to ln P. Multiplied by the model's b, these two give the nonlinear site term and its
    /// α.
    /// </summary>
    [MethodImpl(Inline)]
    public T Response(T scale, out T derivative)
    {
        T soil = MultiplyAdd(scale, _vs30ToTheN, _rockPga);
        return Response(_rockPga, soil, rock: _rockPga + C, out derivative);
    }

    /// <summary>The same for a model with its own P, c and n, from P + c xⁿ on soil and P + c on rock.</summary>
    [MethodImpl(Inline)]
    public static T Response(T p, T soil, T rock, out T derivative)
    {
        // One division serves both 1 / soil - 1 / rock and soil / rock.
        T inverse = 1 / (soil * rock);
        derivative = p * (rock - soil) * inverse;
        return Log(soil * soil * inverse);
    }
}
