using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>
/// A 2 × 2 matrix for P and SV waves, with the scalar for SH waves beside it. One recursion thus serves both.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Block(ComplexLanes m11, ComplexLanes m12, ComplexLanes m21, ComplexLanes m22, ComplexLanes sh)
{
    public readonly ComplexLanes M11 = m11;
    public readonly ComplexLanes M12 = m12;
    public readonly ComplexLanes M21 = m21;
    public readonly ComplexLanes M22 = m22;
    public readonly ComplexLanes Sh = sh;

    public static Block Identity { get; } = new(Complex.One, default, default, Complex.One, Complex.One);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Block operator +(in Block x, in Block y) =>
        new(x.M11 + y.M11, x.M12 + y.M12, x.M21 + y.M21, x.M22 + y.M22, x.Sh + y.Sh);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Block operator -(in Block x, in Block y) =>
        new(x.M11 - y.M11, x.M12 - y.M12, x.M21 - y.M21, x.M22 - y.M22, x.Sh - y.Sh);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Block operator *(in Block x, in Block y) =>
        new(
            x.M11 * y.M11 + x.M12 * y.M21,
            x.M11 * y.M12 + x.M12 * y.M22,
            x.M21 * y.M11 + x.M22 * y.M21,
            x.M21 * y.M12 + x.M22 * y.M22,
            x.Sh * y.Sh
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block Inverse()
    {
        ComplexLanes inverseDeterminant = (M11 * M22 - M12 * M21).Inverse();
        return new(
            M22 * inverseDeterminant,
            -(M12 * inverseDeterminant),
            -(M21 * inverseDeterminant),
            M11 * inverseDeterminant,
            Sh.Inverse()
        );
    }

    /// <summary>The same block for waves that run the other way, for which the S amplitude changes its sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block Mirrored() => new(M11, -M12, -M21, M22, Sh);

    /// <summary>This block times Λ = diag(p, s), where p and s are the decays of the P and S waves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block AfterDecay(in ComplexLanes p, in ComplexLanes s) => new(M11 * p, M12 * s, M21 * p, M22 * s, Sh * s);

    /// <summary>Λ times this block times Λ, for a wave that crosses a layer and comes back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block BetweenDecays(in ComplexLanes p, in ComplexLanes s)
    {
        ComplexLanes ps = p * s;
        ComplexLanes ss = s * s;
        return new(M11 * (p * p), M12 * ps, M21 * ps, M22 * ss, Sh * ss);
    }
}
