using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>
/// The surface motion that a jump in displacement and traction at depth causes, at one complex frequency and a vector of wavenumbers, by generalised
/// reflection and transmission coefficients (Kennett 1983). Only decaying exponentials occur. Depth runs down, and time goes as e^(iωt).
/// </summary>
internal sealed class Reflectivity
{
    private readonly Medium _medium;
    private readonly Material[] _materials;
    private readonly Waves[] _waves;

    // At the top of each layer: R turns up-going amplitudes into down-going ones, and G into surface motion. At its bottom B turns down-going into up-going.
    private readonly Block[] _r,
        _g,
        _b;
    private Vector<double> _k;

    public Reflectivity(Medium medium, Complex omega)
    {
        _medium = medium;
        _materials = Array.ConvertAll(medium.Layers, layer =>
        {
            Complex vp = medium.Dispersed(layer.Vp, layer.Qp, omega),
                vs = medium.Dispersed(layer.Vs, layer.Qs, omega),
                inertia = layer.Density * omega * omega;
            return new Material(
                layer.Density * vs * vs,
                layer.Density * vp * vp,
                inertia,
                0.5 / inertia,
                omega * omega / (vp * vp),
                omega * omega / (vs * vs)
            );
        });
        (_waves, _r, _g, _b) = (
            new Waves[_materials.Length],
            new Block[_materials.Length],
            new Block[_materials.Length],
            new Block[_materials.Length]
        );
    }

    /// <summary>μ and λ + 2μ of a layer.</summary>
    public (Complex Mu, Complex Modulus) ModuliOf(int layer) => (_materials[layer].Mu, _materials[layer].Modulus);

    /// <summary>Runs the recursions for sources from one layer down to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Solve(Vector<double> k, int shallowest, int deepest)
    {
        _k = k;
        Layer[] layers = _medium.Layers;
        for (int j = 0; j < layers.Length; j++)
            _waves[j].Set(_materials[j], k, layers[j].Bottom - layers[j].Top);

        FreeSurface();
        for (int j = 0; j < deepest; j++)
        {
            Interface(j, j + 1, out Block same, out Block turned);
            Block r = _r[j].Between(_waves[j].DecayP, _waves[j].DecayS),
                transmission = (turned.Mirrored() * r + same.Mirrored()).Inverse();
            _r[j + 1] = (same * r + turned) * transmission;
            _g[j + 1] = _g[j].After(_waves[j].DecayP, _waves[j].DecayS) * transmission;
        }

        for (int j = layers.Length - 2; j >= shallowest; j--)
        {
            Interface(j + 1, j, out Block same, out Block turned);
            Block b = _b[j + 1].Between(_waves[j + 1].DecayP, _waves[j + 1].DecayS);
            _b[j] = (turned.Mirrored() + same.Mirrored() * b) * (same + turned * b).Inverse();
        }
    }

    /// <summary>The response to jumps in (V, U) and W, and that to jumps in (S, P) and H. The rows are the surface's (V, U) and W.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AtSource(int layer, double depth, out Block toDisplacement, out Block toTraction)
    {
        ref readonly Waves w = ref _waves[layer];
        (double above, double below) = (depth - _medium.Layers[layer].Top, _medium.Layers[layer].Bottom - depth);
        Cx upP = w.A.DecayOver(above),
            upS = w.B.DecayOver(above);
        Block b = double.IsFinite(below) ? _b[layer].Between(w.A.DecayOver(below), w.B.DecayOver(below)) : default;
        Block reverberation = _g[layer].After(upP, upS) * (Block.Identity - b * _r[layer].Between(upP, upS)).Inverse();

        Amplitudes(layer, out Block ofDisplacement, out Block ofTraction);
        toDisplacement = reverberation * (b * ofDisplacement - ofDisplacement.Mirrored());
        toTraction = reverberation * (b * ofTraction + ofTraction.Mirrored());
    }

    /// <summary>The down-going amplitudes of a displacement and of a traction: the upper half of E⁻¹.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Amplitudes(int layer, out Block ofDisplacement, out Block ofTraction)
    {
        ref readonly Waves w = ref _waves[layer];
        Cx scale = _materials[layer].HalfOverInertia,
            overA = w.InverseA * scale,
            overB = w.InverseB * scale,
            shear = w.TwoMuK * scale,
            half = new Complex(0.5, 0);
        ofDisplacement = new(shear, w.G * overA, w.G * overB, shear, half);
        ofTraction = new(-(overA * _k), -scale, -scale, -(overB * _k), -(half * w.Impedance.Inverse()));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FreeSurface()
    {
        ref readonly Waves w = ref _waves[0];
        Cx k = new(_k, default),
            p = w.TwoMuK * w.A,
            q = w.TwoMuK * w.B;
        _r[0] = new Block(p, -w.G, -w.G, q, w.Impedance).Inverse() * new Block(p, w.G, w.G, q, w.Impedance);
        _g[0] = new Block(k, -w.B, -w.A, k, Complex.One) * _r[0] + new Block(k, w.B, w.A, k, Complex.One);
    }

    /// <summary>The upper blocks of E⁻¹ of one layer times E of another: down-going waves from down-going and from up-going ones. The lower are their mirrors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Interface(int from, int to, out Block same, out Block turned)
    {
        ref readonly Waves one = ref _waves[from],
            two = ref _waves[to];
        Cx scale = _materials[to].HalfOverInertia,
            half = new Complex(0.5, 0);
        Cx even = (two.TwoMuK * _k - one.G) * scale,
            odd = (one.TwoMuK * _k - two.G) * scale,
            c = (two.G - one.G) * _k * scale,
            d = (two.TwoMuK - one.TwoMuK) * scale;
        Cx pp = one.A * two.InverseA * odd,
            ss = one.B * two.InverseB * odd,
            sh = one.Impedance * two.Impedance.Inverse() * half;
        Combine(
            new(even, c * two.InverseA, c * two.InverseB, even, half),
            new(pp, -(d * one.B), -(d * one.A), ss, sh),
            out same,
            out turned
        );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Combine(in Block x, in Block y, out Block sum, out Block difference)
        {
            sum = x + y;
            difference = x - y;
        }
    }

    private sealed record Material(
        Complex Mu,
        Complex Modulus,
        Complex Inertia,
        Complex HalfOverInertia,
        Complex PWavenumber2,
        Complex SWavenumber2
    );

    /// <summary>One layer's vertical wavenumbers a and b, g = 2μk² - ρω², the SH impedance μb, and the decay through it.</summary>
    private struct Waves
    {
        public Cx A,
            B,
            InverseA,
            InverseB,
            TwoMuK,
            G,
            Impedance,
            DecayP,
            DecayS;

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void Set(Material material, Vector<double> k, double thickness)
        {
            Cx k2 = new(k * k, default),
                mu = material.Mu;
            A = (k2 - material.PWavenumber2).Sqrt();
            B = (k2 - material.SWavenumber2).Sqrt();
            (InverseA, InverseB, TwoMuK, Impedance) = (A.Inverse(), B.Inverse(), mu * (k + k), mu * B);
            G = TwoMuK * k - material.Inertia;
            if (double.IsFinite(thickness))
                (DecayP, DecayS) = (A.DecayOver(thickness), B.DecayOver(thickness));
        }
    }
}
