using System.Numerics;

namespace GroundMotion.Simulation;

/// <summary>
/// A layer's properties at one complex frequency ω. Its velocities α and β are complex if it has a Q.
/// </summary>
internal sealed class Material
{
    public Material(Medium medium, Layer layer, Complex omega)
    {
        Complex vp = medium.Dispersed(layer.Vp, layer.Qp, omega);
        Complex vs = medium.Dispersed(layer.Vs, layer.Qs, omega);
        Mu = layer.Density * vs * vs;
        PModulus = layer.Density * vp * vp;
        Inertia = layer.Density * omega * omega;
        HalfOverInertia = 0.5 / Inertia;
        PWavenumberSquared = omega * omega / (vp * vp);
        SWavenumberSquared = omega * omega / (vs * vs);
    }

    /// <summary>The rigidity, μ = ρβ².</summary>
    public Complex Mu { get; }

    /// <summary>The modulus of P waves, λ + 2μ = ρα².</summary>
    public Complex PModulus { get; }

    /// <summary>ρω².</summary>
    public Complex Inertia { get; }

    /// <summary>1 / (2ρω²), the factor of E⁻¹.</summary>
    public Complex HalfOverInertia { get; }

    /// <summary>ω² / α².</summary>
    public Complex PWavenumberSquared { get; }

    /// <summary>ω² / β².</summary>
    public Complex SWavenumberSquared { get; }
}
