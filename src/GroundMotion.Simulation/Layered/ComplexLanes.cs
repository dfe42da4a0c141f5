using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion.Simulation;

/// <summary>A complex number in each lane of a vector, such as one for each of several wavenumbers.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct ComplexLanes(Vector<double> re, Vector<double> im)
{
    // A decay is limited to e^-60, which is negligible. Products of smaller values could become subnormal numbers,
    // which are slow.
    private const double LeastExponent = -60;

    public readonly Vector<double> Re = re;
    public readonly Vector<double> Im = im;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ComplexLanes(Complex value) => new(new(value.Real), new(value.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes a) => new(-a.Re, -a.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, Vector<double> b) => new(a.Re * b, a.Im * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, ComplexLanes b) =>
        new(
            Vector.MultiplyAddEstimate(a.Re, b.Re, -(a.Im * b.Im)),
            Vector.MultiplyAddEstimate(a.Re, b.Im, a.Im * b.Re)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes Inverse() => new ComplexLanes(Re, -Im) * (Vector<double>.One / (Re * Re + Im * Im));

    /// <summary>
    /// The root with a positive real part. Its larger part is found first, which avoids cancellation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public ComplexLanes Sqrt()
    {
        Vector<double> modulus = Vector.SquareRoot(Re * Re + Im * Im);
        Vector<double> larger = Vector.SquareRoot((modulus + Vector.Abs(Re)) * 0.5);
        Vector<double> smaller = Im / (larger + larger);
        Vector<long> isLeftOfZero = Vector.LessThan(Re, Vector<double>.Zero);
        return new(
            Vector.ConditionalSelect(isLeftOfZero, Vector.Abs(smaller), larger),
            Vector.ConditionalSelect(isLeftOfZero, Vector.CopySign(larger, Im), smaller)
        );
    }

    /// <summary>e^(-z d), where z is this number and d the distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public ComplexLanes DecayOver(double distance)
    {
        (Vector<double> sin, Vector<double> cos) = Vector.SinCos(Im * distance);
        Vector<double> exponent = Vector.MaxNative(Re * -distance, new(LeastExponent));
        return new ComplexLanes(cos, -sin) * Vector.Exp(exponent);
    }
}
