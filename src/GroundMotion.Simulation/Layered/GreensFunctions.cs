using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Simulation;

/// <summary>
/// The ten complex integrals over the wavenumber k from which the motion of any moment tensor is made, at one depth,
/// range and frequency. Each is a kernel times a Bessel function of k times the range. In a kernel, V_S is the
/// displacement V at the surface that a jump in the traction S causes, and so on. The symbols are those of
/// <see cref="Reflectivity"/>.
/// </summary>
internal readonly ref struct GreensFunctions(ReadOnlySpan<double> parts)
{
    /// <summary>The number of their real and imaginary parts.</summary>
    public const int Parts = 20;

    private readonly ReadOnlySpan<Complex> _integrals = MemoryMarshal.Cast<double, Complex>(parts);

    /// <summary>U_U J0.</summary>
    private Complex UuJ0 => _integrals[0];

    /// <summary>k U_S J0.</summary>
    private Complex UsJ0 => _integrals[1];

    /// <summary>(V_V + W_W) J0.</summary>
    private Complex ShearJ0 => _integrals[2];

    /// <summary>k U_S J2.</summary>
    private Complex UsJ2 => _integrals[3];

    /// <summary>(W_W - V_V) J2.</summary>
    private Complex ShearJ2 => _integrals[4];

    /// <summary>U_V J1.</summary>
    private Complex UvJ1 => _integrals[5];

    /// <summary>V_U J1.</summary>
    private Complex VuJ1 => _integrals[6];

    /// <summary>k V_S J1.</summary>
    private Complex VsJ1 => _integrals[7];

    /// <summary>k (V_S + W_H) J1.</summary>
    private Complex ShearJ1 => _integrals[8];

    /// <summary>k (W_H - V_S) J3.</summary>
    private Complex ShearJ3 => _integrals[9];

    /// <summary>
    /// Writes the ten kernels in the order above, times the weights of the sum, for each wavenumber of a vector.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void StoreKernels(
        in Block toDisplacement,
        in Block toTraction,
        Vector<double> k,
        Vector<double> weight,
        Span<double> destination
    )
    {
        ref readonly ComplexLanes vV = ref toDisplacement.M11;
        ref readonly ComplexLanes vU = ref toDisplacement.M12;
        ref readonly ComplexLanes uV = ref toDisplacement.M21;
        ref readonly ComplexLanes uU = ref toDisplacement.M22;
        ref readonly ComplexLanes wW = ref toDisplacement.Sh;
        ref readonly ComplexLanes vS = ref toTraction.M11;
        ref readonly ComplexLanes uS = ref toTraction.M21;
        ref readonly ComplexLanes wH = ref toTraction.Sh;
        ReadOnlySpan<ComplexLanes> kernels =
        [
            uU,
            uS * k,
            vV + wW,
            uS * k,
            wW - vV,
            uV,
            vU,
            vS * k,
            (vS + wH) * k,
            (wH - vS) * k,
        ];
        for (int kernel = 0; kernel < kernels.Length; kernel++)
        {
            ComplexLanes weighted = kernels[kernel] * weight;
            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                int cell = lane * Parts + 2 * kernel;
                destination[cell] = weighted.Re[lane];
                destination[cell + 1] = weighted.Im[lane];
            }
        }
    }

    /// <summary>The displacement at the surface for an impulsive moment.</summary>
    /// <param name="m">The moment tensor, turned so that x is radial and y is transverse.</param>
    /// <param name="moduli">The moduli of the source's layer.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CylindricalMotion Displacement(in MomentTensor m, in SourceModuli moduli)
    {
        Complex opening = m.Zz * moduli.InversePModulus;
        Complex symmetric = (m.Xx + m.Yy) / 2 - moduli.Eta * m.Zz;
        double halfDifference = (m.Xx - m.Yy) / 2;
        Complex inverseMu = moduli.InverseMu;

        Complex down = UuJ0 * opening + UsJ0 * symmetric + UvJ1 * inverseMu * m.Xz - UsJ2 * halfDifference;
        Complex radial =
            -(VuJ1 * opening + VsJ1 * symmetric)
            + (ShearJ0 + ShearJ2) * inverseMu * (m.Xz / 2)
            - (ShearJ1 + ShearJ3) * (halfDifference / 2);
        Complex transverse = (ShearJ0 - ShearJ2) * inverseMu * (m.Yz / 2) - (ShearJ1 - ShearJ3) * (m.Xy / 2);
        return new(radial, transverse, down);
    }
}

/// <summary>The parts of a motion: away from the source, 90° clockwise from that direction, and downwards.</summary>
internal readonly record struct CylindricalMotion(Complex Radial, Complex Transverse, Complex Down);

/// <summary>
/// The factors that convert a moment tensor to jumps in displacement and traction: 1 / μ, 1 / (λ + 2μ), and η = λ / (λ
/// + 2μ).
/// </summary>
internal readonly record struct SourceModuli(Complex InverseMu, Complex InversePModulus, Complex Eta)
{
    public static SourceModuli Of(Material material)
    {
        Complex inversePModulus = 1 / material.PModulus;
        return new(1 / material.Mu, inversePModulus, Eta: 1 - 2 * material.Mu * inversePModulus);
    }
}
