using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>
/// The surface motion that a jump in displacement and traction at depth causes, at one complex frequency and a vector
/// of wavenumbers k, by generalised reflection and transmission coefficients (Kennett 1983). Only decaying exponentials
/// occur. Depth runs down, and the dependence on time is e^(iωt).
/// </summary>
/// <remarks>
/// The P-SV displacement (V, U) and traction (S, P) are E times the amplitudes of the down-going P and S waves and of
/// the up-going ones. The SH displacement W and traction H are built in the same way. The symbols are those of
/// <see cref="Waves"/>, with p = 2μka and q = 2μkb.
/// <code>
///           |  k  -b   k   b |                   |  p/a   g/a  -k/a   -1  |
/// P-SV: E = | -a   k   a   k |    E⁻¹ = 1/(2ρω²) |  g/b   q/b   -1   -k/b |
///           | -p   g   p   g |                   |  p/a  -g/a   k/a   -1  |
///           |  g  -q   g   q |                   | -g/b   q/b   -1    k/b |
///
/// SH:   E = |  1    1  |          E⁻¹ = 1/2 | 1  -1/(μb) |
///           | -μb   μb |                    | 1   1/(μb) |
/// </code>
/// The subscripts 11, 12, 21 and 22 name the four blocks of such a matrix, and Λ is the decay over a thickness.
/// </remarks>
internal sealed class Reflectivity
{
    private readonly Layer[] _layers;
    private readonly Material[] _materials;
    private readonly Waves[] _waves;

    // R, at the top of each layer, turns up-going amplitudes into down-going ones.
    private readonly Block[] _reflectionAbove;

    // G, at the top of each layer, turns up-going amplitudes into surface motion.
    private readonly Block[] _toSurface;

    // B, at the bottom of each layer, turns down-going amplitudes into up-going ones. It stays 0 in the half-space.
    private readonly Block[] _reflectionBelow;

    private Vector<double> _k;

    public Reflectivity(Medium medium, Complex omega)
    {
        _layers = medium.Layers;
        _materials = Array.ConvertAll(_layers, layer => new Material(medium, layer, omega));
        _waves = new Waves[_layers.Length];
        _reflectionAbove = new Block[_layers.Length];
        _toSurface = new Block[_layers.Length];
        _reflectionBelow = new Block[_layers.Length];
    }

    public Material MaterialOf(int layer) => _materials[layer];

    /// <summary>
    /// Runs the recursions at a vector of wavenumbers, for sources in the layers from <paramref name="shallowest"/> to
    /// <paramref name="deepest"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Solve(Vector<double> k, int shallowest, int deepest)
    {
        _k = k;
        for (int layer = 0; layer < _layers.Length; layer++)
            _waves[layer].Set(_materials[layer], k, _layers[layer].Thickness);

        // From the surface down: X = (Y21 R + Y22)⁻¹, and then R ← (Y11 R + Y12) X and G ← G X.
        StartAtFreeSurface();
        for (int layer = 0; layer < deepest; layer++)
        {
            ref readonly Waves waves = ref _waves[layer];
            Interface(layer, layer + 1, out Block y11, out Block y12);
            Block r = _reflectionAbove[layer].BetweenDecays(waves.DecayP, waves.DecayS);
            Block transmission = (y12.Mirrored() * r + y11.Mirrored()).Inverse();
            _reflectionAbove[layer + 1] = (y11 * r + y12) * transmission;
            _toSurface[layer + 1] = _toSurface[layer].AfterDecay(waves.DecayP, waves.DecayS) * transmission;
        }

        // From the half-space up: B ← (Y21 + Y22 B)(Y11 + Y12 B)⁻¹.
        for (int layer = _layers.Length - 2; layer >= shallowest; layer--)
        {
            ref readonly Waves below = ref _waves[layer + 1];
            Interface(layer + 1, layer, out Block y11, out Block y12);
            Block b = _reflectionBelow[layer + 1].BetweenDecays(below.DecayP, below.DecayS);
            _reflectionBelow[layer] = (y12.Mirrored() + y11.Mirrored() * b) * (y11 + y12 * b).Inverse();
        }
    }

    /// <summary>
    /// K = G (I - B R)⁻¹ (B F_d - F_u), the surface's response to a jump at a depth. F_d and F_u are the upper and
    /// lower halves of E⁻¹. The rows of each result are the surface's (V, U) and W.
    /// </summary>
    /// <param name="layer">The index of the layer that holds the depth.</param>
    /// <param name="depth">The depth of the jump, km.</param>
    /// <param name="toDisplacement">The response to jumps in (V, U) and W.</param>
    /// <param name="toTraction">The response to jumps in (S, P) and H.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AtSource(int layer, double depth, out Block toDisplacement, out Block toTraction)
    {
        ref readonly Waves waves = ref _waves[layer];
        double toTop = depth - _layers[layer].Top;
        ComplexLanes decayP = waves.A.DecayOver(toTop);
        ComplexLanes decayS = waves.B.DecayOver(toTop);
        Block r = _reflectionAbove[layer].BetweenDecays(decayP, decayS);
        Block g = _toSurface[layer].AfterDecay(decayP, decayS);

        double toBottom = _layers[layer].Bottom - depth;
        Block b = double.IsFinite(toBottom)
            ? _reflectionBelow[layer].BetweenDecays(waves.A.DecayOver(toBottom), waves.B.DecayOver(toBottom))
            : default;
        Block reverberation = g * (Block.Identity - b * r).Inverse();

        // F_u is the mirror of F_d for a displacement, and minus its mirror for a traction.
        DownGoingAmplitudes(layer, out Block ofDisplacement, out Block ofTraction);
        toDisplacement = reverberation * (b * ofDisplacement - ofDisplacement.Mirrored());
        toTraction = reverberation * (b * ofTraction + ofTraction.Mirrored());
    }

