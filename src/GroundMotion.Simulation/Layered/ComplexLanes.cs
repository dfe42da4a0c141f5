using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>A complex number for each of several wavenumbers.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Cx(Vector<double> re, Vector<double> im)
{
    public readonly Vector<double> Re = re,
        Im = im;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Cx(Complex value) => new(new(value.Real), new(value.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cx operator +(Cx a, Cx b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cx operator -(Cx a, Cx b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cx operator -(Cx a) => new(-a.Re, -a.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cx operator *(Cx a, Vector<double> b) => new(a.Re * b, a.Im * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cx operator *(Cx a, Cx b) =>
        new(
            Vector.MultiplyAddEstimate(a.Re, b.Re, -(a.Im * b.Im)),
            Vector.MultiplyAddEstimate(a.Re, b.Im, a.Im * b.Re)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cx Inverse() => new Cx(Re, -Im) * (Vector<double>.One / (Re * Re + Im * Im));

    /// <summary>The root with a positive real part, without cancellation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Cx Sqrt()
    {
        Vector<double> large = Vector.SquareRoot((Vector.SquareRoot(Re * Re + Im * Im) + Vector.Abs(Re)) * 0.5),
            small = Im / (large + large);
        Vector<long> isLeft = Vector.LessThan(Re, Vector<double>.Zero);
        return new(
            Vector.ConditionalSelect(isLeft, Vector.Abs(small), large),
            Vector.ConditionalSelect(isLeft, Vector.CopySign(large, Im), small)
        );
    }

    /// <summary>e^(-z d). It stops at e^-60, which is nothing, before products of it would become slow subnormal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Cx DecayOver(double distance)
    {
        (Vector<double> sin, Vector<double> cos) = Vector.SinCos(Im * distance);
        return new Cx(cos, -sin) * Vector.Exp(Vector.MaxNative(Re * -distance, new(-60.0)));
    }
}

/// <summary>A 2 × 2 matrix, [A B; C D], for P and SV waves, with the scalar H for SH waves beside it. One recursion thus serves both.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Block(Cx a, Cx b, Cx c, Cx d, Cx h)
{
    public readonly Cx A = a,
        B = b,
        C = c,
        D = d,
        H = h;

    public static Block Identity { get; } = new(Complex.One, default, default, Complex.One, Complex.One);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Block operator +(in Block x, in Block y) =>
        new(x.A + y.A, x.B + y.B, x.C + y.C, x.D + y.D, x.H + y.H);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Block operator -(in Block x, in Block y) =>
        new(x.A - y.A, x.B - y.B, x.C - y.C, x.D - y.D, x.H - y.H);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Block operator *(in Block x, in Block y) =>
        new(x.A * y.A + x.B * y.C, x.A * y.B + x.B * y.D, x.C * y.A + x.D * y.C, x.C * y.B + x.D * y.D, x.H * y.H);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block Inverse()
    {
        Cx scale = (A * D - B * C).Inverse();
        return new(D * scale, -(B * scale), -(C * scale), A * scale, H.Inverse());
    }

    /// <summary>The same block for waves that run the other way: the S amplitude changes its sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block Mirrored() => new(A, -B, -C, D, H);

    /// <summary>This block times Λ = diag(p, s).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block After(in Cx p, in Cx s) => new(A * p, B * s, C * p, D * s, H * s);

    /// <summary>Λ times this block times Λ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Block Between(in Cx p, in Cx s)
    {
        Cx ps = p * s,
            ss = s * s;
        return new(A * (p * p), B * ps, C * ps, D * ss, H * ss);
    }
}