    /// <summary>F_d, the upper half of E⁻¹: the down-going amplitudes of a displacement and of a traction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void DownGoingAmplitudes(int layer, out Block ofDisplacement, out Block ofTraction)
    {
        ref readonly Waves waves = ref _waves[layer];
        ComplexLanes scale = _materials[layer].HalfOverInertia;
        ComplexLanes scaledInverseA = waves.InverseA * scale;
        ComplexLanes scaledInverseB = waves.InverseB * scale;

        // Both p/a and q/b are 2μk.
        ComplexLanes diagonal = waves.TwoMuK * scale;
        ComplexLanes half = new Complex(0.5, 0);
        ofDisplacement = new(diagonal, waves.G * scaledInverseA, waves.G * scaledInverseB, diagonal, sh: half);
        ofTraction = new(
            -(scaledInverseA * _k),
            -scale,
            -scale,
            -(scaledInverseB * _k),
            sh: -(half * waves.MuB.Inverse())
        );
    }

    /// <summary>The surface bears no traction, so R = -E21⁻¹ E22 and G = E11 R + E12 there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void StartAtFreeSurface()
    {
        ref readonly Waves top = ref _waves[0];
        ComplexLanes k = new(_k, default);
        ComplexLanes p = top.TwoMuK * top.A;
        ComplexLanes q = top.TwoMuK * top.B;
        Block e11 = new(k, -top.B, -top.A, k, sh: Complex.One);
        Block e12 = new(k, top.B, top.A, k, sh: Complex.One);
        Block minusE21 = new(p, -top.G, -top.G, q, sh: top.MuB);
        Block e22 = new(p, top.G, top.G, q, sh: top.MuB);
        _reflectionAbove[0] = minusE21.Inverse() * e22;
        _toSurface[0] = e11 * _reflectionAbove[0] + e12;
    }

    /// <summary>
    /// The upper blocks of Y, which is E⁻¹ of <paramref name="toLayer"/> times E of <paramref name="fromLayer"/>. They
    /// give the down-going waves that come from down-going and from up-going ones. Y22 is the mirror of Y11, and Y21
    /// that of Y12.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Interface(int fromLayer, int toLayer, out Block y11, out Block y12)
    {
        ref readonly Waves from = ref _waves[fromLayer];
        ref readonly Waves to = ref _waves[toLayer];
        ComplexLanes scale = _materials[toLayer].HalfOverInertia;
        ComplexLanes half = new Complex(0.5, 0);

        // These terms are the same for a wave that runs down and for one that runs up.
        ComplexLanes evenDiagonal = (to.TwoMuK * _k - from.G) * scale;
        ComplexLanes gContrast = (to.G - from.G) * _k * scale;
        Block even = new(evenDiagonal, gContrast * to.InverseA, gContrast * to.InverseB, evenDiagonal, sh: half);

        // These terms contain the wave's vertical wavenumber, so their sign changes with its direction.
        ComplexLanes oddDiagonal = (from.TwoMuK * _k - to.G) * scale;
        ComplexLanes muContrast = (to.TwoMuK - from.TwoMuK) * scale;
        ComplexLanes pToP = from.A * to.InverseA * oddDiagonal;
        ComplexLanes sToS = from.B * to.InverseB * oddDiagonal;
        ComplexLanes shToSh = from.MuB * to.MuB.Inverse() * half;
        Block odd = new(pToP, -(muContrast * from.B), -(muContrast * from.A), sToS, shToSh);

        y11 = even + odd;
        y12 = even - odd;
    }

    /// <summary>The waves in one layer, at a vector of horizontal wavenumbers k.</summary>
    private struct Waves
    {
        /// <summary>a = √(k² - ω²/α²), the vertical wavenumber of P.</summary>
        public ComplexLanes A;

        /// <summary>b = √(k² - ω²/β²), the vertical wavenumber of S.</summary>
        public ComplexLanes B;

        public ComplexLanes InverseA;
        public ComplexLanes InverseB;
        public ComplexLanes TwoMuK;

        /// <summary>g = 2μk² - ρω².</summary>
        public ComplexLanes G;

        /// <summary>μb, the impedance of SH.</summary>
        public ComplexLanes MuB;

        /// <summary>e^(-ad), the decay of P through the layer's thickness d. It is 0 in the half-space.</summary>
        public ComplexLanes DecayP;

        /// <summary>e^(-bd), the same for S.</summary>
        public ComplexLanes DecayS;

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void Set(Material material, Vector<double> k, double thickness)
        {
            ComplexLanes kSquared = new(k * k, default);
            ComplexLanes mu = material.Mu;
            A = (kSquared - material.PWavenumberSquared).Sqrt();
            B = (kSquared - material.SWavenumberSquared).Sqrt();
            InverseA = A.Inverse();
            InverseB = B.Inverse();
            TwoMuK = mu * (k + k);
            MuB = mu * B;
            G = TwoMuK * k - material.Inertia;
            if (double.IsFinite(thickness))
            {
                DecayP = A.DecayOver(thickness);
                DecayS = B.DecayOver(thickness);
            }
        }
    }
}
